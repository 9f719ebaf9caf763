"""Whether a file continues a record, or is of another place, unit, datum or time zone."""

from datetime import datetime, timedelta
from itertools import pairwise

import numpy as np

from wavetail.arrays import Floats
from wavetail.clock import as_text, instant
from wavetail.errors import InputError
from wavetail.records.merging import positions
from wavetail.records.notes import Notes
from wavetail.records.readings import Readings, in_one_unit

_HOUR = 3600 * 10**6
_CLOCK_SLACK = timedelta(days=1)
_FEWEST, _MANY = 12, 48
_THROUGHOUT, _GROSSLY = 0.2, 0.5
_SEAM_GAP, _SEAM_QUANTILE, _SEAM_MARGIN, _SEAM_MATCH = 3.2 * _HOUR, 0.999, 2.0, 0.3
_SHORTEST_SPELL, _LONGEST_STORM, _LONGEST_SPELL, _MOST_SPELLS = 20 * _HOUR, 6 * 24 * _HOUR, 30 * 24 * _HOUR, 2000
_SPELL_MARGIN, _YOUNG_MARGIN, _SEASONED = 1.5, 2.5, 365 * 24 * _HOUR
_SIZES = ("hs", "hmax", "wind_speed", "current_speed")


def check_not_future(incoming: Readings, now: datetime) -> None:
    """A day's slack allows for any time zone."""
    if len(incoming) and incoming.time[-1] > instant(now + _CLOCK_SLACK):
        raise InputError(
            f"The file has a reading of {incoming.name} dated {as_text(incoming.time[-1])}, in the future."
        )


def check_agreement(stored: Readings, incoming: Readings) -> None:
    """Raises InputError, with the evidence, if the incoming readings cannot be of the stored record.

    Times that both have settle it. Failing those, the readings where the two meet are compared, and then the file
    with every spell of its length in the record.
    """
    stored, incoming = (each.used() for each in in_one_unit([stored, incoming], Notes()))
    if len(stored) < _FEWEST or len(incoming) < _FEWEST // 2:
        return
    at, shared = positions(stored.time, incoming.time)
    if np.count_nonzero(shared) >= _FEWEST:
        _check_shared(stored, stored.values[at[shared]], incoming.values[shared])
    elif stored.name in (*_SIZES, "water_level"):
        _check_spell(stored, incoming, _joins(stored, incoming))


def _check_shared(stored: Readings, old: Floats, new: Floats) -> None:
    """The first test is that for the files of one upload. The second finds a file that is wrong only in part."""
    changes, spread = np.abs(new - old), stored.values.std()
    if stored.name.endswith("_direction"):
        changes = np.abs((changes + 180) % 360 - 180)
    if np.median(changes) > _THROUGHOUT * spread or np.count_nonzero(changes > _GROSSLY * spread) >= _MANY:
        differ = changes > _THROUGHOUT * spread
        raise InputError(
            f"The file gives quite different values of {stored.name} for {np.count_nonzero(differ):,} of the "
            f"{changes.size:,} times that it shares with the dataset: typically {np.median(new[differ]):.3g} "
            f"where {np.median(old[differ]):.3g} is stored."
        )


def _joins(stored: Readings, incoming: Readings) -> bool:
    """Whether the file starts where the record stood just before, which no change of unit would allow.

    Raises InputError if it starts with a lasting jump, far larger than those of the record.
    """
    ticks, start = stored.time.view(np.int64), incoming.time.view(np.int64)[0]
    last = int(np.searchsorted(ticks, start, "right")) - 1
    if last < _FEWEST - 1 or start - ticks[last] > _SEAM_GAP:
        return False
    before, after, gaps = stored.values[last], incoming.values[0], np.diff(ticks)
    slopes = [0.0]
    if stored.name == "water_level" and start - ticks[last] == gaps[last - 1]:  # A tide keeps its course.
        slopes = [before - stored.values[last - 1], incoming.values[1] - after]
    if all(abs(after - before - slope) < _SEAM_MATCH * abs(before + slope) for slope in slopes):
        return True
    old, new = _evened(stored), _evened(incoming)
    lag = min(max(1, round((start - ticks[last]) / np.median(gaps))), old.size - 1)
    jump = abs(new[0] - old[last])
    lasts = max(np.abs(np.diff(side)).max() for side in (old[last + 1 - _FEWEST : last + 1], new[:_FEWEST])) < jump / 2
    if lasts and jump > _SEAM_MARGIN * np.quantile(np.abs(old[lag:] - old[:-lag]), _SEAM_QUANTILE):
        raise InputError(
            f"Where the file joins the dataset, at {as_text(incoming.time[0])}, {stored.name} jumps from {before:.3g} "
            f"to {after:.3g} and stays there."
        )
    return False


def _evened(readings: Readings) -> Floats:
    """Wave heights change in proportion to their size. The offset keeps the rounding of a calm from counting."""
    return np.log(np.maximum(readings.values, 0) + 0.1) if readings.name in ("hs", "hmax") else readings.values


def _check_spell(stored: Readings, incoming: Readings, joins: bool) -> None:
    """A level is judged by its range, as its datum is arbitrary, and a size by its median."""
    ticks, arrived = stored.time.view(np.int64), incoming.time.view(np.int64)
    length = min(arrived[-1] - arrived[0], _LONGEST_SPELL, ticks[-1] - ticks[0])
    may_be_a_storm = length < _LONGEST_STORM
    if length < _SHORTEST_SPELL or (joins and may_be_a_storm):
        return
    is_level = stored.name == "water_level"
    usual, found = _spell_measures(stored, length, is_level), _spell_measures(incoming, length, is_level)
    if not (usual.size and found.size):
        return
    margin = _SPELL_MARGIN if ticks[-1] - ticks[0] >= _SEASONED else _YOUNG_MARGIN
    if not is_level and margin == _YOUNG_MARGIN:  # A young record may not have met its stormy season.
        return
    highest = np.inf if may_be_a_storm and not is_level else usual.max() * margin
    if not usual.min() / margin <= (typical := np.median(found)) <= highest:
        raise InputError(
            f"The file's {'interquartile range' if is_level else 'median'} of {stored.name} is {typical:.3g}, while "
            f"in spells as long the dataset's lies between {usual.min():.3g} and {usual.max():.3g}."
        )


def _spell_measures(readings: Readings, length: int, is_level: bool) -> Floats:
    """Of the newest whole spells, in microseconds, that are mostly observed."""
    ticks = readings.time.view(np.int64)
    edges = np.searchsorted(ticks, np.arange(ticks[-1], ticks[0] - 1, -length)[: _MOST_SPELLS + 1], "right")
    spells = [
        np.sort(readings.values[first:end])
        for end, first in pairwise(edges)
        if end - first >= 4 and ticks[end - 1] - ticks[first] >= length / 2
    ]
    return np.array([s[3 * s.size // 4] - s[s.size // 4] if is_level else s[s.size // 2] for s in spells])
