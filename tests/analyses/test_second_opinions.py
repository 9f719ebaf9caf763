"""acer, emc, hermite, synthesis and compare over HTTP."""

import numpy as np
import pytest

from tests.support.api import codes, level, pointers

FEW = {"resamples": 100}


def test_acer_reports_its_choices_and_its_model_answers_alike(api):
    result = api.analyse("acer", dataset="example", variable="hs", **FEW)
    diagnostics = result["diagnostics"]
    assert set(result["parameters"]) == {"q", "a", "b", "c", "k"}
    assert result["k"] in [curve["k"] for curve in diagnostics["curves"][1:]]
    assert result["tail_marker"] in [row["tail_marker"] for row in diagnostics["marker_sensitivity"]]
    assert api.get(f"/v1/models/{result['model']}/return-levels").json()["return_levels"] == result["return_levels"]
    assert api.analyse("acer", **result["provenance"]["request"])["return_levels"] == result["return_levels"]


def test_a_synthetic_1_hz_wind_gives_levels_for_hours(api):
    wind = {"distribution": {"distribution": "weibull", "mean": 10, "sd": 1.5}, "spectrum": "ochi-shin"}
    made = api.analyse("synthesis", **wind, step="1s", duration="6h", seed=3)
    assert api.get(f"/v1/datasets/{made['dataset']}").json()["variables"]["value"]["count"] == 21_600
    parent = made["distribution"]["parameters"]
    once_a_day = parent["scale"] * np.log(86_400) ** (1 / parent["shape"])
    asked = {"dataset": made["dataset"], "variable": "value", "return_periods": ["24h"], **FEW}
    for kind, options in {"emc": {"tail_index": "auto"}, "acer": {}, "hermite": {"moments": "central"}}.items():
        result = api.analyse(kind, **asked, **options)
        assert result["return_levels"][0]["level"] == pytest.approx(once_a_day, rel=0.05)
        assert ("dependent-readings" in codes(result)) == (kind != "acer")
        assert api.get(f"/v1/models/{result['model']}/return-levels").json()["return_levels"] == result["return_levels"]
    assert set(api.analyse("compare", **asked)["methods"]) == {"acer", "acer-corrected"}


def test_compare_uses_one_convention_and_stores_each_model(api):
    result = api.analyse("compare", dataset="example", variable="hs", methods=["gev", "pot", "acer"], **FEW)
    assert {each["convention"] for each in result["methods"].values()} == {"recurrence"}
    for kind, each in result["methods"].items():
        assert api.get(f"/v1/models/{each['model']}").json()["kind"] == kind
    ours, chosen = level(result), level(result["methods"][result["recommended"]])
    assert ours["lower"] <= chosen["lower"] < ours["level"] == chosen["level"] < chosen["upper"] <= ours["upper"]
    assert "methods-disagree" not in codes(result)


def test_compare_outlives_a_failed_method_and_a_dead_layer(embedded_api):
    speeds = np.repeat(np.random.default_rng(0).weibull(2, 3000), 3)
    dataset = embedded_api.upload_columns(dead=np.zeros(9000), top=speeds, deep=speeds / 2)["id"]
    result = embedded_api.analyse("compare", dataset=dataset, variable=["dead", "top", "deep"], **FEW)
    dead, top, deep = result["variables"]
    assert (dead["recommended"], result["variable"], set(result["failures"])) == (None, "top", {"gev", "gumbel"})
    assert level(deep)["level"] == pytest.approx(level(top)["level"] / 2, rel=1e-4)
    assert {"method-failed", "variable-failed"} <= codes(result)


def test_compare_does_not_recommend_an_impossible_sea(embedded_api, buoy_files):
    dataset = embedded_api.upload(*buoy_files(42040))["id"]
    result = embedded_api.analyse("compare", dataset=dataset, variable="hs", threshold=4, **FEW)
    assert level(result["methods"]["pot"])["level"] > 30
    assert (result["recommended"], 17 < level(result)["level"] < 21) == ("design", True)
    assert "implausible: pot" in result["reason"]
    assert {"methods-disagree", "heavy-tail"} <= codes(result)


@pytest.mark.parametrize(
    ("kind", "fields", "pointer"),
    [
        ("acer", {"k": 0}, "/k"),
        ("acer", {"tail_marker": 500}, "/tail_marker"),
        ("emc", {"tail_index": "none", "order_statistics": 100}, "/order_statistics"),
        ("emc", {"tail": "lower", "tail_index": "hill"}, "/tail_index"),
        ("compare", {"variables": ["tp", "nothing"]}, "/variables/1"),
        ("compare", {"variables": ["tp"], "threshold": 4}, "/threshold"),
        ("compare", {"methods": ["gev"], "end": "2001"}, "/block"),
        ("compare", {"variable": None}, "/variable"),
    ],
)
def test_refusals_point_at_their_field(embedded_api, kind, fields, pointer):
    assert pointers(embedded_api.refusal(kind, **{"dataset": "example", "variable": "hs", **fields})) == [pointer]


def test_an_endless_synthesis_is_refused(embedded_api):
    assert pointers(embedded_api.refusal("synthesis", distribution="normal", spectrum="ochi-shin", duration="1y")) == [
        "/duration"
    ]
