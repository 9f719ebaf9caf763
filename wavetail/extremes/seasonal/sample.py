"""Monthly or annual maxima, each with its place in the year, its date and its covariate."""

from dataclasses import dataclass
from datetime import timedelta
from functools import cached_property
from typing import Literal

import numpy as np

from wavetail.arrays import Floats, Integers, Times
from wavetail.clock import MICROSECOND, TIME_TYPE, YEAR, month_of, span_text
from wavetail.errors import InputError, LimitError
from wavetail.extremes.blocks import BlockMaxima, IncompleteBlocks, block_maxima
from wavetail.extremes.model import Tail, sign_of
from wavetail.extremes.seasonal.terms import basis
from wavetail.records.record import Series

SeasonalBlock = Literal["month", "year", "none"]

MAX_MAXIMA = 12_000
MIN_MONTHLY, MIN_ANNUAL = 24, 12
MIN_IN_MONTH = 3


@dataclass(frozen=True, eq=False)
class SeasonalSample:
    """`values` are in the variable's own sign. `dates` are decimal years, and for annual maxima mid-year."""

    time: Times
    values: Floats
    dates: Floats
    annual: bool = False
    tail: Tail = "upper"
    covariate: Floats | None = None

    @cached_property
    def maxima(self) -> Floats:
        """The values as an upper tail."""
        return sign_of(self.tail) * self.values

    @cached_property
    def months(self) -> Integers:
        """Annual maxima all count as month 1."""
        return np.ones(self.time.size, dtype=np.int64) if self.annual else month_of(self.time)

    @cached_property
    def month_counts(self) -> dict[int, int]:
        return dict(enumerate(np.bincount(self.months, minlength=13)[1:].tolist(), 1))

    @cached_property
    def trend_origin(self) -> float:
        """The middle of the record's middle year."""
        return float(self.dates[[0, -1]].mean() // 1 + 0.5)

    @cached_property
    def covariate_mean(self) -> float:
        return 0.0 if self.covariate is None else float(self.covariate.mean())

    @cached_property
    def rows(self) -> Floats:
        """The basis at each maximum."""
        covariate = 0.0 if self.covariate is None else self.covariate - self.covariate_mean
        return basis(self.dates % 1, self.dates - self.trend_origin, covariate)


def seasonal_maxima(
    series: Series,
    block: SeasonalBlock | None = None,
    year_start_month: int = 1,
    min_coverage: float = 0.6,
    incomplete_blocks: IncompleteBlocks = "keep-high",
    tail: Tail = "upper",
) -> BlockMaxima:
    """Monthly maxima by default. Readings that are a month or a year apart are taken as maxima already."""
    series.require_variation()
    spacing = float(np.median(np.diff(series.time).astype(np.int64))) * MICROSECOND
    if block is None or block == "month":
        block = "none" if spacing > timedelta(days=20) else "month"
    maxima = block_maxima(series, block, year_start_month, min_coverage, incomplete_blocks, tail)
    if maxima.blocks_per_year not in (1, 12):
        raise InputError(
            f"The readings are about {span_text(spacing / YEAR)} apart, so they are neither monthly nor annual "
            "maxima. Take maxima from them with another block.",
            "block",
        )
    if maxima.blocks_per_year == 12:
        series.require_dates("A seasonal fit")
    return maxima


def seasonal_sample(maxima: BlockMaxima, covariate: Series | None = None, year_start_month: int = 1) -> SeasonalSample:
    """Maxima for which the covariate has no value are left out."""
    annual, time = maxima.blocks_per_year == 1, maxima.time
    months = 12 if annual else 1
    dates = (
        _block_numbers(time, months, year_start_month).astype(np.float64) + 1970.5 if annual else _decimal_years(time)
    )
    if annual and time.size > 1 and np.all(np.diff(time) == np.timedelta64(YEAR)):
        dates = dates[0] + np.arange(time.size)  # Steps of 365.25 days can straddle the new year.
    sample = SeasonalSample(time, maxima.values, dates, annual, maxima.tail)
    check_size(sample, "dataset", f" ({len(maxima.dropped)} more are under min_coverage)" if maxima.dropped else "")
    if covariate is None:
        return sample
    values = _covariate_values(covariate, time, months, year_start_month)
    known = np.isfinite(values)
    sample = SeasonalSample(time[known], maxima.values[known], dates[known], annual, maxima.tail, values[known])
    check_size(sample, "covariate", f" with a value of {covariate.name}")
    if np.ptp(values[known]) <= 1e-12 * np.abs(values[known]).max():
        raise InputError(f"{covariate.name} is the same at every maximum. Choose a covariate that varies.", "covariate")
    return sample


def check_size(sample: SeasonalSample, field: str, note: str) -> None:
    size, kind = sample.values.size, "annual" if sample.annual else "monthly"
    fewest = MIN_ANNUAL if sample.annual else MIN_MONTHLY
    if size > MAX_MAXIMA:
        raise LimitError(f"The record gives {size} maxima, and the limit is {MAX_MAXIMA}. Set start or end.", field)
    if size < fewest or max(sample.month_counts.values()) < MIN_IN_MONTH:
        raise InputError(
            f"The record gives {size} {kind} maxima{note}, and this fit needs at least {fewest}, from "
            f"{MIN_IN_MONTH} years or more. Use a longer record, or a pot analysis.",
            field,
        )
    if np.unique(sample.values).size < 5:
        raise InputError(
            f"The {size} maxima take fewer than 5 distinct values. Check for a saturated sensor.", "variable"
        )


def _block_numbers(time: Times, months: int, year_start_month: int) -> Integers:
    return (time.astype("datetime64[M]").astype(np.int64) - (year_start_month - 1)) // months


def _decimal_years(time: Times) -> Floats:
    """Stamps that are all on one day of the month only name their month, and are read as its middle."""
    month, day = time.astype("datetime64[M]"), time.astype("datetime64[D]")
    if np.unique(day - month).size == 1 or np.unique(month + 1 - day).size == 1:
        return 1970 + (month.astype(np.int64) + 0.5) / 12
    year = time.astype("datetime64[Y]")
    start, end = year.astype(TIME_TYPE), (year + 1).astype(TIME_TYPE)
    return 1970 + year.astype(np.int64) + (time - start) / (end - start)


def _covariate_values(covariate: Series, time: Times, months: int, year_start_month: int) -> Floats:
    """The mean over each maximum's block; for a slower index, the reading that covers the maximum; else NaN."""
    before = np.searchsorted(covariate.time, time, "right") - 1
    covers = (before >= 0) & ((time - covariate.time[before]).astype(np.int64) < covariate.covered[before])
    slower = covariate.step > 1.5 * months * YEAR / 12
    values = np.where(covers & slower, covariate.values[before], np.nan)
    blocks, its_blocks = (_block_numbers(each, months, year_start_month) for each in (time, covariate.time))
    first, last = np.searchsorted(its_blocks, blocks), np.searchsorted(its_blocks, blocks, "right")
    for index in np.flatnonzero(last > first):
        inside = slice(first[index], last[index])
        values[index] = np.average(covariate.values[inside], weights=np.maximum(covariate.covered[inside], 1))
    return values
