"""A sea-level model wherever a model goes."""

import numpy as np
import pytest
from pytest import approx

import wavetail
from benchmarks.gauges import COASTS
from store.database import Database
from store.migrate import migrate
from tests.support.api import codes, created, level
from tests.support.company import Company
from tests.support.provider import Provider

GAUGE = COASTS["semi-diurnal, stormy"].record(3, 0)


@pytest.fixture(scope="module")
def service(tmp_path_factory):
    database = Database(f"sqlite:///{tmp_path_factory.mktemp('sea-level')}/test.db")
    migrate(database)
    with Company(database).serving() as company:
        yield company
    database.close()


def analyse(service, kind, **request):
    job = created(service.caller().post(f"/v1/analyses/{kind}", json=request))["id"]
    service.finish_jobs()
    found = service.caller().get(f"/v1/jobs/{job}").json()
    assert found["status"] == "successful", found["error"]
    return {**found["result"], "job": job}


@pytest.fixture(scope="module")
def result(service):
    columns = {"columns": {"water_level": GAUGE.values.round(3).tolist()}, "step": "1h", "start": "2001-01-01"}
    dataset = created(service.caller().post("/v1/datasets", json=columns))["id"]
    rise = {"mean": 0.5, "sd": 0.1}
    return analyse(service, "sea-level", dataset=dataset, variable="water_level", datum="<NAP>", year=2080, rise=rise)


def test_the_stored_model_gives_the_jobs_levels_and_the_chance_of_a_flood(service, result):
    url = f"/v1/models/{result['model']}"
    stored = service.caller().get(f"{url}/return-levels").json()
    assert (stored["return_levels"], stored["datum"]) == (result["return_levels"], "<NAP>")
    chance = service.caller().get(f"{url}/exceedance", params={"level": level(result)["level"], "years": 30}).json()
    assert chance["return_period"] == approx(100)
    assert 1 - np.exp(-0.3) < chance["probability"] < chance["upper"]
    assert chance["datum"] == "<NAP>"


def test_the_surge_is_a_dataset_that_other_kinds_fit(service, result):
    surge = analyse(service, "design", dataset=result["surge_dataset"], variable="surge")
    assert surge["sample"]["years_observed"] == approx(3, abs=0.01)
    assert 0.7 < level(surge, 2)["level"] < 1.4


def test_a_limit_state_takes_the_model_as_its_water_level(service, result):
    quay = level(result)["predictive"]
    found = analyse(service, "reliability", limit_state=f"{quay} - W", variables={"W": {"model": result["model"]}})
    assert found["pf"] == approx(1 - np.exp(-0.01), rel=0.05)
    assert "trend-year" in codes(found)
    assert found["variables"]["W"]["unit"] == "above <NAP>"
    assert "above &lt;NAP&gt;" in service.caller().get(f"/jobs/{found['job']}").text


def test_a_structure_stands_on_the_models_datum(service, result):
    columns = {"hs": np.random.default_rng(0).weibull(1.8, 15_000).round(2).tolist()}
    dataset = created(service.caller().post("/v1/datasets", json={"columns": columns, "step": "3h"}))["id"]
    waves = analyse(service, "design", dataset=dataset, variable="hs")["model"]
    found = analyse(service, "structure", structure="wall", model=waves, water_level_model=result["model"])
    assert found["datum"] == "<NAP>"
    assert found["value"] > found["design_storm"]["water_level"] > level(result, 2)["level"]
    assert f"{found['value']:.2f} m above &lt;NAP&gt;" in service.caller().get(f"/jobs/{found['job']}").text


def test_a_feed_refits_it_and_stores_no_surge(database):
    def readings(rows):
        pairs = zip(GAUGE.time[rows].astype("datetime64[s]"), GAUGE.values[rows], strict=True)
        return ("time,water_level (m)\n" + "".join(f"{time}Z,{value:.3f}\n" for time, value in pairs)).encode()

    with Provider() as provider, Company(database, feed_hosts=provider.host).serving() as company:
        feed = company.create(
            url=provider.publish("/gauge.csv", readings(slice(-500, None))),
            dataset=company.upload(readings(slice(-240))),
            analyses=[{"kind": "sea-level", "variable": "water_level", "datum": "NAP"}],
        )
        assert company.run(feed)["new_rows"] == 240
        (refit,) = company.history(feed)
        assert len(company.caller().get("/v1/datasets").json()["items"]) == 1
    assert (refit.kind, refit.datum) == ("sea-level", "NAP")
    expected = [row.level for row in wavetail.sea_level(GAUGE).levels]
    assert [row.level for row in refit.return_levels] == approx(expected, abs=0.02)


def test_the_page_names_the_datum_as_text(service, result):
    page = service.caller().get(f"/jobs/{result['job']}").text
    assert "100-year high water in 2080" in page
    assert "above &lt;NAP&gt;" in page
    assert "<NAP>" not in page
