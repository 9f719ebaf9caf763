"""Workbooks and Parquet files as tables."""

import io
import re
import zipfile

import polars as pl

from wavetail.errors import InputError
from wavetail.records.columns import read_columns, read_text_table
from wavetail.records.limits import check_size
from wavetail.records.notes import Notes, listed, shown
from wavetail.records.options import ReadOptions
from wavetail.records.source import Source
from wavetail.records.table import Table
from wavetail.records.text import plain_text


def read_workbook(content: bytes, options: ReadOptions) -> Source:
    """The sheet named in the options, or else the first that can be read."""
    import fastexcel

    _check_extent(content)
    book = fastexcel.read_excel(content)
    names = [name for name in book.sheet_names if not options.sheet or name.casefold() == options.sheet.casefold()]
    if not names:
        raise InputError(f"There is no sheet '{options.sheet}'. Choose from: {listed(book.sheet_names, 30)}.", "sheet")
    refusals = []
    for name in names:
        notes = Notes()
        if len(names) > 1:
            notes.add("Only the sheet {names} was read. To read another, set sheet", name)
        frame = book.load_sheet(name, header_row=None, dtypes="string").to_polars()
        check_size(*frame.shape)
        try:
            return read_text_table(_as_text(frame), "workbook", options, notes)
        except InputError as error:
            refusals.append((frame.height, error))
    raise max(refusals, key=lambda refusal: refusal[0])[1]


def _check_extent(content: bytes) -> None:
    """A sheet is loaded as a full rectangle, so one far-off cell could fill the memory."""
    if not content.startswith(b"PK"):
        return
    archive = zipfile.ZipFile(io.BytesIO(content))
    for member in archive.namelist():
        if member.startswith("xl/worksheets/"):
            with archive.open(member) as sheet:
                if match := re.search(rb'<dimension ref="\w+:([A-Z]{1,3})(\d{1,7})"', sheet.read(4096)):
                    columns = sum((letter - 64) * 26**place for place, letter in enumerate(reversed(match[1])))
                    check_size(int(match[2]), columns)


def _as_text(frame: pl.DataFrame) -> bytes:
    """As a tab-separated table, so that titles and units rows are found as in any other."""
    if not frame.width:
        return b""
    cells = pl.all().cast(pl.String).str.replace_all(r'[\s"]+', " ")
    # Days are stored as fractions, so a full hour may come back a millisecond short.
    stamp = cells.str.to_datetime("%Y-%m-%d %H:%M:%S%.f", strict=False, time_unit="ms")
    whole = stamp.dt.round("1s")
    close = (stamp - whole).dt.total_milliseconds().abs() <= 2
    tidy = frame.select(pl.when(close).then(whole.dt.to_string("%Y-%m-%d %H:%M:%S")).otherwise(cells).name.keep())
    return plain_text(tidy.write_csv(separator="\t", include_header=False, quote_style="never")).encode()


def read_parquet(content: bytes, options: ReadOptions) -> Source:
    scan = pl.scan_parquet(io.BytesIO(content))
    schema = scan.collect_schema()
    check_size(scan.select(pl.len()).collect().item(), len(schema))
    plain = [name for name, kind in schema.items() if not kind.is_nested() and kind != pl.Binary]
    cells = [_simple(each) for each in pl.read_parquet(io.BytesIO(content)) if each.name in plain]
    if not cells or not len(cells[0]):
        raise InputError("The file has no rows of numbers.")
    headers = [shown(each.name) for each in cells]
    units: list[str | None] = ["s" if schema[each.name] == pl.Duration else None for each in cells]
    return read_columns(Table(headers, units, cells), "parquet", options, Notes())


def _simple(cells: pl.Series) -> pl.Series:
    if cells.dtype == pl.Duration:
        return cells.dt.total_microseconds() / 1e6
    return cells if cells.dtype.is_numeric() or cells.dtype.is_temporal() else cells.cast(pl.String)
