"""Tables as CSV and xlsx."""

import csv
import io
import math
import re
from collections.abc import Iterable, Sequence
from datetime import UTC, datetime

from wavetail.tables import Cell, Table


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
