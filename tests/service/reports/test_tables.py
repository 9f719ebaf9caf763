import csv
import io
from datetime import UTC, datetime

import openpyxl

from service.reports.spreadsheets import as_xlsx, table_csv
from wavetail.tables import Column, Table, displayed_rows

FORMULAS = ["=1+1", "+SUM(A1)", "-2+3", "@cmd", "{=1+1}", "https://example.org"]
NAMES = Table("names", "Names", [Column("=name", "=name"), Column("value", "Value")], [[n, -1.5] for n in FORMULAS])


def test_a_workbook_keeps_text_as_text_and_numbers_as_numbers():
    sheet = openpyxl.load_workbook(io.BytesIO(as_xlsx([NAMES])))["names"]
    assert [(cell.value, cell.data_type, cell.hyperlink) for cell in sheet["A"]] == [
        (text, "s", None) for text in ["=name", *FORMULAS]
    ]
    assert {cell.value for cell in sheet["B"][1:]} == {-1.5}


def test_no_text_in_a_csv_starts_a_formula():
    rows = list(csv.reader(io.StringIO(table_csv(NAMES))))
    assert [row[0] for row in rows[:5]] == ["'=name", "'=1+1", "'+SUM(A1)", "'-2+3", "'@cmd"]
    assert rows[1][1] == "-1.5"


def test_a_workbook_takes_times_gaps_and_long_sheet_names():
    row = [datetime(2005, 8, 29, 11, tzinfo=UTC), datetime(1850, 1, 1, tzinfo=UTC), float("nan"), None]
    tables = [Table("a" * 40 + end, "", [Column(name, name) for name in "abcd"], [row]) for end in "12"]
    book = openpyxl.load_workbook(io.BytesIO(as_xlsx(tables)))
    assert len(book.sheetnames) == 2
    assert [cell.value for cell in book.active[2]] == [datetime(2005, 8, 29, 11), "1850-01-01T00:00:00Z", None, None]


def test_columns_in_one_unit_share_decimals_unless_a_number_would_lose_its_figures():
    columns = [
        Column("t", "T", "years"),
        Column("level", "Level", "m"),
        Column("upper", "Upper", "m"),
        Column("p", "P"),
    ]
    rows = [[2.0, 7.98123, 8.4, 0.5], [100.0, 11.0712, None, 1.234e-5]]
    assert displayed_rows(Table("t", "T", columns, rows)) == [
        ["2", "7.98", "8.40", "0.5"],
        ["100", "11.07", "-", "1.234e-05"],
    ]
