"""Tables for people."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from datetime import datetime

from wavetail.plots.style import decimals_for

Cell = str | int | float | datetime | None


@dataclass(frozen=True)
class Column:
    """`name` heads the column in CSV; people see `title`, with the unit."""

    name: str
    title: str
    unit: str | None = None

    @property
    def heading(self) -> str:
        return f"{self.title} ({self.unit})" if self.unit else self.title


@dataclass(frozen=True)
class Table:
    """`name` is the kebab-case name in the table's URL."""

    name: str
    title: str
    columns: Sequence[Column]
    rows: Sequence[Sequence[Cell]]

    def is_numeric(self, column: int) -> bool:
        return any(isinstance(row[column], int | float) for row in self.rows)


def known(number: float | None) -> float | None:
    """None for NaN and the infinities, which a table shows as a dash and a chart as a gap."""
    return number if number is not None and math.isfinite(number) else None


def display(cell: Cell, decimals: int | None = None) -> str:
    """A cell as people read it. Numbers have four significant figures unless `decimals` is given."""
    if cell is None:
        return "-"
    if isinstance(cell, datetime):
        return cell.strftime("%Y-%m-%d %H:%M")
    if isinstance(cell, float) and decimals is not None:
        return f"{cell:,.{decimals}f}" if abs(cell) >= 1e4 else f"{cell:.{decimals}f}"
    if isinstance(cell, int | float) and 1e4 <= abs(cell) < 1e9:
        return f"{cell:,.0f}"
    return f"{cell:.4g}" if isinstance(cell, float) else str(cell)


def displayed_rows(table: Table) -> list[list[str]]:
    """The rows as people read them. Columns in one unit share their decimals, so that the points line up."""

    def numbers(index: int) -> list[Cell]:
        unit = table.columns[index].unit
        alike = [at for at, column in enumerate(table.columns) if at == index or (unit and column.unit == unit)]
        return [row[at] for row in table.rows for at in alike]

    decimals = [shared_decimals(numbers(index)) for index in range(len(table.columns))]
    return [[display(cell, places) for cell, places in zip(row, decimals, strict=True)] for row in table.rows]


def shared_decimals(cells: Iterable[Cell]) -> int | None:
    """Enough for four figures of the largest number; None if that leaves the smallest fewer than three."""
    sizes = [abs(cell) for cell in cells if isinstance(cell, float) and cell and math.isfinite(cell)]
    if not sizes or not 1e-2 <= max(sizes) < 1e9:
        return None
    most = decimals_for(max(sizes))
    for decimals in range(most + 1):
        if all(size == round(size, decimals) for size in sizes):
            return decimals
    return most if min(sizes) >= 10.0 ** (2 - most) else None


def level_columns(unit: str | None, confidence: float) -> list[Column]:
    return [
        Column("period", "Return period", "years"),
        Column("level", "Level", unit),
        Column("lower", f"Lower {100 * confidence:g}%", unit),
        Column("upper", f"Upper {100 * confidence:g}%", unit),
    ]
