"""Small files as people and programs write them."""

from datetime import timedelta

import numpy as np
import pytest
from pytest import approx

from tests.support.records import noted, read, refusal


def times(record, variable="hs"):
    return [str(time)[:19] for time in record[variable].time]


@pytest.mark.parametrize(
    "stamp",
    [
        "2021-03-15T18:30:00Z",
        "2021-03-15 18:30:00+00:00",
        "2021-03-15T20:30:00.000+0200",
        "2021-03-16 04:30 AEST",
        "2021-03-15 13:30:00 UTC-5",
        "2021/3/15 18:30",
        "2021 03 15 18 30",
        "20210315T183000Z",
        "20210315 1830",
        "202103151830",
        "15/03/2021 18:30",
        "15.03.2021 18.30",
        "3/15/21 6:30 PM",
        "15-Mar-2021 18:30:00",
        "15MAR2021:18:30:00",
        "15 März 2021 18:30",
        "15 de marzo de 2021 18h30",
        "Mar 15, 2021 6:30 p.m.",
        "Monday, 15th March 2021 18:30",
        "Mon, 15 Mar 2021 18:30:00 GMT",
        "Mon Mar 15 18:30:00 2021",
        "44270.770833",
        "738230.770833",
        "1615833000",
        "1615833000000",
    ],
)
def test_ways_to_write_a_time(stamp):
    assert times(read(f"time;hs\n{stamp};1.5\n")) == ["2021-03-15T18:30:00"]


@pytest.mark.parametrize(
    "text",
    [
        "Date,Time,Hs\n15/03/2021,18:30,1.5",
        "Hs,Time,Date\n1.5,6:30:00 PM,2021-03-15",
        "date,time,hs\n2021-03-15 00:00:00,18:30:00,1.5",
        "date,time,hs\n20210315,1830,1.5",
        "date,hour,minute,hs\n2021-03-15,18,30,1.5",
        "day,month,year,hour,min,hs\n15,Mar,2021,18,30,1.5",
        "Año,Mes,Día,Hora,Hm0\n2021,3,15,18:30,1.5",
        "YEAR,DOY,HOUR,Hs\n2021,74,18.5,1.5",
        "yy mm dd hh mm hs\n21 03 15 18 30 1.5",
        "time hs\n2021-03-15 18:30 1.5",
        "Date Time Hs (m)\n2021-03-15 18:30 1.5",
        ",hs\n2021-03-15 18:30,1.5",
        ",time,hs\n0,2021-03-15 18:30,1.5",
        "when|hs\n2021-03-15 18:30|1.5",
        "sep=;\ntime;hs\n2021-03-15 18:30;1,5",
        '"time","hs"\n"2021-03-15 18:30","1,5"',
        "time,hs\nhours since 2021-03-15,m\n18.5,1.5",
        "Time (UTC+10),hs\n2021-03-16 04:30,1.5",
        "Time (CET),Time (UTC),hs\n2021-03-15 19:30,2021-03-15 18:30,1.5",
        "Time zone: Europe/Madrid\n\ntime,hs\n2021-03-15 19:30,1.5",
        "Station,44005\nLatitude,43.2\nExported,2024-01-01\n\ntime,hs\n-----,---\n2021-03-15 18:30,1.5",
        "# A comment, with a comma\ntime,hs\n# And another, here\n2021-03-15 18:30,1.5\n,\nMean,1.5\nEnd of data",
        "% time hs\n2021-03-15T18:30 1.5",
        'time,hs,remark\n2021-03-15 18:30,1.5,"calm,\nthen rough"',
        'time,hs,remark\n2021-03-15 18:30,1.5,a 5" crack',
        "time,hs\n2021-03-15 18:30,1.5 m",
        "time,parameter,value,unit\n2021-03-15 18:30,Hm0,1.5,m\n2021-03-15 18:30,Tp,9,s",
        '[{"time": "2021-03-15T18:30Z", "hs": 1.5, "remark": "calm"}]',
    ],
)
def test_ways_to_lay_out_a_table(text):
    record = read(text + "\n")
    assert (times(record), record["hs"].values.tolist()) == (["2021-03-15T18:30:00"], [1.5])


def test_dates_that_could_be_either_way_round_need_an_order():
    text = "date,hs\n01/02/2020,1\n01/03/2020,2\n"
    error = refusal(text)
    assert (error.field, "'01/02/2020'" in str(error)) == ("date_order", True)
    assert times(read(text, date_order="dmy"))[1] == "2020-03-01T00:00:00"
    assert times(read(text, date_order="mdy"))[1] == "2020-01-03T00:00:00"
    assert times(read(text.replace("date", "date (dd/mm/yyyy)")))[1] == "2020-03-01T00:00:00"
    assert refusal(text + "13/03/2020,3\n", date_order="mdy").field == "date_order"


@pytest.mark.parametrize("last", ["2020-01-20", "2020-01-05"])
def test_day_and_month_that_swap_are_noticed(last):
    days = np.arange("2019-12-20", last, dtype="datetime64[D]").tolist()
    text = "date,hs\n" + "".join(f"{day:{'%m/%d/%Y' if day.year == 2019 else '%d/%m/%Y'}},1\n" for day in days)
    assert "swap" in str(refusal(text))
    assert times(read(text, date_order="mixed")) == [f"{day}T00:00:00" for day in days]


def test_dates_that_a_spreadsheet_swapped_and_wrote_year_first_are_noticed():
    days = np.arange("2020-01-01", "2020-03-20", dtype="datetime64[D]").tolist()
    text = "date,hs\n" + "".join(f"{day:{'%Y-%d-%m' if day.day <= 12 else '%d/%m/%Y'}},1\n" for day in days)
    assert "swap" in str(refusal(text))
    assert times(read(text, date_order="mixed")) == [f"{day}T00:00:00" for day in days]


@pytest.mark.parametrize("order", [1, -1])
def test_the_repeated_hour_of_daylight_saving_is_told_apart_by_the_order_of_rows(order):
    rows = [
        f"2021-10-31 {clock},{n}\n" for n, clock in enumerate(["01:30", "02:00", "02:30", "02:00", "02:30", "03:00"])
    ]
    series = read("time,x\n" + "".join(rows[::order]), timezone="Europe/Madrid")["x"]
    assert series.values.tolist() == [0, 1, 2, 3, 4, 5]
    assert (np.diff(series.time) == np.timedelta64(30, "m")).all()


def test_zones_are_stated_or_asked_for():
    text = "time,hs\n2021-03-28 02:30,1\n"
    assert noted(read(text), "taken as UTC")
    assert "does not exist" in str(refusal(text, timezone="Europe/Madrid"))
    assert refusal(text, timezone="Mars/Olympus").field == "timezone"
    assert refusal(text.replace("time", "time (local)")).field == "timezone"
    assert times(read(text.replace("time", "time (local)"), timezone="-03:00")) == ["2021-03-28T05:30:00"]
    stated = read(text.replace("time", "time (GMT)"), timezone="Asia/Tokyo")
    assert (times(stated), noted(stated, "timezone was not used")) == (["2021-03-28T02:30:00"], True)


def test_elapsed_time_needs_a_unit():
    text = "time,load\n0,5\n0.5,6\n"
    assert refusal(text).field == "units"
    for record in (read(text, units={"time": "s"}), read(text.replace("time", "Time [s]"))):
        assert (record["load"].dated, record["load"].step) == (False, timedelta(seconds=0.5))
    assert read(text, step=timedelta(hours=1))["load"].step == timedelta(hours=1)


def test_a_comma_before_three_digits_is_not_guessed():
    text = "year\tload\n2001\t1,234\n2002\t2,345\n"
    assert refusal(text).field == "decimal"
    assert read(text, decimal="comma")["load"].values.tolist() == [1.234, 2.345]
    assert read(text, decimal="point")["load"].values.tolist() == [1234, 2345]
    assert read(text + "2003\t0,5\n2004\t1.000,5\n")["load"].values.tolist() == [1.234, 2.345, 0.5, 1000.5]
    assert read(text + "2003\t(1,000.5)\n")["load"].values.tolist() == [1234, 2345, -1000.5]


def test_unquoted_decimal_commas_in_a_comma_table_are_refused():
    assert "more cells" in str(refusal("time,hs\n2020-01-01,1,5\n2020-01-02,2,5\n"))


def test_missing_codes_depend_on_the_column():
    record = read(
        "date,hs (m),wind_direction,level (cm),pressure,load\n"
        "2020-01-01,99.0,99,-99,999,-9999\n2020-01-02,1.5,999,50,1010,3\n2020-01-03,-99.9,20,-80,-999,4\n"
    )
    found = {name: series.values.tolist() for name, series in record.variables.items()}
    assert found == {
        "hs": [1.5],
        "wind_direction": [99, 20],
        "level": [-99, 50, -80],
        "pressure": [999, 1010],
        "load": [3, 4],
    }
    assert read("date,x\n2020-01-01,-1\n2020-01-02,2\n", missing=[-1])["x"].values.tolist() == [2]


def test_a_blank_cell_in_a_table_set_with_spaces_never_shifts_its_row():
    rows = "year    hs    tp\n2001  1.50   9.0\n2002        10.0\n2003  2.50  11.0\n"
    assert read(rows)["hs"].values.tolist() == [1.5, 2.5]
    assert read(rows)["tp"].values.tolist() == [9, 10, 11]
    loose = read("year hs tp\n2001 1.5 9\n2002 10\n2003 2.5 11\n")
    assert (loose["hs"].values.tolist(), noted(loose, "fewer cells")) == ([1.5, 2.5], True)


def test_joined_files_take_the_first_unit():
    metres, feet = "date,Hs (m),wind_speed [m/s]\n2020-01-01,1,5\n", "date,Hm0_ft,WSPD (knots)\n2020-01-02,10,36\n"
    record = read(metres, feet)
    assert (record["hs"].unit, record["hs"].values.tolist()) == ("m", [1, 3.048])
    assert record["wind_speed"].values[1] == approx(18.52)
    assert noted(record, "hs from ft to m")
    assert read(feet, metres)["hs"].values == approx([1 / 0.3048, 10])
    assert refusal("date,x (m)\n2020-01-01,1\n", "date,x (s)\n2020-01-02,1\n").field == "units"
    assert refusal("date,water level\n2020-01-01,1\n", "date,water level (cm)\n2020-01-02,1\n").field == "units"


def test_an_assumed_unit_is_stated_and_can_be_replaced():
    text = "date,hs\n2020-01-01,3\n"
    assert (read(text)["hs"].unit, noted(read(text), "hs in m")) == ("m", True)
    assert read(text, units={"HS": "feet"})["hs"].unit == "ft"
    assert read("date,hs\n2020-01-01,300\n")["hs"].unit is None
    assert refusal(text, units={"hz": "ft"}).field == "units"


@pytest.mark.parametrize("column", ["station", "sensor"])
def test_several_series_in_one_table_are_not_mixed(column):
    text = f"{column},date,hs\n" + "".join(
        f"{name},2020-01-{day:02},{n + 1}\n" for day in range(1, 9) for n, name in enumerate("AB")
    )
    assert f"select={column}:A" in str(refusal(text))
    assert read(text, select={column: "b"})["hs"].values.tolist() == [2] * 8


def test_rows_whose_hour_was_not_found_are_not_collapsed():
    text = "date,slot,hs\n" + "".join(f"2020-01-01,{hour},{1 + hour / 10}\n" for hour in range(24))
    assert refusal(text).field == "time_column"
    assert len(read(text, time_column="date,slot")["hs"]) == 24


def test_a_header_may_repeat_but_not_change():
    first, second = "date,hs,tp\n2020-01-01,1,9\n2020-01-02,2,9\n", "2020-01-03,3,9\n2020-01-04,4,9\n"
    assert read(first + "date,hs,tp\n" + second)["hs"].values.tolist() == [1, 2, 3, 4]
    assert "header changes" in str(refusal(first + "date,tp,hs\n" + second))


def test_an_impossible_date_is_named():
    assert "'2020-02-30' in data row 2" in str(refusal("date,hs\n2020-02-28,1\n2020-02-30,2\n"))


@pytest.mark.parametrize(("cut", "is_cut"), [(0, False), (1, False), (2, True), (7, True), (12, True)])
def test_a_last_row_that_is_cut_off_is_left_out(cut, is_cut):
    text = "date,tp,hs\n" + "".join(f"2020-01-{day:02},9.0,1.25\n" for day in range(1, 16))
    record = read(text[: len(text) - cut])
    assert (record.cut_off, record["hs"].values.tolist()) == (is_cut, [1.25] * (15 - is_cut))


def test_empty_columns_are_still_listed():
    record = read("date,hs,tp\n2020-01-01,1,MM\n")
    assert (record.columns, list(record.variables)) == (["hs", "tp"], ["hs"])


def test_a_table_with_no_header():
    assert read("2020-01-01,1\n2020-01-02,2\n")["column_2"].values.tolist() == [1, 2]
    assert read("1.5\n2.5\n", step=timedelta(days=1))["column_1"].values.tolist() == [1.5, 2.5]


def test_other_code_pages():
    text = "date;Высота волны\n2020-01-01;1,5\n"
    assert list(read(text.encode("cp1251"), encoding="cp1251").variables) == ["Высота волны"]
    assert noted(read(text.encode("cp1251")), "set encoding")
    assert refusal(text, encoding="nonsense").field == "encoding"


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("", "empty"),
        ("year,hs" + "2001,1.5" * 20, "--data-binary"),
        ("time,hs\n", "No rows"),
        ("<html><body>404</body></html>", "web page"),
        ("a\0b\1\2\3", "damaged"),
    ],
)
def test_what_is_no_table_is_refused_with_the_cause(text, words):
    assert words in str(refusal(text))
