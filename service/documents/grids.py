"""A table as it is printed: its cells as text with even decimals, in parts that fit across a page."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

from service.documents.description import Tabulation
from wavetail.plots.style import decimals_for, xml_safe
from wavetail.tables import Cell, Table, display, shared_decimals

SHADES = ("#FFFFFF", "#EEF5FA", "#D9EAF5", "#BFDCEE", "#A1CBE6")

# Widths are in characters, each about as wide as a digit.
_PAGE, _DENSE_PAGE, _PADDING, _NARROWEST_TABLE = 110, 150, 2, 64
_LONGEST_UNBROKEN, _LONGEST_WORD, _WIDEST_TEXT = 16, 14, 70


@dataclass(frozen=True)
class GridColumn:
    title: str
    unit: str
    numeric: bool
    width: float
    """As a share of the page's width."""


@dataclass(frozen=True)
class Grid:
    label: str
    caption: str
    columns: list[GridColumn]
    rows: list[list[str]]
    shades: list[list[int]]
    """For each cell, an index of SHADES."""
    total: bool
    note: str
    continued: bool
    dense: bool
    """Set in smaller type, which is what lets it fit."""


def grids_of(shown: Tabulation, label: str) -> Iterator[Grid]:
    """A table too wide for the page, even in smaller type, is continued below, with its first column again."""
    table, shades = shown.table, _shades(shown)
    decimals = column_decimals(table, shown.decimals)
    texts = [[_text(cell, places) for cell, places in zip(row, decimals, strict=True)] for row in table.rows]
    needs = [_need(column.heading, [row[at] for row in texts]) for at, column in enumerate(table.columns)]
    blank = [all(row[at] is None for row in table.rows) for at in range(len(needs))]
    narrowest = [least for least, _ in needs]
    dense = _PAGE < sum(narrowest) <= _DENSE_PAGE
    parts = [list(range(len(needs)))] if dense else _parts(narrowest)
    for part in parts:
        widths = _widths([needs[at] for at in part])
        columns = [
            GridColumn(xml_safe(table.columns[at].title), xml_safe(table.columns[at].unit or ""), numeric, width)
            for at, width, numeric in zip(part, widths, [blank[at] or table.is_numeric(at) for at in part], strict=True)
        ]
        yield Grid(
            label,
            xml_safe(table.title),
            columns,
            [[row[at] for at in part] for row in texts],
            [[row[at] for at in part] for row in shades],
            shown.total,
            xml_safe(shown.note) if part is parts[-1] else "",
            part is not parts[0],
            dense,
        )


def column_decimals(table: Table, by_unit: Mapping[str, int]) -> list[int | None]:
    """Columns in one unit share their decimals. None is for numbers too unlike in size to share any."""

    def shared(indices: Sequence[int], unit: str | None) -> int | None:
        if unit and unit in by_unit:
            return by_unit[unit]
        cells = [row[at] for row in table.rows for at in indices]
        sizes = [abs(cell) for cell in cells if isinstance(cell, float) and cell and math.isfinite(cell)]
        decimals = shared_decimals(cells)
        if decimals is None and unit and sizes and 1e-2 <= max(sizes) < min(1e9, 1e3 * min(sizes)):
            return decimals_for(max(sizes))
        return decimals

    groups: dict[str | int, list[int]] = {}
    for at, column in enumerate(table.columns):
        groups.setdefault(column.unit or at, []).append(at)
    found = {key: shared(indices, table.columns[indices[0]].unit) for key, indices in groups.items()}
    return [found[column.unit or at] for at, column in enumerate(table.columns)]


def _text(cell: Cell, decimals: int | None) -> str:
    if isinstance(cell, float) and not math.isfinite(cell):
        return display(None)
    if isinstance(cell, float) and decimals is not None and round(cell, decimals) == 0:
        cell = 0.0  # Not -0.00.
    return xml_safe(display(cell, decimals))


def _shades(shown: Tabulation) -> list[list[int]]:
    rows, columns = shown.table.rows, range(len(shown.table.columns))
    tinted = columns[shown.shaded] if shown.shaded else ()
    body = len(rows) - shown.total
    sizes = [
        [
            cell if at in tinted and number < body and isinstance(cell, int | float) and 0 < cell < math.inf else 0
            for at, cell in enumerate(row)
        ]
        for number, row in enumerate(rows)
    ]
    largest = max((size for row in sizes for size in row), default=0) or 1
    return [[math.ceil((len(SHADES) - 1) * size / largest) for size in row] for row in sizes]


def _need(heading: str, cells: Sequence[str]) -> tuple[float, float]:
    """The least width of a column, and that at which only a long heading wraps."""
    longest = max(map(len, cells), default=0)
    words = [len(word.strip("()")) for word in heading.split()]
    least = max(min(longest, _LONGEST_UNBROKEN), min(max(words, default=1), _LONGEST_WORD))
    title = len(heading.partition(" (")[0])
    ample = max(least, longest, title if title <= _LONGEST_WORD else 0.6 * title)
    return least + _PADDING, min(ample, _WIDEST_TEXT) + _PADDING


def _parts(least: Sequence[float]) -> list[list[int]]:
    """The columns of each part. The parts are about equally wide."""
    room = _PAGE - least[0]
    even = sum(least[1:]) / max(1, math.ceil(sum(least[1:]) / room))
    parts, used = [[0]], 0.0
    for at in range(1, len(least)):
        if used >= even or used + least[at] > room:
            parts.append([0])
            used = 0
        parts[-1].append(at)
        used += least[at]
    return parts


def _widths(needs: Sequence[tuple[float, float]]) -> list[float]:
    """As shares of the page. Room to spare goes to the narrowest columns, so that a matrix has even ones."""
    least, most = (sum(each) for each in zip(*needs, strict=True))
    if least >= _PAGE:
        return [low / least for low, _ in needs]
    if most > _PAGE:
        return [(low + (high - low) * (_PAGE - least) / (most - least)) / _PAGE for low, high in needs]
    room = _PAGE if most > _NARROWEST_TABLE or len(needs) > 5 else _NARROWEST_TABLE
    widest_first = sorted((high for _, high in needs), reverse=True)
    even = min((room - sum(widest_first[:count])) / (len(needs) - count) for count in range(len(needs)))
    return [max(high, even) / _PAGE for _, high in needs]
