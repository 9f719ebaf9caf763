"""JSON as a table."""

import json
from collections.abc import Mapping, Sequence
from typing import Any

import polars as pl

from wavetail.errors import InputError
from wavetail.records.limits import check_size
from wavetail.records.notes import shown
from wavetail.records.table import Table


def as_table(columns: Mapping[str, Sequence[Any]], units: Mapping[str, str] | None = None) -> Table:
    """From equally long lists of numbers, text or None."""
    cells = []
    for values in columns.values():
        if any(isinstance(value, str) for value in values):
            texts = [None if value is None else str(value).encode(errors="replace").decode() for value in values]
            cells.append(pl.Series(texts, dtype=pl.String))
        else:
            numbers = [float(value) if type(value) in (int, float) and abs(value) < 1e308 else None for value in values]
            cells.append(pl.Series(numbers, dtype=pl.Float64))
    return Table([shown(name) for name in columns], [(units or {}).get(name) for name in columns], cells)


def read_json_rows(text: bytes) -> Table:
    """From a list of objects, one for each row."""
    try:
        rows = json.loads(text)
    except (ValueError, RecursionError) as error:
        raise InputError(f"The JSON is damaged or cut off ({shown(error)}).") from error
    if not isinstance(rows, list) or not any(rows) or not all(isinstance(row, dict) for row in rows):
        raise InputError('Write JSON as a list of rows, [{"time": "2020-01-31T23:00Z", "hs": 1.2}, ...].')
    names = dict.fromkeys(name for row in rows for name in row)
    check_size(len(rows), len(names))
    return as_table({name: [row.get(name) for row in rows] for name in names})
