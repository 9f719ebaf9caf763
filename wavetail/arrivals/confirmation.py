"""Whether newly arrived extremes are borne out by the readings around them.

Quality control sets aside only what cannot be sea. This asks the opposite question, whether a reading is surely a
storm, and changes no data: its doubts only keep a design value from being published unseen.
"""

from dataclasses import dataclass
from typing import Literal

import numpy as np

from wavetail.arrays import Floats, Integers, Mask
from wavetail.arrivals.seam import recent_tide
from wavetail.records.merging import positions
from wavetail.records.quality import unit_of
from wavetail.records.readings import KEEP, SUSPECT, Readings
from wavetail.records.variables import plausible_range

Why = Literal["suspect", "implausible", "abrupt", "unconfirmed"]

_HOUR = 3600 * 10**6
_AROUND, _NEIGHBOURLY, _BREAK = 24 * _HOUR, 3.2 * _HOUR, 8 * _HOUR
_FEWEST_TRUSTED = 30
_STORMY, _FEWEST_STORMY = 0.999, 10
_LEAP_SHARE, _LEAP_QUANTILE, _LEAP_MARGIN = 0.3, 0.9999, 1.6
_SHEER_SHARE = 0.6
_WITNESSES, _WITNESS_SHARE = 2, 0.75


@dataclass(frozen=True)
class Doubt:
    """The peak of an event that is not surely a storm. `start` and `end` span its highest readings."""

    time: np.datetime64
    value: float
    why: Why
    start: np.datetime64
    end: np.datetime64


@dataclass(frozen=True)
class _Habit:
    """What the trusted record is like. `stormy` is a height above `median`, and `step` is in microseconds."""

    median: float
    stormy: float
    leap: float
    step: float


def doubted_extremes(readings: Readings, trusted: Readings, tail: str = "upper", rulings: bool = True) -> list[Doubt]:
    """The events among the new and revised readings that cannot be relied on yet, the most extreme first.

    `trusted` is the same variable as it last stood with no doubt.
    With `rulings`, an event whose peak a user chose to keep is confirmed.
    """
    used, sign = readings.used(), -1 if tail == "lower" else 1
    if len(used) <= _FEWEST_TRUSTED:
        return []
    ticks, values = used.time.view(np.int64), sign * used.values
    new = _arrived(used, trusted)
    if not new.any():
        return []
    # A record that is mostly new has to be its own measure.
    known = ~new if np.count_nonzero(new) < new.size / 2 else np.ones_like(new)
    if values[new].max() < _stormy_level(values[known]):
        return []
    habit = _habit(ticks[known], values[known])
    heights = values - habit.median
    low, high = plausible_range(used.name, unit_of(used))
    extreme = new & (heights >= habit.stormy) & (heights > 0)
    waiting, doubts, sheer = extreme.copy(), [], _sheer(used, sign, known, habit)
    for peak in np.flatnonzero(extreme)[np.argsort(-heights[extreme], kind="stable")]:
        if not waiting[peak]:
            continue
        reach = max(_AROUND, 2 * int(habit.step))
        near = slice(*np.searchsorted(ticks, [ticks[peak] - reach, ticks[peak] + reach + 1]))
        event = used.time[near][waiting[near] & (heights[near] >= _WITNESS_SHARE * heights[peak])]
        first, last = ticks[near][waiting[near]][[0, -1]]
        beside = slice(*np.searchsorted(ticks, [first - reach, last + reach + 1]))
        waiting[near] = False
        why: Why | None
        if rulings and used.marks[peak] & KEEP:
            why = None
        elif used.marks[peak] & SUSPECT:
            why = "suspect"
        elif not low <= used.values[peak] <= high:
            why = "implausible"
        elif sheer[beside][1:].any():
            why = "abrupt"
        else:
            why = _fault_of_shape(ticks[near], heights[near], peak - near.start, habit)
        if why:
            doubts.append(Doubt(used.time[peak], float(used.values[peak]), why, event[0], event[-1]))
    return doubts


def _arrived(used: Readings, trusted: Readings) -> Mask:
    if not len(before := trusted.used()):
        return np.ones(len(used), bool)
    at, known = positions(before.time, used.time)
    return ~known | (before.values[at] != used.values)


def _stormy_level(values: Floats) -> float:
    """Reached for about nine hours a year, or by the ten highest readings of a short record."""
    rank = values.size - max(_FEWEST_STORMY, int((1 - _STORMY) * values.size))
    return float(np.partition(values, rank)[rank])


def _habit(ticks: Integers, values: Floats) -> _Habit:
    gaps, median = np.diff(ticks), float(np.median(values))
    step = float(np.median(gaps))
    changes = np.abs(np.diff(values))[gaps <= max(1.5 * step, _HOUR)]
    # The few largest changes of a record are often faults themselves.
    leap = np.quantile(changes, min(_LEAP_QUANTILE, 1 - 3 / max(changes.size, 6)))
    return _Habit(median, _stormy_level(values) - median, _LEAP_MARGIN * float(leap), step)


def _sheer(used: Readings, sign: int, known: Mask, habit: _Habit) -> Mask:
    """The readings that leap by most of their height. A change of unit or datum starts so, then follows the sea."""
    ticks, values = used.time.view(np.int64), sign * used.values
    if used.name == "water_level" and (tide := recent_tide(used.take(known))):
        values = values - sign * tide.heights(used.time)
        habit = _habit(ticks[known], values[known])
    heights = _without_dropouts(values - habit.median)
    allowed = np.maximum(_SHEER_SHARE * np.maximum(heights[:-1], heights[1:]), habit.leap)
    return np.append(False, (np.diff(ticks) <= max(_HOUR, 1.5 * habit.step)) & (np.abs(np.diff(heights)) > allowed))


def _without_dropouts(heights: Floats) -> Floats:
    """One low reading in a storm is a dropout, and says nothing against the high ones."""
    filled = heights.copy()
    filled[1:-1] = np.maximum(heights[1:-1], np.minimum(heights[:-2], heights[2:]))
    return filled


def _fault_of_shape(ticks: Integers, heights: Floats, peak: int, habit: _Habit) -> Why | None:
    """A storm builds and decays by degrees, so the readings beside its peak are nearly as high."""
    top, gaps, filled = heights[peak], np.diff(ticks), _without_dropouts(heights)
    allowed = np.maximum(_LEAP_SHARE * heights.max() * np.sqrt(np.clip(gaps / _HOUR, 1, 4)), habit.leap)
    in_storm = np.maximum(filled[:-1], filled[1:]) >= max(_WITNESS_SHARE * top, min(habit.stormy, top))
    if (in_storm & (gaps <= max(_BREAK, 1.5 * habit.step)) & (np.abs(np.diff(filled)) > allowed)).any():
        return "abrupt"
    if habit.step > _NEIGHBOURLY or top < heights.max():  # Too far apart to bear each other out, or a shoulder.
        return None
    if not (_has_flank(gaps[peak:], filled[peak:]) or _has_flank(gaps[:peak][::-1], filled[peak::-1])):
        return "unconfirmed"
    witnesses = np.count_nonzero(heights >= _WITNESS_SHARE * top) - 1
    followed = ticks.size - 1 - peak >= _WITNESSES
    return None if followed or witnesses >= _WITNESSES else "unconfirmed"


def _has_flank(gaps: Integers, heights: Floats) -> bool:
    """Whether unbroken readings lead away from the peak, which is the first, to well below it."""
    broken = np.flatnonzero(gaps > _BREAK)
    return bool(heights[: broken[0] + 1 if broken.size else None].min() < _WITNESS_SHARE * heights[0])
