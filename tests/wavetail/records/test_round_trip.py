"""Generated tables come back whole from every form that they are saved in, and damage gives only a refusal."""

import contextlib
import gzip
import io
import zipfile
from datetime import UTC, datetime, timedelta
from zoneinfo import ZoneInfo

import netCDF4
import numpy as np
import polars as pl
import pytest
import xlsxwriter
from hypothesis import given, settings
from hypothesis import strategies as st

from wavetail.errors import InputError
from wavetail.records.aligned import read_aligned
from wavetail.records.netcdf import read_netcdf
from wavetail.records.options import ReadOptions
from wavetail.records.reading import read_files
from wavetail.records.sheets import read_parquet, read_workbook

EXCEL_ZERO = datetime(1899, 12, 30)
UNITS = {"Hs": "m", "Tp": "s", "Température": "degC"}
# headers, how a time is written, and the date_order that it may need
TIME_FORMS = [
    (["Time"], lambda t: [t.isoformat()], None),
    (["Date/Time"], lambda t: [f"{t:%d/%m/%Y %H:%M}"], "dmy"),
    (["Date", "Time"], lambda t: [f"{t.month}/{t.day}/{t.year}", f"{t:%I:%M %p}"], "mdy"),
    (["Datum", "Zeit"], lambda t: [f"{t:%d.%m.%Y}", f"{t:%H:%M:%S}"], "dmy"),
    (["Timestamp"], lambda t: [f"{t:%d-%b-%Y %H:%M}"], None),
    (["Date"], lambda t: [f"{t:%d %B %Y %H:%M}"], None),
    (["Year", "Month", "Day", "Hour", "Minute"], lambda t: f"{t:%Y %m %d %H %M}".split(), None),
    (["Date"], lambda t: [f"{(t - EXCEL_ZERO) / timedelta(days=1):.6f}"], None),
    (["Date"], lambda t: [f"{t:%Y%m%d%H%M}"], None),
]


@st.composite
def tables(draw):
    """Times in UTC, and columns of values in which NaN is missing. Some span a change of the clocks."""
    near_change = st.sampled_from([datetime(2021, 3, 27, 22), datetime(2021, 10, 30, 22)])
    start = draw(near_change | st.datetimes(datetime(1980, 1, 1), datetime(2030, 1, 1))).replace(
        second=0, microsecond=0
    )
    step, rows = draw(st.sampled_from([10, 30, 60])), draw(st.integers(30, 50))
    rng = np.random.default_rng(draw(st.integers(0, 999)))
    columns = {"Hs": rng.uniform(1, 3, rows), "Tp": rng.uniform(5, 15, rows), "Température": rng.normal(0, 9, rows)}
    for values in columns.values():
        values[rng.random(rows) < 0.1] = np.nan
    decimals = draw(st.integers(1, 4))
    return [start + timedelta(minutes=step * n) for n in range(rows)], {
        k: v.round(decimals) for k, v in columns.items()
    }


def zipped(content):
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("README.txt", "About these data")
        archive.writestr("data/table.csv", content)
    return buffer.getvalue()


@st.composite
def saved_texts(draw):
    """A table, its file, and the options that the file needs."""
    times, columns = table = draw(tables())
    headers, write, order = draw(st.sampled_from(TIME_FORMS))
    separator, mark = draw(st.sampled_from([",.", ";,", ";.", "\t.", "\t,", "|."]))
    zone = draw(st.sampled_from([None, "UTC+10", "Europe/Madrid"]))
    if zone:
        clock = ZoneInfo("Etc/GMT-10" if zone == "UTC+10" else zone)
        times = [time.replace(tzinfo=UTC).astimezone(clock).replace(tzinfo=None) for time in times]
    missing = draw(st.sampled_from(["", "NaN", "MM", "n/a", "-9999"]))
    rows = [
        [
            *write(time),
            *(missing if np.isnan(values[n]) else str(values[n]).replace(".", mark) for values in columns.values()),
        ]
        for n, time in enumerate(times)
    ][:: draw(st.sampled_from([1, -1]))]
    for place in draw(st.lists(st.integers(0, len(rows)), max_size=2)):
        rows.insert(place, [""] * draw(st.sampled_from([1, len(rows[0])])))
    names = [*headers[:-1], headers[-1] + f" ({zone})" * bool(zone)]
    if draw(st.booleans()):
        top = [[*names, *UNITS], [*[""] * len(names), *UNITS.values()]]
    else:
        top = [[*names, *(f"{name} ({unit})" for name, unit in UNITS.items())]]
    top[0] = [draw(st.sampled_from([str, str.upper, str.lower]))(separator.join(top[0]))]
    titles = draw(st.sampled_from([[], [["Wave buoy 7, hourly data"], [""]], [["# Station 44005"], ["Depth", "80"]]]))
    end = draw(st.sampled_from(["\n", "\r\n", "\r"]))
    text = end.join(separator.join(row) for row in (*titles, *top, *rows)) + end
    content = text.encode(draw(st.sampled_from(["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252"])))
    pack = draw(st.sampled_from([bytes, bytes, gzip.compress, zipped]))
    return table, pack(content), ReadOptions(date_order=order)


def as_workbook(times, columns):
    buffer = io.BytesIO()
    with xlsxwriter.Workbook(buffer, {"default_date_format": "dd/mm/yyyy hh:mm", "in_memory": True}) as book:
        book.add_worksheet("About").write(0, 0, "A buoy")
        sheet = book.add_worksheet("Data")
        sheet.write(0, 1, "Wave buoy 7")
        sheet.write_row(2, 1, ["Time", *UNITS])
        sheet.write_row(3, 2, UNITS.values())
        for n, time in enumerate(times):
            sheet.write_row(4 + n, 1, [time, *(None if np.isnan(each[n]) else each[n] for each in columns.values())])
    return buffer.getvalue()


def as_parquet(times, columns):
    buffer = io.BytesIO()
    pl.DataFrame({"time": times, **{f"{name} [{UNITS[name]}]": each for name, each in columns.items()}}).write_parquet(
        buffer
    )
    return buffer.getvalue()


def as_netcdf(times, columns):
    dataset = netCDF4.Dataset("table.nc", "w", memory=1024)
    dataset.createDimension("TIME", len(times))
    clock = dataset.createVariable("TIME", "f8", "TIME")
    clock.units = "days since 1950-01-01 00:00:00 UTC"
    clock[:] = netCDF4.date2num(times, clock.units)
    for name, values in columns.items():
        variable = dataset.createVariable(name, "f4", "TIME", fill_value=-999)
        variable.units, variable[:] = UNITS[name], np.ma.masked_invalid(values)
    return bytes(dataset.close())


def assert_holds(variables, table):
    times, columns = table
    named = {each.name.casefold(): each for each in variables}
    assert len(named) == len(columns)
    for name, values in columns.items():
        found = named[name.casefold()]
        present = ~np.isnan(values)
        assert found.unit == UNITS[name]
        assert found.values.tolist() == values[present].tolist()
        assert found.time.tolist() == np.array(times)[present].tolist()


@settings(max_examples=200)
@given(saved_texts())
def test_text_comes_back_whole(saved):
    table, content, options = saved
    assert_holds(list(read_files([("table", content)], options).variables.values()), table)


BINARY = [(as_workbook, read_workbook), (as_parquet, read_parquet), (as_netcdf, read_netcdf)]


@pytest.mark.parametrize(("write", "read"), BINARY)
@settings(max_examples=15)
@given(table=tables())
def test_binary_formats_come_back_whole(write, read, table):
    assert_holds(read(write(*table), ReadOptions()).variables, table)


def damaged(content, rng):
    data = bytearray(content)
    for _ in range(rng.integers(1, 4)):
        at = int(rng.integers(0, max(1, len(data) // rng.choice([1, 8]))))
        noise = bytes(rng.choice(list(b'0123456789.,;:-/\t\n "#eE(\xff'), rng.integers(1, 20)).tolist())
        size = int(rng.integers(1, 60))
        data[at : at + size] = [noise, noise + data[at : at + size], b"", rng.bytes(1) + data[at + 1 : at + size]][
            rng.integers(4)
        ]
    return bytes(data[: rng.integers(0, len(data) + 1)] if rng.random() < 0.3 else data)


@pytest.mark.filterwarnings("error")
@settings(max_examples=60)
@given(saved_texts(), st.integers(0, 2**32))
def test_damaged_text_is_read_or_refused(saved, seed):
    _, content, options = saved
    rng = np.random.default_rng(seed)
    for _ in range(5):
        with contextlib.suppress(InputError):
            record = read_files([("table", damaged(content, rng))], options)
            assert all(np.isfinite(series.values).all() for series in record.variables.values())


@pytest.mark.parametrize("write", [write for write, _ in BINARY])
def test_binary_files_are_joined_and_cut_ones_refused(write):
    times = [datetime(2020, 1, 1, hour) for hour in range(24)]
    first, second = (write(part, dict.fromkeys(UNITS, np.linspace(1, 2, 12))) for part in (times[:12], times[12:]))
    assert read_files([("a", second), ("b", gzip.compress(first))])["hs"].time.tolist() == times
    with pytest.raises(InputError, match=r"^b: .*damaged"):
        read_files([("a", first), ("b", second[: min(len(second) // 2, 4000)])])


@given(st.lists(st.tuples(st.integers(-99999, 99999), st.integers(-999, 999)), min_size=1, max_size=20))
def test_aligned_columns_equal_their_text(rows):
    lines = [f"{one / 100:8.2f} {other:4d}\n" for one, other in rows]
    expected = [[float(cell) for cell in line.split()] for line in lines]
    assert np.transpose(read_aligned("".join(lines).encode(), 2)).tolist() == expected


@pytest.mark.parametrize("second", ["1 2.0", "1-2.0", " 12 0", "  e.0", "1.2.0", "   . ", "   -."])
def test_what_is_not_aligned_is_left_to_the_parser(second):
    assert read_aligned(f"111.0\n{second}\n".encode(), 1) is None
