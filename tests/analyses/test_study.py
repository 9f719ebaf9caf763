"""A study gives each part as its own kind does, and names those that it cannot give."""

import math
from dataclasses import replace
from datetime import datetime, timedelta

import numpy as np
import pytest
from pytest import approx

import wavetail
from analyses.registry import ANALYSES, load_model
from analyses.study import view
from catalog.datasets import create_dataset
from schemas.problems import InvalidError
from service.cli.scratch import scratch
from store import lifecycle
from store.database import new_id
from wavetail.methods.study import branches
from wavetail.records.example import example_record
from wavetail.records.record import Record, Series
from workers.runner import run_job
from workers.submission import submit

RECORD = example_record(6)
ASKED = {"cyclones": False, "return_periods": [1, 50, 100], "start": "2000-03-01"}


def only(*names, days=None):
    return Record({name: RECORD[name].take(slice(days and 24 * days)) for name in names})


@pytest.fixture(scope="module")
def jobs():
    with scratch() as opened:
        create_dataset(opened.database, "Buoy", only("hs", "tp", "wave_direction", "wind_speed"), "buoy")
        create_dataset(opened.database, "Gauge", only("water_level"), "gauge")
        yield opened


@pytest.fixture(scope="module")
def run(jobs):
    return lambda kind, **fields: jobs.finish(ANALYSES[kind], ANALYSES[kind].request(**fields), new_id())


@pytest.fixture(scope="module")
def study(run):
    site = {"name": "Outer mole", "depth": 14, "latitude": 52, "datum": "NAP"}
    limits = [{"hs": 2, "wind_speed": 10}]
    return run("study", dataset="buoy", water_level="gauge", site=site, design_life=30, limits=limits, **ASKED)


def numbers(result):
    return result.model_dump(exclude={"model", "provenance", "surge_dataset"})


def statuses(study):
    return {(each.name, each.variable): each.status for each in study.parts}


def test_every_part_that_the_variables_allow_is_done(study):
    assert [key for key, status in statuses(study).items() if status != "done"] == [("design", "current_speed")]
    assert {name for name, _ in statuses(study)} == {
        *("quality", "climate", "operability", "design", "sea-state", "contour", "sea-level", "risk", "second-opinions")
    }
    assert len({each.message for each in study.warnings}) == len(study.warnings)


def test_the_design_values_are_those_of_design_alone(study, run, jobs):
    for variable, part in study.design.items():
        assert numbers(part) == numbers(run("design", dataset="buoy", variable=variable, **ASKED))
        stored = load_model(jobs.database, part.model).fit.return_levels()
        assert [row.level for row in stored] == [row.level for row in part.return_levels]


def test_each_other_parts_provenance_gives_it_alone(study, run):
    parts = [("sea-state", study.sea_state), ("sea-level", study.sea_level), ("climate", study.climate)]
    for kind, part in [*parts, *(("contour", each) for each in study.contours)]:
        assert numbers(run(kind, **part.provenance.request)) == numbers(part), kind
    assert (study.sea_level.provenance.dataset, study.sea_level.datum, study.sea_state.depth) == ("gauge", "NAP", 14)
    assert study.provenance.request["water_level_version"] == 1


def test_all_that_rests_on_the_waves_has_one_level(study, run):
    fit = study.design["hs"]
    levels = [row.level for row in fit.return_levels]
    assert [each.hs for each in study.sea_state.sea_states] == levels
    assert [each.sea_states[-1].hs for each in study.sea_state.sectors] == [
        each.return_levels[-1].level for each in fit.sectors
    ]
    for each in study.contours:
        assert [max(x for x, _ in contour.points) for contour in each.contours] == approx(levels, rel=1e-6)
    assert [row.level for row in study.risk["hs"].encounters] == levels
    assert view.tables(study)[0].rows[0][2:5] == levels
    assert {each.model for each in study.parts if each.name in ("sea-state", "contour")} == {fit.model}
    compared = run("compare", dataset="buoy", variable="hs", **ASKED).methods
    opinions = study.second_opinions["hs"].methods
    assert {name: each.return_levels[-1].level for name, each in opinions.items()} == {
        name: each.return_levels[-1].level for name, each in compared.items()
    }


def test_the_risk_is_that_of_poisson_storms(study):
    risk = study.risk["hs"]
    assert [row.probability for row in risk.encounters] == approx([1 - math.exp(-30 / T) for T in (1, 50, 100)], 0.01)
    assert next(row.period for row in risk.levels if row.probability == 0.1) == approx(284.7, abs=0.1)
    assert study.sea_level.flooding.years == 30


def test_a_notebook_gives_the_same_numbers(study):
    found = wavetail.study(only("hs"), water_level=RECORD["water_level"], **ASKED)
    assert [row.level for row in found.design["hs"].levels] == [row.level for row in study.design["hs"].return_levels]
    assert "Still water level in 2005" in repr(found)


def test_its_branches_are_queued_side_by_side(jobs):
    job = submit(jobs.database, "study", ANALYSES["study"].request(dataset="buoy", water_level="gauge"))
    with jobs.database.write() as connection:
        whole = lifecycle.claim(connection, "first", 600)
    run_job(jobs.database, jobs.settings, whole, lambda _: None)
    with jobs.database.write() as connection:
        assert [lifecycle.claim(connection, f"worker {at}", 600).part for at in range(4)] == [0, 1, 2, 3]
        lifecycle.cancel(connection, job)


def test_a_part_that_cannot_be_done_is_named_and_the_rest_arrive(jobs, run):
    brief = only("wind_speed", "water_level", days=5).variables
    create_dataset(jobs.database, "Patchy", Record({"hs": RECORD["hs"], **brief}), "patchy")

    study = run("study", dataset="patchy", limits=[{"current_speed": 1}, {"hs": 2}])

    failed = {each.name: each.reason for each in study.parts if each.status == "failed"}
    assert failed.keys() >= {"design", "sea-level", "operability"}
    assert "current_speed" in failed["operability"]
    assert all(any(reason in each.message for each in study.warnings) for reason in failed.values())
    assert (list(study.design), study.sea_level, study.site.name) == (["hs"], None, "Patchy")
    assert [each.limits for each in study.climate.operability] == [{"hs": 2}]
    assert study.sea_state.sea_states[-1].hs == study.design["hs"].return_levels[-1].level


def test_a_gauge_of_annual_maxima_is_fitted_as_it_is(jobs, run):
    maxima = Series.regular(np.random.default_rng(0).gumbel(3.9, 0.2, 50), timedelta(days=365.25), datetime(1950, 7, 1))
    record = Record({"water_level": replace(maxima, name="water_level", unit="m")})
    create_dataset(jobs.database, "Maxima", record, "maxima")

    study = run("study", dataset="buoy", variables=["wind_speed"], water_level="maxima")

    part = study.design["water_level"]
    assert (statuses(study)["sea-level", "water_level"], part.provenance.dataset) == ("failed", "maxima")
    assert numbers(part) == numbers(run("design", dataset="maxima", variable="water_level"))


def test_a_fault_in_one_part_spares_the_others(monkeypatch):
    monkeypatch.setattr(branches, "sea_state", lambda *_: 1 / 0)
    found = wavetail.study(only("hs", "tp"))
    assert [each.name for each in found.parts if each.status == "failed"] == ["sea-state"]
    assert found.contours


def test_a_lone_unnamed_variable_is_designed_but_several_must_be_chosen_from():
    named = {name: replace(RECORD["hs"], name=name, column=name, unit=None) for name in ("Load A", "Load B")}
    assert list(wavetail.study(named["Load A"]).design) == ["Load A"]
    with pytest.raises(wavetail.InputError, match="Name in variables"):
        wavetail.study(Record(named))


@pytest.mark.parametrize(("gauge", "cause"), [("missing", "no dataset"), ("buoy", "has no water_level")])
def test_a_gauge_that_is_none_is_refused(run, gauge, cause):
    with pytest.raises(InvalidError, match=cause):
        run("study", dataset="buoy", water_level=gauge)
