"""`design` over HTTP, and the places where its stored model serves."""

import math

import pytest
from pytest import approx

from tests.support.api import level, pointers

EXAMPLE = {"dataset": "example", "variable": "hs"}


@pytest.fixture(scope="module")
def design(embedded_api):
    return embedded_api.analyse("design", **EXAMPLE)


def test_both_modes_and_the_provenance_give_the_same_result(api, design):
    again = api.analyse("design", **design["provenance"]["request"])
    assert [again[name] for name in ("return_levels", "monthly", "sectors", "storms")] == [
        design[name] for name in ("return_levels", "monthly", "sectors", "storms")
    ]
    assert [(each["from"], each["to"]) for each in design["sectors"][:2]] == [(345, 15), (15, 45)]


def test_the_stored_model_answers_as_the_job_did(embedded_api, design):
    url = f"/v1/models/{design['model']}"
    for query in ("", "?convention=recurrence"):  # The second is answered from the model in memory.
        assert embedded_api.get(f"{url}/return-levels{query}").json()["return_levels"] == design["return_levels"]
    july = embedded_api.get(f"{url}/return-levels?month=7").json()
    assert july["return_levels"] == design["monthly"][6]["return_levels"]
    chance = embedded_api.get(f"{url}/exceedance", params={"level": level(design)["predictive"]}).json()
    assert chance["predictive"] == approx(-math.expm1(-0.01))
    assert chance["lower"] < chance["probability"] < chance["predictive"] < chance["upper"]


def test_a_deleted_model_is_not_answered_from_memory(embedded_api):
    url = f"/v1/models/{embedded_api.analyse('design', **EXAMPLE, cyclones=False)['model']}"
    assert embedded_api.get(f"{url}/return-levels?period=7").status_code == 200
    assert embedded_api.delete(url).is_success
    assert embedded_api.get(f"{url}/return-levels?period=8").status_code == 404


def test_compare_and_a_mixture_give_the_same_level(embedded_api, design):
    compared = embedded_api.analyse("compare", **EXAMPLE, methods=["design", "gumbel"])
    assert (compared["recommended"], compared["return_levels"]) == ("design", design["return_levels"])
    mixed = embedded_api.analyse("mixture", **EXAMPLE, extremes={"model": design["model"]}, convention="recurrence")
    assert level(mixed)["level"] == approx(level(design)["level"])
    simulated = embedded_api.analyse("simulation", model=mixed["model"], years=1000, return_periods=[10])
    assert level(simulated, 10)["level"] == approx(level(design, 10)["level"], rel=0.04)


def test_the_page_says_what_was_found(embedded_api, design):
    page = embedded_api.get(f"/models/{design['model']}", headers={"Accept": "text/html"}).text
    assert "comes from the prior" in page
    assert "The largest storms" in page


@pytest.mark.parametrize(
    ("kind", "fields", "pointer"),
    [
        ("design", {"shape_prior": {"mean": 0, "sd": 0}}, "/shape_prior/sd"),
        ("design", {"detrend": "cubic"}, "/detrend"),
        ("design", {"direction": "tp"}, "/direction"),
        ("design", {"end": "2000-03"}, "/variable"),
        ("mixture", {"extremes": {"model": "example-1"}}, "/extremes/model"),
    ],
)
def test_refusals_point_at_their_field(embedded_api, kind, fields, pointer):
    assert pointers(embedded_api.refusal(kind, **EXAMPLE, **fields)) == [pointer]
