"""Files that are easy to read wrongly without noticing."""

import io
import zipfile

import numpy as np
import pytest

from tests.support.records import as_csv, noted, read, refusal, sea

HS = sea(200)
HOURS = [time.item() for time in np.datetime64("2021-03-15T00", "m") + 60 * np.arange(HS.size)]


def table(header, row, above=""):
    """`row` is a format for the time `t` and the height `hs`."""
    return above + "\n".join([header, *(row.format(t=t, hs=hs) for t, hs in zip(HOURS, HS, strict=True))]) + "\n"


def hours_late(record):
    return set((record["hs"].time - np.array(HOURS, "M8[us]")) / np.timedelta64(1, "h"))


@pytest.mark.parametrize(
    ("other", "wanted", "name"),
    [
        ("Hs (sea) [m]", "Hs (total) [m]", "hs"),
        ("Hs (wind waves)", "Hs (total)", "hs"),
        ("Hs (m) swell", "Hs (m) sea and swell combined", "hs"),
        ("Wave height (max) [m]", "Wave height (significant) [m]", "hs"),
        ("Wave height (mean) [m]", "Wave height (1/3) [m]", "hs"),
        ("Wind speed (max)", "Wind speed (mean)", "wind_speed"),
        ("Hs (model) [m]", "Hs (observed) [m]", "hs"),
        ("Water level (astronomical) [m]", "Water level (measured) [m]", "water_level"),
        ("Wind speed (gust) (m/s)", "Wind speed (10 m)", "wind_speed"),
    ],
)
def test_a_part_of_a_variable_does_not_take_its_name(other, wanted, name):
    series = read(as_csv({other: HS / 2, wanted: HS}))[name]
    assert (series.column, series.values.max()) == (wanted, HS.max())
    assert series.unit in ("m", "m/s")


def test_a_row_of_groups_tells_equal_headers_apart():
    record = read(table("time,Hs (m),Tp (s),Hs (m),Tp (s)", "{t},0.5,14,{hs},8", ",Swell,,Total,\n"))
    assert (record["hs"].values.max(), record["tp"].values.max(), record["Tp (Swell)"].unit) == (HS.max(), 8, "s")


def test_a_choice_between_equal_claims_is_noted():
    assert noted(read(as_csv({"Hs (buoy 1)": HS, "Hs (buoy 2)": HS})), "Hs (buoy 1) as hs")


@pytest.mark.parametrize(
    "text",
    [
        table("time,Hs [ft] observed", "{t},{hs}"),
        table("time,Hs (ft) - buoy 1", "{t},{hs}"),
        table("time,Hs (ft) (buoy)", "{t},{hs}"),
        table("time,hs,unit", "{t},{hs},ft"),
        table("time,hs", "{t},{hs}", "Station: X\nUnits: feet\n"),
        table("time,hs", "{t},{hs}", "Wave heights in feet, winds in knots\n"),
        table('"TIMESTAMP","RECORD","Hs"\n"TS","RN","ft"\n"","","Avg"', '"{t}",1,{hs}', '"TOA5","pier","CR1000"\n'),
    ],
)
def test_places_to_state_a_unit(text):
    assert read(text)["hs"].unit == "ft"


def test_the_unit_of_something_else_is_not_taken():
    assert read(table("time,hs", "{t},{hs}", "Water depth in feet: 80\n"))["hs"].unit == "m"


def test_a_unit_that_changes_is_refused():
    assert "its units do" in str(refusal(table("time,hs\n,m", "{t},{hs}") + "time,hs\n,ft\n2022-01-01 00:00,9\n"))
    assert refusal(table("time,hs,unit", "{t},{hs},m") + "2022-01-01 00:00,9,ft\n").field == "select"


def test_points_that_may_mark_thousands():
    cells = ["990", "1.010", "875", "1.650", "940", "4.880"]
    text = "time;hs (mm)\n" + "".join(f"{t};{cell}\n" for t, cell in zip(HOURS, cells, strict=False))
    assert refusal(text).field == "decimal"
    assert read(text, decimal="comma", qc="off")["hs"].values.tolist() == [990, 1010, 875, 1650, 940, 4880]


@pytest.mark.parametrize(
    ("header", "scale", "code"),
    [("Sig. Ht (m)", 1, 99.99), ("GST", 5, 99), ("wind_speed (kn)", 10, 99.9), ("hs (cm)", 100, 999), ("hs", 1, 9.99)],
)
def test_a_code_among_possible_values(header, scale, code):
    values = (sea() * scale).round(2)
    coded = np.where(np.arange(values.size) % 200 < 5, code, values)
    record = read(as_csv({header: coded}))
    assert record[header].values.tolist() == values[coded != code].tolist()
    assert noted(record, f"50 values of {code:g} read as missing")


def test_nines_that_are_as_common_as_their_neighbours_are_readings():
    pressure = (990 + 5 * sea()).round()
    assert np.count_nonzero(pressure == 999) > 50
    assert len(read(as_csv({"pressure": pressure}))["pressure"]) == pressure.size


@pytest.mark.parametrize(
    ("header", "row", "above", "late"),
    [
        ("Date,Time,AM/PM,hs", "{t:%m/%d/%Y,%I:%M,%p},{hs}", "", 0),
        ("Date,Hour,AM/PM,hs", "{t:%m/%d/%Y,%I,%p},{hs}", "", 0),
        ("Date,Time,hs", "{t:%m/%d/%Y,%I %p},{hs}", "", 0),
        ("Date;Time;hs", "{t:%d.%m.%Y;%H}.40;{hs}", "", 2 / 3),
        ("Date;Time;hs", "{t:%d.%m.%Y;%H}.25;{hs}", "", 0.25),
        ("Dato;Tid;hs", "{t:%d.%m.%Y;%H};{hs}", "", 0),
        ("YR,MO,DA,HR,hs", "{t:%Y,%m,%d,%H},{hs}", "", 0),
        ("Year,Mth,Day,Hours,Minutes,hs", "{t:%Y,%m,%d,%H},30,{hs}", "", 0.5),
        ("time,hs", "{t:%y%m%d%H%M},{hs}", "", 0),
        ("time (UTC+9.5),hs", "{t},{hs}", "", -9.5),
        ("year,month,day,time,hs", "{t:%Y,%m,%d,%H:%M}+10:00,{hs}", "", -10),
        ("datetime,tz_cd,hs", "{t},EST,{hs}", "", 5),
        ("time,hs", "{t},{hs}", "latitude,longitude,timezone\n-27.5,153.6,Australia/Brisbane\n\n", -10),
    ],
)
def test_times_in_several_cells(header, row, above, late):
    assert hours_late(read(table(header, row, above))) == {late}


def test_split_times_under_any_headers_can_be_named():
    assert hours_late(read(table("c,b,a,e,hs", "{t:%d,%m,%Y,%H},{hs}"), time_column="a,b,c,e")) == {0}


def test_each_row_may_have_its_own_zone():
    record = read("datetime,tz_cd,hs\n2021-11-07 01:00,EDT,1\n2021-11-07 01:00,EST,2\n")
    assert [str(time)[11:16] for time in record["hs"].time] == ["05:00", "06:00"]


@pytest.mark.parametrize("line", ["Time zone: Eastern Standard Time", "Time is local (5 h behind GMT)"])
def test_a_zone_that_is_stated_but_unknown_is_asked_for(line):
    text = table("time,hs", "{t},{hs}", line + "\n")
    assert refusal(text).field == "timezone"
    assert hours_late(read(text, timezone="UTC-5")) == {5}


def test_two_digit_years_that_come_first():
    text = table("time,hs", "{t:%y-%m-%d %H:%M},{hs}")
    assert "year first" in str(refusal(text))
    assert hours_late(read(text, date_order="ymd")) == {0}
    assert hours_late(read(table("time,hs", "{t:%d-%m-%y %H:%M},{hs}"))) == {0}


def test_files_of_two_places_are_not_mixed():
    assert "different places" in str(refusal(as_csv({"hs": sea(seed=1)}), as_csv({"hs": sea(seed=2)})))
    assert len(read(as_csv({"hs": sea()}), as_csv({"hs": sea().round(1)}))["hs"]) == sea().size


def test_marked_storm_rows_are_kept_or_named():
    clean, peak = table("time,hs,remark", "{t},{hs},"), f",{HS.max()},"
    for marked in (f",{HS.max()}*,", peak + "storm, estimated"):
        assert read(clean.replace(peak, marked))["hs"].values.tolist() == HS.tolist()
    assert noted(read(clean.replace(peak, f",>{HS.max()},")), "The highest values may be among them")


def test_what_a_desktop_leaves_in_a_zip_is_skipped():
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w") as archive:
        for name, content in {"Thumbs.db": b"\xd0\xcf\x11\xe0", "notes.txt": "Hello", "a": as_csv({"hs": HS})}.items():
            archive.writestr(name, content)
    assert len(read(packed.getvalue())["hs"]) == HS.size


def test_a_coarsely_sampled_storm_is_no_spike():
    values = sea()
    values[500:505] = [1.5, 3.2, 8.5, 3.3, 2]
    assert read(as_csv({"hs": values}, "3h"))["hs"].values.max() == 8.5


def test_a_spike_at_high_water_is_one():
    tide = (1.5 * np.cos(2 * np.pi * np.arange(2000) / 12.42)).round(2)
    assert read(as_csv({"water_level (m)": tide + 3 * (np.arange(2000) == 621)}))["water_level"].values.max() == 1.5


@pytest.mark.parametrize(
    ("header", "unit"),
    [("Wind speed (knots; 10-min mean)", "kn"), ("Wind speed (kts avg at 10 m)", "kn"), ("Wind (0.1 m/s)", "m/s")],
)
def test_a_unit_among_other_words(header, unit):
    assert read(as_csv({header: HS}))["wind_speed"].unit == unit


def test_a_title_gives_each_variable_its_own_unit():
    record = read(table("time,hs,water_level,wind_speed", "{t},{hs},{hs},{hs}", "Waves in feet; tide in cm\n"))
    assert [each.unit for each in record.variables.values()] == ["ft", "cm", "m/s"]


@pytest.mark.parametrize(
    ("line", "late"),
    [
        ("Time_zone,PST", 8),
        ("Time zone: Etc/GMT-10", -10),
        ("Times are as the Met Office gave them", 0),
        ("Times are local (AEST)", -10),
    ],
)
def test_lines_about_the_zone(line, late):
    assert hours_late(read(table("time,hs", "{t},{hs}", f"# {line}\n"))) == {late}


@pytest.mark.parametrize(
    ("header", "flag", "name", "kept"),
    [
        ("time,waveFlagPrimary,waveHs,a,b", 4, "hs", 0),
        ("time,Flag,Wind(m/s),WindDir(deg),Baro(hPa)", 1, "wind_speed", 0),
        ("time,Flag,Wind(m/s),WindDir(deg),Baro(hPa)", 3, "wind_speed", 1),
    ],
)
def test_flags_that_a_provider_gives_its_own_meaning(header, flag, name, kept):
    record = read(table(header, "{t},0,{hs},90,1000") + f"2022-01-01 00:00:00,{flag},2,90,1000\n")
    assert len(record[name]) == HS.size + kept
