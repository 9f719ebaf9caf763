"""The kinds seasonal-gev, companion and directional over HTTP."""

import numpy as np
import pytest
from pytest import approx
from scipy.optimize import minimize
from scipy.stats import genextreme

from analyses.registry import ANALYSES
from service.reports.views import view_of
from tests.support.api import codes, level, pointers
from wavetail.plots.render import render

EXAMPLE = {"dataset": "example", "variable": "hs", "return_periods": [10, 100]}
THESIS_TERMS = ["location-annual", "location-semiannual", "scale-annual", "scale-semiannual", "shape", "shape-annual"]


@pytest.fixture
def gulf(api, buoy_files):
    return {"dataset": api.upload(*buoy_files(42040))["id"], "variable": "WVHT", "return_periods": [50]}


def test_42040_reproduces_the_reference_fit(api, gulf):
    result = api.analyse("seasonal-gev", **gulf, end="2011", terms=THESIS_TERMS, incomplete_blocks="drop")
    expected = [2.733, 0.8, 0.182, -0.176, -0.002, 0.644, -0.065, -0.182, 0, 0.128, 0.192, -0.11, -0.245, 0, 0]
    assert result["sample"]["size"] == 173
    assert list(result["parameters"].values()) == approx(expected, abs=5e-4)
    assert result["neg_log_likelihood"] == approx(206.54, abs=0.01)
    # The reference's levels, 5.84, 4.35, 12.26 and 19.4 m, follow from its coefficients as rounded above.
    found = [level(each, 50)["level"] for each in (*(result["monthly"][i] for i in (0, 4, 8)), result)]
    assert found == approx([5.84, 4.35, 12.26, 19.4], rel=0.004)
    stored = api.get(f"/v1/models/{result['model']}/return-levels", params={"month": 9}).json()
    assert stored["return_levels"] == result["monthly"][8]["return_levels"]


def test_42040_keeps_ivan_and_says_that_a_storm_drives_it(api, gulf):
    result = api.analyse("seasonal-gev", **gulf, events=["2004-09-16", {"name": "calm", "time": "1980-01-01"}])
    warnings = {each["code"]: each["message"] for each in result["warnings"]}
    assert "15.96 m on 2004-09-16" in warnings["incomplete-blocks-kept"]
    assert "16.91 on 2005-08-29" in warnings["one-storm"]
    assert {"implausible-level", "seasonal-shape", "event-not-assessed"} <= warnings.keys()
    cases = [each["case"] for each in result["sensitivity"]]
    assert cases == ["whole", "without-largest", *["without-event"] * 2, "without-events", "first", "last"]
    excluded = api.analyse("seasonal-gev", **gulf, exclude=[["2004-09-13", "2004-09-19"]], interval="delta")
    assert level(result["sensitivity"][2], 50)["level"] == approx(level(excluded, 50)["level"])


def test_42040_warns_of_sectors_whose_hurricanes_the_fit_misses(api, gulf):
    result = api.analyse("directional", **gulf)
    (katrina,) = (sector for sector in result["sectors"] if sector["most_extreme"] == 16.91)
    assert level(katrina, 50)["level"] < 16.91
    (warning,) = (each for each in result["warnings"] if each["code"] == "sector-level-already-exceeded")
    assert f"{katrina['from']:g} to {katrina['to']:g}" in warning["message"]


def test_42040_october_wind(api, gulf):
    result = api.analyse("companion", **gulf, companion="WSPD", incomplete_blocks="drop", form="linear")
    october = result["monthly"][9]
    assert (october["month"], october["pairs"], october["form"]) == (10, 18, "linear")
    assert (october["b"], october["a"], october["rmse"]) == approx((6.075, 1.495, 2.261), abs=5e-4)
    assert (october["fits"][1]["b"], october["fits"][1]["a"]) == approx((5.130, 0.616), abs=5e-4)
    (row,) = october["design"]
    assert row["companion"] == approx(october["b"] + october["a"] * level(october, 50)["level"])
    assert row["lower"] < row["simplified_lower"] < row["companion"] < row["simplified_upper"] < row["upper"]
    assert "no-correlation" in codes(result)


def test_fremantle_with_a_trend_and_the_soi_agrees_with_scipy(api, data):
    path = data / "textbook/coles_fremantle.csv"
    request = {"dataset": api.upload(path)["id"], "variable": "sealevel", "trend": True, "covariate": "soi"}
    result = api.analyse("seasonal-gev", **request, year=2000, covariate_value=1)
    year, sea, soi = np.loadtxt(path, delimiter=",", skiprows=1).T

    def law(p, year, soi):
        return genextreme(-p[4], p[0] + p[1] * (year - 1897) / 100 + p[2] * soi, p[3])

    start, precise = [1.4, 0.2, 0.05, 0.12, -0.1], {"xatol": 1e-7, "fatol": 1e-9}
    peer = minimize(lambda p: -law(p, year, soi).logpdf(sea).sum(), start, method="Nelder-Mead", options=precise)
    assert result["neg_log_likelihood"] == approx(peer.fun, abs=1e-6)
    assert level(result)["level"] == approx(law(peer.x, 2000, 1).isf(0.01), abs=1e-4)
    assert (result["terms"], result["monthly"], result["year"]) == (["shape"], [], 2000)
    assert all(test["p_value"] < 0.01 for test in result["likelihood_ratio_tests"])
    assert pointers(api.refusal("seasonal-gev", **request, seasons=[[5, 8]])) == ["/seasons"]


def test_a_covariate_may_come_from_another_dataset(api):
    index = api.upload_columns(step="1d", nao=np.repeat(np.random.default_rng(0).normal(size=200), 30))
    request = {**EXAMPLE, "covariate": "NAO", "covariate_dataset": index["id"], "terms": ["location-annual"]}
    result = api.analyse("seasonal-gev", **request)
    assert "covariate-missing" in codes(result)
    assert [test["terms"] for test in result["likelihood_ratio_tests"]] == [["location-covariate"]]
    assert result["provenance"]["request"]["covariate_version"] == 1


@pytest.mark.parametrize("kind", ["seasonal-gev", "companion", "directional"])
def test_provenance_reproduces_the_result(api, kind):
    own = (
        {"sectors": [[315, 45], [45, 315]]}
        if kind == "directional"
        else {"seasons": ["May-Aug"], "events": ["2005-01"]}
    )
    first = api.analyse(kind, **EXAMPLE, **own)
    assert api.analyse(kind, **first["provenance"]["request"]) | {"model": ""} == first | {"model": ""}


def test_a_missing_month_is_null_with_a_reason_and_the_rest_stands(api):
    februaries = [[f"{year}-02", f"{year}-02"] for year in range(2000, 2025)]
    result = api.analyse("companion", **EXAMPLE, exclude=februaries, days=["02-10"], seasons=[[12, 3]])
    february = result["monthly"].pop(1)
    assert level(february)["level"] is february["b"] is level(result["days"][0])["level"] is None
    assert "Too few" in february["reason"]
    assert all(each["design"][0]["companion"] > 0 for each in result["monthly"])
    assert level(result["monthly"][0])["level"] < level(result["seasons"][0])["level"] < level(result)["level"]
    assert "too-few-in-month" in codes(result)
    stored = api.get(f"/v1/models/{result['model']}/return-levels", params={"month": 2}).json()
    assert level(stored)["level"] is None


def test_sectors_stand_beside_the_pot_result_and_add_up_to_it(api):
    result = api.analyse("directional", **EXAMPLE, sectors=4, threshold=5)
    assert result["return_levels"] == api.analyse("pot", **EXAMPLE, threshold=5)["return_levels"]
    assert [(each["from"], each["to"]) for each in result["sectors"]] == [(315, 45), (45, 135), (135, 225), (225, 315)]
    sheltered = result["sectors"].pop(1)
    assert level(sheltered)["level"] is None
    assert "Too few storms" in sheltered["reason"]
    assert all(each["equal_risk_levels"][1]["level"] > level(each)["level"] for each in result["sectors"])
    assert result["relation"][1]["combined"] == approx(level(result)["level"], rel=0.05)
    assert result["relation"][1]["period_of_any_sector"] == approx(100 / 3)


@pytest.mark.parametrize(
    ("kind", "fields", "pointer"),
    [
        ("seasonal-gev", {"terms": ["location"]}, "/terms/0"),
        ("seasonal-gev", {"year": 2050}, "/year"),
        ("seasonal-gev", {"covariate": "hs"}, "/covariate"),
        ("seasonal-gev", {"covariate": "soi", "covariate_dataset": "absent"}, "/covariate_dataset"),
        ("seasonal-gev", {"days": ["02-30"]}, "/days/0"),
        ("seasonal-gev", {"events": ["Ivan"]}, "/events/0"),
        ("seasonal-gev", {"end": "2000"}, "/dataset"),
        ("companion", {"companion": "wave_direction"}, "/companion"),
        ("companion", {"companion": "HS"}, "/companion"),
        ("directional", {"direction": "tp"}, "/direction"),
        ("directional", {"variable": "wind_speed"}, "/direction"),
        ("directional", {"sectors": 37}, "/sectors"),
    ],
)
def test_refusals_name_their_field(embedded_api, kind, fields, pointer):
    assert pointers(embedded_api.refusal(kind, **EXAMPLE | fields)) == [pointer]


@pytest.mark.parametrize(
    ("kind", "fields", "main_table", "chart"),
    [
        ("seasonal-gev", {"trend": True}, "return-levels", "trend"),
        ("companion", {"exclude": [[f"{year}-01", f"{year}-04"] for year in range(2000, 2025)]}, "design", "residuals"),
        ("directional", {"threshold": 5.5}, "sectors", "rose"),
    ],
)
def test_views(embedded_api, kind, fields, main_table, chart):
    result = ANALYSES[kind].result.model_validate(embedded_api.analyse(kind, **EXAMPLE, **fields))
    tables, charts = view_of(kind).tables(result), {each.name: each for each in view_of(kind).charts(result)}
    assert tables[0].name == main_table
    assert all(len(row) == len(table.columns) for table in tables for row in table.rows)
    assert b"<svg" in render(charts[chart])


def test_a_design_life_follows_the_trend(api):
    maxima = 0.02 * np.arange(60) + np.random.default_rng(0).gumbel(1, 0.1, 60)
    dataset = api.upload_columns(step="1y", start="1950-07-01", x=maxima)["id"]
    result = api.analyse("seasonal-gev", dataset=dataset, variable="x", trend=True, terms=[])
    fitted, years = result["parameters"], 2009.5 + np.arange(50) - result["trend_origin"]
    rates = np.exp((fitted["beta0"] + fitted["beta_trend"] * years - 3.3) / fitted["alpha0"])
    found = api.get(f"/v1/models/{result['model']}/exceedance", params={"level": 3.3, "years": 50}).json()
    assert (found["rate"], found["probability"]) == pytest.approx((rates[0], -np.expm1(-rates.sum())), rel=1e-6)
    assert "trend-year" in codes(found)
