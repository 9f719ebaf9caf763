"""Finding the separator, header and units of a text table."""

import csv
import re
from dataclasses import dataclass

import numpy as np
import polars as pl

from wavetail.errors import InputError, LimitError
from wavetail.records.limits import MAX_COLUMNS, MAX_ROWS


@dataclass(frozen=True)
class Table:
    """`cells` has one column for each header: numbers where all of it is numeric, else text."""

    headers: list[str]
    units: list[str | None]
    cells: list[pl.Series]


def read_table(text: bytes) -> Table:
    header, _, body = text.lstrip().partition(b"\n")
    line = header.decode().lstrip("#")
    separator = max(",;\t", key=line.count) if re.search("[,;\t]", line) else " "
    headers = _split(line, separator)
    units: list[str | None] = [None] * len(headers)
    if body.startswith(b"#"):
        second, _, body = body.partition(b"\n")
        units = [*_split(second.decode().lstrip("#"), separator), *units][: len(headers)]
    if not body.strip():
        raise InputError("The file has no rows of data under a header.")
    if len(headers) > MAX_COLUMNS or body.count(b"\n") > MAX_ROWS:
        raise LimitError(f"The table is over the limit of {MAX_ROWS:,} rows or {MAX_COLUMNS} columns.")
    if separator == " ":
        body = _single_spaces(body)
    try:
        return Table(headers, units, _cells(body, separator, len(headers), pl.Float64()))
    except pl.exceptions.PolarsError:
        pass  # Not all numbers.
    try:
        return Table(headers, units, _cells(body, separator, len(headers), pl.String()))
    except pl.exceptions.PolarsError as error:
        raise InputError(f"The rows do not form a table: {str(error).splitlines()[0]}") from error


def _split(line: str, separator: str) -> list[str]:
    if separator == " ":
        return line.split()
    return [cell.strip() for cell in next(csv.reader([line], delimiter=separator))]


def _single_spaces(body: bytes) -> bytes:
    codes = np.frombuffer(b"\n" + body, dtype=np.uint8)
    return np.compress((codes[1:] != ord(" ")) | (codes[:-1] > ord(" ")), codes[1:]).tobytes()


def _cells(body: bytes, separator: str, width: int, kind: pl.DataType) -> list[pl.Series]:
    # A full-width header row lets the first rows be shorter than the later ones.
    names = [str(index) for index in range(width)]
    return pl.read_csv(
        separator.join(names).encode() + b"\n" + body,
        separator=separator,
        schema=dict.fromkeys(names, kind),
        null_values=["MM"],
        truncate_ragged_lines=True,
    ).get_columns()
