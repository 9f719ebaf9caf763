"""A sudden change in the range of the tide, as from a change of unit or a new barrier."""

from dataclasses import dataclass

import numpy as np

from wavetail.records.record import Series
from wavetail.tides.astronomy import DAY, HOUR
from wavetail.tides.harmonics import Tide

_BLOCK = 15 * DAY
_FEWEST_BLOCKS, _FEWEST_READINGS = 4, 60
_SMALLEST_RATIO = 1.12
_CLEAR = 8  # Standard errors, which take no account of the tide's own seasons.


@dataclass(frozen=True)
class RangeChange:
    """From about `time` the tide is `ratio` times as large."""

    time: np.datetime64
    ratio: float


def find_range_change(hours: Series, tide: Tide) -> RangeChange | None:
    """Each fortnight's hourly rises and falls, in which the surge has little part, are set against the tide's."""
    ticks = hours.time.view(np.int64)
    near = np.diff(ticks) < 4 * HOUR
    read, predicted = np.diff(hours.values)[near], np.diff(tide.heights(hours.time))[near]
    block = (ticks[1:][near] - ticks[0]) // _BLOCK
    full = np.flatnonzero(np.bincount(block) >= _FEWEST_READINGS)
    if full.size < 3 * _FEWEST_BLOCKS:
        return None
    gains = np.bincount(block, read * predicted)[full] / np.bincount(block, predicted**2)[full]

    counts = np.arange(1, gains.size)
    weights = np.sqrt(counts * (gains.size - counts) / gains.size)
    contrast = np.abs(np.cumsum(gains - gains.mean())[:-1]) / weights
    split = _FEWEST_BLOCKS + int(np.argmax(contrast[_FEWEST_BLOCKS - 1 : 1 - _FEWEST_BLOCKS]))
    before, after = float(np.median(gains[:split])), float(np.median(gains[split:]))
    noise = np.std(gains - np.where(np.arange(gains.size) < split, before, after))
    clear = abs(after - before) * weights[split - 1] > _CLEAR * noise
    if not clear or min(before, after) <= 0 or max(before / after, after / before) < _SMALLEST_RATIO:
        return None
    return RangeChange(hours.time[0] + np.timedelta64(int(full[split] * _BLOCK), "us"), after / before)
