"""Records that leave out calm weather, so that their storms stand for more time than was observed."""

from dataclasses import dataclass
from datetime import timedelta

import numpy as np

from wavetail.clock import YEAR
from wavetail.records.coverage import monthly_coverage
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
    """Whether readings were kept only beyond some level.

    Then nearly every stretch of readings starts by rising and ends by falling, at a mild value. Around an outage
    either way is as likely.
    """
    if series.lists_events:
        return False
    ticks, covered = series.time.view(np.int64), series.covered
    if covered.sum() > 0.9 * (ticks[-1] - ticks[0]):
        return False
    ends = np.flatnonzero(np.diff(ticks) > 3 * covered[:-1])
    first, last = np.append(0, ends + 1), np.append(ends, len(series) - 1)
    long = last - first >= 2
    edges, inner = np.append(first[long], last[long]), np.append(first[long] + 1, last[long] - 1)
    rises = sign * (series.values[inner] - series.values[edges])
    rising, moving = np.count_nonzero(rises > 0), np.count_nonzero(rises)
    if moving < 16 or rising < max(0.7 * moving, moving / 2 + 1.75 * np.sqrt(moving)):
        return False
    return bool(np.quantile(sign * series.values[edges], 0.75) <= np.median(sign * series.values))
