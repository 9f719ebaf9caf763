"""The predicted tide one high water at a time, and the skew surge of each."""

from dataclasses import dataclass

import numpy as np
from scipy.ndimage import maximum_filter1d

from wavetail.arrays import Floats, Integers, Times
from wavetail.clock import TIME_TYPE
from wavetail.extremes.model import Tail, sign_of
from wavetail.records.record import Series
from wavetail.tides.astronomy import HOUR
from wavetail.tides.harmonics import Tide

STEP = np.timedelta64(10, "m")
EPOCH_YEARS = 19
"""Whole years that hold the 18.6-year nodal cycle."""

_STEPS_APART = 24  # A double high water is one tide: its two peaks are under four hours apart.
_NEAR = 1.6 * HOUR


@dataclass(frozen=True, eq=False)
class Turns:
    """Successive predicted high waters. For the lower tail they are the low waters, with their signs changed."""

    time: Times
    heights: Floats

    def first_of_years(self, years: Times) -> Integers:
        return np.searchsorted(self.time, years.astype(TIME_TYPE))


@dataclass(frozen=True, eq=False)
class Prediction:
    """The tide about the mean level, every ten minutes."""

    time: Times
    heights: Floats

    @classmethod
    def over_years(cls, tide: Tide, first: int, last: int) -> "Prediction":
        start, end = (np.datetime64(year - 1970, "Y").astype(TIME_TYPE) for year in (first, last + 1))
        time = np.arange(start, end, STEP)
        return cls(time, tide.heights(time))

    def turns(self, tail: Tail) -> Turns:
        heights = sign_of(tail) * self.heights
        peak = heights == maximum_filter1d(heights, 2 * _STEPS_APART + 1, mode="nearest")
        at = np.flatnonzero(peak[1:-1]) + 1
        return Turns(self.time[at], heights[at])


@dataclass(frozen=True, eq=False)
class SkewSurges:
    """For each observed tide: its time, its predicted high water and its skew surge, signed as `Turns` are.

    `place_in_year` counts all the tides before it in its calendar year, observed or not.
    """

    time: Times
    tides: Floats
    surges: Floats
    place_in_year: Integers
    years_observed: float

    def daily(self, tail: Tail, unit: str | None) -> Series:
        """Each day's most extreme skew surge, in its own sign. Tides keep to no step, and days do."""
        days = self.time.astype("datetime64[D]")
        starts = np.flatnonzero(np.append(True, days[1:] > days[:-1]))
        return Series(days[starts], sign_of(tail) * np.maximum.reduceat(self.surges, starts), "surge", "surge", unit)


def skew_surges(level: Series, tide: Floats, turns: Turns, tail: Tail) -> SkewSurges:
    """Each tide's highest reading less its predicted high water, whenever in the tide either comes.

    `level` and `tide`, the prediction at its times, are about the mean level. Readings an hour or more apart miss the
    very top of the tide, so the prediction is read at those same times, and the shortfall cancels. A tide counts as
    observed if it has a reading near its high water.
    """
    sign, ticks, peaks = sign_of(tail), level.time.view(np.int64), turns.time.view(np.int64)
    starts = np.searchsorted(ticks, np.append(min(ticks[0], peaks[0]), (peaks[:-1] + peaks[1:]) // 2))
    read = np.diff(starts, append=ticks.size) > 0
    surges = np.full(peaks.size, np.nan)
    highest, predicted = (np.maximum.reduceat(sign * each, starts[read]) for each in (level.values, tide))
    surges[read] = highest - predicted

    near = np.searchsorted(ticks, peaks + int(_NEAR)) > np.searchsorted(ticks, peaks - int(_NEAR))
    seen = np.flatnonzero(read & near)
    years = turns.time.astype("datetime64[Y]")
    tides_a_year = peaks.size / (int((years[-1] - years[0]).astype(int)) + 1)
    places = seen - turns.first_of_years(years[seen])
    return SkewSurges(turns.time[seen], turns.heights[seen], surges[seen], places, seen.size / tides_a_year)
