"""Quality control: range, spike and flat-line checks, after the tests of those names in QARTOD.

A storm that is wrongly set aside lowers every design value, so the checks catch only what cannot be
sea, and only in recognised variables. Their outcome depends on the readings alone, not on how they
arrived.
"""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
from numpy.typing import NDArray

from wavetail.arrays import Floats, Integers, Mask
from wavetail.clock import as_text
from wavetail.records.blocks import blockwise
from wavetail.records.notes import Notes
from wavetail.records.readings import CHECKS, FLAT_LINE, PROVIDER, RANGE, SPIKE, SUSPECT, Marks, Readings
from wavetail.records.record import Series
from wavetail.records.units import factor
from wavetail.records.variables import QUANTITIES, Quantity

_MINUTE, _HOUR = 60 * 10**6, 3600 * 10**6
_NEIGHBOURLY = 3 * _HOUR + 10 * _MINUTE
_FEW, _SAMPLE = 30, 4096
_SHOULDER = 0.15
_VOID, _VOID_BELOW, _VOID_ABOVE = 5, 2.0, 15.0
_FLAT_TIME, _FLAT_FACTOR, _FLAT_CONTEXT = 24 * _HOUR, 20, 48


@dataclass(frozen=True)
class _Limits:
    """A spike is `ratio` times its neighbours and `jump` above them. No flat line is sought up to `calm`."""

    ratio: float
    jump: float
    calm: float


_LIMITS = {
    "hs": _Limits(2.5, 3.0, 0.5),
    "hmax": _Limits(3.0, 6.0, 0.8),
    "wind_speed": _Limits(3.0, 30.0, 2.0),
    "current_speed": _Limits(4.0, 2.0, 0.1),
    "water_level": _Limits(0.0, 1.5, -np.inf),
}
WHY_SET_ASIDE = {
    "provider": "flagged by the provider",
    "range": "outside the possible range",
    "spike": "spikes",
    "flat-line": "flat lines",
    "user": "rejected by a user",
}


def passing(readings: Readings) -> Series:
    """The readings that analyses use."""
    used = readings.used()
    aside = readings.take(readings.unused()) if len(used) < len(readings) else None
    return Series(used.time, used.values, used.name, used.column, unit_of(readings), used.dated, set_aside=aside)


def unit_of(readings: Readings) -> str | None:
    """The stated unit, or else the usual one if the values fit it. A level gives no hint of its unit."""
    quantity = QUANTITIES.get(readings.name)
    if readings.unit or quantity is None or readings.name == "water_level" or not len(readings):
        return readings.unit
    bulk = _quantile(readings.values, 0.8)
    return quantity.unit if bulk <= quantity.plausible[1] * (1 if quantity.unit in ("s", "deg") else 0.5) else None


def screen(readings: Readings, notes: Notes) -> Readings:
    """The readings with the outcome of the checks in their marks."""
    marks = readings.marks & np.uint8(255 - CHECKS)
    if readings.name in QUANTITIES:
        _note_unit(readings, notes)
        trusted = (marks & PROVIDER) == 0
        if trusted.all():
            marks |= _checks(readings, notes)
        elif trusted.any():
            marks[trusted] |= _checks(readings.take(trusted), notes)
    return replace(readings, marks=marks)


def is_unaffected(added: Readings, extremes: Sequence[float | None]) -> bool:
    """Whether the checks are sure to find nothing, given new readings and the least and greatest of the others."""
    if (quantity := QUANTITIES.get(added.name)) is None:
        return True
    if added.name in _LIMITS or factor(added.unit, quantity.unit) is None:
        return False
    values = np.append(added.values, np.array(extremes, float))
    return not _out_of_range(replace(added, values=values), quantity, False).any()


def report(readings: Readings, notes: Notes) -> None:
    """Note what is set aside or suspect."""
    name = readings.name
    for why, count in readings.set_aside().items():
        notes.add(f"Set aside as {WHY_SET_ASIDE[why]}: {{counts}}", name, count)
    if readings.marks.any() and (suspect := np.flatnonzero(readings.marks == SUSPECT)).size:
        worst = suspect[np.argmax(readings.values[suspect])]
        text = f"{name} {readings.values[worst]:g} at {as_text(readings.time[worst])}"
        notes.add(
            "Kept, but worth a look, as they stand far from their neighbours: {names}",
            text + f" and {suspect.size - 1} lower" * (suspect.size > 1),
        )


def _note_unit(readings: Readings, notes: Notes) -> None:
    if readings.unit is None and (unit := unit_of(readings)):
        notes.add(
            "No unit is stated, so these were assumed: {names}. If wrong, set units", f"{readings.name} in {unit}"
        )
    elif readings.unit is None:
        notes.add("No unit is stated for {names}, so values stay as written. To give one, set units", readings.name)


def _checks(readings: Readings, notes: Notes) -> Marks:
    name, values, ticks = readings.name, readings.values, readings.time.view(np.int64)
    quantity = QUANTITIES[name]
    marks = np.zeros(values.size, np.uint8)
    noise = (name in _LIMITS or readings.unit is None) and _is_noise(values)
    wrong = _out_of_range(readings, quantity, noise)
    if np.count_nonzero(wrong) > max(2, 0.2 * values.size):
        notes.add("Many values of {names} are outside the possible range. All were kept: check the unit", name)
    else:
        marks[wrong] = RANGE
    if name == "hs" and readings.dated:
        marks[_dropouts(values, factor(readings.unit, "m") or 1, noise)] = RANGE
    if name == "water_level" and not noise:
        marks[_beyond_a_void(values, factor(readings.unit, "m"))] = RANGE
    if name not in _LIMITS or not readings.dated or values.size < 3:
        return marks
    if not _MINUTE <= _quantile(_thinned(ticks[1:]) - _thinned(ticks[:-1]), 0.5) <= 2 * _NEIGHBOURLY:
        return marks
    scale = factor(unit_of(readings), quantity.unit)
    sound = np.flatnonzero(marks == 0) if marks.any() else slice(None)
    if (values := values[sound]).size >= 3:
        if scale is None:  # Measured against its own size, a record in any unit is like one in the usual unit.
            size = _quantile(values, 0.95) - _quantile(values, 0.05)
            scale = _LIMITS[name].jump / 1.5 / size if size else 1
        limits = replace(_LIMITS[name], jump=max(_LIMITS[name].jump, _reach(values) * scale if noise else 0))
        found = _spikes(values if scale == 1 else values * scale, ticks[sound], limits)
        flat = _flat_lines(values, ticks[sound], _LIMITS[name].calm / scale)
        if np.count_nonzero(flat) > 0.5 * flat.size:
            notes.add("Most of {names} is a flat line. It was kept: check the sensor", name)
        else:
            found[flat] = FLAT_LINE
        marks[sound] = found
    return marks


def _thinned(values: NDArray[Any]) -> NDArray[Any]:
    return values[:: 1 + values.size // _SAMPLE]


def _quantile(values: NDArray[Any], probability: float) -> float:
    """Of a thinned sample, which is close enough and far quicker."""
    thin = _thinned(values)
    return float(np.partition(thin, at := int(probability * (thin.size - 1)))[at])


def _is_noise(values: Floats) -> bool:
    """Whether a value says little about the next, as in maxima or a random sample, and unlike any sea."""
    if values.size < _FEW:
        return False
    thin = _thinned(values[:-1])
    step, spread = np.abs(_thinned(values[1:]) - thin), np.abs(thin - np.random.default_rng(0).permutation(thin))
    return _quantile(step, 0.75) > 0.7 * _quantile(spread, 0.75)


def _reach(noise: Floats) -> float:
    """A leap that chance cannot make. Under a tail heavier than the exponential there is none."""
    median, high, top = (_quantile(noise, probability) for probability in (0.5, 0.9, 0.99))
    return 6 * (top - median) if top - high < 1.5 * (high - median) else np.inf


def _out_of_range(readings: Readings, quantity: Quantity, noise: bool) -> Mask:
    values, (low, high) = readings.values, quantity.possible
    if scale := factor(readings.unit, quantity.unit):
        return (values < low / scale) | (values > high / scale + 1e-6)
    # With no unit, values over the limit may be feet or a heavy tail, unless a void parts them from the rest.
    wrong, over = values < low, values > high
    if noise and wrong.any() and not wrong.all() and values[wrong].max() > -np.median(values[~wrong]) / 4:
        wrong[:] = False
    if over.any() and not over.all() and values[over].min() > 2 * values[~over].max():
        wrong |= over
    return wrong


def _beyond_a_void(levels: Floats, metres: float | None) -> Mask:
    """A level's datum allows no fixed range, but the sea passes through every level on its way to an extreme.

    A surge can climb metres between readings, so a void above the rest must be far wider than one below.
    """
    wrong = np.zeros(levels.size, bool)
    low, high = _quantile(levels, 0.1), _quantile(levels, 0.9)
    if levels.size < _FEW or low == high:
        return wrong
    below = max(_VOID * (high - low), _VOID_BELOW / (metres or 1))
    for sign, edge, void in ((-1, low, below), (1, high, max(below, _VOID_ABOVE / metres) if metres else np.inf)):
        if sign * ((levels.max() if sign > 0 else levels.min()) - edge) > void:
            outer = np.unique((sign * levels)[sign * levels >= sign * edge])
            if (parted := np.flatnonzero(np.diff(outer) > void)).size:
                wrong |= sign * levels > outer[parted[0]]
    return wrong


def _dropouts(values: Floats, metres: float, noise: bool) -> Mask:
    """Wave heights of zero that the sea did not calm down to."""
    zero = values == 0
    if not zero.any() or zero.all():
        return np.zeros(values.size, bool)
    if noise and np.abs(values[~zero]).min() * metres <= 0.1:
        return np.zeros(values.size, bool)
    edges = np.flatnonzero(np.diff(zero, prepend=False, append=False))
    padded = np.concatenate([[np.inf], values, [np.inf]])
    changes = np.abs(np.diff(values))
    rounding = changes[changes > 0].min() if values.size >= _FEW else 0
    sudden = np.minimum(padded[edges[::2]], padded[edges[1::2] + 1]) > max(0.2 / metres, 1.5 * rounding)
    zero[zero] = np.repeat(sudden, edges[1::2] - edges[::2])
    return zero


@blockwise
def _apart(one: NDArray[Any], other: NDArray[Any], distance: float) -> Mask:
    return np.abs(other - one) > distance


def _spikes(values: Floats, ticks: Integers, limits: _Limits) -> Marks:
    """One or two readings that leap away from the readings on both sides. A level may also leap down."""
    marks = np.zeros(values.size, np.uint8)
    bends = _thinned(values[2:]) - 2 * _thinned(values[1:-1]) + _thinned(values[:-2])
    jump = max(limits.jump, 10 * _quantile(np.abs(bends), 0.5))
    leaps = np.flatnonzero(_apart(values[:-1], values[1:], jump / 2))
    for sign in (1,) if limits.ratio else (1, -1):
        for width in (2, 1):
            before = leaps[(sign * (values[leaps + 1] - values[leaps]) > 0) & (leaps + width + 1 < values.size)]
            after = before + width + 1
            sides = np.maximum(sign * values[before], sign * values[after])
            peak = np.minimum(sign * values[before + 1], sign * values[after - 1])
            near = np.maximum(ticks[before + 1] - ticks[before], ticks[after] - ticks[after - 1]) <= _NEIGHBOURLY
            near &= ticks[after - 1] - ticks[before + 1] <= _HOUR
            if limits.ratio:  # A coarsely sampled storm also leaps, but has shoulders. So has every high tide.
                outer = np.maximum(before - 1, 0), np.minimum(after + 1, values.size - 1)
                rise = np.minimum(values[before] - values[outer[0]], values[after] - values[outer[1]])
                near &= rise < _SHOULDER * (peak - sides)
            sure = near & (peak - sides > jump) & (peak > limits.ratio * sides if limits.ratio else True)
            odd = (peak - sides > jump / 2) & (peak > 0.6 * limits.ratio * sides if limits.ratio else True)
            for offset in range(1, width + 1):
                if width == 1:
                    marks[before[odd] + offset] |= SUSPECT
                marks[before[sure] + offset] |= SPIKE
    # The first and last readings have one neighbour, which is too little to condemn them.
    for end, beside in ((0, 1), (-1, -2)):
        if values[end] - values[beside] > jump and values[end] > limits.ratio * values[beside]:
            marks[end] |= SUSPECT
    marks[marks == SPIKE | SUSPECT] = SPIKE
    return marks


def _flat_lines(values: Floats, ticks: Integers, calm: float) -> Mask:
    """Repeats of one value for a day or more, and for far longer than its rounding makes usual nearby."""
    flat = np.zeros(values.size, bool)
    same = (values[1:] == values[:-1]) & ~_apart(ticks[:-1], ticks[1:], 2 * _NEIGHBOURLY)
    edges = np.flatnonzero(np.diff(same, prepend=False, append=False))
    first, last = edges[::2], edges[1::2]
    long = np.flatnonzero(last - first >= _FLAT_FACTOR)
    first, last = first[long], last[long]
    chosen = (ticks[last] - ticks[first] >= _FLAT_TIME) & (values[first] > calm)
    for start, end in zip(first[chosen], last[chosen], strict=True):
        around = np.append(same[max(start - _FLAT_CONTEXT, 0) : start], same[end : end + _FLAT_CONTEXT])
        usual_run = (around.size + 1) / (np.count_nonzero(~around) + 1)
        flat[start + 1 : end + 1] = end - start >= _FLAT_FACTOR * usual_run
    return flat
