"""Small synthetic files in providers' layouts, and variations of them."""

import json
from pathlib import Path

import numpy as np
import pytest
from pytest import approx

from tests.support.records import noted, read, refusal
from wavetail.notation import pairs
from wavetail.records.units import factor
from wavetail.records.variables import QUANTITIES

CASES = Path(__file__).parent / "cases"
EXPECTED = json.loads((CASES / "expected.json").read_text())
READABLE = [name for name, want in EXPECTED.items() if "variable" in want]


def text(name):
    return (CASES / name).read_text(encoding="utf-8")


def assert_as_expected(content, name):
    want = EXPECTED[name]
    series = read(content, select=pairs(want.get("options", "").removeprefix("select=")))[want["variable"]]
    assert (len(series), series.time[0]) == (want["count"], np.datetime64(want["first"][:-1]))
    assert series.values.max() * factor(series.unit, QUANTITIES[series.name].unit) == approx(want["max"], abs=1e-4)
    assert series.time[series.values.argmax()] == np.datetime64(want["max_time"][:-1])


@pytest.mark.parametrize("name", READABLE)
def test_a_case_gives_its_values(name):
    assert_as_expected((CASES / name).read_bytes(), name)


@pytest.mark.parametrize("name", [name for name in READABLE if not name.endswith(".nc")])
def test_a_case_saved_on_windows_gives_the_same(name):
    assert_as_expected(text(name).replace("\n", "\r\n").encode("utf-16"), name)


def test_a_title_is_not_cut_into_headers():
    assert "column_1" in str(refusal((CASES / "title_no_header.xlsx").read_bytes()))


@pytest.mark.parametrize(
    ("name", "site"),
    [("gesla3.txt", (55, -1, "Chart datum")), ("noos_met.noos", (51, 3, None)), ("imeds.txt", (39, -74, "MSL"))],
)
def test_the_stated_site_is_kept(name, site):
    assert tuple(vars(read(text(name)).origin.files[0].site).values()) == site


@pytest.mark.parametrize(
    ("name", "opening", "first"), [("imeds.txt", "ST_0001", "ST_0001"), ("noos_met.noos", "# Location", "example")]
)
def test_series_that_follow_each_other_are_not_blended(name, opening, first):
    one = text(name)
    both = one + one[one.index(opening) :].replace(first, "other").replace("4.699", "4.8")
    assert refusal(both).field == "select"
    highest = [read(both, select={"station": each})["water_level"].values.max() for each in (first, "other")]
    assert highest == [4.699, 4.8]


def test_mike_units_are_its_codes():
    record = read(text("mike_export.txt").replace("\t1000\t", "\t1003\t"))
    assert (record["hs"].unit, record["tp"].unit) == ("ft", "s")


def test_swan_directions_wait_for_the_user():
    assert "wave_direction" not in read(text("swan_hourly.tab"))
    assert read(text("swan_hourly.tab"), columns={"Dir": "wave_direction"})["wave_direction"].values[0] == 200


def test_isd_flags_and_codes():
    record = read(text("isd_global_hourly.csv").replace("0195,1", "0195,3").replace("200,1,N,0057,1", "999,9,9,9999,9"))
    assert (len(record["wind_speed"]), record["TMP"].values[0]) == (46, 8.0)
    assert record["wind_speed"].values.max() < 19.5


def test_channel_coastal_tide_flags():
    rows = "".join(f"01-Jan-2014 0{flag}:00:00\t1.{flag}\t4.{flag}\t0.1\t{flag}\n" for flag in range(1, 10))
    record = read("Date/Time (GMT)\tTide (OD)(m)\tTide (CD)(m)\tResidual (m)\tFlag\n" + rows)
    assert (record["water_level"].values.tolist(), record.origin.files[0].site.datum) == ([1.1, 1.2, 1.5, 1.6], "OD")


def test_repeated_realtime_rows_do_not_hide_a_spike():
    rows = [
        f"2022 06 05 {hour:02} {minute} 5.0 {'MM' if minute < 40 else 9.0 if hour == 9 else 1 + hour / 100} MM"
        for hour in range(24)
        for minute in (30, 40, 50)
    ]
    header = "#YY MM DD hh mm WSPD WVHT DPD\n"
    hs = read(header + "\n".join(rows[::-1]) + "\n")["hs"]
    assert (len(hs), hs.values.max()) == (23, 1.23)
    assert read(header + "\n".join(rows[-2::-1]) + "\n")["hs"].time.tolist() == hs.time[:-1].tolist()


def test_json_of_coops_and_erddap():
    rows = [{"t": f"2018-10-09 00:0{n}", "v": f"1.{n}", "s": "0.01", "f": f"0,{n % 2},0,0", "q": "v"} for n in range(4)]
    coops = read(json.dumps({"metadata": {"id": "1", "lat": "30.15", "lon": "-85.67"}, "data": rows}))
    assert (coops["water_level"].values.tolist(), coops.origin.files[0].site.longitude) == ([1.0, 1.2], -85.67)
    wind = [{"t": f"2018-10-09 00:0{n}", "s": "5.5", "d": "90", "dr": "E", "g": "7", "f": "0,0"} for n in range(2)]
    assert read(json.dumps({"data": wind}))["wind_speed"].values.tolist() == [5.5, 5.5]
    table = {"columnNames": ["time", "wvht"], "columnUnits": ["UTC", "ft"], "rows": [["2020-01-01T00:00:00Z", 3.5]]}
    hs = read(json.dumps({"table": table}))["hs"]
    assert (hs.unit, hs.values.tolist()) == ("ft", [3.5])


@pytest.mark.parametrize(
    "reply",
    [
        '{"error": {"message": "No data was found."}}',
        'Error {\n    code=404;\n    message="Not Found: No data was found.";\n}\n',
        "Date Time, Water Level, Sigma\nError: No data was found. This product may not be offered.\n",
        '{"message": "No data was found."}',
    ],
)
def test_an_error_reply_is_quoted(reply):
    assert "No data was found." in str(refusal(reply))


def test_a_day_that_lacks_its_date_is_refused():
    assert "data row 25" in str(refusal(text("date_only_first_row.tsv").replace("3/15/2019", "")))


def test_aligned_rows_that_stop_early_or_have_blanks():
    rows = [f"2020-01-01T{hour:02}:00{1 + hour / 10:7.2f}{8:7.1f}{200:6}" for hour in range(24)]
    rows[3], rows[20], rows[5] = rows[3][:-6], rows[20][:-13], rows[5][:16] + 7 * " " + rows[5][23:]
    record = read("time  Hs  Tp  MWD\n" + "\n".join(rows) + "\n")
    assert [len(each) for each in record.variables.values()] == [23, 23, 22]
    assert record["hs"].values.max() == 3.3
    assert noted(
        read("time Hs Tp MWD\n" + "\n".join(" ".join(row.split()) for row in rows) + "\n"), "3 rows with fewer"
    )


def test_json_under_a_comment_is_named_as_such():
    assert "JSON under a comment" in str(refusal("// saved\n" + text("spotter_api.json")))
