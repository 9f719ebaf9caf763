"""Records that leave out calm weather, so that their storms stand for more time than was observed."""

from dataclasses import dataclass
from datetime import timedelta

import numpy as np

from wavetail.arrays import Floats, Integers
from wavetail.clock import YEAR
from wavetail.records.coverage import maxima_a_year, monthly_coverage
from wavetail.records.record import Series


@dataclass(frozen=True)
class Season:
    """The calendar `months` that a record keeps to, and the number of whole seasons observed."""

    months: tuple[int, ...]
    seasons: float


def find_season(series: Series) -> Season | None:
    """The months observed, if the others are missing year after year."""
    if not series.dated or series.lists_events or series.step >= timedelta(days=20):
        return None
    if series.time[-1] - series.time[0] < np.timedelta64(1.2 * YEAR):
        return None
    _, _, observed, whole = monthly_coverage(series.time, series.covered)
    years = (observed / whole).sum(axis=0)
    kept = years > 0.1 * years.max()
    if kept.sum() > 10 or years.max() < 1.5:
        return None
    return Season(tuple((np.flatnonzero(kept) + 1).tolist()), float(np.median(years[kept])))


def holds_only_storms(series: Series, sign: float) -> bool:
    """Whether readings were kept only beyond some level. Then they come in bursts, and are densest at that level."""
    if series.lists_events or maxima_a_year(series.time):
        return False
    spacings = np.diff(series.time.view(np.int64))
    step = np.quantile(spacings[:: 1 + spacings.size // 5000], 0.25, method="lower")
    ends = np.flatnonzero(spacings > 3 * step)
    missing = spacings[ends].sum() / spacings.sum()
    if ends.size < 8 or missing < 0.1:
        return False
    heights = sign * series.values
    least, low, median, high = np.quantile(heights, [0, 0.2, 0.5, 0.7])
    if low - least > high - median:
        return False
    # Rain is densest at its least too, but that is 0.
    return bool(missing > 0.7 and abs(least) > median - least > 0) or _rise_and_fall(heights, ends)


def _rise_and_fall(heights: Floats, ends: Integers) -> bool:
    """Whether most bursts start by rising and end by falling. Around an outage either way is as likely."""
    first, last = np.append(0, ends + 1), np.append(ends, heights.size - 1)
    first, last = first[last - first >= 2], last[last - first >= 2]
    rises = np.append(heights[first + 1] - heights[first], heights[last - 1] - heights[last])
    rising, moving = np.count_nonzero(rises > 0), np.count_nonzero(rises)
    return bool(rising > max(0.6 * moving, moving / 2 + 1.75 * np.sqrt(moving)))
