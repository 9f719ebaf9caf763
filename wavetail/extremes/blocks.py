"""Block maxima, with a rule for blocks that were only partly observed."""

from dataclasses import dataclass
from datetime import timedelta
from typing import Literal

import numpy as np

from wavetail.arrays import Floats, Integers, Mask, Times
from wavetail.clock import MICROSECOND, TIME_TYPE, YEAR, month_of, span_text
from wavetail.errors import InputError
from wavetail.extremes.model import Tail, sign_of
from wavetail.records.coverage import maxima_a_year, prevailing_step
from wavetail.records.record import Series

Block = Literal["year", "month", "none"] | timedelta
IncompleteBlocks = Literal["keep-high", "drop"]


@dataclass(frozen=True)
class PartialBlock:
    start: np.datetime64
    coverage: float
    time: np.datetime64
    value: float


@dataclass(frozen=True, eq=False)
class BlockMaxima:
    """The most extreme value of each block in the sample, in the variable's own sign."""

    time: Times
    values: Floats
    blocks_per_year: float
    years_observed: float
    tail: Tail = "upper"
    kept: tuple[PartialBlock, ...] = ()
    dropped: tuple[PartialBlock, ...] = ()


def block_maxima(
    series: Series,
    block: Block = "year",
    year_start_month: int = 1,
    min_coverage: float = 0.6,
    incomplete_blocks: IncompleteBlocks = "keep-high",
    tail: Tail = "upper",
) -> BlockMaxima:
    """Take each block's maximum (or minimum, for the lower tail).

    A block observed for less than `min_coverage` of its length is left out. But storms break
    instruments, so `keep-high` keeps one whose maximum is above the median of the complete blocks (of the
    same calendar month, for months). With `none` every value is a maximum already, and their spacing
    gives the number of blocks a year. So too if the values are a block apart.
    """
    series.require_variation()
    if isinstance(block, timedelta) and abs(block - YEAR) < timedelta(hours=1):  # As 365.2425 days is.
        block = "year"
    if isinstance(block, str) and (per_year := listed_maxima(series, block)):
        return BlockMaxima(series.time, series.values, per_year, len(series) / per_year, tail)

    start, end, per_year = _blocks(series, block, year_start_month)
    first = np.searchsorted(series.time, start)
    values = sign_of(tail) * series.values
    at = group_argmax(values, first)
    coverage = _observed(series, first) / (end - start).astype(np.float64)
    complete = coverage >= min_coverage - 1e-9
    keep = complete.copy()
    if incomplete_blocks == "keep-high":
        season = month_of(start) if block == "month" else np.zeros(start.size)
        for label in np.unique(season[complete]):
            peers = season == label
            keep |= peers & (values[at] > np.median(values[at][peers & complete]))

    def listed(chosen: Mask) -> tuple[PartialBlock, ...]:
        return tuple(
            PartialBlock(start[i], float(coverage[i]), series.time[at[i]], float(series.values[at[i]]))
            for i in np.flatnonzero(chosen)
        )

    time, maxima = series.time[at[keep]], series.values[at[keep]]
    return BlockMaxima(time, maxima, per_year, series.years_observed, tail, listed(keep & ~complete), listed(~keep))


def listed_maxima(series: Series, block: Literal["year", "month", "none"] = "year") -> float | None:
    """The number of blocks a year, if each value is a block's maximum already."""
    per_year = maxima_a_year(series.time)
    if block != "none":
        return per_year if per_year == (1 if block == "year" else 12) else None
    spacings = np.diff(series.time) / np.timedelta64(YEAR)
    return per_year or float(1 / (spacings.mean() if series.lists_events else np.median(spacings)))


def group_argmax(values: Floats, first: Integers) -> Integers:
    """The index of the first maximum in each run of `values`; the runs start at `first`, from 0."""
    highest = np.repeat(np.maximum.reduceat(values, first), np.diff(first, append=values.size))
    ties = np.flatnonzero(values == highest)
    return ties[np.searchsorted(ties, first)]


def _blocks(series: Series, block: Block, year_start_month: int) -> tuple[Times, Times, float]:
    """Start and end of each block that holds a reading, and the number of blocks in a year."""
    if not isinstance(block, timedelta):
        months = 12 if block == "year" else 1
        first, last = series.time[[0, -1]].astype("datetime64[M]")
        first -= (first.astype(np.int64) - (year_start_month - 1)) % months
        edges = np.arange(first, last + months + 1, months).astype(TIME_TYPE)
        used = np.diff(np.searchsorted(series.time, edges)) > 0
        start, end, per_year = edges[:-1][used], edges[1:][used], 12 / months
        length = YEAR / per_year
    else:
        length, size = block, np.timedelta64(max(block, MICROSECOND))
        start = series.time[0] + np.unique((series.time - series.time[0]) // size) * size
        end, per_year = start + size, YEAR / max(block, MICROSECOND)
    if length < 0.9 * series.step:
        raise InputError(
            f"A block must be no shorter than the sampling step, {span_text(series.step / YEAR)}. For values that are "
            "maxima already, use the block none.",
            "block",
        )
    return start, end, per_year


def _observed(series: Series, first: Integers) -> Integers:
    """Microseconds observed in each block, counted at the step that prevails in that block.

    A slower stretch misses peaks that the rest of the block would have caught, so it counts in proportion.
    """
    covered = series.covered
    if covered.min() < covered.max():
        steps = [prevailing_step(block) for block in np.split(covered, first[1:])]
        covered = np.minimum(covered, np.repeat(steps, np.diff(first, append=covered.size)))
    return np.add.reduceat(covered, first)
