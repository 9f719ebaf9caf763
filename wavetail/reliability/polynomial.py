"""The normality polynomial (Calderon-Vega, Paper B, Eqs. 1-7).

The scores z = Phi^-1(i / (n + 1)) are regressed on a cubic in the sorted margins, and beta = -a0. A run of several
batches takes the mean of their cubics.
"""

from collections.abc import Iterator
from functools import lru_cache

import numpy as np
from numpy.polynomial import Polynomial
from scipy.special import ndtri

from wavetail.arrays import Floats
from wavetail.reliability.draws import BLOCK
from wavetail.reliability.estimate import Estimate, declined, normal_quantile

_FEWEST = 20


def fit_cubic(g: Floats) -> Floats:
    """a0 to a3, the variance of a0, and 1 for the count of batches. NaN if the cubic cannot be read at g = 0."""
    x, unusable = g[~np.isnan(g)], np.full(6, np.nan)
    if x.size < _FEWEST:
        return unusable
    x.sort()
    with np.errstate(all="ignore"):
        # Standardised, or the normal equations would be singular in large units.
        centre, spread = x.mean(), x.std()
        x -= centre
        x /= spread
        sums = np.sum([np.column_stack([powers @ powers.T, powers @ z]) for powers, z in _blocks(x)], axis=0)
    gram, zero = sums[:, :4], -centre / (spread or 1)
    if not np.all(np.isfinite(gram)) or np.linalg.cond(gram) > 1e14:
        return unusable
    fitted = np.linalg.solve(gram, sums[:, 4])
    if np.any(Polynomial(fitted).deriv()(np.linspace(zero, x[x.size // 2], 50)) <= 0):
        return unusable
    with np.errstate(all="ignore"):
        variance = _variance(x, fitted, np.linalg.solve(gram, zero ** np.arange(4)))
        coefficients = Polynomial(fitted)(Polynomial([zero, 1 / spread])).coef
    return np.array([*np.pad(coefficients, (0, 4 - coefficients.size)), variance, 1])


def normality_polynomial(sums: Floats, confidence: float) -> Estimate:
    """From the sum of `fit_cubic` over the batches. The interval covers sampling error, not the cubic's misfit."""
    *coefficients, variance, count = sums.tolist()
    if not np.isfinite(coefficients[0]):
        return declined(
            "no-polynomial",
            "normality-polynomial has no answer: no rising cubic carries the samples of g to zero. Use more samples "
            "or another method.",
        )
    beta, margin = -coefficients[0] / count, normal_quantile(confidence) * variance**0.5 / count
    parameters = {f"a{power}": each / count for power, each in enumerate(coefficients)}
    return Estimate(beta=beta, beta_lower=beta - margin, beta_upper=beta + margin, parameters=parameters)


def _variance(x: Floats, fitted: Floats, reading: Floats) -> float:
    """The delta method: a sample moves a0 through its own residual, and through the rank of every larger sample."""
    passed = total = squares = 0.0
    for powers, z in _blocks(x):
        leverage = reading @ powers
        by_rank = leverage * np.exp(z**2 / 2) * (np.sqrt(2 * np.pi) / (x.size + 1))
        influence = leverage * (z - fitted @ powers) + by_rank - np.cumsum(by_rank) - passed
        passed, total, squares = passed + by_rank.sum(), total + influence.sum(), squares + influence @ influence
    return max(squares - total**2 / x.size, 0.0)


def _blocks(x: Floats) -> Iterator[tuple[Floats, Floats]]:
    """Powers 0 to 3 of the sorted values, and their scores, a few at a time to save memory."""
    scores = _scores(x.size)
    for start in range(0, x.size, BLOCK):
        part = x[start : start + BLOCK]
        yield np.array([np.ones_like(part), part, part * part, part * part * part]), scores[start : start + BLOCK]


@lru_cache(maxsize=1)
def _scores(count: int) -> Floats:
    return ndtri(np.arange(1, count + 1) / (count + 1))
