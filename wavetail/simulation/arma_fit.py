"""Fitting an ARMA to a correlogram.

Likelihood fits the one-step forecast, and lets the correlation over days go astray; storms need both. So the
fit is least squares on the correlogram itself. It searches over partial autocorrelations, which makes every
trial stationary even where gaps leave the correlogram not positive definite.
"""

from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy.optimize import leastsq

from wavetail.arrays import Floats, Integers
from wavetail.simulation.arma import Arma, autocovariance, polynomial
from wavetail.simulation.scores import Correlogram

Order = tuple[int, int]

ORDERS = ((0, 0), (1, 0), (0, 1), (1, 1), (2, 0), (2, 1), (2, 2), (3, 2), (3, 3), (4, 3), (4, 4))
FEWEST_PAIRS = 30
# A fit that the first lags show to be the true process may miss the others by more: that is sampling error.
_LARGEST_MISS, _LARGEST_MISS_IF_TRUE = 0.01, 0.03
_SHARP_LAGS = 24


def fit_arma(observed: Correlogram, order: Order | None = None, memory: float = 1500) -> Arma:
    """The process nearest to `observed`, none of whose parts takes over `memory` steps to decay by 1/e.

    With no `order`, the first of `ORDERS` that is within sampling error, and close, at every lag. Failing
    that, the first that is nearly as close as the best.
    """
    target = _Target(observed, float(np.exp(-1 / memory)))
    fits: dict[Order, Arma] = {}
    for each in ORDERS:
        if order is None or (each[0] <= order[0] and each[1] <= order[1]):
            fits[each] = target.fit(each, fits)
            if order is None and (sharp := target.sharpened(fits[each])):
                return sharp
            if order is None and target.accepts(fits[each], _LARGEST_MISS):
                return fits[each]
    if order is not None:
        fit = fits.get(order) or target.fit(order, fits)
        return target.sharpened(fit) or fit
    least = min(map(target.cost, fits.values()))
    return next(each for each in fits.values() if target.cost(each) <= 1.5 * least)


@dataclass(frozen=True, eq=False)
class _Target:
    observed: Correlogram
    largest_root: float

    @cached_property
    def lags(self) -> Integers:
        return np.flatnonzero((self.observed.pairs >= FEWEST_PAIRS) & np.isfinite(self.observed.correlation))[1:]

    @cached_property
    def _weights(self) -> Floats:
        """Each doubling of the lag counts alike, as far as it has pairs."""
        return np.sqrt(self.observed.pairs[self.lags] / self.observed.pairs[0] / self.lags)

    @cached_property
    def _goal(self) -> Floats:
        return _fisher(self.observed.correlation[self.lags])

    def _residuals(self, ar: Floats, ma: Floats) -> Floats:
        return self._weights * (_fisher(_correlation(ar, ma, self.lags)) - self._goal)

    def cost(self, arma: Arma) -> float:
        return float(np.sum(self._residuals(polynomial(arma.phi), polynomial(arma.theta)) ** 2))

    def _sampling_errors(self, arma: Arma, lags: Integers) -> Floats:
        """Bartlett's formula: a row for each lag, whose product with another is the covariance of their estimates."""
        reach, lags = 4 * int(self.lags[-1]), lags[:, None]
        fitted, offsets = arma.autocorrelation(2 * reach), np.arange(1, reach)
        terms = fitted[offsets + lags] + fitted[np.abs(offsets - lags)] - 2 * fitted[lags] * fitted[offsets]
        return terms / np.sqrt(self.observed.pairs[lags])

    def accepts(self, arma: Arma, largest_miss: float) -> bool:
        lags = self.lags[np.unique(np.geomspace(1, self.lags.size, 80).round().astype(int)) - 1]
        noise = 1 / np.sqrt(self.observed.pairs[lags])
        errors = np.linalg.norm(self._sampling_errors(arma, lags), axis=1)
        misses = arma.autocorrelation(int(lags[-1]))[lags] - self.observed.correlation[lags]
        return bool(np.all(np.abs(misses) <= np.minimum(4 * errors, np.maximum(largest_miss, 4 * noise))))

    def fit(self, order: Order, smaller: dict[Order, Arma]) -> Arma:
        if order == (0, 0):
            return Arma()
        return min((self._search(order, each, self._residuals) for each in self._starts(order, smaller)), key=self.cost)

    def sharpened(self, arma: Arma) -> Arma | None:
        """Generalised least squares on the first lags, which is as precise as likelihood if the order is right.

        None unless its chi-square bears that out, and the longer lags do not suffer.
        """
        if arma.order == (0, 0):
            return None
        lags, errors = self.lags[:_SHARP_LAGS], self._sampling_errors(arma, self.lags[:_SHARP_LAGS])
        variances, axes = np.linalg.eigh(errors @ errors.T)
        whitening = axes / np.sqrt(np.maximum(variances, 1e-10 * variances[-1]))

        def residuals(ar: Floats, ma: Floats) -> Floats:
            return (_correlation(ar, ma, lags) - self.observed.correlation[lags]) @ whitening

        sharp = self._search(arma.order, (polynomial(arma.phi), polynomial(arma.theta)), residuals)
        chi_square = np.sum(residuals(polynomial(sharp.phi), polynomial(sharp.theta)) ** 2)
        return sharp if chi_square < 2.5 * lags.size and self.accepts(sharp, _LARGEST_MISS_IF_TRUE) else None

    def _search(self, order: Order, start: tuple[Floats, Floats], misfit: Callable[[Floats, Floats], Floats]) -> Arma:
        p, q = order
        damping = self.largest_root ** np.arange(p + 1)

        def polynomials(free: Floats) -> tuple[Floats, Floats]:
            return damping * _from_partial(np.tanh(free[:p])), _from_partial(np.tanh(free[p:]))

        def residuals(free: Floats) -> Floats:
            # The slight pull to 0 settles parameters that the correlogram leaves open.
            return np.concatenate((misfit(*polynomials(free)), 1e-5 * free))

        ar, ma = (np.pad(each, (0, size + 1 - each.size)) for each, size in zip(start, order, strict=True))
        free = np.arctanh(np.concatenate((_to_partial(ar / damping), _to_partial(ma))))
        free = leastsq(residuals, free, full_output=True, ftol=1e-5, maxfev=40 * (p + q + 1), factor=1)[0]
        ar, ma = polynomials(free)
        return Arma(tuple((-ar[1:]).tolist()), tuple((-ma[1:]).tolist()))

    def _starts(self, order: Order, smaller: dict[Order, Arma]) -> Iterator[tuple[Floats, Floats]]:
        """The best smaller fit, the extended Yule-Walker solution, and a smaller fit with a slow part added."""
        p, q = order
        nested = min((fit for (i, j), fit in smaller.items() if i <= p and j <= q), key=self.cost)
        yield polynomial(nested.phi), polynomial(nested.theta)
        if p > 1:
            known = np.interp(np.arange(self.lags[-1] + 1), [0, *self.lags], [1, *np.tanh(self._goal)])
            rows = np.arange(q + 1, known.size)
            phi = np.linalg.lstsq(known[np.abs(rows[:, None] - np.arange(1, p + 1))], known[rows])[0]
            yield polynomial(tuple(phi)), np.ones(1)
        if base := smaller.get((p - 1, q - 1)):
            pole, zero = self.largest_root * (1 - np.array([0.5, 1.0]) / self.lags[-1])
            yield np.convolve(polynomial(base.phi), [1, -pole]), np.convolve(polynomial(base.theta), [1, -zero])


def _correlation(ar: Floats, ma: Floats, lags: Integers) -> Floats:
    """A trial too near a unit root to be computed gets 1 throughout, which turns the search away."""
    with suppress(np.linalg.LinAlgError), np.errstate(all="ignore"):
        covariance = autocovariance(ar, ma, int(lags[-1]))
        if np.all(np.abs(covariance[lags]) < covariance[0]):
            return covariance[lags] / covariance[0]
    return np.ones(lags.size)


def _fisher(correlation: Floats) -> Floats:
    """On this scale 0.99 and 0.995, which give very different storms, are far apart."""
    return np.arctanh(np.clip(correlation, -1 + 1e-9, 1 - 1e-9))


def _from_partial(partial: Floats) -> Floats:
    """The lag polynomial with these partial autocorrelations, by the Durbin-Levinson recursion."""
    terms: list[float] = []
    for last in partial.tolist():
        terms = [*(each - last * mirror for each, mirror in zip(terms, reversed(terms), strict=True)), -last]
    return np.array([1.0, *terms])


def _to_partial(lag_polynomial: Floats) -> Floats:
    """The inverse of `_from_partial`, pulled inside the stationary region."""
    terms, partial = -lag_polynomial[1:], np.zeros(lag_polynomial.size - 1)
    for index in reversed(range(partial.size)):
        last = partial[index] = np.clip(terms[index], -0.99999, 0.99999)
        terms = (terms[:index] + last * terms[:index][::-1]) / (1 - last**2)
    return partial
