"""Refits to samples drawn from a fitted seasonal model, and the test of fit that they calibrate."""

from collections.abc import Iterator

import numpy as np

from wavetail.arrays import Floats
from wavetail.extremes.goodness import GoodnessOfFit
from wavetail.extremes.seasonal.likelihood import descend
from wavetail.extremes.seasonal.search import Solution
from wavetail.extremes.seasonal.terms import parameters_at
from wavetail.extremes.variate import growth, reduced_variate

_TEST_RESAMPLES = 199


def gumbel_residuals(maxima: Floats, rows: Floats, theta: Floats) -> Floats:
    """Each maximum's W(t), a standard Gumbel variable if the model holds (Calderon-Vega, Eq. 12)."""
    location, scale, shape = parameters_at(theta, rows)
    return reduced_variate((maxima - location) / scale, shape)


def resample(solution: Solution, count: int, seed: int) -> Iterator[tuple[Floats, Floats]]:
    """Drawn maxima, at the sample's own times, and theta refitted to them. Refits that fail are left out."""
    rows, rng = solution.sample.rows, np.random.default_rng(seed)
    location, scale, shape = parameters_at(solution.theta, rows)
    for _ in range(count):
        maxima, theta = location + scale * growth(rng.gumbel(size=len(rows)), shape), solution.theta.copy()
        if descend(maxima, rows, solution.free, theta)[1]:
            yield maxima, theta


def anderson_darling(solution: Solution, seed: int = 0) -> GoodnessOfFit:
    """Of the residuals against a standard Gumbel."""
    rows = solution.sample.rows
    odd = 2.0 * np.arange(len(rows)) + 1

    def statistic(maxima: Floats, theta: Floats) -> float:
        rates = np.exp(-np.sort(gumbel_residuals(maxima, rows, theta)))
        return float((rates - np.log(-np.expm1(-rates[::-1]))) @ odd / len(rows) - len(rows))

    observed = statistic(solution.sample.maxima, solution.theta)
    simulated = np.array([statistic(*each) for each in resample(solution, _TEST_RESAMPLES, seed)])
    return GoodnessOfFit(observed, float((1 + np.sum(simulated >= observed)) / (1 + simulated.size)))
