import html
import json
import os
import re
import shutil
import subprocess
from urllib.parse import parse_qs, urlsplit

import numpy as np
import pytest
from pytest import approx

import wavetail
from tests.conftest import require
from tests.support.api import WAIT, codes, pointers
from tests.support.servers import ROOT
from wavetail.records.example import example_record
from wavetail.waves.periods import period_relation

MANUAL = (ROOT / "docs" / "methods" / "structures.md").read_text()
SLOPE = {"structure": "slope", "model": "example-1", "slope": 4, "water_level": 2}


@pytest.fixture(scope="module")
def storms():
    """The highest Hs of 50 years in 400,000 lives, each with its own draw of the design model, and periods to match."""
    record, rng = example_record(), np.random.default_rng(0)
    fit = wavetail.design(record["hs"])
    rates = np.geomspace(0.3, 1e-8, 200)
    levels = fit.model.level_draws(rates)
    at = np.interp(-np.log(rng.exponential(1 / 50, 400_000)), -np.log(rates), np.arange(rates.size)).round().astype(int)
    hs = levels[rng.integers(len(levels), size=at.size), at]
    relation, z = period_relation(record["hs"], record["tp"]), rng.standard_normal(hs.size)
    return record, fit, hs, relation.converted(hs, "tp", z), relation.converted(hs, "tz", z)


def normal(mean, sd, seed):
    return np.random.default_rng(seed).normal(mean, sd, 400_000)


def test_a_slope_and_a_wall_overtop_in_the_stated_share_of_simulated_lives(storms):
    record, fit, hs, tp, _ = storms
    litres, breaker = 1000 * np.sqrt(9.81 * hs**3), 0.25 / np.sqrt(2 * np.pi * hs / (9.81 * (tp / 1.1) ** 2))
    free = (wavetail.structure(record, model=fit, structure="slope", slope=4, water_level=2).value - 2) / hs
    breaking = normal(0.023, 0.003, 1) * 2 * breaker * np.exp(-((normal(2.7, 0.2, 2) * free / breaker) ** 1.3))
    surging = normal(0.09, 0.0135, 3) * np.exp(-((normal(1.5, 0.15, 4) * free) ** 1.3))
    assert np.mean(litres * np.minimum(breaking, surging) > 1) == approx(0.1, rel=0.05)

    free = wavetail.structure(record, structure="wall", water_level=0, discharge=20, target_pf=0.01).value / hs
    wall = normal(0.047, 0.007, 5) * np.exp(-((normal(2.35, 0.23, 6) * free) ** 1.3))
    assert np.mean(litres * wall > 20) == approx(0.01, rel=0.05)


@pytest.mark.parametrize("slope", [1.5, 3])
def test_rock_is_damaged_in_the_stated_share_of_simulated_lives(storms, slope):
    record, fit, hs, _, tz = storms
    found = wavetail.structure(record, model=fit, structure="rock", slope=slope, period="tp", permeability=0.5)
    breaker = 1 / slope / np.sqrt(2 * np.pi * hs / (9.81 * tz**2))
    plunging = normal(6.2, 0.4, 1) * 0.5**0.18 / breaker**0.5
    surging = normal(1, 0.08, 2) * 0.5**-0.13 * slope**0.5 * breaker**0.5
    stability = np.where(breaker < 6.2 * 0.5**0.31 / slope**0.5, plunging, surging)
    damage = 3000**0.5 * (hs / (2650 / 1025 - 1) / found.value / stability) ** 5
    assert np.mean(damage > 2) == approx(0.1, rel=0.05)
    assert found.mass == approx(2.65 * found.value**3)


def test_no_period_a_shallow_toe_and_an_impossible_sea(storms):
    record, fit, *_ = storms
    found = wavetail.structure(record["hs"], model=fit, structure="rock", slope=3, water_level=1, toe_level=-15)
    assert [found.expansion.constants[name] for name in ("period_a", "period_b")] == approx([3.409, 0.5], abs=1e-3)
    assert {"waves-at-toe", "assumed-steepness", "outside-validity"} <= {each.code for each in found.warnings}
    heavy = wavetail.pot(record["hs"], shape=0.25, return_periods=10)
    with pytest.raises(wavetail.InputError, match="no sea reaches"):
        wavetail.structure(record, model=heavy, structure="wall", water_level=0, target_pf=1e-4)


def test_a_sea_level_model_is_held_at_its_year(storms):
    record, fit, *_ = storms
    water = wavetail.sea_level(record["water_level"], year=2070, rise=0.4)
    found = wavetail.structure(record, model=fit, structure="wall", water_level_model=water)
    assert found.design_storm.water_level == approx(water.return_levels(72)[0].level, abs=0.1)
    said = {each.code: each.message for each in found.warnings}
    assert "2070" in said["trend-year"]
    assert "fit-uncertainty" not in said


def test_the_portal_leads_from_a_model_to_a_crest_and_on_to_its_limit_state(embedded_api):
    def follow(path, label):
        link = html.unescape(re.search(rf'href="([^"]+)">{label}<', embedded_api.get(path).text)[1])
        assert embedded_api.get(link).status_code == 200
        return urlsplit(link).path, parse_qs(urlsplit(link).query)

    def run(path, typed):
        job = embedded_api.post(path, data=typed).headers["location"]
        return job, embedded_api.get(f"/v1{job}", headers=WAIT).json()["result"]

    form, typed = follow("/models/example-1", "Size a structure")
    job, sized = run(form, {**typed, "structure": "slope", "slope": "3", "water_level": "1.5"})
    assert run(*follow(job, "Edit the limit state"))[1]["sweep"]["value"] == approx(sized["value"], rel=1e-3)


def test_the_limit_state_that_is_shown_gives_the_same_crest(embedded_api):
    maxima = np.random.default_rng(0).gumbel(2, 0.2, 60)
    gauge = embedded_api.upload_columns(step="1y", water_level=maxima)["id"]
    water = embedded_api.analyse("gev", dataset=gauge, variable="water_level", distribution="gumbel")["model"]
    fixed = embedded_api.analyse("structure", **SLOPE)
    fields = {**SLOPE, "water_level": None, "water_level_model": water}
    result = embedded_api.analyse("structure", **fields, correlation=0.5)
    assert result["value"] - fixed["value"] == approx(result["design_storm"]["water_level"] - 2, abs=0.1)
    assert "coincident-extremes" in codes(result)
    edited = embedded_api.analyse("reliability", **result["limit_state"])
    assert (edited["sweep"]["value"], edited["pf"]) == approx((result["value"], 0.1), rel=1e-3)
    refused = embedded_api.post("/v1/analyses/structure", json={**SLOPE, "model": water}, headers={"Prefer": "wait=60"})
    assert "model of water_level" in refused.text


@pytest.mark.parametrize(
    ("change", "pointer"),
    [
        ({"slope": None}, "/slope"),
        ({"water_level": None}, "/water_level"),
        ({"water_level_model": "example-1"}, "/water_level"),
        ({"toe_level": 12}, "/toe_level"),
        ({"model": "absent"}, "/model"),
    ],
)
def test_bad_requests_are_refused_when_posted(embedded_api, change, pointer):
    response = embedded_api.post("/v1/analyses/structure", json={**SLOPE, **change})
    assert (response.status_code, pointers(response.json())) == (422, [pointer])


def test_the_manuals_example_from_a_buoy_to_a_crest(embedded_api, buoy_files):
    require(shutil.which("curl") and shutil.which("jq"), "curl or jq is not installed")
    (script,) = re.findall(r"```bash\n(.*?)```", MANUAL, re.DOTALL)
    environment = {"PATH": os.environ["PATH"], "WAVETAIL": str(embedded_api.base_url).rstrip("/")}
    answer = json.loads(
        subprocess.check_output(["bash", "-ec", script], cwd=buoy_files(44005)[0].parent, env=environment)
    )
    stated = re.search(r"crest is at about ([\d.]+) m.*?Hs of about ([\d.]+) m", MANUAL, re.DOTALL).groups()
    assert (answer["crest"], answer["design_storm"]["hs"]) == approx(tuple(map(float, stated)), abs=0.25)
    assert answer["warnings"][0] == "waves-at-toe"
    assert "extrapolation" in answer["warnings"]
