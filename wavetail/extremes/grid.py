"""A series on a regular time grid, cut into blocks for resampling."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from datetime import timedelta

import numpy as np

from wavetail.arrays import Floats, Integers
from wavetail.clock import MICROSECOND, YEAR
from wavetail.errors import InputError, LimitError
from wavetail.extremes.model import Tail, sign_of
from wavetail.records.record import Series

MIN_READINGS = 100
MAX_READINGS = 40_000_000
# Buoys miss single readings all the time. Were each a gap, few long windows would be left, and storms would be lost.
LONGEST_DROPOUT = 3
_FEWEST_YEARS, _SHORT_BLOCKS, _MOST_BLOCKS = 8, 48, 100
_BATCH = 1000


@dataclass(frozen=True, eq=False)
class Grid:
    """One value for each observed step, turned so that the tail of interest is the upper one.

    `runs` holds the index at which each stretch without a gap starts. `blocks` holds the edges of the blocks, which
    are whole years if `yearly`.
    """

    values: Floats
    step: timedelta
    runs: Integers
    blocks: Integers
    yearly: bool


def regular_grid(series: Series, tail: Tail = "upper", log_transform: bool = False) -> Grid:
    """The grid has the prevailing step. Faster stretches are thinned, and slower readings are held.

    Up to `LONGEST_DROPOUT` missing steps are closed up. Anything longer is a gap.
    """
    series.require_variation()
    step, ticks = series.step // MICROSECOND, series.time.view(np.int64)
    shares = series.covered / step
    shares[np.abs(shares - 1) < 0.25] = 1  # An unsteady clock is not a change of step.
    edges = np.append(0, np.floor(np.cumsum(shares) + 0.5)).astype(np.int64)
    if edges[-1] > MAX_READINGS:
        raise LimitError(f"The record spans over {MAX_READINGS:,} steps. Shorten it with start and end.", "dataset")
    if edges[-1] < MIN_READINGS:
        raise InputError(
            f"{series.name} has {edges[-1]} readings at its usual step, and this method needs at least "
            f"{MIN_READINGS}. Use a longer record, or gev for a list of maxima.",
            "variable",
        )
    values = sign_of(tail) * np.repeat(_logarithm(series) if log_transform else series.values, np.diff(edges))
    gaps = np.flatnonzero(np.diff(ticks) - series.covered[:-1] > (LONGEST_DROPOUT + 0.5) * step)
    runs = np.unique(np.append(0, edges[gaps + 1]))
    yearly = series.years_observed >= _FEWEST_YEARS
    if yearly:
        starts = np.unique(edges[np.searchsorted(ticks, np.arange(ticks[0], ticks[-1] + 1, YEAR // MICROSECOND))])
        starts = starts[:: -(-starts.size // _MOST_BLOCKS)]
    else:
        starts = np.arange(_SHORT_BLOCKS) * values.size // _SHORT_BLOCKS
    return Grid(values, series.step, runs[runs < values.size], np.unique(np.append(starts, values.size)), yearly)


def _logarithm(series: Series) -> Floats:
    if bad := np.count_nonzero(series.values <= 0):
        raise InputError(
            f"{bad} readings of {series.name} are zero or negative (the least is {series.values.min():g}), and have "
            "no logarithm. Leave out log_transform; the general tail class also suits a long tail.",
            "log_transform",
        )
    return np.log(series.values)


def block_influence(blocks: int, without: Callable[[int], Floats]) -> Floats:
    """How much one more copy of each block would move a statistic, from its value `without` that block.

    The squares sum to about the jackknife variance, and a resample moves it by (copies - 1) @ influence.
    """
    left_out = np.array([without(block) for block in range(blocks)])
    return (left_out.mean(axis=0) - left_out) * (blocks - 1) / blocks


def resampled_blocks(blocks: int, resamples: int, seed: int) -> Iterator[Floats]:
    """Batches of rows that say how many copies of each block a resample holds."""
    rng = np.random.default_rng(seed)
    for done in range(0, resamples, _BATCH):
        yield rng.multinomial(blocks, np.full(blocks, 1 / blocks), min(_BATCH, resamples - done)).astype(np.float64)
