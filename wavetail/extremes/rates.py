"""Average conditional exceedance rates, counted.

eps_k(x) is the share of full windows of k readings whose last is above x and whose other k - 1 are not.
"""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from scipy.special import ndtri, stdtrit

from wavetail.arrays import Floats, Integers, kernel
from wavetail.extremes.grid import Grid

_CELLS = 4096


@dataclass(frozen=True, eq=False)
class Rates:
    """For one k: `counts` by block and level, and the full `windows` that end in each block."""

    k: int
    levels: Floats
    counts: Floats
    windows: Floats
    yearly: bool

    @property
    def total(self) -> Floats:
        return self.counts.sum(axis=0)

    @property
    def rates(self) -> Floats:
        """For each reading."""
        return self.total / max(self.windows.sum(), 1)

    def band(self, confidence: float = 0.95) -> tuple[Floats, Floats]:
        """Student's t across years, or Poisson for a short record. The lower limit may be negative."""
        rates, margins = self.resampled(np.ones((1, self.windows.size)), confidence)
        return rates[0] - margins[0], rates[0] + margins[0]

    def resampled(self, copies: Floats, confidence: float = 0.95) -> tuple[Floats, Floats]:
        """The rates and the band's half-widths, for records that hold each block as often as a row of `copies` says."""
        counts, windows = copies @ self.counts, np.maximum(copies @ self.windows, 1)[:, None]
        rates, years = counts / windows, np.count_nonzero(self.windows)
        if not self.yearly or years < 2:
            return rates, ndtri((1 + confidence) / 2) * np.sqrt(counts) / windows
        # The variance of a ratio, so that a year with few windows counts for little.
        exposure = self.windows[:, None]
        squares = copies @ self.counts**2 - 2 * rates * (copies @ (self.counts * exposure))
        squares += rates**2 * (copies @ exposure**2)
        # Years that happen to agree must not give a level all the weight.
        variance = np.maximum(squares * years / (years - 1), counts / 2)
        return rates, stdtrit(years - 1, (1 + confidence) / 2) * np.sqrt(variance) / windows


def conditional_rates(grid: Grid, levels: Floats, orders: Sequence[int]) -> list[Rates]:
    """The rates at rising `levels` for each k of the rising `orders`, in one pass."""
    ks = np.array(orders, dtype=np.int64)
    changes = np.zeros((ks.size, grid.blocks.size - 1, levels.size + 1))
    passed = _levels_passed(grid.values, np.array(levels, float))
    _count(passed, np.append(grid.runs, grid.values.size), grid.blocks, ks, changes)
    counts = np.cumsum(changes[:, :, :-1], axis=2)
    return [Rates(k, levels, each, full_windows(grid, k), grid.yearly) for k, each in zip(orders, counts, strict=True)]


def full_windows(grid: Grid, k: int) -> Floats:
    """How many windows of k readings with no gap end in each block."""
    lengths = np.diff(grid.runs, append=grid.values.size)
    before = np.append(0, np.cumsum(np.maximum(lengths - k + 1, 0)))
    run = np.searchsorted(grid.runs, grid.blocks, side="right") - 1
    return np.diff(before[run] + np.maximum(grid.blocks - grid.runs[run] - k + 1, 0)).astype(np.float64)


@kernel
def _levels_passed(values: Floats, levels: Floats) -> Integers:
    """How many levels lie under each value. A table of even cells gives a start, which is quicker than bisection."""
    scale = _CELLS / (levels[-1] - levels[0]) if levels[-1] > levels[0] else 0.0
    starts = np.zeros(_CELLS + 2, np.int64)
    for level in levels:
        starts[int(min((level - levels[0]) * scale, _CELLS)) + 1] += 1
    for cell in range(_CELLS):
        starts[cell + 1] += starts[cell]
    passed = np.empty(values.size, np.int64)
    for at in range(values.size):
        own = starts[int(min(max((values[at] - levels[0]) * scale, 0.0), _CELLS))]
        while own < levels.size and levels[own] < values[at]:
            own += 1
        passed[at] = own
    return passed


@kernel
def _count(passed: Integers, runs: Integers, blocks: Integers, orders: Integers, changes: Floats) -> None:
    """A reading counts at the levels from its predecessors' highest up to its own. Mark both ends of that range."""
    run = block = 0
    for at in range(passed.size):
        while at >= runs[run + 1]:
            run += 1
        while at >= blocks[block + 1]:
            block += 1
        own, longest, highest, back = passed[at], at - runs[run] + 1, 0, 1
        for order in range(orders.size):
            if orders[order] > longest:
                break
            while back < orders[order] and highest < own:
                highest = max(highest, passed[at - back])
                back += 1
            if highest >= own:
                break
            changes[order, block, highest] += 1
            changes[order, block, own] -= 1
