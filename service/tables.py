"""Tables for people, and their CSV and xlsx forms."""

import csv
import io
import math
import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from datetime import UTC, datetime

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


def as_csv(rows: Iterable[Iterable[Cell]]) -> str:
    buffer = io.StringIO()
    csv.writer(buffer, lineterminator="\r\n").writerows([_csv_cell(cell) for cell in row] for row in rows)
    return buffer.getvalue()


def table_csv(table: Table) -> str:
    return as_csv([[column.name for column in table.columns], *table.rows])


def _csv_cell(cell: Cell) -> Cell:
    if isinstance(cell, datetime):
        return cell.isoformat().replace("+00:00", "Z")
    if isinstance(cell, float) and not math.isfinite(cell):
        return None
    if isinstance(cell, str) and cell.lstrip().startswith(("=", "+", "-", "@")):
        return f"'{cell}"  # Or a spreadsheet would run it as a formula.
    return cell


def as_xlsx(tables: Iterable[Table]) -> bytes:
    """A workbook with a sheet for each table. Text is stored as text, never as a formula or a link."""
    import xlsxwriter

    buffer = io.BytesIO()
    options = {"in_memory": True, "strings_to_formulas": False, "strings_to_urls": False}
    with xlsxwriter.Workbook(buffer, {**options, "default_date_format": "yyyy-mm-dd hh:mm"}) as book:
        bold = book.add_format({"bold": True, "bottom": 1})
        for table in tables:
            sheet = book.add_worksheet(_sheet_name(table.name, [each.name for each in book.worksheets()]))
            # write() would still take "{=...}" for an array formula.
            sheet.add_write_handler(str, lambda sheet, *arguments: sheet.write_string(*arguments))
            sheet.write_row(0, 0, [column.heading for column in table.columns], bold)
            for number, row in enumerate(table.rows, 1):
                sheet.write_row(number, 0, [_xlsx_cell(cell) for cell in row])
            sheet.freeze_panes(1, 0)
            for index, column in enumerate(table.columns):
                sheet.set_column(index, index, max(17, len(column.heading) + 2))
    return buffer.getvalue()


def _sheet_name(name: str, taken: Sequence[str]) -> str:
    """Excel allows 31 characters, few signs and no repeats."""
    short = re.sub(r"[^a-z0-9-]", "-", name.lower())[:31]
    return f"{short[:26]}~{len(taken)}" if short in taken else short


def _xlsx_cell(cell: Cell) -> Cell:
    if isinstance(cell, datetime):
        # Excel has no zones, and no dates before 1900.
        return cell.astimezone(UTC).replace(tzinfo=None) if cell.year > 1900 else _csv_cell(cell)
    return None if isinstance(cell, float) and not math.isfinite(cell) else cell
