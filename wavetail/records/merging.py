"""Adding new and revised readings to those that are known."""

from dataclasses import replace

import numpy as np

from wavetail.arrays import Integers, Mask, Times
from wavetail.records.notes import Notes
from wavetail.records.readings import CHECKS, PROVIDER, RULINGS, Readings, in_one_unit


def positions(known: Times, wanted: Times) -> tuple[Integers, Mask]:
    """For each wanted time, an index into the sorted `known`, and whether the time is there."""
    ticks, sought = known.view(np.int64), wanted.view(np.int64)
    at = np.minimum(np.searchsorted(ticks, sought), ticks.size - 1)
    return at, ticks[at] == sought


def merge(stored: Readings, incoming: Readings, notes: Notes) -> tuple[Readings, Readings]:
    """All readings, and the incoming ones that are new or revised. A user's ruling holds while the value does."""
    stored, incoming = in_one_unit([stored, incoming], notes)
    at, known = positions(stored.time, incoming.time)
    same = known & (stored.values[at] == incoming.values)
    before, marks = stored.marks[at], incoming.marks & np.uint8(255 - CHECKS)
    marks = np.where(same & (before & RULINGS > 0), marks & PROVIDER | before & RULINGS, marks)
    fresh = ~same | (marks != before & np.uint8(255 - CHECKS))
    incoming = replace(incoming, marks=marks).take(fresh)
    if not len(incoming):
        return stored, incoming
    at, known = at[fresh], known[fresh]
    notes.add("Stored readings were revised: {counts}", stored.name, np.count_nonzero(known))
    places = np.searchsorted(stored.time.view(np.int64), incoming.time[~known].view(np.int64))
    arrays = {}
    for field in ("time", "values", "marks"):
        old, new = getattr(stored, field), getattr(incoming, field)
        at_end = not places.size or places[0] == old.size
        arrays[field] = np.concatenate([old, new[~known]]) if at_end else np.insert(old, places, new[~known])
        arrays[field][at[known] + np.searchsorted(places, at[known], "right")] = new[known]
    return replace(stored, time=arrays["time"], values=arrays["values"], marks=arrays["marks"]), incoming


def differing(readings: Readings, stored: Readings | None) -> Readings:
    """The readings that are not stored as they are now. A new reading can change the verdict on older ones."""
    if stored is None:
        return readings
    size = len(stored)
    if np.array_equal(readings.time[:size].view(np.int64), stored.time.view(np.int64)):
        differs = np.ones(len(readings), bool)
        differs[:size] = (readings.values[:size] != stored.values) | (readings.marks[:size] != stored.marks)
    else:
        at, known = positions(stored.time, readings.time)
        differs = ~known | (readings.values != stored.values[at]) | (readings.marks != stored.marks[at])
    return readings.take(np.flatnonzero(differs))
