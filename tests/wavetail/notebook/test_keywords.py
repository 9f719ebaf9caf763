import inspect
import io
import json
import subprocess
import sys

import numpy as np
import pandas as pd
import polars as pl
import pytest
import xarray as xr
from pytest import approx

import wavetail
from analyses.registry import ANALYSES
from service.cli.arguments import parse
from service.cli.local import run
from wavetail.client import Client
from wavetail.records.example import example_record

METHODS = [kind for kind in ANALYSES if kind.replace("-", "_") in wavetail.__all__]
STORED_THINGS = {"dataset", "version", "model", "covariate_dataset", "covariate_version", "water_level_version"}


@pytest.fixture(scope="module")
def frame():
    record = example_record()
    columns = {name: pd.Series(each.values, each.time) for name, each in record.variables.items()}
    return pd.DataFrame(columns).rename_axis("time").iloc[::3].round(3)


@pytest.fixture(scope="module")
def file(frame, tmp_path_factory):
    frame.to_csv(path := tmp_path_factory.mktemp("notebook") / "buoy.csv", date_format="%Y-%m-%dT%H:%M:%SZ")
    return path


@pytest.mark.parametrize(
    ("kind", "options"),
    [
        ("pot", {"threshold": 4, "separation": "48h", "exclude": ["2010-01/2010-03"]}),
        ("gev", {"distribution": "gumbel", "year_start_month": 7}),
        ("acer", {"resamples": 50}),
        ("emc", {"resamples": 50}),
        ("hermite", {"resamples": 50}),
        ("compare", {"resamples": 50}),
        ("directional", {"sectors": [[270, 90], [90, 270]]}),
        ("seasonal-gev", {"interval": "delta", "seasons": ["May-Aug"]}),
        ("companion", {"interval": "delta", "terms": ["location-annual"]}),
        ("mixture", {"bulk": "gamma", "extremes": "gev", "arma": [1, 0]}),
    ],
)
def test_a_frame_gives_the_jobs_numbers_and_warnings(kind, options, frame, file, tmp_path, capsys):
    options = {**options, "return_periods": [10, 1000]}
    (tmp_path / "request.json").write_text(json.dumps(options))
    run(parse([str(file), "--kind", kind, "--request", str(tmp_path / "request.json"), "--json"]))
    job = json.loads(capsys.readouterr().out)
    fit = getattr(wavetail, kind.replace("-", "_"))(frame, **options)
    assert [vars(row) for row in fit.return_levels([10, 1000])] == [approx(row) for row in job["return_levels"]]
    assert [vars(each) for each in fit.warnings] == job["warnings"]
    assert f"{fit.levels[0].level:.2f}"[:-1] in fit._repr_html_()


@pytest.mark.parametrize("kind", METHODS)
def test_the_keywords_and_their_defaults_are_the_requests(kind):
    keywords = inspect.signature(getattr(wavetail, kind.replace("-", "_"))).parameters
    for name, field in ANALYSES[kind].request.model_fields.items():
        if name not in STORED_THINGS:
            assert name in keywords
            assert field.is_required() or field.default_factory or keywords[name].default == field.default, name


def test_every_holder_of_readings_gives_the_same_fit(frame, file):
    hs = frame["hs"]
    table = pl.DataFrame({"time": hs.index.to_numpy(), "hs": hs.to_numpy()})
    holders = [
        (hs,),
        (hs.iloc[::-1],),
        (hs.astype("Float64"),),
        (hs.tz_localize("UTC").tz_convert("Asia/Tokyo"),),
        (frame.reset_index(),),
        (table,),
        (table["time"], table["hs"]),
        (xr.DataArray(hs).expand_dims(station=[1]),),
        (hs.index.to_pydatetime().tolist(), hs.tolist()),
        (wavetail.read(file.parent),),
    ]
    expected = wavetail.pot(wavetail.read(file)["hs"], threshold=4)
    for given in holders:
        fit = wavetail.pot(*given, threshold=np.float32(4))
        assert (fit.levels, fit.sample) == (expected.levels, expected.sample)


def test_a_missing_code_and_a_spike_are_set_aside_as_in_an_upload(frame):
    hs = frame["hs"].copy()
    hs.iloc[[100, 5000]] = 99.0, 60.0
    fit = wavetail.gev(hs)
    assert fit.series.values.max() == frame["hs"].max()
    assert "read as missing" in repr(fit)


def test_a_second_variable_may_be_given_as_readings(frame):
    named, given = (
        wavetail.directional(frame, sectors=2),
        wavetail.directional(frame["hs"], direction=frame["wave_direction"], sectors=2),
    )
    assert given.sectors == named.sectors


def test_a_direction_is_never_the_variable_that_is_meant(frame):
    wind = frame[["wave_direction", "wind_speed"]].rename(columns={"wave_direction": "wind_direction"})
    assert wavetail.gev(wind).levels == wavetail.gev(frame["wind_speed"]).levels
    with pytest.raises(wavetail.InputError, match=r"from: tp, wind_speed\.$"):
        wavetail.gev(frame[["tp", "wave_direction", "wind_speed"]])


def test_annual_maxima_need_only_their_years_or_a_step(data):
    maxima = pd.read_csv(data / "textbook/coles_portpirie.csv")
    values = maxima.iloc[:, -1]
    for fit in (wavetail.gev(values, step="1y"), wavetail.gev(values.set_axis(maxima["Year"]))):
        assert fit.return_levels(100)[0].level == approx(4.6884, abs=2e-4)


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda hs: wavetail.pot(hs, treshold=4), "treshold: .* Did you mean threshold"),
        (lambda hs: wavetail.pot(hs, separation=72), "separation: Write a duration"),
        (lambda hs: wavetail.pot(hs, threshold=99), "threshold: "),
        (lambda hs: wavetail.pot(hs, tail="top"), "tail: "),
        (lambda hs: wavetail.pot(hs.to_numpy()), "series: These values have no times"),
        (lambda hs: wavetail.pot("buoy.csv"), "series: .*wavetail.read"),
        (lambda hs: wavetail.pot(hs.index, hs.iloc[1:]), "values: "),
        (lambda hs: wavetail.pot(hs.map(lambda value: "high")), "series: The values must be numbers"),
        (lambda hs: wavetail.pot(hs * np.nan), "series: No value is left"),
        (lambda hs: wavetail.pot(pd.DataFrame({"a": hs, "b": hs})), "variable: "),
        (lambda hs: wavetail.directional(hs), "direction: "),
        (lambda hs: wavetail.mixture(hs, bulk={"distribution": "normal", "mean": 1}), "bulk: "),
        (lambda hs: wavetail.gev(hs).return_levels(["long"]), "periods"),
        (lambda hs: wavetail.read("buoy.csv", timezon="UTC"), "Did you mean timezone"),
    ],
)
def test_wrong_input_names_the_argument(frame, call, message):
    with pytest.raises(wavetail.InputError, match=message):
        call(frame["hs"])


def test_a_fit_shows_inline_and_its_text_stays_text(frame):
    fit = wavetail.gev(frame["hs"].rename("<script>"))
    assert fit.plot()._repr_png_().startswith(b"\x89PNG")
    assert "&lt;script&gt;" in fit.return_levels([10])._repr_html_()


def test_pandas_and_xarray_are_not_needed(file):
    hidden = "import sys; sys.modules.update(pandas=None, xarray=None); import wavetail; "
    code = hidden + f"print(wavetail.pot(wavetail.read({str(file)!r})['hs']))"
    assert "Return levels" in subprocess.check_output([sys.executable, "-c", code], text=True)


def test_the_client_uploads_frames_and_open_files(embedded_api, frame, file):
    table = pl.DataFrame({"time": frame.index.to_numpy(), "hs": frame["hs"].to_numpy()})
    with Client(str(embedded_api.base_url)) as client, file.open("rb") as opened:
        expected = client.upload(file)["variables"]["hs"]
        for given in (frame, frame["hs"], frame.reset_index(), table, opened, io.StringIO(file.read_text())):
            assert client.upload(given)["variables"]["hs"] == expected
