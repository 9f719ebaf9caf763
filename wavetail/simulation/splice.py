"""Joining the point-in-time distribution to the extremes: one rising map from normal scores to values.

Scores and levels here are those of an upper tail. For a lower tail both are negated.
"""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Literal

import numpy as np
from scipy.optimize import brentq, minimize_scalar
from scipy.special import log_ndtr, ndtr, ndtri

from wavetail.arrays import Floats
from wavetail.errors import InputError
from wavetail.extremes.design.model import DesignFit
from wavetail.extremes.gev import GevFit
from wavetail.extremes.model import sign_of
from wavetail.extremes.pot import PotFit
from wavetail.simulation.bulk import Bulk
from wavetail.simulation.clustering import Clustering

SpliceMethod = Literal["calibrated", "paper"]

FARTHEST_SCORE = 37.0
"""Beyond this a normal probability underflows."""
EVERYDAY_SCORE = float(ndtri(0.99))
# The tail takes over between these rates a year. The second is just under the 2-year level.
_EARLIEST_RATE, _LATEST_RATE = 3.0, 0.75
_NARROWEST_JOIN, _WIDEST_JOIN = 0.1, 0.5


@dataclass(frozen=True, eq=False)
class Regimes:
    """The two distributions, both turned into upper tails."""

    bulk: Bulk
    extremes: GevFit | PotFit | DesignFit

    @property
    def sign(self) -> float:
        return sign_of(self.extremes.tail)

    @property
    def highest_rate(self) -> float:
        """Where the extremes stop saying anything: at the threshold, or in a GEV's last 1% of blocks."""
        if isinstance(self.extremes, DesignFit):
            return float(self.extremes.rate(self.extremes.threshold)[0]) * (1 - 1e-9)
        if isinstance(self.extremes, PotFit):
            return self.extremes.storm_rate * (1 - 1e-9)
        return 5 * max(self.extremes.blocks_per_year, 1)

    def bulk_level(self, scores: Floats) -> Floats:
        return self.sign * self.bulk.level(self.sign * scores)

    def bulk_score(self, levels: Floats) -> Floats:
        return self.sign * self.bulk.score(self.sign * levels)

    def tail_level(self, rates: Floats) -> Floats:
        return self.sign * self.extremes.level(np.clip(rates, 1e-300, self.highest_rate))


@dataclass(frozen=True)
class Limit:
    """x_lim, with its score in the bulk, its rate in the extremes, and how often the two curves cross."""

    level: float
    score: float
    rate: float
    crossings: int


def find_limit(regimes: Regimes, steps_a_year: float) -> Limit:
    """Minguez et al., Eq. 5: the lowest level at which the two return periods are equal, or else are closest."""

    def periods(log_rates: Floats) -> tuple[Floats, Floats]:
        """In steps: of the bulk, and of the extremes."""
        rates = np.exp(log_rates)
        beyond = ndtr(-regimes.bulk_score(regimes.tail_level(rates)))
        return 1 / np.maximum(beyond, 1e-100), -steps_a_year / np.expm1(-rates)

    def gap(log_rate: float) -> float:
        return float(np.subtract(*periods(np.array([log_rate])))[0])

    grid = np.linspace(np.log(regimes.highest_rate), np.log(min(1e-6, regimes.highest_rate / 10)), 4000)
    gaps = np.subtract(*periods(grid))
    crossings = np.flatnonzero(np.diff(gaps > 0))
    if crossings.size:
        log_rate = brentq(gap, grid[crossings[0] + 1], grid[crossings[0]], xtol=1e-12) + 1e-9
    else:
        nearest = int(np.argmin(np.abs(gaps)))
        bounds = grid[min(nearest + 1, grid.size - 1)], grid[max(nearest - 1, 0)]
        log_rate = minimize_scalar(lambda at: abs(gap(at)), bounds=bounds, method="bounded").x
    level = regimes.tail_level(np.exp([log_rate]))
    score = np.clip(regimes.bulk_score(level)[0], -FARTHEST_SCORE, FARTHEST_SCORE)
    return Limit(float(level[0]), float(score), float(np.exp(log_rate)), crossings.size)


@dataclass(frozen=True)
class Join:
    """The bulk holds up to the score `bulk_end`, and the extremes from `tail_start`. A straight line links them."""

    bulk_end: float
    tail_start: float


def calibrated_join(regimes: Regimes, clustering: Clustering) -> Join:
    """Keep the bulk to its 99% quantile and the extremes from 3 a year. If they clash, the 2-year level wins."""
    rates = np.minimum(np.geomspace(_EARLIEST_RATE, _LATEST_RATE, 50), regimes.highest_rate)
    starts, levels = invert(lambda scores: -clustering.rate(scores), -rates), regimes.tail_level(rates)
    # The link may be no flatter than about half of the bulk's own slope, or values would pile up on it.
    ends = np.minimum(starts - _NARROWEST_JOIN, 2 * regimes.bulk_score(levels) - starts)
    ends = np.minimum(ends, np.maximum(starts - _WIDEST_JOIN, EVERYDAY_SCORE))
    chosen = int(np.argmax(np.minimum(ends, EVERYDAY_SCORE)))
    if regimes.bulk_score(levels)[chosen] <= 0:
        raise InputError(
            f"The extremes and the point-in-time distribution contradict each other: the level met in most years, "
            f"{regimes.sign * levels[chosen]:.4g}, is milder than the median. Check their units and the tail.",
            "extremes",
        )
    return Join(float(max(ends[chosen], min(0, starts[chosen] - _NARROWEST_JOIN))), float(starts[chosen]))


def paper_rates(scores: Floats, limit: Limit) -> Floats:
    """Eq. 8, as rates: what the bulk has left above x_lim is spread over what the extremes have left."""
    return -np.log1p(np.expm1(-limit.rate) * np.exp(log_ndtr(-scores) - log_ndtr(-limit.score)))


def spliced_level(scores: Floats, regimes: Regimes, join: Join, rates: Callable[[Floats], Floats]) -> Floats:
    """The level of each score. `rates` gives the rate in the extremes that a score in the tail stands for."""
    levels = regimes.bulk_level(np.minimum(scores, join.bulk_end))
    beyond = scores > join.bulk_end
    tail = regimes.tail_level(rates(np.maximum(scores[beyond], join.tail_start)))
    short = np.maximum(join.tail_start - scores[beyond], 0) / max(join.tail_start - join.bulk_end, 1e-12)
    levels[beyond] = (1 - short) * tail + short * levels[beyond]
    return levels


def invert(rising: Callable[[Floats], Floats], values: Floats) -> Floats:
    """The highest score at which a rising function is still at or under each value, by bisection."""
    low, width = np.full(values.shape, -FARTHEST_SCORE), 2 * FARTHEST_SCORE
    for _ in range(50):
        width /= 2
        low += width * (rising(low + width) <= values)
    return low
