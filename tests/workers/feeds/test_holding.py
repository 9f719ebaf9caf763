"""A bad night does not change what is published, and a person can overrule either way."""

import numpy as np
import pytest

from catalog.quality import overrule
from schemas.problems import ConflictError, InvalidError
from schemas.quality import Overruling
from service.reports.feed_history import refit_table
from store import teams
from tests.support.feeds import QUICK_FIT
from wavetail.clock import as_datetime

on_sqlite = pytest.mark.parametrize("database", ["sqlite"], indirect=True)


@pytest.fixture
def night(service, provider, buoy, feed):
    """Runs the feed on a night's file. The feed has published one model."""

    def run(day):
        provider.publish("/buoy.txt", buoy.realtime(day))
        return service.run(feed)

    run(701)
    return run


def spoil(buoy, values, hour=10):
    """Puts bad readings in the file of night 702, and returns their times."""
    rows = np.array(buoy.rows(701, 702)[hour : hour + len(values)])
    buoy.hs[rows] = values
    return [as_datetime(time) for time in buoy.time[rows]]


def storm(buoy, day, peak):
    """One that builds and decays over three days, as a real one does."""
    rows = np.array(buoy.rows(day, day + 3))
    share = np.hanning(rows.size)
    buoy.hs[rows] = (buoy.hs[rows] * (1 - share) + peak * share).round(2)


def codes(result):
    return [alert["code"] for alert in result["alerts"]]


def level(service, feed):
    return service.history(feed)[0].return_levels[-1].level


@on_sqlite
def test_a_wild_newest_reading_is_held_until_later_rows_expose_it(service, buoy, feed, night):
    sound, before = service.latest(feed), level(service, feed)
    spoil(buoy, [22], hour=23)

    bad = night(702)

    assert (bad["models"], service.latest(feed), service.feed(feed).health) == ([], sound, "held")
    assert codes(bad) == ["new-record", "refit-held"]
    assert [(each["value"], each["why"]) for each in bad["held"][0]["hold"]["readings"]] == [(22, "suspect")]
    assert codes(night(703)) == ["refit-released"]
    assert level(service, feed) == pytest.approx(before, rel=0.002)
    assert service.feed(feed).health == "healthy"


def test_three_bad_readings_are_held_and_then_mended_with_the_source_down(
    service, provider, buoy, feed, dataset, night
):
    sound = service.latest(feed)
    times = spoil(buoy, [18, 19, 18.5])
    assert [codes(night(day)) for day in (702, 703, 710)] == [["new-record", "refit-held"], [], []]
    assert (service.latest(feed), len(service.history(feed))) == (sound, 1)
    (doubt,) = service.feed(feed).held[0].hold.readings
    assert (doubt.start, doubt.end, doubt.why) == (times[0], times[-1], "abrupt")

    overrule(service.database, dataset, Overruling(variable="hs", action="set-aside", times=times))
    provider.answer("/buoy.txt", 503)
    assert "503" in service.failure(feed)

    assert service.history(feed)[0].version == service.dataset(dataset).version
    spoil(buoy, [np.nan] * 3)
    clean = service.create(url=provider.publish("/clean.txt", buoy.file(0, 710)), analyses=[QUICK_FIT])
    service.run(clean)
    assert level(service, feed) == level(service, clean)
    assert service.run(feed, fetch=False)["models"] == []
    assert (service.feed(feed).health, service.feed(feed).held) == ("failing", [])


@on_sqlite
@pytest.mark.parametrize("way", ["approve", "keep", "exclude", "switch off"])
def test_a_person_releases_a_hold_for_good(service, buoy, feed, dataset, night, way):
    sound, times = service.latest(feed), spoil(buoy, [8.4, 8.6, 8.5])
    assert night(702)["held"]
    if way == "approve":
        service.approve(feed)
    elif way == "keep":
        overrule(service.database, dataset, Overruling(variable="hs", action="keep", times=times))
    elif way == "exclude":
        service.change(feed, analyses=[excluding(times)])
    else:
        service.change(feed, hold_back=False)
    assert service.run(feed, fetch=False)["held"] == []
    assert service.latest(feed) != sound
    assert night(703)["models"] == service.latest(feed)


def excluding(times):
    return {**QUICK_FIT, "exclude": [[times[0].isoformat(), times[-1].isoformat()]]}


@on_sqlite
def test_excluding_a_peak_does_not_excuse_the_readings_beside_it(service, buoy, feed, night):
    sound, times = service.latest(feed), spoil(buoy, [21, 15, 15.5, 15])
    night(702)
    service.change(feed, analyses=[excluding(times[:1])])
    assert [each["value"] for each in night(703)["held"][0]["hold"]["readings"]] == [15.5]
    assert service.latest(feed) == sound


@on_sqlite
def test_an_approval_settles_one_analysis_until_it_is_taken_back(service, buoy, feed, night):
    service.change(feed, analyses=[QUICK_FIT, {**QUICK_FIT, "threshold": 4.5}])
    night(701)
    sound = service.latest(feed)
    spoil(buoy, [8.4, 8.6, 8.5])
    first, second = night(702)["held"]

    service.approve(feed, model=first["model"])

    assert [each["analysis"] for each in night(703)["held"]] == [second["analysis"]]
    service.approve(feed, model=sound[0])
    assert [each["hold"]["reason"] for each in night(704)["held"]] == ["doubted-readings"] * 2
    assert service.latest(feed) == sound


@on_sqlite
def test_a_doubt_outlasts_a_time_with_no_analyses(service, buoy, feed, night):
    spoil(buoy, [18, 19, 18.5])
    night(702)
    service.change(feed, analyses=[])
    night(740)
    night(780)
    service.change(feed, analyses=[QUICK_FIT])
    assert night(781)["held"][0]["hold"]["readings"][0]["value"] == 19


@on_sqlite
def test_another_dataset_needs_approval_like_any_other_change(service, buoy, feed, night):
    service.change(feed, require_approval=True)
    buoy.hs *= 1.2
    service.change(feed, dataset=service.upload(buoy.file(0, 701)))
    assert [each["hold"]["reason"] for each in night(702)["held"]] == ["needs-approval"]


@on_sqlite
def test_like_analyses_that_change_together_keep_their_own_models(service, feed, night):
    pair = [QUICK_FIT, {**QUICK_FIT, "distribution": "exponential"}]
    service.change(feed, analyses=pair)
    models = night(702)["models"]
    service.change(feed, analyses=[{**each, "confidence": 0.9} for each in pair])
    assert service.latest(feed) == models


@on_sqlite
def test_an_impossible_level_is_flagged(service, buoy, feed, night):
    spoil(buoy, [18, 19, 18.5])
    service.change(feed, hold_back=False)
    result = night(702)
    assert result["refits"][0]["failure"] in result["alerts"][-1]["message"]
    assert service.feed(feed).health == "degraded"
    assert refit_table(service.history(feed)[:1]).rows[0][-1] == result["refits"][0]["failure"]


@on_sqlite
def test_an_impossible_level_does_not_replace_a_sound_one(service, buoy, feed, night):
    storm(buoy, 702, 12)
    storm(buoy, 712, 15)
    (sound,) = night(710)["refits"]
    assert (sound["failure"], level(service, feed) > 15) == (None, True)

    for day in (720, 721):
        (held,) = night(day)["held"]
        assert (held["hold"]["reason"], held["failure"] in held["hold"]["message"]) == ("impossible-level", True)
        assert (service.latest(feed), service.feed(feed).health) == ([sound["model"]], "held")


@on_sqlite
def test_a_storm_above_the_design_level_is_published_whatever_the_fit(service, buoy, feed, night):
    assert level(service, feed) < 14
    storm(buoy, 702, 14)
    (refit,) = night(710)["refits"]
    assert "credible range" in refit["failure"]
    assert (service.latest(feed), service.feed(feed).health) == ([refit["model"]], "degraded")


@on_sqlite
def test_a_bad_first_night_and_an_analysis_added_later_are_held_too(service, provider, buoy, feed):
    spoil(buoy, [18, 19, 18.5])
    provider.publish("/buoy.txt", buoy.realtime(702))
    assert service.run(feed)["models"] == []
    service.change(feed, analyses=[QUICK_FIT, {**QUICK_FIT, "threshold": 4.5}])
    assert (len(service.run(feed)["held"]), service.latest(feed)) == (2, [])


@on_sqlite
def test_drift_from_the_last_approved_level_needs_approval(service, buoy, feed, night):
    calm = buoy.rows(701, 710)  # Each calm day lowers the level by the same small share.
    buoy.hs[calm] = (1 + 0.3 * np.sin(np.arange(len(calm)) / 5)).round(2)
    first = level(service, feed)
    nightly = abs(night(702)["refits"][0]["change"])
    service.change(feed, require_approval=True, alert_change=2.5 * nightly)

    assert [len(night(day)["models"]) for day in (703, 704, 705)] == [1, 1, 0]

    (held,) = service.feed(feed).held
    assert (held.hold.reason, abs(held.change) < 2.5 * nightly) == ("needs-approval", True)
    with teams.acting(teams.Actor(name="ann")):
        assert service.approve(feed, model=held.model, comment="A calm spell").health == "healthy"
    approval = service.history(feed)[0].approval
    assert (service.latest(feed), approval.by, approval.comment) == ([held.model], "ann", "A calm spell")
    assert (service.alerts(feed)[0].code, service.alerts(feed)[0].by) == ("approved", "ann")
    assert len(night(706)["models"]) == 1
    assert level(service, feed) < first


def test_going_back_stands_until_a_later_model_is_approved(service, feed, night):
    (first,), second = service.latest(feed), night(702)["models"]
    with pytest.raises(ConflictError, match="No refit is held"):
        service.approve(feed)

    assert [each.model for each in service.approve(feed, model=first).held] == second

    third = night(703)["held"][0]
    assert (service.latest(feed), third["hold"]["reason"]) == ([first], "gone-back")
    assert [each.model for each in service.history(feed)] == [first, *second, first]
    assert service.history(feed)[0].approval.went_back
    night(704)
    with pytest.raises(InvalidError, match="later run may have replaced it"):
        service.approve(feed, model=third["model"])
    service.approve(feed)
    assert night(705)["models"] == service.latest(feed)


@on_sqlite
def test_the_design_kind_is_refitted_and_held(service, buoy, feed, night):
    service.change(feed, analyses=[{"kind": "design", "variable": "hs", "cyclones": False}])
    assert [refit["kind"] for refit in service.run(feed)["refits"]] == ["design"]
    spoil(buoy, [18, 19, 18.5])
    assert [refit["kind"] for refit in night(702)["held"]] == ["design"]


@on_sqlite
def test_a_file_that_disagrees_changes_nothing_unless_it_is_accepted(service, provider, buoy, feed, dataset, night):
    stored, sound = service.dataset(dataset), service.latest(feed)
    provider.publish("/buoy.txt", buoy.realtime(702).replace(b"\n2001", b"\n2181", 1))
    assert "in the future" in service.failure(feed)
    buoy.hs *= 0.3
    provider.publish("/buoy.txt", buoy.realtime(702))
    assert "quite different values of hs" in service.failure(feed)
    assert (service.dataset(dataset), service.latest(feed)) == (stored, sound)
    assert service.run(feed, accept=True)["revised_rows"] > 1000
