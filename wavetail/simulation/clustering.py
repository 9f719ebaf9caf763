"""How often the annual maximum of the Gaussian process passes a score.

Exceedances come in runs, so far fewer years hold one than their number suggests. A pilot run measures this:
directly for common scores, and by importance sampling for rare ones, where counting would find nothing.
"""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray
from scipy.special import log_ndtr, ndtr, ndtri

from wavetail.arrays import Floats, Integers, kernel
from wavetail.simulation.arma import Arma
from wavetail.simulation.seasons import MONTH_SHARES, Seasons

Singles = NDArray[np.float32]

_PILOT_STEPS = 80_000_000
_BATCH_YEARS = 50
_PLANTINGS = 4
_COMMON_CHANCES = np.array([0.97, 0.92, 0.85, 0.75, 0.62, 0.5])
_RARE_OFFSETS = np.array([0.05, 0.2, 0.4, 0.6, 0.85, 1.1, 1.4, 1.8, 2.3, 3.0, 4.0])


@dataclass(frozen=True, eq=False)
class Clustering:
    """The annual maximum stays under a score z with probability exp(-rate(z)).

    The rate is the mean number of steps a year above z, times an extremal index that is tabulated at `scores`.
    """

    steps_a_year: float
    scores: Floats
    log_index: Floats

    def rate(self, scores: Floats) -> Floats:
        return self.steps_a_year * np.exp(log_ndtr(-scores) + np.interp(scores, self.scores, self.log_index))


def measure_clustering(
    arma: Arma,
    seasons: Seasons,
    steps_a_year: float,
    seed: int = 0,
    years: int | None = None,
    progress: Callable[[float], None] = lambda _: None,
) -> Clustering:
    """From a pilot of `years`; by default about 9,000 at an hourly step, which fixes rates to about 1%."""
    years = years or int(np.clip(_PILOT_STEPS / steps_a_year, 2000, 20_000))
    pilot = _Pilot(arma, seasons, round(steps_a_year), seed)
    rare = np.median(pilot.maxima(pilot.advance())) + _RARE_OFFSETS
    planter = _Planter(pilot, rare)
    maxima, chances, batches = [], [], -(-years // _BATCH_YEARS)
    for batch in range(batches):
        progress(batch / batches)
        paths = pilot.advance()
        maxima.append(pilot.maxima(paths))
        chances.append(planter.chances(paths))
    years, estimates = batches * _BATCH_YEARS, np.concatenate(chances)
    scores = np.concatenate((np.quantile(np.concatenate(maxima), 1 - _COMMON_CHANCES), rare))
    chance = np.concatenate((_COMMON_CHANCES, np.minimum(estimates.mean(axis=0), 0.99)))
    spread = np.concatenate((np.sqrt(_COMMON_CHANCES * (1 - _COMMON_CHANCES)), estimates.std(axis=0)))
    rate = -np.log1p(-chance)
    relative_error = np.maximum(spread / np.sqrt(years) / (1 - chance) / rate, 1e-3)
    log_index = np.log(rate / pilot.steps) - log_ndtr(-scores)
    return _smoothed(steps_a_year, scores, log_index, relative_error)


def warm_up() -> None:
    measure_clustering(Arma(), Seasons.none(), 365.25, years=1)


def _smoothed(steps_a_year: float, scores: Floats, log_index: Floats, error: Floats) -> Clustering:
    """The index is close to a power of the score, so a low polynomial pools the pilot's estimates."""
    curve = np.polynomial.Polynomial.fit(np.arcsinh(scores), log_index, 4, w=1 / error)
    grid = np.linspace(scores.min(), scores.max(), 200)
    log_rate = np.minimum.accumulate(np.minimum(curve(np.arcsinh(grid)), 0) + log_ndtr(-grid))
    return Clustering(steps_a_year, grid, log_rate - log_ndtr(-grid))


class _Pilot:
    """Successive years of the process, all of one length."""

    def __init__(self, arma: Arma, seasons: Seasons, steps: int, seed: int) -> None:
        self.arma, self.seasons, self.steps = arma, seasons, steps
        self.rng = np.random.Generator(np.random.SFC64(seed))
        self.month_edges = np.rint(steps * np.append(0, np.cumsum(MONTH_SHARES))).astype(np.int64)
        self._paths = np.empty((_BATCH_YEARS, steps))
        self._state = arma.at_rest()
        arma.draw(self.rng, self._paths[0], self._state)

    def advance(self) -> Floats:
        """The next batch, a year to a row. It overwrites the last."""
        self.arma.draw(self.rng, self._paths.reshape(-1), self._state)
        return self._paths

    def maxima(self, paths: Floats) -> Floats:
        monthly = np.maximum.reduceat(paths, self.month_edges[:-1], axis=1)
        return self.seasons.to_overall(monthly, np.broadcast_to(np.arange(12), monthly.shape)).max(axis=1)


class _Planter:
    """Importance sampling of a year's maximum, at several scores.

    Plant an exceedance at a random step, by conditioning the year's path on it, and count the year's
    exceedances S. The chance of a year with any is their mean number times the mean of 1 / S. That is exact,
    and no less precise for a rarer score.
    """

    def __init__(self, pilot: _Pilot, scores: Floats) -> None:
        self._rng = pilot.rng
        barriers = np.repeat(pilot.seasons.to_within(scores).T, np.diff(pilot.month_edges), axis=1)
        self._barriers = np.ascontiguousarray(barriers, dtype=np.float32)
        self._beyond = ndtr(-barriers)
        self._cumulative = np.cumsum(self._beyond, axis=1)
        correlation = pilot.arma.autocorrelation(pilot.steps - 1)
        correlation[np.abs(correlation) < 1e-12] = 0  # Subnormal numbers are slow.
        self._correlation = np.concatenate((correlation[:0:-1], correlation)).astype(np.float32)

    def chances(self, paths: Floats) -> Floats:
        """An unbiased estimate from each year, a column to each score."""
        shape = (len(paths), _PLANTINGS)
        steps = np.array([np.searchsorted(row, row[-1] * self._rng.random(shape)) for row in self._cumulative])
        beyond = self._beyond[np.arange(len(steps))[:, None, None], steps]
        strata = (np.arange(1, _PLANTINGS + 1) - self._rng.random(steps.shape)) / _PLANTINGS
        counts = _count_exceedances(paths, self._barriers, self._correlation, steps, -ndtri(strata * beyond))
        return np.mean(1 / counts, axis=2).T * self._cumulative[:, -1]


@kernel
def _count_exceedances(
    paths: Floats, barriers: Singles, correlation: Singles, steps: Integers, planted: Floats
) -> Integers:
    """By barrier, year and planting: the steps above the barrier once the path is `planted` at `steps`."""
    size = paths.shape[1]
    counts, room = np.empty_like(steps), np.empty(size, np.float32)
    for year in range(steps.shape[1]):
        path = paths[year]
        for level in range(steps.shape[0]):
            barrier = barriers[level]
            for t in range(size):
                room[t] = barrier[t] - np.float32(path[t])
            for planting in range(steps.shape[2]):
                at = steps[level, year, planting]
                lift, reach = np.float32(planted[level, year, planting] - path[at]), correlation[size - 1 - at :]
                count = 0
                for t in range(size):
                    count += lift * reach[t] > room[t]
                counts[level, year, planting] = max(count, 1)
    return counts
