import csv
import math

import pytest
from pytest import approx

from tests.support.api import codes, level, pointers

EXAMPLE = {"dataset": "example", "variable": "hs"}


@pytest.mark.parametrize("kind", ["gev", "pot"])
@pytest.mark.parametrize("interval", ["profile", "bootstrap"])
def test_a_stored_model_answers_as_a_new_fit_would(api, kind, interval):
    result = api.analyse(kind, **EXAMPLE, interval=interval, seed=3, confidence=0.9)
    url = f"/v1/models/{result['model']}"
    assert api.get(url).json().items() >= result.items()
    assert api.get(f"{url}/return-levels").json()["return_levels"] == result["return_levels"]
    refit = api.analyse(kind, **EXAMPLE, interval=interval, seed=3, confidence=0.9, return_periods=[200, 475])
    stored = api.get(f"{url}/return-levels?period=200&period=475").json()
    assert stored["return_levels"] == refit["return_levels"]
    assert "extrapolation" in codes(stored)


@pytest.mark.parametrize(("kind", "probability"), [("gev", 1 - 0.99**50), ("pot", 1 - math.exp(-0.5))])
def test_exceedance_inverts_the_return_level(api, kind, probability):
    result = api.analyse(kind, **EXAMPLE)
    query = {"level": level(result)["level"], "years": 50}
    answer = api.get(f"/v1/models/{result['model']}/exceedance", params=query).json()
    assert (answer["return_period"], answer["probability"]) == approx((100, probability))


def test_a_level_past_the_bound_has_no_period_and_says_why(api):
    result = api.analyse("pot", **EXAMPLE, threshold=4)
    answer = api.get(f"/v1/models/{result['model']}/exceedance?level={result['diagnostics']['bound'] + 1}").json()
    assert (answer["return_period"], answer["probability"]) == (None, 0)
    assert "beyond-bound" in codes(answer)


@pytest.mark.parametrize(
    ("query", "pointer"),
    [
        ("exceedance?level=1", "/level"),
        ("exceedance?level=nan", "/level"),
        ("return-levels?period=0", "/period/0"),
        ("return-levels?period=1&convention=annual-probability", "/period"),
        ("return-levels?month=9", "/month"),
        ("return-levels?periods=9", "/periods"),
    ],
)
def test_a_question_outside_the_model_is_refused(api, query, pointer):
    response = api.get(f"/v1/models/example-1/{query}")
    assert (response.status_code, pointers(response.json())) == (422, [pointer])


def test_return_levels_as_csv(api):
    url = "/v1/models/example-1/return-levels?period=100"
    (row,) = csv.DictReader(api.get(f"{url}&format=csv").text.splitlines())
    assert {name: float(value) for name, value in row.items()} == level(api.get(url).json())


def test_models_are_filtered_and_protect_their_dataset(api):
    dataset = api.upload_columns(step="1y", Sea=[3.9, 4.1, 3.7, 4.4, 3.8, 4.0, 3.85])["id"]
    model = api.analyse("gev", dataset=dataset, variable="sea", distribution="gumbel")["model"]

    def listed(**filters):
        return [item["id"] for item in api.get("/v1/models", params={"dataset": dataset, **filters}).json()["items"]]

    assert (listed(), listed(kind="gev", variable="SEA"), listed(kind="pot")) == ([model], [model], [])
    refused = api.delete(f"/v1/datasets/{dataset}")
    assert (refused.status_code, listed()) == (409, [model])
    assert "force=true" in refused.json()["detail"]
    assert api.get(f"/v1/models/{model}/return-levels").status_code == 200
    assert api.delete(f"/v1/datasets/{dataset}?force=true").status_code == 204
    assert api.get(f"/v1/models/{model}/return-levels").status_code == 404
