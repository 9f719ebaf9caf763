"""Fitting an ARMA to a correlogram.

Likelihood fits the one-step forecast, and lets the correlation over days go astray; storms need both. So the
fit is least squares on the correlogram itself. It searches over partial autocorrelations, which makes every
trial stationary even where gaps leave the correlogram not positive definite.
"""

from collections.abc import Iterator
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
_LARGEST_MISS = 0.015


def fit_arma(observed: Correlogram, order: Order | None = None, memory: float = 1500) -> Arma:
    """The process nearest to `observed`, none of whose parts takes over `memory` steps to decay by 1/e.

    With no `order`, the first of `ORDERS` that is within sampling error, and 0.015, at every lag. Failing
    that, the first that is nearly as close as the best.
    """
    target = _Target(observed, float(np.exp(-1 / memory)))
    fits: dict[Order, Arma] = {}
    for each in ORDERS:
        if order is None or (each[0] <= order[0] and each[1] <= order[1]):
            fits[each] = target.fit(each, fits)
            if order is None and target.accepts(fits[each]):
                return fits[each]
    if order is not None:
        return fits.get(order) or target.fit(order, fits)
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
        try:
            covariance = autocovariance(ar, ma, int(self.lags[-1]))
        except np.linalg.LinAlgError:
            return np.full(self.lags.size, 10.0)
        return np.nan_to_num(self._weights * (_fisher(covariance[self.lags] / covariance[0]) - self._goal), nan=10.0)

    def cost(self, arma: Arma) -> float:
        return float(np.sum(self._residuals(polynomial(arma.phi), polynomial(arma.theta)) ** 2))

    def accepts(self, arma: Arma) -> bool:
        """By Bartlett's formula for the variance of a sample autocorrelation."""
        reach, lags = 4 * int(self.lags[-1]), self.lags[:, None]
        fitted, offsets = arma.autocorrelation(2 * reach), np.arange(1, reach)
        terms = fitted[offsets + lags] + fitted[np.abs(offsets - lags)] - 2 * fitted[lags] * fitted[offsets]
        errors = np.sqrt(np.sum(terms**2, axis=1) / self.observed.pairs[self.lags])
        noise = 1 / np.sqrt(self.observed.pairs[self.lags])
        allowed = np.minimum(4 * errors, np.maximum(_LARGEST_MISS, 4 * noise))
        return bool(np.all(np.abs(fitted[self.lags] - self.observed.correlation[self.lags]) <= allowed))

    def fit(self, order: Order, smaller: dict[Order, Arma]) -> Arma:
        p, q = order
        if p + q == 0:
            return Arma()
        damping = self.largest_root ** np.arange(p + 1)

        def polynomials(free: Floats) -> tuple[Floats, Floats]:
            return damping * _from_partial(np.tanh(free[:p])), _from_partial(np.tanh(free[p:]))

        def residuals(free: Floats) -> Floats:
            # The slight pull to 0 settles parameters that the correlogram leaves open.
            return np.concatenate((self._residuals(*polynomials(free)), 1e-5 * free))

        found = []
        for ar, ma in self._starts(order, smaller):
            ar, ma = np.pad(ar, (0, p + 1 - ar.size)), np.pad(ma, (0, q + 1 - ma.size))
            start = np.arctanh(np.concatenate((_to_partial(ar / damping), _to_partial(ma))))
            with np.errstate(all="ignore"):
                free = leastsq(residuals, start, full_output=True, ftol=1e-5, maxfev=40 * (p + q + 1), factor=1)[0]
            ar, ma = polynomials(free)
            found.append(Arma(tuple((-ar[1:]).tolist()), tuple((-ma[1:]).tolist())))
        return min(found, key=self.cost)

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
