"""Observations that a provider prints in several rows."""

from collections.abc import Collection
from dataclasses import replace

import numpy as np

from wavetail.records.claims import Column
from wavetail.records.notes import Notes
from wavetail.records.variables import key

_NEXT_ROW = 600 * 10**6  # Microseconds.


def without_reprints(columns: list[Column], repeated: Collection[str], notes: Notes) -> list[Column]:
    """Each observation once, in the last of its rows, with the values that only its earlier rows have.

    A repeat would shield a spike from the checks, and make the sampling step look shorter than it is.
    """
    members = [n for name in repeated for n, column in enumerate(columns) if key(column.label) == name]
    if not members or key(columns[members[0]].label) != next(iter(repeated)):
        return columns
    lead = columns[members[0]]
    if lead.time.size < 2 or np.abs(np.diff(lead.time.view(np.int64))).min() > _NEXT_ROW:
        return columns
    rows = np.flatnonzero(np.isfinite(lead.values))
    rows = rows[np.argsort(lead.time[rows].view(np.int64), kind="stable")]
    steps = np.diff(lead.time[rows].view(np.int64))
    if not (steps <= _NEXT_ROW).any():
        return columns
    same = np.diff(lead.values[rows]) == 0
    # Where the row between is absent, the first print is known by what it lacks.
    lacking = np.any([np.diff(np.isfinite(columns[n].values[rows]).astype(int)) > 0 for n in members], axis=0)
    again = ((steps <= _NEXT_ROW) | ((steps <= 2 * _NEXT_ROW) & same & lacking)) & (steps > 0)
    # A record that really is this dense has no pauses, and its values change.
    if not again.any() or again.mean() > 0.7 or same[again].mean() < 0.8:
        return columns
    earlier, later = rows[:-1][again], rows[1:][again]
    # The newest row's repeat is yet to come. Were it kept, a feed would store the observation twice.
    waiting = lead.time[rows[-1]] == lead.time.max() and not again[-1]
    minutes = lead.time[[rows[-1], *earlier[-24:]]].astype("M8[m]").view(np.int64) % 60
    dropped = np.append(earlier, rows[-1]) if waiting and minutes[0] in minutes[1:] else earlier
    thinned = list(columns)
    for index in members:
        values = columns[index].values.copy()
        values[later] = np.where(np.isnan(values[later]), values[earlier], values[later])
        values[dropped] = np.nan
        thinned[index] = replace(columns[index], values=values)
    notes.add(
        "{count} rows repeat the wave observation of the row beside them, which was read once", count=dropped.size
    )
    return thinned
