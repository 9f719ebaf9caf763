"""A stationary ARMA process of unit variance, which carries the persistence of the normal scores."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from wavetail.arrays import Floats, kernel
from wavetail.errors import InputError

_REGISTERS = 4


@dataclass(frozen=True, eq=False)
class Arma:
    """z[t] = sum phi[j] z[t-j] + e[t] - sum theta[j] e[t-j] (Minguez et al., Eq. 11).

    The moving-average terms are subtracted; statsmodels and R add them.
    """

    phi: tuple[float, ...] = ()
    theta: tuple[float, ...] = ()

    @property
    def order(self) -> tuple[int, int]:
        return len(self.phi), len(self.theta)

    @cached_property
    def sd(self) -> float:
        """Of the innovations e, for z to have variance 1."""
        return float(autocovariance(polynomial(self.phi), polynomial(self.theta), 0)[0] ** -0.5)

    def autocorrelation(self, lags: int) -> Floats:
        """At 0 to `lags` steps."""
        covariance = autocovariance(polynomial(self.phi), polynomial(self.theta), lags)
        return covariance / covariance[0]

    def require_stationary(self, steps_a_year: float) -> None:
        """Refuse a process that has no steady state, or that does not forget its start within a year."""
        root = float(np.abs(np.roots(polynomial(self.phi))).max(initial=0))
        if root >= 1 - 1e-9:
            raise InputError(
                f"This ARMA is non-stationary: its autoregressive part has a root of modulus {root:.6g}, and all "
                "must be below 1. Give a smaller phi, or give only the order and let it be fitted.",
                "arma/phi",
            )
        if root**steps_a_year > 0.01:
            raise InputError(
                f"This ARMA is as good as non-stationary: with a root of modulus {root:.8g} it remembers its "
                "state for over a year, so annual maxima are not independent. Give a smaller phi.",
                "arma/phi",
            )

    def at_rest(self) -> Floats:
        """The state before any innovation. A year of innovations makes it stationary."""
        return np.zeros(self._filter.shape[1] - 1)

    def draw(self, rng: np.random.Generator, out: Floats, state: Floats) -> None:
        """Fill `out` with the next steps of the process, and advance `state` in place."""
        _draw_noise(rng, out)
        if state.size == _REGISTERS:
            _recur(out, self._filter, state)
        else:
            from scipy.signal import lfilter

            out[:], state[:] = lfilter(*self._filter, out, zi=state)

    @cached_property
    def _filter(self) -> Floats:
        """The numerator and the denominator, padded to one length."""
        rows = np.zeros((2, max(*self.order, _REGISTERS) + 1))
        rows[0, : len(self.theta) + 1] = self.sd * polynomial(self.theta)
        rows[1, : len(self.phi) + 1] = polynomial(self.phi)
        return rows


def polynomial(coefficients: tuple[float, ...]) -> Floats:
    return np.concatenate(([1.0], np.negative(coefficients)))


def autocovariance(ar: Floats, ma: Floats, lags: int) -> Floats:
    """At 0 to `lags` steps, for lag polynomials that start with 1 and innovations of variance 1.

    sum ar[j] gamma[k - j] is the covariance of the moving-average part with z[t - k]. That is a linear
    system for the first lags, and a recursion for the rest.
    """
    from scipy.signal import lfilter  # Slow to import, and only a mixture needs it.

    size = max(ar.size, ma.size)
    impulse = np.zeros(ma.size)
    impulse[0] = 1
    forcing = np.zeros(max(size, lags + 1))
    forcing[: ma.size] = np.correlate(ma, lfilter(ma, ar, impulse), "full")[ma.size - 1 :]
    system, rows = np.zeros((size, size)), np.arange(size)
    for lag, coefficient in enumerate(ar):
        system[rows, np.abs(rows - lag)] += coefficient
    forcing[:size] = np.convolve(ar, np.linalg.solve(system, forcing[:size]))[:size]
    return lfilter(np.ones(1), ar, forcing)[: lags + 1]


@kernel
def _draw_noise(rng: np.random.Generator, out: Floats) -> None:
    """NumPy's own numbers, in a third of the time. Drawing them inside `_recur` would lose that gain."""
    for t in range(out.size):
        out[t] = rng.standard_normal()


@kernel
def _recur(values: Floats, coefficients: Floats, state: Floats) -> None:
    """scipy.signal.lfilter in place for order 4, and several times faster: the state stays in registers."""
    b0, b1, b2, b3, b4 = coefficients[0]
    _, a1, a2, a3, a4 = coefficients[1]
    s1, s2, s3, s4 = state
    # Substituting for the output leaves one product and one sum between successive steps.
    c1, c2, c3, c4 = b1 - a1 * b0, b2 - a2 * b0, b3 - a3 * b0, b4 - a4 * b0
    for t in range(values.size):
        e = values[t]
        values[t] = b0 * e + s1
        s1, s2, s3, s4 = c1 * e + s2 - a1 * s1, c2 * e + s3 - a2 * s1, c3 * e + s4 - a3 * s1, c4 * e - a4 * s1
    state[0], state[1], state[2], state[3] = s1, s2, s3, s4
