"""From files to a `Record`."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from pathlib import Path

import numpy as np
import polars as pl

from wavetail.arrays import Floats, Times
from wavetail.errors import InputError
from wavetail.records import ndbc
from wavetail.records.record import Record, Series, last_of_each_time
from wavetail.records.table import read_table
from wavetail.records.times import ReadOptions, find_times
from wavetail.records.unpack import as_utf8, unpack
from wavetail.records.variables import recognise


@dataclass(frozen=True)
class Column:
    """One file's column: rows in any order, NaN where a value is missing."""

    header: str
    time: Times
    values: Floats
    unit: str | None = None
    dated: bool = True


def read_paths(paths: Iterable[str | Path], options: ReadOptions | None = None) -> Record:
    return read_files([(Path(path).name, Path(path).read_bytes()) for path in paths], options)


def read_files(files: Iterable[tuple[str, bytes]], options: ReadOptions | None = None) -> Record:
    """Read (name, content) pairs and join them in time. Where a time repeats, the last reading stands."""
    tally: Counter[str] = Counter()
    columns = []
    for name, content in files:
        try:
            columns.append(list(_columns(content, options or ReadOptions(), tally)))
        except InputError as error:
            raise type(error)(f"{name}: {error}", error.field) from error
    return join_columns(columns, [f"{count} {what}" for what, count in tally.items() if count])


def join_columns(files: Iterable[Iterable[Column]], notes: Iterable[str] = ()) -> Record:
    pieces: dict[str, list[Column]] = defaultdict(list)
    for columns in files:
        taken: set[str] = set()
        for column in columns:
            name = recognise(column.header) or column.header
            if name in taken:
                name = column.header if column.header not in taken else f"{column.header}_{len(taken) + 1}"
            taken.add(name)
            pieces[name].append(column)
    variables, remarks = {}, list(notes)
    for name, parts in pieces.items():
        if len({part.unit for part in parts}) > 1:
            raise InputError(f"The files give {name} in different units. Convert them to one.")
        time = np.concatenate([part.time for part in parts])
        values = np.concatenate([part.values for part in parts])
        present = np.flatnonzero(np.isfinite(values) & ~np.isnat(time))
        keep = present[last_of_each_time(time[present])]
        if keep.size < present.size:
            remarks.append(f"{present.size - keep.size} readings of {name} at a repeated time dropped")
        last = parts[-1]
        if keep.size:
            variables[name] = Series(time[keep], values[keep], name, last.header, last.unit, last.dated)
        else:
            remarks.append(f"Column {last.header} holds no numbers and was left out")
    if not variables:
        raise InputError("No column holds any numbers.")
    return Record(variables, remarks)


def _columns(content: bytes, options: ReadOptions, tally: Counter[str]) -> Iterator[Column]:
    table = read_table(as_utf8(unpack(content)))
    timeline = find_times(table, options)
    from_ndbc = ndbc.is_ndbc(table.headers)
    for index, (header, unit, cells) in enumerate(zip(table.headers, table.units, table.cells, strict=True)):
        if index in timeline.columns:
            continue
        if cells.dtype == pl.String:
            cells = cells.str.strip_chars().cast(pl.Float64, strict=False)
        values = cells.to_numpy(writable=True)
        if from_ndbc and header.upper() in ndbc.COLUMNS:
            header = ndbc.RENAMED.get(header.upper(), header.upper())
            unit, missing = ndbc.COLUMNS[header]
            values[values == missing] = np.nan
            if header in ndbc.ZERO_IS_MISSING:
                tally[f"{ndbc.ZERO_IS_MISSING[header]} of 0.00 read as missing"] += int(np.sum(values == 0))
                values[values == 0] = np.nan
        elif labelled := re.fullmatch(r"(.+?)\s*[(\[](.+)[)\]]", header):
            header, unit = labelled.groups()
        yield Column(header, timeline.time, values, unit, timeline.dated)
