"""Adding a record's readings to one stored variable."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import cache

import numpy as np

from catalog import segments
from catalog.summaries import extend, summarise
from schemas.datasets import VariableSummary
from wavetail.records.coverage import STEP_WINDOW
from wavetail.records.merging import differing, merge
from wavetail.records.notes import Notes
from wavetail.records.quality import is_unaffected, passing, screen
from wavetail.records.readings import Readings
from wavetail.records.record import Series

_LEAD = np.timedelta64(30, "D")


@dataclass(frozen=True)
class Update:
    """One variable in a new version. `part` holds the readings to store, and `series` gives all that are used."""

    summary: VariableSummary
    part: Readings
    series: Callable[[], Series]


@dataclass(frozen=True)
class Stored:
    name: str
    summary: VariableSummary
    segments: Sequence[bytes]

    def readings(self, since: np.datetime64 | None = None) -> Readings:
        unit = None if self.summary.unit_assumed else self.summary.unit
        return Readings(
            self.name, self.summary.column, *segments.decode(self.segments, since), unit, self.summary.dated
        )


def whole_update(readings: Readings, before: Readings | None = None) -> Update:
    used = passing(readings)
    return Update(summarise(readings, used), differing(readings, before), lambda: used)


def merged_update(stored: Stored, incoming: Readings, notes: Notes) -> tuple[Update | None, Readings]:
    """The update, if anything changes, and the incoming readings that are new or revised."""
    end = stored.readings(incoming.time[0] - _LEAD)
    # A nightly file touches only the end of a record, and mostly that is all that must be read.
    if np.searchsorted(end.used().time, incoming.time[0]) > STEP_WINDOW and end.unit == incoming.unit:
        merged, fresh = merge(end, incoming, Notes())
        if not len(fresh):
            return None, fresh
        summary = stored.summary
        clean = summary.set_aside.keys() <= {"provider"} and summary.min is not None and summary.max is not None
        if clean and len(merged) == len(end) + len(fresh) and is_unaffected(fresh, [summary.min, summary.max]):
            added = segments.encode(fresh.time, fresh.values, fresh.marks)
            after = replace(stored, segments=[*stored.segments, added])
            return Update(extend(summary, end, merged, fresh), fresh, cache(lambda: passing(after.readings()))), fresh
    before = stored.readings()
    merged, fresh = merge(before, incoming, notes)
    return (whole_update(screen(merged, notes), before) if len(fresh) else None), fresh
