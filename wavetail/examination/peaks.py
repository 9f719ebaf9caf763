"""A record's separate peaks, found without a threshold, since the examination comes before any is chosen."""

from dataclasses import dataclass

import numpy as np
from scipy.ndimage import maximum_filter1d

from wavetail.arrays import Floats, Times
from wavetail.clock import YEAR
from wavetail.records.record import Series

_DAY = 86_400 * 10**6
_DAYS_APART = 3


@dataclass(frozen=True, eq=False)
class SeparatePeaks:
    """In time order. `heights` are the values times `sign`, so that higher is always more extreme."""

    time: Times
    heights: Floats
    sign: float
    typical: float
    """The median height of all readings."""
    years: float
    """From the first reading to the last."""

    def largest(self, count: int) -> Floats:
        """Falling from the highest."""
        return np.sort(self.heights)[::-1][:count]


def separate_peaks(series: Series, sign: float) -> SeparatePeaks:
    """Each day that is the highest within three days. A record of under a year is cut into 365 such "days"."""
    ticks, heights = series.time.view(np.int64), series.values if sign > 0 else -series.values
    span = int(ticks[-1] - ticks[0])
    day = max(min(_DAY, span // 365), span // (1000 * len(series)), 1)
    edges = np.searchsorted(ticks, np.arange(ticks[0], ticks[-1] + day + 1, day))
    observed = np.flatnonzero(np.diff(edges))
    daily = np.full(edges.size - 1, -np.inf)
    daily[observed] = np.maximum.reduceat(heights, edges[observed])
    at = observed[(daily == maximum_filter1d(daily, 2 * _DAYS_APART + 1))[observed]]
    at = at[np.diff(at, prepend=-2 * _DAYS_APART) > _DAYS_APART]  # A plateau is one peak.
    typical = float(np.median(heights[:: 1 + heights.size // 5000]))
    years = float((series.time[-1] - series.time[0]) / np.timedelta64(YEAR))
    return SeparatePeaks(series.time[edges[at]], daily[at], sign, typical, years)
