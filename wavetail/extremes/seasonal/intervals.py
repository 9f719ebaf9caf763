"""Levels of one solution over one part of the year, with profile, delta and bootstrap limits."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache
from operator import attrgetter
from typing import NamedTuple

import numpy as np
from scipy.special import ndtr, ndtri

from wavetail.arrays import Floats, Integers
from wavetail.errors import LimitError
from wavetail.extremes.model import Uncertainty
from wavetail.extremes.seasonal.levels import level_at, profile_limit
from wavetail.extremes.seasonal.resampling import resample
from wavetail.extremes.seasonal.sample import SeasonalSample
from wavetail.extremes.seasonal.search import Rival, Solution
from wavetail.extremes.seasonal.terms import free_indices

MAX_REFITTED_MAXIMA = 5_000_000

_LEVEL = attrgetter("level")


@dataclass(frozen=True, eq=False)
class Exposure:
    """Weighted blocks, as rows of the basis. `stretch` numbers the part of the window that each belongs to."""

    blocks: Floats
    weights: Floats
    stretch: Integers

    def level(self, rate: float, free: Integers, theta: Floats) -> float:
        return level_at(self.blocks, self.weights, rate, free, theta, np.empty(free.size))

    @cached_property
    def stretches(self) -> list["Exposure"]:
        chosen = (self.stretch == each for each in np.unique(self.stretch))
        return [Exposure(self.blocks[mask], self.weights[mask], self.stretch[mask]) for mask in chosen]


def delta_limits(solution: Solution, exposure: Exposure, rate: float, confidence: float) -> tuple[float, float]:
    """Symmetric limits from the covariance, as in the thesis."""
    slopes = np.empty(solution.free.size)
    level = level_at(exposure.blocks, exposure.weights, rate, solution.free, solution.theta, slopes)
    margin = ndtri((1 + confidence) / 2) * np.sqrt(slopes @ solution.covariance @ slopes)
    return level - margin, level + margin


def profile_limits(
    solution: Solution, exposure: Exposure, rate: float, confidence: float, rivals: Sequence[Rival] = ()
) -> tuple[float, float]:
    """The range of the level over all coefficients whose deviance is within the chi-square point.

    The range takes in each rival's too, for which that point is lowered by its handicap. A limit is infinite
    where the solution's own range runs into models that are not regular.
    """
    sample, deviance = solution.sample, ndtri((1 + confidence) / 2) ** 2
    lower, upper = _range(sample, solution, deviance, exposure, rate)
    others = [
        _range(sample, each, deviance - each.handicap, exposure, rate) for each in rivals if each.handicap < deviance
    ]
    return (
        np.nanmin([lower.level, *(low.level for low, _ in others)]) if lower.settled else -np.inf,
        np.nanmax([upper.level, *(high.level for _, high in others)]) if upper.settled else np.inf,
    )


class _Reach(NamedTuple):
    level: float
    settled: bool
    theta: Floats


def _range(
    sample: SeasonalSample, model: Solution | Rival, deviance: float, exposure: Exposure, rate: float
) -> tuple[_Reach, _Reach]:
    free, ceiling = free_indices(model.terms), model.neg_log_likelihood + deviance / 2

    def reach(part: Exposure, start: Floats, side: float) -> _Reach:
        theta = start.copy()
        found = profile_limit(sample.maxima, sample.rows, free, theta, ceiling, part.blocks, part.weights, rate, side)
        return _Reach(*found, theta)

    starts = [model.theta]
    if len(exposure.stretches) > 1:
        # An ascent finds a local peak, and the tail of a quieter month may be free to rise further.
        starts.append(max((reach(part, model.theta, 1.0) for part in exposure.stretches), key=_LEVEL).theta)
    return reach(exposure, model.theta, -1.0), max((reach(exposure, start, 1.0) for start in starts), key=_LEVEL)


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
