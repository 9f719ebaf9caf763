"""Whether the largest storms keep to one period of a record whose ordinary storms do not."""

from dataclasses import dataclass
from datetime import timedelta

import numpy as np
from scipy.special import gammaln

from wavetail.arrays import Floats, Integers
from wavetail.clock import MICROSECOND, TIME_TYPE
from wavetail.examination.peaks import SeparatePeaks
from wavetail.records.record import Series

_STORMS_A_YEAR, _FEWEST_YEARS = 8, 6
# A change of sampling names the date beforehand. Any other date is the best of many, and needs more evidence.
_CHANCE_IF_RESAMPLED, _CHANCE = 2e-3, 3e-4
_LEAST_CHANGE = 0.15


@dataclass(frozen=True)
class TailChange:
    """`levels` are the means of the largest storms, one a year, before `time` and from it."""

    time: np.datetime64
    levels: tuple[float, float]
    sampling: tuple[timedelta, timedelta] | None
    """The sampling steps before and after, if they changed at about that time."""


def find_tail_change(series: Series, peaks: SeparatePeaks) -> TailChange | None:
    """Fisher's exact test of the largest storms' dates against those of ordinary storms, at each new year.

    Ordinary storms share the record's seasons and gaps, and ranks keep one or two hurricanes from deciding.
    """
    years = series.years_observed
    storms = min(round(_STORMS_A_YEAR * years), peaks.heights.size)
    if years < _FEWEST_YEARS or storms < 5 * _FEWEST_YEARS:
        return None
    kept = peaks.heights >= peaks.largest(storms)[-1]
    time, heights, storms = peaks.time[kept], peaks.heights[kept], int(kept.sum())
    new_years = np.unique(time.astype("datetime64[Y]"))[1:].astype(TIME_TYPE)
    if new_years.size == 0:
        return None
    earlier = np.searchsorted(time, new_years)
    chances = np.ones(new_years.size)
    for count in {min(max(10, round(a_year * years)), storms // 3, 200) for a_year in (0, 1, 2)}:
        largest = heights >= np.sort(heights)[-count]
        chances = np.minimum(chances, _fisher(storms, int(largest.sum()), earlier, np.cumsum(largest)[earlier - 1]))
    best = int(np.argmin(chances))
    sampling = _sampling_change(series, new_years[best])
    if chances[best] > (_CHANCE_IF_RESAMPLED if sampling else _CHANCE):
        return None
    before, after = (
        float(np.sort(part)[-max(1, round(years * part.size / storms)) :].mean())
        for part in np.split(heights, [earlier[best]])
    )
    if abs(after - before) < _LEAST_CHANGE * (max(before, after) - peaks.typical):
        return None
    return TailChange(new_years[best], (peaks.sign * before, peaks.sign * after), sampling)


def _fisher(storms: int, largest: int, earlier: Integers, largest_earlier: Integers) -> Floats:
    """For each split, the lesser hypergeometric tail."""

    def log_choose(n: Integers | int, k: Integers | int) -> Floats:
        return gammaln(n + 1) - gammaln(k + 1) - gammaln(n - k + 1)

    count, first = np.arange(largest + 1), earlier[:, None]
    chances = np.exp(
        log_choose(first, count) + log_choose(storms - first, largest - count) - log_choose(storms, largest)
    )
    found = largest_earlier[:, None]
    return np.minimum(chances.sum(axis=1, where=count <= found), chances.sum(axis=1, where=count >= found))


def _sampling_change(series: Series, time: np.datetime64) -> tuple[timedelta, timedelta] | None:
    split = int(np.searchsorted(series.time, time))
    if series.lists_events or not 0 < split < len(series):
        return None
    before, after = (float(np.median(part[:: 1 + part.size // 1000])) for part in np.split(series.covered, [split]))
    return (before * MICROSECOND, after * MICROSECOND) if max(before, after) > 1.5 * min(before, after) else None
