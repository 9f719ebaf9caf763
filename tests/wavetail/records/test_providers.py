"""Real files against figures computed by independent code, and providers' layouts that they do not show."""

import json
from datetime import timedelta

import numpy as np
import pandas as pd
import pytest
from pytest import approx

from tests.support.records import read
from wavetail.errors import InputError
from wavetail.records.options import ReadOptions
from wavetail.records.reading import read_paths

# The start of a file's name: its main variable, the options that it needs, and how many readings are set aside.
FILES = {
    "formats/bilbao_2015": ("hs", {}, 0),
    "formats/cdip": ("hs", {}, 7),
    "formats/cmems_AR": ("hs", {}, 0),
    "formats/cmems_NO": ("water_level", {}, 0),
    "formats/coops": ("water_level", {}, 0),
    "formats/era5_grid": ("hs", {"latitude": 55, "longitude": -1}, 0),
    "formats/erddap": ("hs", {}, 0),
    "formats/fast6": ("Fair1Ten", {}, 0),
    "formats/meds": ("hs", {}, 2705 + 451 + 5),  # Erroneous, doubtful, and zero.
    "formats/ndbc_10min": ("hs", {}, 0),
    "formats/ndbc_realtime2_44013.spec": ("hs", {}, 0),
    "formats/nora3": ("wind_speed", {}, 0),
    "formats/openfast": ("RootMFlp3", {}, 0),
    "formats/puertos": ("hs", {}, 0),
    "formats/qld_2017": ("hs", {"date_order": "mixed", "timezone": "AEST"}, 0),
    "formats/qld_brisbane": ("hs", {}, 0),
    "formats/rws_waterinfo_chart": ("water_level", {}, 0),
    "formats/rws_waterinfo_export": ("water_level", {}, 0),
    "records/bilbao": ("hs", {}, 0),
    "records/cco_Bdf/Bdf_waves2014": ("hs", {}, 74),
    "records/cco_Bdf/Bdf_waves2015": ("hs", {}, 134),
    "records/cco_Bdf/Bdf_waves2016": ("hs", {}, 125),
    "records/ecbench_A": ("hs", {}, 0),
    "records/ecbench_D": ("hs", {}, 0),
    "records/era5_point": ("hs", {}, 0),
    "records/nora10": ("hs", {}, 0),
}


@pytest.fixture(scope="module")
def expected(data):
    return json.loads((data / "expected.json").read_text())


def moment(value):
    return np.datetime64(value[:-1]) if isinstance(value, str) else np.datetime64(round(value * 1e6), "us")


def test_every_file_is_covered(expected):
    assert all(name.startswith((*FILES, "records/ndbc_", "formats/ndbc_realtime2")) for name in expected)


@pytest.mark.parametrize("start", FILES)
def test_a_file_gives_the_expected_figures(data, expected, start):
    variable, options, set_aside = FILES[start]
    name, want = next(item for item in expected.items() if item[0].startswith(start))
    if options:
        with pytest.raises(InputError) as refusal:
            read_paths([data / name])
        assert refusal.value.field in options
    raw = read_paths([data / name], ReadOptions(**options)).origin.raw[variable]
    assert (len(raw), len(raw) - len(raw.used())) == (want["n_valid"], set_aside)
    assert (raw.values.min(), raw.values.max()) == approx((want["min"], want["max"]), abs=5e-5)
    assert raw.values.mean() == approx(want["mean"], abs=1e-6)
    times = [moment(want[field]) for field in ("first_valid", "last_valid", "max_time")]
    assert list(raw.time[[0, -1, raw.values.argmax()]]) == times
    assert raw.unit == {"meter": "m", "not stated": None}.get(want["unit"], want["unit"])


@pytest.mark.parametrize("station", [42040, 44005])
def test_ndbc_files_of_every_era_keep_every_storm(buoy_files, expected, station):
    want, record = expected[f"records/ndbc_{station}/"], read_paths(buoy_files(station))
    hs, wind = record["WVHT"], want["also"][0]
    years = hs.time.astype("datetime64[Y]")
    assert {str(year): hs.values[years == year].max() for year in np.unique(years)} == want["annual_max"]
    assert (
        len(hs) == {42040: 160_307, 44005: want["n_valid"] - want["n_zero"] - want["n_duplicate_valid_times"]}[station]
    )
    assert len(record["wind_speed"]) == wind["n_valid"] - wind["n_duplicate_valid_times"]
    assert 99 in record["wind_direction"].values
    assert f"{want['n_zero']} wave heights of 0.00 read as missing" in record.notes
    assert len(record.notes) <= 5


@pytest.mark.parametrize(
    ("name", "flagged", "highest"),
    [("formats/meds_C44131.csv.gz", 97.04, 6.68), ("records/cco_Bdf/Bdf_waves2016.txt.gz", 26.53, 7.71)],
)
def test_flagged_giants_are_set_aside_but_kept(data, name, flagged, highest):
    record = read_paths([data / name])
    raw = record.origin.raw["hs"]
    assert (raw.values[raw.having("provider")].max(), record["hs"].values.max()) == (flagged, highest)


@pytest.mark.parametrize(
    ("name", "rows"),
    [
        ("coles_fremantle.csv", 86),
        ("coles_portpirie.csv", 65),
        ("coles_rain.csv", 17531),
        ("haltenbanken_hs.csv.gz", 157784),
    ],
)
def test_textbook_series_stay_whole(data, name, rows):
    record = read_paths([data / "textbook" / name], ReadOptions(step=timedelta(hours=1)))
    assert {len(series) for series in record.variables.values()} == {rows}


@pytest.mark.parametrize("year", [2014, 2015, 2016])
def test_channel_coastal_flags_spoil_only_their_own_columns(data, year):
    path = data / f"records/cco_Bdf/Bdf_waves{year}.txt.gz"
    record, rows = read_paths([path]), pd.read_csv(path, sep="\t", na_values=[9999])
    for name, header, bad in (("hs", "Hs (Hm0)(m)", [1, 7, 9]), ("tp", "Tp (s)", [1, 2, 5, 7, 9])):
        assert record[name].values.tolist() == rows[header][~rows["Flag"].isin(bad)].dropna().tolist()


def test_ndbc_realtime_gives_each_wave_observation_once(data):
    rows, summary = (read_paths([data / f"formats/ndbc_realtime2_44013.{end}"]) for end in ("txt", "spec"))
    assert len(rows["hs"]) == len(summary["hs"]) == 1073
    assert rows["hs"].years_observed == approx(summary["hs"].years_observed, rel=1e-3)
    assert (rows["hs"].step, len(rows["wind_speed"])) == (timedelta(hours=1), 6493)


def test_flags_of_an_unknown_provider():
    text = "date,hs,hs_qc,tp\n2020-01-01,1,1,8\n2020-01-02,2,4,9\n2020-01-03,3,2,10\n"
    assert (read(text)["hs"].values.tolist(), len(read(text)["tp"])) == ([1, 3], 3)
    assert read(text, bad_flags=["2"])["hs"].values.tolist() == [1, 2]
    assert len(read(text, qc="off")["hs"]) == 3
    assert read(text.replace("hs_qc", "Quality").replace(",4,", ",Bad,"))["tp"].values.tolist() == [8, 10]


def test_coops_web_export():
    record = read(
        '"Date","Time (GMT)","Predicted (ft)","Preliminary (ft)","Verified (ft)"\n'
        '"2018/10/09","00:00","1.1","-","2.4"\n"2018/10/09","00:06","1.2","-","2.5"\n'
    )
    assert (record["water_level"].unit, record["water_level"].values.tolist()) == ("ft", [2.4, 2.5])


def test_a_declared_missing_code():
    assert read("Valor nulo: -88.8\nFecha (GMT)\tNivel (cm)\n2020 06 18 00\t-88.8\n2020 06 18 01\t-70\n")[
        "Nivel"
    ].values.tolist() == [-70]
