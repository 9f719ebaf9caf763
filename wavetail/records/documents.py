"""JSON as a table."""

import json
import re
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


def rows_as_table(rows: Any) -> Table:
    """From a list of objects, one for each row."""
    if rows == []:
        raise InputError("The JSON holds no rows.")
    if not isinstance(rows, list) or not any(rows) or not all(isinstance(row, dict) for row in rows):
        raise InputError('Write JSON as a list of rows, [{"time": "2020-01-31T23:00Z", "hs": 1.2}, ...].')
    names = dict.fromkeys(name for row in rows for name in row)
    check_size(len(rows), len(names))
    return as_table({name: [row.get(name) for row in rows] for name in names})


def parse_json(text: bytes) -> Any:
    """One document, or an object on each line."""
    try:
        if re.match(rb"\s*\{[^\n]*\}[ \t]*\n\s*\{", text):
            return [json.loads(line) for line in text.splitlines() if line.strip()]
        return json.loads(text)
    except (ValueError, RecursionError) as error:
        raise InputError(f"The JSON is damaged or cut off ({shown(error)}).") from error


def read_json_rows(text: bytes) -> Table:
    return rows_as_table(parse_json(text))


def nested_rows(document: dict[str, Any], depth: int = 3) -> list[list[Any]]:
    """The lists of rows within an object."""
    found = []
    for value in document.values():
        if isinstance(value, dict) and depth:
            found += nested_rows(value, depth - 1)
        elif isinstance(value, list) and value and isinstance(value[0], dict):
            found.append(value)
    return found
