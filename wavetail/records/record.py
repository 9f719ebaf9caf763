"""A record is a set of named series."""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from datetime import datetime, timedelta
from functools import cached_property

import numpy as np
from numpy.typing import ArrayLike

from wavetail.arrays import Floats, Integers, Mask, Times
from wavetail.clock import MICROSECOND, TIME_TYPE, YEAR, as_text, instant
from wavetail.errors import InputError
from wavetail.records.coverage import are_events, between_events, covered_time, prevailing_step
from wavetail.records.options import ReadOptions
from wavetail.records.readings import Readings
from wavetail.records.source import FileFacts
from wavetail.records.variables import QUANTITIES, interpret, split_header
from wavetail.records.zones import parse_zone


@dataclass(frozen=True, eq=False)
class Series:
    """One variable: finite values at strictly increasing times. A gap is an absent reading.

    `column` is the header in the source. With `dated` false the source had no calendar, and
    `time` counts from 1970-01-01. `max_step` caps the time that one reading may stand for. `stated_years`
    replaces the time observed, for a record that leaves out its calm weather.
    """

    time: Times
    values: Floats
    name: str = "value"
    column: str = "value"
    unit: str | None = None
    dated: bool = True
    max_step: timedelta | None = None
    stated_years: float | None = None
    set_aside: Readings | None = None
    """The readings that quality control left out, if there are any."""

    def __post_init__(self) -> None:
        object.__setattr__(self, "time", np.ascontiguousarray(self.time, dtype=TIME_TYPE))
        object.__setattr__(self, "values", np.require(self.values, np.float64, ["C", "W"]))
        ticks = self.time.view(np.int64)
        if self.time.shape != self.values.shape:
            raise InputError(f"There are {self.time.size} times for {self.values.size} values.", "time")
        if np.any(ticks[1:] <= ticks[:-1]):
            raise InputError("Times must increase strictly. Sort them and remove repeats.", "time")
        if not np.isfinite(self.values).all():
            raise InputError("Values must be finite. Leave missing readings out.", "values")

    @classmethod
    def regular(cls, values: ArrayLike, step: timedelta, start: datetime | None = None) -> "Series":
        """Evenly spaced values, in which NaN is a gap."""
        numbers = np.asarray(values, dtype=np.float64)
        present = np.flatnonzero(np.isfinite(numbers))
        time = instant(start or datetime(1970, 1, 1)) + present * np.timedelta64(step)
        return cls(time, numbers[present], dated=start is not None)

    def __len__(self) -> int:
        return self.values.size

    def __repr__(self) -> str:
        span = f", {as_text(self.time[0])} to {as_text(self.time[-1])}" if self.dated and len(self) else ""
        return f"<Series {self.name}{f' ({self.unit})' if self.unit else ''}: {len(self):,} readings{span}>"

    @cached_property
    def lists_events(self) -> bool:
        """Whether this is a list of storms or the like, with no sampling step."""
        return are_events(self.time)

    @cached_property
    def covered(self) -> Integers:
        """Microseconds that each reading stands for. Use them as weights: the step may change."""
        covered = between_events(self.time) if self.lists_events else covered_time(self.time)
        return np.minimum(covered, self.max_step // MICROSECOND) if self.max_step else covered

    @cached_property
    def years_covered(self) -> float:
        return int(self.covered.sum()) / (YEAR // MICROSECOND)

    @property
    def years_observed(self) -> float:
        return self.stated_years or self.years_covered

    @cached_property
    def median(self) -> float:
        return float(np.median(self.values))

    @cached_property
    def step(self) -> timedelta:
        """The sampling step that holds for most of the observed time."""
        return prevailing_step(covered_time(self.time) if self.lists_events else self.covered) * MICROSECOND

    def quantiles(self, probabilities: ArrayLike) -> Floats:
        """Quantiles by time, so that fast-sampled stretches do not outweigh slow ones."""
        weights = np.maximum(self.covered, 1)
        return np.quantile(self.values, np.asarray(probabilities), weights=weights, method="inverted_cdf")

    def take(self, keep: Mask | Integers) -> "Series":
        stated = self.stated_years and self.stated_years * float(self.covered[keep].sum() / self.covered.sum())
        return replace(self, time=self.time[keep], values=self.values[keep], stated_years=stated)

    def between(
        self,
        start: datetime | None = None,
        end: datetime | None = None,
        exclude: Iterable[tuple[datetime, datetime]] = (),
    ) -> "Series":
        """The readings from `start` to `end`, less the excluded ranges. Every bound is inclusive."""
        ranges = list(exclude)
        keep = within(self.time, start, end, ranges)
        aside = self.set_aside and self.set_aside.take(within(self.set_aside.time, start, end, ranges))
        if keep.all():
            return self if len(aside or ()) == len(self.set_aside or ()) else replace(self, set_aside=aside)
        if not keep.any():
            raise InputError(
                f"No reading of {self.name} is left by start, end and exclude. "
                f"The record runs from {as_text(self.time[0])} to {as_text(self.time[-1])}.",
                "start" if start else "end" if end else "exclude",
            )
        return replace(self.take(keep), set_aside=aside) if self.set_aside else self.take(keep)

    def require_variation(self) -> None:
        """Refuse a series from which nothing can be learned."""
        if len(self) < 2:
            raise InputError(f"{self.name} has {len(self)} reading(s). A fit needs many more.", "variable")
        if self.values.min() == self.values.max():
            raise InputError(
                f"{self.name} is constant at {self.values[0]:g}. A fit needs values that vary.", "variable"
            )

    def require_dates(self, purpose: str, field: str = "dataset") -> None:
        if not self.dated:
            raise InputError(f"{purpose} needs calendar dates, and this record has none.", field)


def within(time: Times, start: datetime | None, end: datetime | None, exclude: list[tuple[datetime, datetime]]) -> Mask:
    """Which times lie from `start` to `end`, and in no excluded range. Every bound is inclusive."""
    keep = np.ones(time.size, dtype=bool)
    if start is not None:
        keep &= time >= instant(start)
    if end is not None:
        keep &= time <= instant(end)
    for first, last in exclude:
        keep &= (time < instant(first)) | (time > instant(last))
    return keep


@dataclass(frozen=True, eq=False)
class Origin:
    """What a record was read from: every reading, used or not, and the notes from before quality control."""

    raw: Mapping[str, Readings]
    notes: Sequence[str]
    files: Sequence[FileFacts]
    options: ReadOptions = field(default_factory=ReadOptions)


@dataclass(frozen=True, eq=False)
class Record:
    """The series that pass quality control, by name, with notes on what was dropped or assumed.

    `columns` lists the files' headers other than times, including those that held no values.
    """

    variables: Mapping[str, Series]
    notes: Sequence[str] = ()
    columns: Sequence[str] = ()
    origin: Origin | None = None

    @property
    def cut_off(self) -> bool:
        """Whether a file ended in the middle of a row."""
        return self.origin is not None and any(file.cut_off for file in self.origin.files)

    @property
    def timezone(self) -> str | None:
        """The zone that all of its files' times were converted from, if there is one."""
        names = {file.timezone for file in self.origin.files} if self.origin else set()
        name = names.pop() if len(names) == 1 else None
        return name if name and parse_zone(name) else None

    def __iter__(self) -> Iterator[str]:
        return iter(self.variables)

    def __repr__(self) -> str:
        return "\n".join([*map(repr, self.variables.values()), *(f"Note: {note}" for note in self.notes)])

    def __getitem__(self, variable: str) -> Series:
        columns = {name: series.column for name, series in self.variables.items()}
        return self.variables[find_variable(variable, columns)]


def find_variable(wanted: str, columns: Mapping[str, str], field: str = "variable") -> str:
    """The name meant by `wanted`, which is a name or a source column in any letter case."""
    if wanted in columns:
        return wanted
    key = wanted.strip().casefold()
    for labels in (columns.keys(), columns.values(), [split_header(column)[0] for column in columns.values()]):
        for name, label in zip(columns, labels, strict=True):
            if label.strip().casefold() == key:
                return name
    for name, column in columns.items():
        if name in QUANTITIES and column.partition("(")[0].strip().casefold() == key:
            return name
    # Joined files may give a variable different headers, and only the first is kept.
    meant = interpret(wanted)
    is_plain = meant and not (meant.objection or meant.caveat or meant.maximum or re.search(r"[_ ]\d+$", wanted))
    if meant and is_plain and meant.name in columns:
        return meant.name
    raise InputError(f"There is no variable '{wanted}'. Choose one of: {', '.join(columns)}.", field)
