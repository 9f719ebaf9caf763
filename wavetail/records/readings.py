"""Readings as they came, each with a byte of marks that says whether analyses use it."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import NDArray

from wavetail.arrays import Floats, Integers, Mask, Times
from wavetail.errors import InputError
from wavetail.records.notes import Notes
from wavetail.records.units import convert
from wavetail.records.variables import QUANTITIES

Marks = NDArray[np.uint8]

# These bits are stored. The first is the provider's, the next two the user's, and the rest our checks'.
PROVIDER, KEEP, REJECT, RANGE, SPIKE, FLAT_LINE, SUSPECT = (1 << bit for bit in range(7))
RULINGS = KEEP | REJECT
CHECKS = RANGE | SPIKE | FLAT_LINE | SUSPECT
_OBJECTIONS = PROVIDER | REJECT | RANGE | SPIKE | FLAT_LINE
_TELLING_OVERLAP = 48
REASONS = {
    "user": REJECT,
    "provider": PROVIDER,
    "range": RANGE,
    "spike": SPIKE,
    "flat-line": FLAT_LINE,
    "suspect": SUSPECT,
}


def reason_of(marks: int) -> str | None:
    return next((name for name, bit in REASONS.items() if marks & bit), None)


def is_used(marks: int) -> bool:
    return bool(marks & KEEP or not marks & _OBJECTIONS)


_USED = np.array([is_used(marks) for marks in range(256)])


@dataclass(frozen=True)
class Component:
    """One axis of a wind or a current. `family` is empty if the file does not say which of the two."""

    family: str
    eastward: bool
    level: str
    along_grid: bool


@dataclass(frozen=True, eq=False)
class Readings:
    """One variable. `unit` is the one that its source states. After `join`, times increase and values are finite."""

    name: str
    column: str
    time: Times
    values: Floats
    marks: Marks
    unit: str | None = None
    dated: bool = True
    component: Component | None = None
    converted: bool = False
    """Whether the values differ from the file's by a scale or a half turn."""

    def __len__(self) -> int:
        return self.values.size

    def take(self, keep: Mask | Integers | slice) -> "Readings":
        return replace(self, time=self.time[keep], values=self.values[keep], marks=self.marks[keep])

    def used(self) -> "Readings":
        return self.take(~unused) if (unused := self.unused()).any() else self

    def unused(self) -> Mask:
        return (self.marks & _OBJECTIONS > 0) & (self.marks & KEEP == 0)

    def having(self, wanted: str) -> Mask:
        return np.array([reason_of(marks) == wanted for marks in range(256)])[self.marks]

    def set_aside(self) -> dict[str, int]:
        """How many readings are not used, by reason."""
        counts: Counter[str] = Counter()
        if self.marks.any():
            tally = np.bincount(self.marks[self.marks > 0], minlength=256) * ~_USED
            for marks in np.flatnonzero(tally).tolist():
                counts[str(reason_of(marks))] += int(tally[marks])
        return dict(counts)


def last_of_each_time(time: Times) -> Integers:
    """The indices that sort `time`, keeping the last of any that repeat."""
    order = np.argsort(time.view(np.int64), kind="stable")
    ticks = time.view(np.int64)[order]
    return order[np.append(ticks[1:] != ticks[:-1], True)] if order.size else order


def in_one_unit(parts: Sequence[Readings], notes: Notes) -> list[Readings]:
    """Parts of one variable, in the unit of the first. If that has none, it is taken to be in the usual one."""
    name, stated = parts[0].name, [part.unit for part in parts if part.unit]
    if not stated:
        return list(parts)
    usual = QUANTITIES[name].unit if name in QUANTITIES else stated[0]
    unit = parts[0].unit or usual
    if name == "water_level" and parts[0].unit is None and stated[0] != usual:
        raise InputError(
            f"Some rows give {name} in {stated[0]}, but the first ones have no unit. "
            f"Upload those with units={name}:m, or whichever unit they are in.",
            "units",
        )
    converted = []
    for part in parts:
        values: Floats | None = part.values
        if part.unit is None:
            notes.add(
                "Rows with no unit were joined to others and taken as: {names}. If not, set units", f"{name} in {unit}"
            )
        elif part.unit != unit:
            values = convert(part.values, part.unit, unit)
            notes.add("Units were converted to match the first rows: {names}", f"{name} from {part.unit} to {unit}")
        if values is None:
            raise InputError(
                f"{name} is given both in {unit} and in {part.unit}, which cannot be converted. "
                f"If one is wrong, correct it with units={name}:{unit}.",
                "units",
            )
        converted.append(part if part.unit == unit else replace(part, values=values, unit=unit))
    return converted


def join(parts: Sequence[Readings], notes: Notes) -> Readings:
    """One variable from its parts, in time order. Where a time repeats, the last reading stands."""
    # Sorting the few parts that need it mostly saves sorting the whole.
    parts = [_in_order(part, notes) for part in in_one_unit([part for part in parts if len(part)], notes)]
    if len(parts) == 1:
        return parts[0]
    time = np.concatenate([part.time.view(np.int64) for part in parts]).view(parts[0].time.dtype)
    values, marks = (np.concatenate([getattr(part, field) for part in parts]) for field in ("values", "marks"))
    whole = replace(parts[0], time=time, values=values, marks=marks)
    joined = _in_order(whole, notes)
    if whole.name in QUANTITIES and len(whole) - len(joined) >= _TELLING_OVERLAP:
        _check_agreement(whole)
    return joined


def _check_agreement(whole: Readings) -> None:
    """Files of one record may overlap, and differ by rounding or a few revisions, but not throughout."""
    ordered = whole.take(np.argsort(whole.time.view(np.int64), kind="stable"))
    changes = np.diff(ordered.values)[ordered.time[1:] == ordered.time[:-1]]
    if np.median(np.abs(changes)) > 0.2 * whole.values.std():
        raise InputError(
            f"The files give quite different values of {whole.name} for {changes.size} times that they share, so they "
            "seem to be of different places, units or time zones. Upload them apart, or append the one that corrects "
            "the other."
        )


def _in_order(whole: Readings, notes: Notes) -> Readings:
    ticks = whole.time.view(np.int64)
    if (ticks[1:] > ticks[:-1]).all():
        return whole
    keep = last_of_each_time(whole.time)
    notes.add("Where a time repeats the last reading stands. Dropped: {counts}", whole.name, len(whole) - keep.size)
    return whole.take(keep)
