"""What `gev` and `pot` warn of, and what they refuse."""

import numpy as np
import pytest
from pytest import approx
from scipy.stats import gumbel_r

from tests.support.api import codes, level, pointers

EXAMPLE = {"dataset": "example", "variable": "hs"}


def daily(api, values):
    return {"dataset": api.upload_columns(step="1d", x=values)["id"], "variable": "x"}


@pytest.mark.parametrize("kind", ["gev", "pot"])
def test_a_result_is_reproduced_from_its_provenance(api, kind):
    first = api.analyse(kind, **EXAMPLE, interval="bootstrap", seed=7, end="2020", exclude=[["2003", "2003"]])
    provenance = first["provenance"]
    assert (provenance["version"], provenance["seed"]) == (1, 7)
    assert provenance["software"] == f"wavetail {api.get('/healthz').json()['version']}"
    assert first["sample"]["last"] == "2020-12-31T23:00:00Z"
    again = api.analyse(kind, **provenance["request"])
    assert (again["return_levels"], again["parameters"]) == (first["return_levels"], first["parameters"])


def test_the_automatic_threshold_comes_with_its_evidence(api):
    result = api.analyse("pot", **EXAMPLE)
    evidence = result["diagnostics"]["thresholds"]
    (chosen,) = (row for row in evidence if row["threshold"] == result["parameters"]["threshold"])
    assert len(evidence) > 10
    assert chosen["level"]["value"] == approx(level(result)["level"])
    assert chosen["storms"] == len(result["diagnostics"]["extremes"]) == result["sample"]["size"]
    plot = result["diagnostics"]["probability_plot"]
    assert plot["fitted_probability"] == approx(plot["observed_probability"], abs=0.1)


@pytest.mark.parametrize("kind", ["gev", "pot"])
def test_l_moments_agree_with_likelihood_and_take_a_bootstrap(api, kind):
    result = api.analyse(kind, **EXAMPLE, estimator="l-moments")
    assert result["interval"] == "bootstrap"
    assert level(result)["level"] == approx(level(api.analyse(kind, **EXAMPLE))["level"], rel=0.1)
    assert pointers(api.refusal(kind, **EXAMPLE, estimator="l-moments", interval="profile")) == ["/interval"]


@pytest.mark.parametrize("kind", ["gev", "pot"])
def test_the_lower_tail_mirrors_the_upper(api, kind):
    values = np.random.default_rng(0).gumbel(size=20 * 365)
    high = level(api.analyse(kind, **daily(api, values)))
    low = level(api.analyse(kind, **daily(api, -values), tail="lower"))
    assert (low["level"], low["lower"], low["upper"]) == approx((-high["level"], -high["upper"], -high["lower"]))


def test_a_short_record_is_warned_of(api):
    assert {"short-record", "extrapolation"} <= codes(api.analyse("pot", **EXAMPLE, end="2001"))


def test_storms_that_run_together_are_warned_of(api):
    assert "merged-storms" in codes(api.analyse("pot", **EXAMPLE, threshold=2))


@pytest.mark.parametrize(("kind", "distribution"), [("gev", "gumbel"), ("pot", "exponential")])
def test_a_reading_that_the_fit_cannot_explain_is_warned_of(api, kind, distribution):
    values = np.random.default_rng(2).exponential(size=30 * 365)
    assert "unexplained-extreme" not in codes(api.analyse(kind, **daily(api, values), distribution=distribution))
    values[5000] = 22
    assert "unexplained-extreme" in codes(api.analyse(kind, **daily(api, values), distribution=distribution))


def test_missing_winters_are_warned_of(api):
    winters = [[f"{year}-12", f"{year + 1}-02"] for year in range(2000, 2020)]
    assert "seasonal-imbalance" in codes(api.analyse("pot", **EXAMPLE, exclude=winters))


def test_a_bound_close_to_the_maximum_is_warned_of(api):
    request = daily(api, np.random.default_rng(1).beta(2, 1.6, 8000))
    assert "bound-near-maximum" in codes(api.analyse("pot", **request, threshold=0.8, separation="0h"))


def test_a_period_shorter_than_the_storms_is_null_with_a_reason(api):
    result = api.analyse("pot", **EXAMPLE, return_periods=["3h", 0.5])
    assert [row["level"] is None for row in result["return_levels"]] == [True, False]
    assert "outside-model" in codes(result)


@pytest.mark.parametrize(
    ("kind", "fields", "pointer", "words"),
    [
        ("pot", {"threshold": 50}, "/threshold", "Use a threshold between"),
        ("pot", {"end": "2000-01-10"}, "/separation", "fewer than 10"),
        ("gev", {"end": "2002"}, "/block", "at least 5"),
        ("gev", {"start": "2050"}, "/start", "runs from 2000-01-01"),
        ("gev", {"return_periods": [1]}, "/return_periods", "above 1 year"),
        ("gev", {"return_periods": [10, -1]}, "/return_periods/1", "greater than"),
        ("gev", {"block": "week"}, "/block", "year, month"),
        ("pot", {"separation": 72}, "/separation", "72h"),
        ("pot", {"treshold": 5}, "/treshold", "Unknown field"),
        ("pot", {"variable": "height"}, "/variable", "hs, tp"),
        ("pot", {"dataset": "absent"}, "/dataset", "no dataset"),
        ("pot", {"version": 99}, "/version", "versions 1 to"),
    ],
)
def test_a_refusal_names_the_field_and_what_would_do(api, kind, fields, pointer, words):
    problem = api.refusal(kind, **EXAMPLE | fields)
    assert pointers(problem) == [pointer]
    assert words in problem["detail"]


@pytest.mark.parametrize("kind", ["gev", "pot"])
@pytest.mark.parametrize("values", [np.full(4000, 2.0), np.arange(4000) % 20 == 0, [1.0]], ids=["flat", "two", "one"])
def test_data_with_no_tail_is_refused(api, kind, values):
    assert pointers(api.refusal(kind, **daily(api, values))) in (["/variable"], ["/separation"])


@pytest.mark.parametrize(
    ("times", "block"),
    [
        ({"step": "1y"}, "year"),
        ({"time": [f"{1940 + n + n % 2}-{'02' if n % 2 else '11'}-05" for n in range(60)]}, "year"),
        ({"time": [f"{1900 + n * 5 // 3}-01-01" for n in range(60)]}, "year"),
        ({"time": [f"{1900 + n * 5 // 3}-01-01" for n in range(60)]}, "none"),
        ({"step": "P1M"}, "month"),
    ],
    ids=["undated", "by winter", "missing years", "missing years, none", "months"],
)
def test_a_list_of_maxima_is_fitted_whole(api, times, block):
    maxima = np.random.default_rng(0).gumbel(5, 1, 60)
    dataset = api.post("/v1/datasets", json={"columns": {"x": maxima.tolist()}, **times}).json()["id"]
    result = api.analyse("gev", dataset=dataset, variable="x", block=block, distribution="gumbel")
    assert result["sample"]["size"] == 60
    expected = gumbel_r.ppf(0.99 ** (1 / 12 if block == "month" else 1), *gumbel_r.fit(maxima))
    assert level(result)["level"] == approx(expected, rel=1e-5)


def test_only_block_methods_compare_annual_maxima(api):
    dataset = api.upload_columns(step="1y", x=np.random.default_rng(0).gumbel(5, 1, 60))["id"]
    assert api.analyse("compare", dataset=dataset, variable="x")["methods"].keys() == {"design", "gev", "gumbel"}


@pytest.mark.parametrize("count", [30, 200, 1500])
def test_a_list_of_storms_covers_the_time_between_them(api, count):
    rng = np.random.default_rng(0)
    days = np.datetime64("1980-01-01") + np.sort(rng.choice(40 * 365, count, replace=False))
    storms = {"time": list(map(str, days)), "columns": {"x": (4 + rng.exponential(1, count)).tolist()}}
    dataset = api.post("/v1/datasets", json=storms).json()["id"]
    result = api.analyse("pot", dataset=dataset, variable="x", threshold=4, separation="0h")
    assert result["parameters"]["rate"] == approx((count - 1) / ((days[-1] - days[0]).astype(int) / 365.25))
    assert "event-list" in codes(result)


def test_a_range_may_be_written_with_a_slash(api):
    results = [api.analyse("gev", **EXAMPLE, exclude=[each]) for each in ("2003/2004", ["2003", "2004"])]
    assert results[0]["parameters"] == results[1]["parameters"]
    assert "as a pair" in api.refusal("gev", **EXAMPLE, exclude=["2003", "2004"])["detail"]


def test_a_job_gives_its_main_table_as_csv(api):
    job = api.job("pot", **EXAMPLE)
    table = api.get(f"/v1/jobs/{job['id']}", params={"format": "csv"}).text
    assert table == api.get(f"/v1/models/{job['result']['model']}", params={"format": "csv"}).text
    assert table.count("\n") == 7
