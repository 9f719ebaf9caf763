"""Dates that are written only on a day's first row, as loggers and merged cells leave them."""

from dataclasses import replace

import numpy as np

from wavetail.arrays import Mask, Times
from wavetail.errors import InputError
from wavetail.records.notes import Notes
from wavetail.records.table import Table
from wavetail.records.time_columns import TimeColumns


def with_dates_carried(table: Table, columns: list[int], time: Times) -> tuple[Table, Mask] | None:
    """The table with each blank date filled from above where the row has a time of day, and those rows."""
    if len(columns) < 2 or not np.isnat(time).any():
        return None
    reader = TimeColumns(table)
    clocks = [n for n in columns if reader.holds(n) == "clock" or reader.is_part(n, "hour")]
    clock = clocks[0] if clocks else columns[-1]
    timed = reader.text(clock).str.contains(r"^\d").fill_null(False)
    cells, filled = list(table.cells), np.zeros(len(table), bool)
    for column in (n for n in columns if n < clock or reader.holds(n) == "date"):
        blank = reader.text(column).is_null() | (reader.text(column) == "NaN")
        above = cells[column].set(blank, None).fill_null(strategy="forward")
        cells[column] = above.zip_with(blank & timed, cells[column])
        filled |= (blank & timed & above.is_not_null()).to_numpy()
    # A few blank dates are damage, not a way of writing them.
    return (replace(table, cells=cells), filled) if filled.mean() > 0.25 else None


def check_carried(time: Times, filled: Mask, notes: Notes) -> None:
    """A day that lacks its date would be laid over the day before."""
    rows = np.flatnonzero(~np.isnat(time))
    steps = np.sign(np.diff(time[rows].view(np.int64)))[filled[rows[1:]]]
    if (backwards := steps * np.sign(steps.sum()) < 0).any():
        row = rows[1:][filled[rows[1:]]][backwards][0] + 1
        raise InputError(
            f"Dates are written only on each day's first row, but data row {row} starts a day and has none. "
            "Write its date.",
            "time_column",
        )
    notes.add("{count} rows with no date took that of the row above", count=np.count_nonzero(filled))
