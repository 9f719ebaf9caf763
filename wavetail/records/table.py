"""A table of cells, and reading one from text."""

import re
from collections.abc import Callable
from dataclasses import dataclass, field, replace

import numpy as np
import polars as pl

from wavetail.errors import InputError, LimitError
from wavetail.records.aligned import read_aligned, with_blanks_marked
from wavetail.records.layout import COMMENT_MARKS, Heading, Layout, cell_kind, declared_layout, find_layout, split_line
from wavetail.records.limits import MAX_CELLS, MAX_COLUMNS, MAX_ROWS, check_size
from wavetail.records.notes import Notes, shown

_SAMPLES = (1 << 13, 1 << 17, 1 << 21)
_ENOUGH_ROWS = 30
_PIECE = 1 << 18
FEW = 0.01
"""The share of a table's rows that may be left out as damaged before the table is refused."""


@dataclass(frozen=True)
class Table:
    """`cells` has one column for each header, of numbers, times or text. `preamble` is the text above the header."""

    headers: list[str]
    units: list[str | None]
    cells: list[pl.Series]
    preamble: list[str] = field(default_factory=list)
    separator: str | None = None
    header_line: int | None = None
    cut_off: bool = False

    def __len__(self) -> int:
        return len(self.cells[0])

    def filter(self, keep: pl.Series) -> "Table":
        return replace(self, cells=[cells.filter(keep) for cells in self.cells])


def read_table(
    text: bytes,
    notes: Notes,
    decimal_comma: bool = False,
    heading: Heading | None = None,
    stops_early: Callable[[list[str]], bool] | None = None,
) -> Table:
    """From UTF-8 with LF line ends. `stops_early` tells from the headers that short rows lack only their last cells."""
    if len(text) > 100 and b"\n" not in text:
        raise InputError("The file is one long line. With curl, use --data-binary: -d drops the line ends.")
    lines, layout = _sample(text, heading)
    if decimal_comma:
        layout = replace(layout, numeric=set())
    width = len(layout.headers)
    start = sum(len(line.encode()) + 1 for line in lines[: layout.start])
    body = memoryview(text)[start:]
    if len(body) > min(MAX_ROWS, MAX_CELLS // width):  # Or it cannot hold too many rows.
        check_size(text.count(b"\n", start), width)
    if cut_off := _ends_cut_off(bytes(body[-(1 << 16) :]), layout.separator):
        body = body[: text.rindex(b"\n") + 1 - start]
        notes.add("The last row is cut off and was left out")
    if layout.headers[0] == "column_1" and layout.header_line is None:
        notes.add("There is no header, so the columns are named column_1, column_2 and so on")
    headers = [shown(header) if len(header) <= 80 else shown(header[:77]) for header in layout.headers]
    header_line = None if layout.header_line is None else layout.header_line + 1
    table = Table(headers, layout.units, [], lines[: layout.start], layout.separator, header_line, cut_off)
    if layout.separator == " " and not decimal_comma and (columns := read_aligned(body, width)):
        return replace(table, cells=[pl.Series(values) for values in columns])
    if layout.separator == " ":
        *cells, surplus = _spaced_cells(bytes(body), layout, bool(stops_early and stops_early(headers)))
    else:
        *cells, surplus = _cells(body, layout)
    return _without_long_rows(replace(table, cells=cells), surplus, notes)


def _sample(text: bytes, heading: Heading | None) -> tuple[list[str], Layout]:
    """The first lines, and their layout. The sample grows until it reaches well into the data."""
    for size in _SAMPLES:
        whole = len(text) <= size
        lines = (text if whole else text[: text.rfind(b"\n", 0, size) + 1]).decode().split("\n")
        last = whole or size == _SAMPLES[-1]
        if not whole and len(lines) == 1 and last:
            raise LimitError(f"The first line is over 2 MB long. A table may have {MAX_COLUMNS} columns.")
        try:
            layout = declared_layout(lines, heading) if heading else find_layout(lines)
        except InputError as error:
            if last or isinstance(error, LimitError):
                raise
            continue
        if last or len(lines) - layout.start > _ENOUGH_ROWS:
            break
    return lines, layout


def _ends_cut_off(body: bytes, separator: str) -> bool:
    """Whether the last row has no line end and stops short of what the rows above it all reach."""
    if body.endswith(b"\n"):
        return False
    *rows, last = body.decode(errors="replace").split("\n")[1:][-11:] or [""]
    cells, above = split_line(last, separator), [split_line(row, separator) for row in rows if row.strip()]
    if len(above) < 2 or not cells or last.lstrip().startswith(COMMENT_MARKS) or cell_kind(cells[0][:1]) == "word":
        return False
    if len(cells) < min(map(len, above)):
        return True
    if len(above) < 10:
        return False
    if separator == " " and "  " in last and len({len(row.rstrip()) for row in rows}) == 1:
        return len(last.rstrip()) < len(rows[-1].rstrip())
    decimals = {_decimals(row[-1]) for row in above}
    return len(decimals) == 1 and cell_kind(cells[-1]) == "number" and _decimals(cells[-1]) < decimals.pop()


def _decimals(cell: str) -> int:
    return len(match[1]) if (match := re.search(r"\d[.,](\d+)$", cell)) else 0


def _spaced_cells(body: bytes, layout: Layout, stops_early: bool) -> list[pl.Series]:
    """A row that is still short of its last cell is one whose alignment does not show which cells it lacks."""

    def parsed(text: bytes) -> list[pl.Series]:
        single = _single_spaces(text)
        return _cells(single.replace(b" MM\n", b" NaN\n") if b"M" in single else single, layout)

    cells = parsed(body)
    is_unclear = not stops_early and (cells[-2].is_null() & cells[0].is_not_null()).any()
    if is_unclear and (marked := with_blanks_marked(body, len(cells) - 1)):
        return [each.replace("?", "") if each.dtype == pl.String else each for each in parsed(marked)]
    return cells


def _single_spaces(body: bytes) -> bytes:
    """One space between cells and none before the first. Piecewise, so that the masks stay in the cache."""
    codes = np.frombuffer(b"\n" + (body.replace(b"\t", b" ") if b"\t" in body else body), dtype=np.uint8)
    pieces = []
    for start in range(0, codes.size - 1, _PIECE):
        piece = codes[start : start + _PIECE + 1]
        pieces.append(np.compress((piece[1:] != 32) | (piece[:-1] > 32), piece[1:]).tobytes())
    return b"".join(pieces)


def _cells(body: bytes | memoryview, layout: Layout) -> list[pl.Series]:
    """One column more than the header has, which catches rows that are too long."""
    names = [str(index) for index in range(len(layout.headers) + 1)]
    # A full-width header row lets the first rows be shorter than the later ones.
    source = layout.separator.join(names).encode() + b"\n" + body
    commas = re.search(rb"\d,\d" if layout.separator != "," else rb'"[-+\d.]+,\d', body[:4096])
    typed = {name: pl.Float64 if int(name) in layout.numeric and not commas else pl.String for name in names}
    failure = ""
    for schema, quote in (
        (typed, '"'),
        (dict.fromkeys(names, pl.String), '"'),
        (dict.fromkeys(names, pl.String), None),
    ):
        try:
            frame = pl.read_csv(
                source,
                separator=layout.separator,
                schema=schema,
                quote_char=quote if b'"' in source else None,
                comment_prefix="#" if b"#" in source else None,
                null_values="MM" if b"M" in source else None,
                truncate_ragged_lines=True,
            )
        except pl.exceptions.PolarsError as error:
            failure = str(error).splitlines()[0]
            continue
        # A stray quote would swallow the rows up to the next one.
        texts = (cells for cells in frame if cells.dtype == pl.String)
        if not (quote and b'"' in source and any(cells.str.contains(r"\n[^\n]*\d[,;\t]").any() for cells in texts)):
            return frame.get_columns()
    raise InputError(f"The rows do not form a table ({shown(failure)}). Save the file again as CSV.")


def _without_long_rows(table: Table, surplus: pl.Series, notes: Notes) -> Table:
    if surplus.null_count() == len(surplus):
        return table
    long = (surplus.str.strip_chars().str.len_bytes() > 0).fill_null(False)
    if table.separator != " " and table.cells[-1].dtype == pl.String:  # A remark may hold the separator.
        long &= ~table.cells[-1].str.contains(r"^\s*\pL{2}").fill_null(False) | surplus.str.contains(r"^[^\pL]*$")
    count = int(long.sum())
    if count > max(1, FEW * len(long)) or count == len(long):
        raise InputError(
            f"Data row {long.arg_true()[0] + 1} has more cells than the header's {len(table.headers)}. Give every "
            "column a header, and if the numbers have decimal commas, separate the cells with semicolons."
        )
    notes.add("{count} rows with more cells than the header were left out", count=count)
    return table.filter(~long)
