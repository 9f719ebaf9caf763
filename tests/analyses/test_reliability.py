import json
import re

import numpy as np
import pytest
from scipy.optimize import brentq
from scipy.special import ndtr

import wavetail
from analyses.reliability import ANALYSIS
from analyses.reliability.limit_states import build
from analyses.reliability.view import charts, tables
from schemas.analyses.reliability import ReliabilityRequest, ReliabilityResult
from tests.support.api import codes, pointers
from tests.support.challenge import CHALLENGE
from tests.support.limit_states import BEAM, CLASSIC, breakwater
from tests.support.servers import ROOT
from wavetail.records.example import example_record
from wavetail.reliability.assessment import Assessment, Plan, assess

MANUAL = (ROOT / "docs" / "methods" / "reliability.md").read_text()
NORMAL = {"distribution": "normal", "mean": 1, "sd": 0.1}


def test_the_breakwater_and_its_provenance(api):
    result = api.analyse("reliability", **breakwater(), methods=["form", "monte-carlo"], samples=200_000, seed=1)
    assert result["methods"]["form"]["beta"] == pytest.approx(2.103, abs=1e-3)
    sampled = result["methods"]["monte-carlo"]
    assert sampled["lower"] < ndtr(-2.203) < sampled["upper"]
    assert (result["pf"], result["period"]["basis"]) == (sampled["pf"], "wave")
    assert result["variables"]["A"]["parameters"] == pytest.approx({"mu": 1.05, "sigma": 0.21})
    sorted_keys = json.loads(json.dumps(result["provenance"]["request"], sort_keys=True))
    assert api.analyse("reliability", **sorted_keys) == result


def test_a_split_run_equals_one_process(api):
    fields, plan = {**BEAM, "limit_state": BEAM["limit_state"] + " + 0*D" * 250}, Plan(("monte-carlo",), 2_000_000)
    limit_state = build(ReliabilityRequest(**fields))
    assert len(Assessment(limit_state, plan).parts) == 2
    result = api.analyse("reliability", **fields, methods=plan.methods, samples=plan.samples)
    assert result["methods"]["monte-carlo"]["failures"] == assess(limit_state, plan)["monte-carlo"].failures


@pytest.mark.parametrize(("tail", "formula", "level"), [("upper", "c - H", 8.5), ("lower", "H - c", 3.2)])
def test_a_stored_model_gives_its_own_exceedance(embedded_api, tail, formula, level):
    maxima = np.random.default_rng(0).gumbel(5, 0.6, 40)
    dataset = embedded_api.upload_columns(step="1y", x=maxima if tail == "upper" else 12 - maxima)["id"]
    model = embedded_api.analyse("gev", dataset=dataset, variable="x", block="none", tail=tail, distribution="gumbel")
    expected = embedded_api.get(f"/v1/models/{model['model']}/exceedance", params={"level": level, "years": 20}).json()
    variables = {"H": {"model": model["model"], "years": 20}}
    fields = {"variables": variables, "constants": {"c": level}, "samples": 50_000}
    result = embedded_api.analyse("reliability", **fields, limit_state=formula)
    assert result["methods"]["form"]["pf"] == pytest.approx(expected["probability"], rel=1e-6)
    assert result["pf"] == pytest.approx(expected["probability"], rel=0.03)
    assert result["period"]["years"] == 20
    assert "fit-uncertainty" in codes(result)
    assert "favourable-extreme" not in codes(result)
    assert "favourable-extreme" in codes(embedded_api.analyse("reliability", **fields, limit_state=f"-({formula})"))


def test_a_design_model_brings_its_own_uncertainty(embedded_api):
    model = embedded_api.analyse("design", dataset="example", variable="hs")["model"]
    draws = wavetail.design(example_record()["hs"]).model.rate_draws([11])
    fields = {"variables": {"H": {"model": model, "years": 50}}, "limit_state": "11 - H", "samples": 50_000}
    result = embedded_api.analyse("reliability", **fields)
    assert result["pf"] == pytest.approx(-np.expm1(-50 * draws).mean(), rel=0.03)
    assert result["pf"] > 1.2 * -np.expm1(-50 * np.median(draws))
    assert "fit-uncertainty" not in codes(result)


def test_a_mixtures_hourly_value(embedded_api):
    model = embedded_api.analyse(
        "mixture",
        bulk={"distribution": "normal", "mean": 0, "sd": 2.091},
        extremes={"location": 7.705, "scale": 0.602, "shape": -0.0178},
        arma={"phi": [-0.8], "theta": [0.3]},
        splice="paper",
    )["model"]
    variables = {"X": {"model": model, "basis": "point-in-time"}}
    result = embedded_api.analyse("reliability", variables=variables, limit_state="4.182 - X", methods=["form"])
    assert result["beta"] == pytest.approx(2, abs=1e-4)
    assert result["period"]["basis"] == "point-in-time"


def test_the_example_has_its_tables_and_charts(embedded_api):
    result = ReliabilityResult.model_validate(embedded_api.analyse("reliability", **ANALYSIS.example))
    assert [table.name for table in tables(result)] == [
        "methods",
        "target",
        "target-factors",
        "sweep",
        "design-points",
        "partial-factors",
        "variables",
    ]
    assert [chart.name for chart in charts(result)] == ["beta-sweep", "sensitivities", "methods"]


def test_a_wrong_method_does_not_head_the_result(embedded_api):
    fields, pf = CHALLENGE["RP54"]
    result = embedded_api.analyse("reliability", **fields, methods=["form"])
    assert result["methods"]["form"]["pf"] > 50 * pf
    assert result["pf"] == result["methods"][result["recommended"]]["pf"] == pytest.approx(pf, rel=0.1)
    assert "methods-disagree" in codes(result)


@pytest.mark.parametrize(("spread", "keep"), [({"cov": 0.1}, "cov"), ({"sd": 1}, "sd")])
def test_a_sweep_of_a_mean_and_the_partial_factors_at_its_target(embedded_api, spread, keep):
    variables = {"R": {"distribution": "normal", "mean": 10, **spread}, "L": {**NORMAL, "mean": 5, "sd": 2}}
    fields = {"variables": variables, "limit_state": "R - L", "characteristic": {"L": 8}, "methods": ["form"]}
    swept = embedded_api.analyse("reliability", **fields, sweep={"variable": "R", "target_beta": 3.8})["sweep"]

    def sd(mean):
        return mean / 10 if keep == "cov" else 1

    mean = brentq(lambda mean: (mean - 5) / np.hypot(sd(mean), 2) - 3.8, 5, 20)
    design = 5 + 3.8 * 4 / np.hypot(sd(mean), 2)
    assert (swept["value"], swept["keep"]) == (pytest.approx(mean), keep)
    factors = {name: (each["role"], each["factor"]) for name, each in swept["partial_factors"].items()}
    assert factors == {"R": ("resistance", pytest.approx(mean / design)), "L": ("load", pytest.approx(design / 8))}


def test_a_stored_model_can_be_truncated(embedded_api):
    def pf(level, **more):
        variables = {"H": {"model": "example-1", "years": 50, **more}}
        return embedded_api.analyse("reliability", variables=variables, limit_state=f"{level} - H", methods=["form"])[
            "pf"
        ]

    assert pf(9, truncate={"upper": 10}) == pytest.approx((pf(9) - pf(10)) / (1 - pf(10)), rel=1e-5)


def test_named_components_and_other_spellings(embedded_api):
    fields = {**CLASSIC, "limit_state": {"parallel": {"slide": "R - L", "tip": "9 - L"}}, "correlation": {"R,L": 0.2}}
    result = embedded_api.analyse("reliability", **fields, samples=50_000)
    assert result["methods"]["form"]["components"].keys() == {"slide", "tip"}
    assert result["methods"]["form"]["beta"] == pytest.approx(result["beta"], abs=0.02)
    assert result["provenance"]["request"]["correlation"] == [{"variables": ["R", "L"], "rho": 0.2}]


@pytest.mark.parametrize(
    ("change", "pointer", "words"),
    [
        ({"limit_state": "g = R - Q"}, "/limit_state", "'Q' at character 9"),
        ({"limit_state": ["R - L", "R +"]}, "/limit_state/1", "formula ends"),
        ({"limit_state": {"series": ["R", {"parallel": ["R", "L"]}]}}, "/limit_state", "do not nest"),
        ({"limit_state": "1 + 1"}, "/limit_state", "no random variable"),
        ({"variables": {"R": NORMAL, "L": 3}}, "/variables/L", "constants"),
        ({"variables": {"R": NORMAL, "L": {**NORMAL, "sd": 0}}}, "/variables/L/sd", "positive"),
        ({"variables": {"R": NORMAL, "L": {"model": "absent"}}}, "/variables/L/model", "no model"),
        ({"constants": {"R": 1}}, "/constants", "twice"),
        ({"correlation": [["R", "Q", 0.1]]}, "/correlation/0", "not in variables"),
        ({"correlation": [["R", "L", -0.999]]}, "/correlation", "between"),
        ({"correlation": [[1, 0.5], [0.4, 1]]}, "/correlation", "symmetric"),
        ({"sweep": {"constant": "R"}}, "/sweep/constant", "not a constant"),
        ({"sweep": {"variable": "Q"}}, "/sweep/variable", "not a named distribution"),
        ({"sweep": {"variable": "R", "values": [-1, 5]}}, "/sweep", "cannot have a mean of -1"),
        ({"characteristic": {"Q": 1}}, "/characteristic", "not a random variable"),
        ({"variables": {"R": NORMAL, "L": {**NORMAL, "truncate": [90, None]}}}, "/variables/L/truncate", "no probab"),
        ({"limit_state": "R - L" + "+0*R" * 400, "samples": 10**9}, "/samples", "most work"),
    ],
)
def test_bad_requests_are_refused_when_posted(embedded_api, change, pointer, words):
    response = embedded_api.post("/v1/analyses/reliability", json={**CLASSIC, **change})
    assert response.status_code == 422
    assert pointers(response.json()) == [pointer]
    assert words in response.json()["detail"]


def test_the_manuals_requests(embedded_api):
    requests = [json.loads(block) for block in re.findall(r"```json\n(.*?)```", MANUAL, re.DOTALL)]
    betas = [embedded_api.analyse("reliability", **request)["beta"] for request in requests]
    assert betas == pytest.approx([3.5055, 2.203], abs=0.003)
