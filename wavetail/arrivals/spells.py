"""A file against every spell of its length in the record, for when they share no times."""

from collections.abc import Callable
from itertools import pairwise

import numpy as np

from wavetail.arrays import Floats
from wavetail.errors import InputError
from wavetail.records.readings import Readings

_HOUR = np.timedelta64(1, "h")
_ONE_TIDE, _SHORTEST, _LONGEST_STORM, _LONGEST = 13 * _HOUR, 20 * _HOUR, 6 * 24 * _HOUR, 30 * 24 * _HOUR
_MOST_SPELLS = 2000
_MARGIN, _YOUNG_MARGIN, _SEASONED = 1.5, 2.5, 365 * 24 * _HOUR
_ODD_SPELLS = 0.002  # In this share at either end, the periods are usually at fault.

Measure = Callable[[Floats], float]
"""Of one spell's sorted readings."""


def check_size(stored: Readings, incoming: Readings, joins: bool) -> None:
    """For a height or a speed. A young record may not have met its stormy season, so it judges nothing."""
    length = _length(stored, incoming)
    may_be_a_storm = length < _LONGEST_STORM
    if length < _SHORTEST or _is_young(stored) or (joins and may_be_a_storm):
        return
    if compared := _compared(stored, incoming, length, _median):
        usual, typical = compared
        if not usual.min() / _MARGIN <= typical <= (np.inf if may_be_a_storm else usual.max() * _MARGIN):
            raise _unlike(f"median of {stored.name}", usual, typical)


def check_range(stored: Readings, incoming: Readings, joins: bool) -> None:
    """For a water level, whose range shows its unit whatever the datum."""
    length = _length(stored, incoming)
    if length < _SHORTEST or not (compared := _compared(stored, incoming, length, _middle_range)):
        return
    (usual, typical), margin = compared, _margin(stored)
    if usual.min() / margin <= typical <= usual.max() * margin:
        return
    if length >= _LONGEST_STORM or not (joins or (typical > usual.max() and _starts_as_usual(stored, incoming))):
        raise _unlike(f"interquartile range of {stored.name}", usual, typical)


def check_datum(stored: Readings, incoming: Readings, joins: bool) -> None:
    """For a water level. A file that may be one surge passes if any of its tides stands at a usual level."""
    length = _length(stored, incoming)
    may_be_a_surge = length < _LONGEST_STORM
    if length < _SHORTEST or (may_be_a_surge and (joins or _is_young(stored))):
        return
    usual, found = (_measures(each, _ONE_TIDE if may_be_a_surge else length, _median) for each in (stored, incoming))
    if not (usual.size and found.size):
        return
    level = found[np.abs(found - np.median(usual)).argmin()] if may_be_a_surge else np.median(found)
    slack = (_margin(stored) - 1) * max(np.ptp(usual), stored.values.std())
    if not usual.min() - slack <= level <= usual.max() + slack:
        raise _unlike(f"median of {stored.name}", usual, float(level))


def check_steepness(stored: Readings, incoming: Readings) -> None:
    """Both hold steepnesses. Breaking limits these, so no storm is much steeper than the storms before it."""
    length = _length(stored, incoming)
    if length < _ONE_TIDE or _is_young(stored) or not (compared := _compared(stored, incoming, length, _median)):
        return
    usual, typical = compared
    flattest, steepest = np.quantile(usual, [_ODD_SPELLS, 1 - _ODD_SPELLS])
    if typical > steepest * _MARGIN or (length >= _LONGEST_STORM and typical < flattest / _MARGIN):
        raise InputError(
            f"The file's waves are too {'high' if typical > steepest else 'low'} for their periods: their "
            f"{stored.name} is typically {typical:.2g}, while in spells as long the dataset's hardly leaves "
            f"{flattest:.2g} to {steepest:.2g}."
        )


def _starts_as_usual(stored: Readings, incoming: Readings) -> bool:
    """A surge swells part of a file, and a wrong unit all of it."""
    first_tide = incoming.take(incoming.time <= incoming.time[0] + _ONE_TIDE)
    compared = _compared(stored, first_tide, _length(stored, first_tide), _middle_range)
    return compared is not None and compared[1] <= compared[0].max()


def _length(stored: Readings, incoming: Readings) -> np.timedelta64:
    return min(_span(incoming), _span(stored), _LONGEST)


def _span(readings: Readings) -> np.timedelta64:
    return readings.time[-1] - readings.time[0]


def _is_young(stored: Readings) -> bool:
    return bool(_span(stored) < _SEASONED)


def _margin(stored: Readings) -> float:
    return _YOUNG_MARGIN if _is_young(stored) else _MARGIN


def _median(ordered: Floats) -> float:
    return float(ordered[ordered.size // 2])


def _middle_range(ordered: Floats) -> float:
    return float(ordered[3 * ordered.size // 4] - ordered[ordered.size // 4])


def _compared(
    stored: Readings, incoming: Readings, length: np.timedelta64, measure: Measure
) -> tuple[Floats, float] | None:
    """The measure of each of the record's spells, and of the file's typical one. None if either has no spell."""
    usual, found = (_measures(each, length, measure) for each in (stored, incoming))
    return (usual, float(np.median(found))) if usual.size and found.size else None


def _measures(readings: Readings, length: np.timedelta64, measure: Measure) -> Floats:
    return np.array([measure(spell) for spell in _spells(readings, length)])


def _spells(readings: Readings, length: np.timedelta64) -> list[Floats]:
    """The newest whole spells that are mostly observed, each sorted."""
    if not length:
        return []
    time = readings.time
    ends = time[-1] - length * np.arange(min(int(_span(readings) // length), _MOST_SPELLS) + 1)
    return [
        np.sort(readings.values[first:end])
        for end, first in pairwise(np.searchsorted(time, ends, "right"))
        if end - first >= 4 and 2 * (time[end - 1] - time[first]) >= length
    ]


def _unlike(what: str, usual: Floats, typical: float) -> InputError:
    return InputError(
        f"The file's {what} is {typical:.3g}, while in spells as long the dataset's lies between {usual.min():.3g} "
        f"and {usual.max():.3g}."
    )
