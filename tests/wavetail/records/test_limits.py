import gzip
import io
import os
import zipfile

import pytest
import xlsxwriter

from wavetail.errors import InputError, LimitError
from wavetail.records import limits, unpack
from wavetail.records.isolation import Isolated
from wavetail.records.options import ReadOptions
from wavetail.records.reading import read_files
from wavetail.records.sheets import read_workbook

ROW = b"year,hs\n2001,1\n"


def archive(*members):
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w", zipfile.ZIP_DEFLATED) as opened:
        for number, content in enumerate(members):
            opened.writestr(f"{number}.csv", content)
    return buffer.getvalue()


def test_the_limits_hold_a_century_of_ten_minute_ndbc_rows_several_times():
    rows, columns, row_bytes = 100 * 52_596, 18, 89
    assert 3 * rows < limits.MAX_ROWS
    assert 2 * rows * columns < limits.MAX_CELLS
    assert 2 * rows * row_bytes < limits.MAX_UPLOAD_BYTES <= limits.MAX_UNPACKED_BYTES


@pytest.mark.parametrize(
    "files",
    [
        [gzip.compress(ROW + b"\n" * 2000)],
        [gzip.compress(ROW + b"\n" * 2000) + gzip.compress(b"\n")],
        [archive(ROW + b"\n" * 2000)],
        [gzip.compress(ROW + b"\n" * 600)] * 2,
    ],
)
def test_unpacked_size_is_limited_across_members_and_files(monkeypatch, files):
    monkeypatch.setattr(unpack, "MAX_UNPACKED_BYTES", 1000)
    with pytest.raises(LimitError, match="unpacks to more"):
        read_files([("packed", content) for content in files])


@pytest.mark.parametrize(
    ("content", "words"),
    [
        (lambda: b"x\n" + b"1\n" * (limits.MAX_ROWS + 1), "rows"),
        (lambda: b"x," * limits.MAX_COLUMNS + b"x\n" + b"1," * limits.MAX_COLUMNS + b"1\n", "columns"),
        (lambda: b"1," * 2_000_000 + b"\n", "first line"),
        (lambda: archive(*[ROW] * (limits.MAX_FILES + 1)), "files"),
        (lambda: archive(archive(archive(archive(archive(ROW))))), "nested"),
    ],
)
def test_what_is_too_large_is_refused(content, words):
    with pytest.raises(LimitError, match=words):
        read_files([("large", content())])


def test_a_far_off_cell_is_refused_before_the_sheet_is_loaded():
    buffer = io.BytesIO()
    with xlsxwriter.Workbook(buffer, {"in_memory": True}) as book:
        sheet = book.add_worksheet()
        sheet.write("A1", 1)
        sheet.write("XFD1000000", 1)
    with pytest.raises(LimitError, match="columns"):
        read_workbook(buffer.getvalue(), ReadOptions())


def test_a_reader_that_dies_gives_a_refusal():
    class Dying:
        """Ends the process that unpickles it, as a crash in a native library would."""

        def __reduce__(self):
            return os._exit, (1,)

    with Isolated() as isolated, pytest.raises(InputError, match="damaged"):
        isolated.read(Dying(), b"", ReadOptions())
