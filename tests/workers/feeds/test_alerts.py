import hashlib
import hmac
import time
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest
import sqlalchemy as sa

from store import feed_alerts, tables
from tests.support.feeds import QUICK_FIT


def add_storm(buoy, day, peak):
    rows = buoy.rows(day, day + 2)
    buoy.hs[rows] = (buoy.hs[rows] + (peak - buoy.hs[rows]) * np.sin(np.pi * np.arange(48) / 48) ** 2).round(2)
    return buoy.time[rows[24]]


def skip_pause(service):
    """Make the one pending alert due, and return the seconds that it would have waited."""
    due = service.read(lambda connection: connection.scalar(sa.select(tables.feed_alerts.c.due)))
    service.write(lambda connection: connection.execute(sa.update(tables.feed_alerts).values(due=0)))
    return due - time.time()


@pytest.fixture
def flagged(service, feed):
    """The feed, with one alert waiting."""
    service.change(feed, stale_after="1ms")
    service.tick()
    return feed


def test_a_record_storm_is_flagged_and_sent_signed(service, provider, buoy, feed, dataset):
    service.change(feed, webhook={"url": provider.url("/hook"), "secret": "shared secret"})
    before = service.run(feed)
    assert before["alerts"] == []
    record = service.dataset(dataset).variables["hs"].max
    when = add_storm(buoy, 702, 13)
    provider.publish("/buoy.txt", buoy.realtime(705))

    result = service.run(feed)
    service.deliver()
    service.deliver()

    new_record, change = result["alerts"]
    assert (new_record["code"], new_record["previous"], new_record["value"]) == ("new-record", record, 13)
    assert np.datetime64(new_record["time"].removesuffix("Z")) == when
    old, new = (each["refits"][0]["return_levels"][1]["level"] for each in (before, result))
    assert (change["code"], change["period"], change["previous"], change["value"]) == ("level-change", 100, old, new)
    assert result["refits"][0]["change"] == pytest.approx(new / old - 1)
    assert sorted(provider.alerts(), key=lambda alert: alert["id"]) == result["alerts"]
    for post in provider.posts():
        signature = hmac.new(b"shared secret", post.body, hashlib.sha256).hexdigest()
        assert post.headers["X-Wavetail-Signature"] == f"sha256={signature}"


@pytest.mark.parametrize(("limit", "codes"), [("5%", []), (None, []), (1e-9, ["level-change"])])
def test_only_a_change_past_the_limit_is_flagged(service, provider, buoy, feed, limit, codes):
    service.change(feed, alert_change=limit)
    service.run(feed)
    provider.publish("/buoy.txt", buoy.realtime(702))
    assert [alert["code"] for alert in service.run(feed)["alerts"]] == codes


@pytest.mark.parametrize("database", ["sqlite"], indirect=True)
def test_a_comparison_is_followed_as_one_analysis(service, provider, buoy, feed):
    methods = ["pot", "pot-exponential"]
    service.change(feed, analyses=[{"kind": "compare", "variable": "hs", "methods": methods, "threshold": 4}])
    service.run(feed)
    provider.publish("/buoy.txt", buoy.realtime(702))
    result = service.run(feed)
    assert ([refit["kind"] for refit in result["refits"]], result["alerts"]) == (["compare"], [])
    assert abs(result["refits"][0]["change"]) < 0.001
    assert service.latest(feed) == result["models"]


def test_a_lower_tail_has_record_lows(service, provider, buoy, feed):
    service.change(feed, analyses=[{**QUICK_FIT, "tail": "lower", "threshold": 0.5}], webhook=None)
    add_storm(buoy, 702, 0.2)
    provider.publish("/buoy.txt", buoy.realtime(705))
    service.run(feed)
    service.deliver()
    assert [(each.code, each.value, each.delivery) for each in service.alerts(feed)] == [("new-record", 0.2, "none")]
    assert provider.posts() == []


def test_a_webhook_is_retried_at_growing_pauses_and_then_given_up(service, provider, flagged):
    provider.answer("/hook", 503)
    pauses = []
    for _ in range(9):
        service.deliver()
        pauses.append(skip_pause(service))
    service.deliver()
    service.deliver()
    assert pauses == pytest.approx([30 * 3.0**power for power in range(-2, 7)], abs=3)
    assert len(provider.posts()) == 10
    assert len({post.body for post in provider.posts()}) == 1
    (alert,) = service.alerts(flagged)
    assert (alert.delivery, alert.attempts) == ("failed", 10)
    assert "503" in alert.delivery_error


def test_an_alert_is_sent_again_if_its_sender_died(service, provider, flagged):
    service.write(feed_alerts.claim, service.alerts(flagged)[0].id, 60)
    service.deliver()
    assert provider.posts() == []
    skip_pause(service)
    service.deliver()
    assert [(alert.delivery, alert.attempts) for alert in service.alerts(flagged)] == [("delivered", 2)]


def test_several_schedulers_send_an_alert_once(service, provider, flagged):
    with ThreadPoolExecutor(4) as schedulers:
        list(schedulers.map(lambda _: service.deliver(), range(4)))
    assert [alert["code"] for alert in provider.alerts()] == ["stale"]


def test_a_webhooks_redirects_are_checked(service, provider, stranger, flagged):
    for status, target, delivery in (
        (307, stranger.url("/hook"), "pending"),
        (302, provider.url("/moved"), "pending"),
        (308, provider.url("/moved"), "delivered"),
    ):
        provider.answer("/hook", status, headers={"Location": target})
        skip_pause(service)
        service.deliver()
        assert service.alerts(flagged)[0].delivery == delivery
    assert [alert["code"] for alert in provider.alerts("/moved")] == ["stale"]
