"""Whether a record holds the astronomical tide."""

import numpy as np

from wavetail.records.record import Series
from wavetail.records.variables import plausible_range

# M2 and O1. The solar constituents are left out, as sea breezes and heating share their periods.
_LUNAR_HOURS = np.array([12.4206012, 25.8193417])
_HOUR = 3600 * 10**6
# Two weeks tell the lunar periods from the solar ones.
_SHORTEST_HOURS, _WINDOW_HOURS, _WINDOWS = 14 * 24, 709, 7
_TIDAL_SHARE = 0.1


def tidal_share(series: Series) -> float | None:
    """The median share of a month's variance that M2 and O1 explain, if this is a tidal water level."""
    if plausible_range(series.name, series.unit)[0] == 0:  # Waves and currents feel the tide, but are no sea level.
        return None
    ticks, shares = series.time.view(np.int64), []
    for first in np.arange(_WINDOWS) * len(series) // _WINDOWS:
        last = int(np.searchsorted(ticks, ticks[first] + _WINDOW_HOURS * _HOUR))
        window = slice(first, last, 1 + (last - first) // 1000)
        hours, values = (ticks[window] - ticks[first]) / _HOUR, series.values[window] - series.values[window].mean()
        if hours[-1] < _SHORTEST_HOURS or hours.size < hours[-1] / 6.5 or not values.any():
            continue
        angles = 2 * np.pi * hours[:, None] / _LUNAR_HOURS
        waves = np.hstack([np.cos(angles), np.sin(angles)])
        tide = waves @ np.linalg.lstsq(waves, values)[0]
        shares.append(tide @ tide / (values @ values) - 10 / hours.size)  # Less what noise alone may give.
    return share if shares and (share := float(np.median(shares))) >= _TIDAL_SHARE else None
