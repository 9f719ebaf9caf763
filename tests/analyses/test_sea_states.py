"""The kinds sea-state and contour, as jobs and on the command line."""

import json

import numpy as np
import pytest
from pytest import approx

from service.cli.arguments import parse
from service.cli.local import run
from tests.support.api import codes, level, pointers
from tests.support.records import as_csv, sea


def test_a_stored_model_alone_gives_its_own_levels_warnings_and_times(api):
    model = api.analyse("design", dataset="example", variable="hs", end="2011")
    seas, contours = (api.analyse(kind, model=model["model"]) for kind in ("sea-state", "contour"))
    assert seas["sea_states"][-1]["hs"] == level(model)["level"]
    assert max(x for x, _ in contours["contours"][-1]["points"]) == approx(level(model)["level"])
    assert [each["from"] for each in seas["sectors"]] == [each["from"] for each in model["sectors"]]
    assert contours["years_paired"] == approx(model["sample"]["years_observed"], rel=0.01)
    assert codes(model) <= codes(seas) & codes(contours)
    assert api.analyse("sea-state", **seas["provenance"]["request"]) == seas
    direct = api.analyse("sea-state", dataset="example", variable="hs", end="2011")
    assert direct["sectors"][9]["sea_states"][-1]["period"] == approx(seas["sectors"][9]["sea_states"][-1]["period"])


def test_a_stored_model_brings_its_correction_to_the_readings(embedded_api):
    hs = sea(40_000)
    record = {"hs": (hs * np.where(np.arange(hs.size) < 20_000, 1.6, 1)).round(2), "tz": (4 * hs**0.5).round(2)}
    dataset = embedded_api.upload_columns(**record)["id"]
    for detrend, taken_out in ((None, True), ("none", False)):
        model = embedded_api.analyse("design", dataset=dataset, variable="hs", detrend=detrend)["model"]
        longest = embedded_api.analyse("sea-state", model=model)["sea_states"][-1]
        assert (longest["period"]["median"] == approx(4 * longest["hs"] ** 0.5, rel=0.05)) == taken_out


def test_what_is_missing_is_named(api):
    assert "Give a dataset" in json.dumps(api.refusal("sea-state"))
    assert pointers(api.refusal("contour", model="none")) == ["/model"]
    assert pointers(api.refusal("contour", dataset="example", variables=["hs", "wave_direction"])) == ["/variables"]


@pytest.mark.parametrize("words", [["sea-state"], ["contour"], ["contour", "--fit", "design", "--cyclones"]])
def test_files_alone_are_enough_on_the_command_line(words, tmp_path, capsys):
    hs = sea(40_000)
    (tmp_path / "buoy.csv").write_text(as_csv({"hs": hs, "tz": (3 * hs**0.5 + sea(40_000, 1)).round(2)}))
    run(parse([str(tmp_path / "buoy.csv"), "--json", "--kind", *words]))
    result = json.loads(capsys.readouterr().out)
    assert (result["provenance"]["request"]["model"] is not None) == ("--fit" in words)
    assert result.get("period") == "tz" or result["variables"] == ["hs", "tz"]
