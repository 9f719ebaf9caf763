"""Finding a table's times."""

from dataclasses import dataclass
from datetime import timedelta
from typing import Literal

import numpy as np
import polars as pl

from wavetail.arrays import Times
from wavetail.clock import TIME_TYPE
from wavetail.errors import InputError
from wavetail.records.table import Table


@dataclass(frozen=True)
class ReadOptions:
    """What a file may not say for itself. `step` is for a file with no time column."""

    timezone: str | None = None
    date_order: Literal["dmy", "mdy", "ymd"] | None = None
    time_column: str | None = None
    step: timedelta | None = None


@dataclass(frozen=True)
class Timeline:
    """A time for each row (NaT for a blank one), and the columns that gave it."""

    time: Times
    columns: list[int]
    dated: bool = True


def find_times(table: Table, options: ReadOptions) -> Timeline:
    headers = [header.casefold() for header in table.headers]
    wanted = options.time_column.casefold() if options.time_column else None
    if wanted is not None and wanted not in headers:
        raise InputError(f"There is no such column. Choose from: {', '.join(table.headers)}.", "time_column")
    if headers[0] in ("yy", "yyyy", "year") and wanted in (None, headers[0]):
        parts = ({"mm", "month"}, {"dd", "day"}, {"hh", "hour"}, {"mm", "minute"})
        count = 1
        while count < min(5, len(headers)) and headers[count] in parts[count - 1]:
            count += 1
        return Timeline(_from_parts(table.cells[:count]), list(range(count)))
    for index, header in enumerate(headers):
        if header == wanted or (wanted is None and header.startswith(("time", "date"))):
            return Timeline(_from_text(table.cells[index], options), [index])
    if options.step is None:
        raise InputError(
            "No time column was found. Name it with time_column, or give the spacing of the rows with step "
            "(1h, or 1y for annual maxima).",
            "step",
        )
    return Timeline((np.arange(len(table.cells[0])) * np.timedelta64(options.step)).view(TIME_TYPE), [], False)


def _from_parts(cells: list[pl.Series]) -> Times:
    parts = np.array([column.cast(pl.Float64, strict=False).to_numpy() for column in cells])
    blank = np.isnan(parts).any(axis=0)
    given = np.where(blank, 1, parts).astype(np.int64)
    filled = [*given, *(1, 1, 0, 0)[len(given) - 1 :]]
    year, month, day, hour, minute = filled
    year = np.where(year < 100, year + 1900, year)
    months = ((year - 1970) * 12 + month - 1).astype("datetime64[M]")
    time = months.astype(TIME_TYPE) + np.asarray(((day - 1) * 24 + hour) * 60 + minute) * np.timedelta64(1, "m")
    wrong = ~blank & ((time.astype("datetime64[M]") != months) | (month < 1) | (month > 12) | (year > 9999))
    if wrong.any():
        raise InputError(f"Data row {np.argmax(wrong) + 1} has an impossible date.")
    return np.where(blank, np.datetime64("NaT"), time)


def _from_text(cells: pl.Series, options: ReadOptions) -> Times:
    text = cells.cast(pl.String).str.strip_chars().replace("", None)
    date = {"dmy": "%d/%m/%Y", "mdy": "%m/%d/%Y"}.get(options.date_order or "", "%Y-%m-%d")
    for clock in ("T%H:%M:%S%.f%#z", "T%H:%M%#z", "T%H:%M:%S%.f", "T%H:%M", ""):
        try:
            time = text.str.replace(" ", "T").str.to_datetime(date + clock, time_unit="us")
            if not clock.endswith("z"):
                time = time.dt.replace_time_zone(options.timezone or "UTC")
        except pl.exceptions.PolarsError:
            continue
        return time.to_numpy().astype(TIME_TYPE)
    raise InputError(
        f"The times cannot be read (the first is '{text[0]}'). Use ISO 8601, or set date_order and timezone.",
        "date_order",
    )
