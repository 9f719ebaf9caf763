"""The normality polynomial (Calderon-Vega, Paper B, Eqs. 1-7).

The scores z = Phi^-1(i / (n + 1)) are regressed on a cubic in the sorted margins, and beta = -a0. A run of several
batches takes the mean of their cubics.
"""

from functools import lru_cache

import numpy as np
from numpy.polynomial import Polynomial
from numpy.polynomial.polynomial import polyvander
from scipy.special import ndtri

from wavetail.arrays import Floats
from wavetail.reliability.estimate import Estimate, declined, normal_quantile

_FEWEST = 20


def fit_cubic(g: Floats) -> Floats:
    """a0 to a3, the variance of a0, and 1 for the count of batches. NaN if the cubic cannot be read at g = 0."""
    x = np.sort(g[~np.isnan(g)])
    unusable = np.full(6, np.nan)
    if x.size < _FEWEST:
        return unusable
    with np.errstate(all="ignore"):
        centre, spread = x.mean(), x.std()
        # Standardised, or the normal equations would be singular in large units.
        x = (x - centre) / spread
        powers = polyvander(x, 3).T
        gram = powers @ powers.T
    if not np.all(np.isfinite(gram)) or np.linalg.cond(gram) > 1e14:
        return unusable
    z, slopes = _scores(x.size)
    inverse, zero = np.linalg.inv(gram), -centre / spread
    cubic = Polynomial(inverse @ (powers @ z))
    if np.any(cubic.deriv()(np.linspace(zero, x[x.size // 2], 50)) <= 0):
        return unusable
    # The delta method: a sample moves a0 through its own residual, and through the rank of every larger sample.
    leverage = inverse @ zero ** np.arange(4) @ powers
    influence = leverage * (z - cubic.coef @ powers) + np.cumsum((leverage * slopes)[::-1])[::-1]
    with np.errstate(all="ignore"):
        coefficients = cubic(Polynomial([zero, 1 / spread])).coef
    return np.array([*np.pad(coefficients, (0, 4 - coefficients.size)), x.size * influence.var(), 1])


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


@lru_cache(maxsize=1)
def _scores(count: int) -> tuple[Floats, Floats]:
    """The score of each rank, and its change for one more rank."""
    z = ndtri(np.arange(1, count + 1) / (count + 1))
    return z, np.sqrt(2 * np.pi) * np.exp(z**2 / 2) / (count + 1)
