"""Every word of a header, and of the lines above it, is applied or else named in a note."""

import numpy as np
import pytest
from pytest import approx

from tests.support.records import as_csv, noted, read, refusal, sea

HS = sea(100)


def one(header, **others):
    return as_csv({f'"{header}"': HS, **others})


@pytest.mark.parametrize(
    ("header", "name", "unit", "scale"),
    [
        ("Wind speed (tenths of m/s)", "wind_speed", "m/s", 0.1),
        ("Wind speed in tenths of a knot", "wind_speed", "kn", 0.1),
        ("Wind speed (1/10 kt, 10-min mean)", "wind_speed", "kn", 0.1),
        ("Wind speed [0,1 m/s]", "wind_speed", "m/s", 0.1),
        ("Wind speed at 10 m (m/s)", "wind_speed", "m/s", 1),
        ("Wind speed (10 min mean, knots)", "wind_speed", "kn", 1),
        ("Wind direction (tens of degrees)", "wind_direction", "deg", 10),
        ("Wind Dir (10's deg)", "wind_direction", "deg", 10),
        ("Wave direction (rad)", "wave_direction", "deg", 180 / np.pi),
        ("Wave direction (degrees relative to true north)", "wave_direction", "deg", 1),
        ("Current direction (degrees from north)", "current_direction", "deg", 1),
        ("Hs (10^-2 m)", "hs", "m", 0.01),
        ("Hs (hundredths of a metre)", "hs", "m", 0.01),
        ("Point 1: Sign. Wave Height [meter]", "hs", "m", 1),
        ("Significant height of combined wind waves and swell (m)", "hs", "m", 1),
        ("Water level (m above CD)", "water_level", "m", 1),
        ("Water level (cm NAP)", "water_level", "cm", 1),
        ("Wave height (max) (m)", "hmax", "m", 1),
        ("Wave period (peak) (s)", "tp", "s", 1),
        ("U10 (m/s)", "wind_speed", "m/s", 1),
    ],
)
def test_a_unit_is_read_with_its_words(header, name, unit, scale):
    series = read(one(header)).variables[name]
    assert (series.unit, series.values.max()) == (unit, approx(HS.max() * scale, rel=1e-5))


@pytest.mark.parametrize(
    "header",
    [
        "Wind speed (m/s x 10)",
        "Wind speed (m/s*10)",
        "Wind speed (x10) (m/s)",
        "Wind speed (m/s, tenths)",
        "Wind direction (deg/10)",
        "Wind speed (3-s gust) (m/s)",
        "Max wind speed (m/s)",
        "Wind speed (m/s, max)",
        "Wind speed (Beaufort)",
        "Hs (m, swell)",
        "Swell Hs (m)",
        "Hs_windsea",
        "Hs (min) (m)",
        "Mean wave height (m)",
        "Wave direction (Cartesian) (deg)",
        "Wind direction (deg magnetic)",
        "Wave direction (richting zee) (deg)",
        "Water level (predicted) (m)",
        "Water level (m below datum)",
    ],
)
def test_what_cannot_be_applied_is_not_recognised(header):
    record = read(one(header))
    assert not {"hs", "wind_speed", "wind_direction", "wave_direction", "water_level"} & set(record)
    assert noted(record, "Not recognised, since")
    assert record[header].values.tolist() == HS.tolist()


@pytest.mark.parametrize(
    ("text", "name"),
    [
        (one("Wave direction (deg, towards)"), "wave_direction"),
        (one("Wind direction (to)"), "wind_direction"),
        (one("wind_to_direction"), "wind_direction"),
        (one("Current direction (coming from) [deg]"), "current_direction"),
        (one("Dir (going to)", Hs=HS), "wave_direction"),
        (one("Wave direction").replace("\n", "\n,deg going to\n", 1), "wave_direction"),
        (one("Wave direction (going to)").replace("\n", "\n,deg\n", 1), "wave_direction"),
        ("# Wave directions are going to; wind directions are coming from\n" + one("MWD"), "wave_direction"),
    ],
)
def test_a_direction_is_turned_to_our_convention(text, name):
    record = read(text)
    assert record[name].values == approx(HS + 180)
    assert noted(record, "turned by 180")


@pytest.mark.parametrize(
    ("others", "header", "name"),
    [
        (["Hsig (m)", "T P1 (s)"], "WDIR_BUOY (deg, TN)", "wave_direction"),
        (["Hs (m)", "Wind speed (m/s)"], "WDIR", "wind_direction"),
        (["WVHT"], "WDIR", "wind_direction"),
        (["Current speed (m/s)"], "Direction (deg)", "current_direction"),
        (["Hs", "Tp", "Wspd", "Wdir"], "Dir", "wave_direction"),
    ],
)
def test_an_ambiguous_name_is_judged_by_the_other_columns(others, header, name):
    assert read(as_csv({**dict.fromkeys(others, HS), header: 50 * HS})).variables[name].column == header


def test_rain_is_no_period_and_daily_maxima_are_readings():
    assert read(as_csv({"tp": HS / 1000, "pp1d": 4 * HS}))["tp"].column == "pp1d"
    assert "hs" in read(as_csv({"Hs (max)": HS}, "1D"))


def test_a_column_of_codes_takes_no_name():
    assert read(as_csv({"Hs": np.full(HS.size, -999), "Hm0": HS}))["hs"].column == "Hm0"


def test_a_user_names_columns():
    text = as_csv({"Hs": HS / 2, "Alt (ft)": HS, "Heading (going to)": HS})
    record = read(text, columns={"Alt": "hs", "wave_direction": "Heading (going to)"})
    assert (record["hs"].unit, record["hs"].values.max(), record["Alt (ft)"].name) == ("ft", HS.max(), "hs")
    assert record["wave_direction"].values == approx(HS + 180)
    assert "hs" not in read(text, columns={"Hs": "none"})
    for wrong in ({"Atl": "hs"}, {"Alt": "height"}, {"Alt": "hs", "Hs": "hs"}):
        assert refusal(text, columns=wrong).field == "columns"


def test_a_given_unit_settles_a_doubtful_scale():
    record = read(one("Wind speed (m/s x 10)"), units={"wind_speed": "0.1 m/s"})
    assert record["wind_speed"].values == approx(HS / 10)


@pytest.mark.parametrize(
    ("east", "north", "family", "bearing"),
    [
        ("u10", "v10", "wind", 323.1301),
        ("10m_u_component_of_wind", "10m_v_component_of_wind", "wind", 323.1301),
        ("uo (m/s)", "vo (m/s)", "current", 143.1301),
        ("eastward_sea_water_velocity", "northward_sea_water_velocity", "current", 143.1301),
    ],
)
def test_speed_and_direction_from_components(east, north, family, bearing):
    u, v = {east: 0.3 * HS}, {north: -0.4 * HS}
    for record in (read(as_csv(u | v)), read(as_csv(u), as_csv(v))):
        assert record[f"{family}_speed"].values == approx(0.5 * HS)
        assert record[f"{family}_direction"].values == approx(bearing)


def test_bare_components_wait_for_the_user():
    text = as_csv({"u": 0.3 * HS, "v": 0.4 * HS})
    assert noted(read(text), "columns=u:current_u")
    assert read(text, columns={"u": "current_u", "v": "current_v"})["current_speed"].values == approx(0.5 * HS)
    stored = {"current_speed": "u, v", "u": "u", "v": "v", "current_direction": "u, v"}
    assert read(text, usual_columns=stored)["current_speed"].values == approx(0.5 * HS)


@pytest.mark.parametrize("code", [9.999, -9.999, 9.9999, -99.9999, -1e-35, -9.99, 99.999])
@pytest.mark.parametrize("rows", [[40], [40, 41, 42, 43], [0, 700, 1999]])
def test_a_missing_code_in_a_level(code, rows):
    level = (2.5 + 2 * np.cos(2 * np.pi * np.arange(2000) / 12.42)).round(3)
    level[rows] = code
    raw = read(as_csv({"Water level (m)": level})).origin.raw["water_level"]
    assert raw.values.tolist() == np.delete(level, rows).tolist()


def test_nines_within_a_large_tide_or_atop_a_storm_are_readings():
    level = (7 + 6 * np.cos(2 * np.pi * np.arange(2000) / 49.68)).round(3)
    level[np.abs(level - 9.999).argmin()] = 9.999
    assert len(read(as_csv({"Water level (m)": level}, "15m"))["water_level"]) == level.size
    assert read(as_csv({"hs": (sea() * 9.99 / sea().max()).round(2)}))["hs"].values.max() == 9.99


@pytest.mark.parametrize(
    "text",
    [
        "# Time zone: UTC+2\n# Units: ft\ntime,Hs\n# checked by the harbour office, twice\n",
        "time,Hs\n# Zeitzone: UTC+2\n# Einheit: ft\n",
        "UTC offset (hours): 2\nHs = significant wave height (in ft), hourly\n\n# time,Hs\n\n",
        "# All times UTC+2\n# Column 1: time\n# Column 2: Hs (ft)\n# End of header\n",
        "# tz: +02:00\n# Columns: time,Hs (ft)\n",
        "# Offset from UTC: 2 hours\ntime,Hs\n,ft\n",
    ],
)
@pytest.mark.parametrize("separator", [",", " ", "\t"])
def test_comments_and_legends_are_no_header(text, separator):
    rows = "".join(f"2020-01-01T{hour:02}:00{separator}{HS[hour]}\n" for hour in range(24))
    hs = read(text.replace("time,Hs", f"time{separator}Hs").replace("\n,", "\n" + separator) + rows)["hs"]
    assert (hs.unit, str(hs.time[0])[:16], len(hs)) == ("ft", "2019-12-31T22:00", 24)


@pytest.mark.parametrize("above", ["# Hs at pier\n", "# Timezone : UTC\n", "Harbour buoy export\n# Source: buoy 2\n"])
def test_a_table_with_no_header_has_numbered_columns(above):
    rows = "".join(f"2020-01-01 {hour:02}:00 {HS[hour]}\n" for hour in range(24))
    assert list(read(above + rows)) == ["column_3"]


@pytest.mark.parametrize(
    "text", [one("Wind speed").replace("\n", "\n,0.1 m/s\n", 1), "Winds in tenths of m/s\n" + one("WSPD")]
)
def test_a_scale_outside_the_header(text):
    assert read(text)["wind_speed"].values == approx(HS / 10)
