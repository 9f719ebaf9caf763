"""How a file meets the stored reading just before it."""

from collections.abc import Iterator

import numpy as np

from wavetail.arrays import Floats
from wavetail.clock import as_text
from wavetail.errors import InputError
from wavetail.records.readings import Readings
from wavetail.records.record import Series
from wavetail.tides.harmonics import Tide, fit_tide

_LONGEST_GAP = np.timedelta64(192, "m")
_BESIDE = 12
_QUANTILE, _MARGIN, _MATCH = 0.999, 2.0, 0.3
_TIDE_FROM = np.timedelta64(2 * 365, "D")


def joins(stored: Readings, incoming: Readings) -> bool:
    """Whether the file starts where the record stood just before, which no change of unit would allow."""
    if (last := _last_before(stored, incoming)) is None:
        return False
    before, after = stored.values[last], incoming.values[0]
    slopes = [0.0]
    in_step = incoming.time[0] - stored.time[last] == stored.time[last] - stored.time[last - 1]
    if stored.name == "water_level" and in_step:  # A tide keeps its course.
        slopes = [before - stored.values[last - 1], incoming.values[1] - after]
    return all(abs(after - before - slope) < _MATCH * abs(before + slope) for slope in slopes)


def check_no_jump(stored: Readings, incoming: Readings) -> None:
    """Raises InputError if the file starts with a lasting jump, far larger than those of the record."""
    if (last := _last_before(stored, incoming)) is None:
        return
    past, start = stored.take(slice(last + 1)), incoming.take(slice(_BESIDE))
    lag = max(1, round((start.time[0] - past.time[-1]) / np.median(np.diff(past.time))))
    if any(_jumps(old, new, min(lag, old.size - 1)) for old, new in _evened(past, start)):
        raise InputError(
            f"Where the file joins the dataset, at {as_text(start.time[0])}, {stored.name} jumps from "
            f"{past.values[-1]:.3g} to {start.values[0]:.3g} and stays there."
        )


def _last_before(stored: Readings, incoming: Readings) -> int | None:
    last = int(np.searchsorted(stored.time, incoming.time[0], "right")) - 1
    return last if last >= _BESIDE - 1 and incoming.time[0] - stored.time[last] <= _LONGEST_GAP else None


def _jumps(old: Floats, new: Floats, lag: int) -> bool:
    jump = abs(new[0] - old[-1])
    lasts = max(np.abs(np.diff(side)).max() for side in (old[-_BESIDE:], new)) < jump / 2
    return bool(lasts and jump > _MARGIN * np.quantile(np.abs(old[lag:] - old[:-lag]), _QUANTILE))


def _evened(past: Readings, start: Readings) -> Iterator[tuple[Floats, Floats]]:
    """Both sides, in each form in which the record's own steps are small and alike."""
    if past.name in ("hs", "hmax"):
        # Wave heights change in proportion to their size. The offset keeps the rounding of a calm from counting.
        yield np.log(np.maximum(past.values, 0) + 0.1), np.log(np.maximum(start.values, 0) + 0.1)
        return
    yield past.values, start.values
    if past.name == "water_level" and (tide := recent_tide(past)):  # An hour of tide can hide a change of datum.
        recent = _recent(past)
        yield recent.values - tide.heights(recent.time), start.values - tide.heights(start.time)


def recent_tide(levels: Readings) -> Tide | None:
    """Of the last two years. None if the record is too short to know it."""
    recent = _recent(levels)
    try:
        return fit_tide(Series(recent.time, recent.values))
    except InputError:
        return None


def _recent(levels: Readings) -> Readings:
    return levels.take(levels.time >= levels.time[-1] - _TIDE_FROM)
