"""A feed's study follows what the feed publishes."""

import pytest

from schemas.problems import InvalidError
from store import datasets, jobs

STUDY = {"kind": "study", "site": {"name": "Outer mole"}, "return_periods": [10, 100]}
pytestmark = pytest.mark.parametrize("database", ["sqlite"], indirect=True)


def current(service, feed):
    (study,) = service.feed(feed).studies
    return study


def test_a_study_is_renewed_with_new_rows_and_waits_while_a_fit_is_held(service, provider, buoy, feed):
    def night(day):
        provider.publish("/buoy.txt", buoy.realtime(day))
        result = service.run(feed)
        while claim := service.claim():
            service.work(claim)
        return result

    service.change(feed, analyses=[STUDY])
    refits = night(701)["refits"]
    first = current(service, feed)
    study = service.read(jobs.get, first.job).result
    assert (first.version, study["site"]["name"]) == (2, "Outer mole")
    assert {each["variable"]: each["return_levels"][-1]["level"] for each in refits} == {
        name: each["return_levels"][-1]["level"] for name, each in study["design"].items()
    }

    night(701)
    assert current(service, feed) == first

    buoy.wind[buoy.rows(701, 702)[-1]] = 55
    assert [each["variable"] for each in night(702)["held"]] == ["wind_speed"]
    assert current(service, feed) == first

    service.approve(feed)
    assert service.read(jobs.get, current(service, feed).job).request["version"] == 3

    service.approve(feed, model=refits[0]["model"])
    assert current(service, feed).version == 2


def test_a_study_that_cannot_run_is_refused_with_the_feed(service, feed):
    for fields, pointer in [({"water_level": "absent"}, "water_level"), ({"variables": ["tension"]}, "variable")]:
        with pytest.raises(InvalidError) as refusal:
            service.change(feed, analyses=[STUDY, STUDY | fields])
        assert refusal.value.errors[0].pointer == f"/analyses/1/{pointer}"


def test_a_study_that_loses_its_gauge_is_flagged_once_and_its_feed_can_be_paused(service, feed):
    gauge = service.upload(b"time,water_level (m)\n2020-01-01T00:00Z,1\n2020-01-01T01:00Z,2\n")
    service.change(feed, analyses=[STUDY | {"water_level": gauge, "variables": ["hs"]}])
    service.write(datasets.delete, gauge, True)
    for _ in range(2):
        service.run(feed)
        assert service.work().summary.status == "failed"
        described = service.feed(feed)
        assert (described.health, [each.kind for each in described.refit_errors]) == ("degraded", ["study"])
    assert [(each.code, gauge in each.message) for each in service.alerts(feed)] == [("refit-failed", True)]
    assert service.change(feed, enabled=False).health == "paused"
