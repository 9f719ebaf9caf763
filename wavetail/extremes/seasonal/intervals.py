"""Levels of one solution over one part of the year, with profile, delta and bootstrap limits."""

from dataclasses import dataclass
from functools import lru_cache

import numpy as np
from scipy.special import ndtr, ndtri

from wavetail.arrays import Floats, Integers
from wavetail.errors import LimitError
from wavetail.extremes.model import Uncertainty
from wavetail.extremes.seasonal.levels import level_at, profile_limit
from wavetail.extremes.seasonal.resampling import resample
from wavetail.extremes.seasonal.search import Solution

MAX_REFITTED_MAXIMA = 5_000_000


@dataclass(frozen=True, eq=False)
class Exposure:
    """Weighted blocks, as rows of the basis. `stretch` numbers the part of the window that each belongs to."""

    blocks: Floats
    weights: Floats
    stretch: Integers

    def level(self, rate: float, free: Integers, theta: Floats) -> float:
        return level_at(self.blocks, self.weights, rate, free, theta, np.empty(free.size))

    def stretches(self) -> list["Exposure"]:
        chosen = (self.stretch == each for each in np.unique(self.stretch))
        return [Exposure(self.blocks[mask], self.weights[mask], self.stretch[mask]) for mask in chosen]


def delta_limits(solution: Solution, exposure: Exposure, rate: float, confidence: float) -> tuple[float, float]:
    """Symmetric limits from the covariance, as in the thesis."""
    slopes = np.empty(solution.free.size)
    level = level_at(exposure.blocks, exposure.weights, rate, solution.free, solution.theta, slopes)
    margin = ndtri((1 + confidence) / 2) * np.sqrt(slopes @ solution.covariance @ slopes)
    return level - margin, level + margin


def profile_limits(solution: Solution, exposure: Exposure, rate: float, confidence: float) -> tuple[float, float]:
    """The range of the level over all models within half the chi-square point of the greatest likelihood.

    A limit is infinite where that range runs into models that are not regular.
    """
    sample, ceiling = solution.sample, solution.neg_log_likelihood + ndtri((1 + confidence) / 2) ** 2 / 2

    def reach(part: Exposure, start: Floats, side: float) -> tuple[float, bool, Floats]:
        theta = start.copy()
        level, settled = profile_limit(
            sample.maxima, sample.rows, solution.free, theta, ceiling, part.blocks, part.weights, rate, side
        )
        return level, settled, theta

    lower, bounded_below, _ = reach(exposure, solution.theta, -1.0)
    upper, bounded_above, _ = reach(exposure, solution.theta, 1.0)
    if len(stretches := exposure.stretches()) > 1:
        # The ascent finds a local peak, and the tail of a quieter month may be free to rise further.
        _, _, start = max((reach(part, solution.theta, 1.0) for part in stretches), key=lambda found: found[0])
        if (rival := reach(exposure, start, 1.0))[0] > upper:
            upper, bounded_above, _ = rival
    return lower if bounded_below else -np.inf, upper if bounded_above else np.inf


def bootstrap_limits(solution: Solution, exposure: Exposure, rate: float, how: Uncertainty) -> tuple[float, float]:
    """Bias-corrected percentiles of the level, over refits of the same terms to samples from the fit."""
    refits = _refits(solution, how.resamples, how.seed)
    draws = np.array([exposure.level(rate, solution.free, theta) for theta in refits])
    draws = draws[np.isfinite(draws)]
    if draws.size < how.resamples / 2:
        return -np.inf, np.inf
    below = (np.sum(draws < exposure.level(rate, solution.free, solution.theta)) + 0.5) / (draws.size + 1)
    margin = ndtri((1 + how.confidence) / 2)
    lower, upper = np.quantile(draws, ndtr(2 * ndtri(below) + np.array([-margin, margin])))
    return lower, upper


@lru_cache(maxsize=2)  # Every month and period of a result uses the same refits.
def _refits(solution: Solution, count: int, seed: int) -> list[Floats]:
    rows = solution.sample.rows
    if count * len(rows) > MAX_REFITTED_MAXIMA:
        raise LimitError(
            f"A bootstrap of {len(rows)} maxima allows {MAX_REFITTED_MAXIMA // len(rows)} resamples. Ask for "
            "fewer, or for the interval profile.",
            "resamples",
        )
    return [theta for _, theta in resample(solution, count, seed)]
