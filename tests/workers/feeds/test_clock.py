import time
from concurrent.futures import ThreadPoolExecutor
from datetime import UTC, datetime, timedelta

import pytest

from schemas.feeds import FeedRequest
from store import feeds, lifecycle
from workers.feeds import timing

DAY = 86400


def make_due(service, feed, seconds_ago=1):
    service.write(feeds.update, feed, due=time.time() - seconds_ago)


def seconds_to_next_run(service, feed):
    return service.feed(feed).next_run.timestamp() - time.time()


@pytest.mark.parametrize(
    ("schedule", "zone", "now", "expected"),
    [
        ("nightly", "UTC", "2025-01-10T02:00Z", "2025-01-11T02:00Z"),
        ("0 2 * * *", "Europe/Madrid", "2025-07-10T12:00Z", "2025-07-11T00:00Z"),
        ("30 2 * * *", "Europe/Madrid", "2025-03-29T12:00Z", "2025-03-30T01:00Z"),  # 02:30 is skipped.
        ("30 2 * * *", "Europe/Madrid", "2025-10-26T01:10Z", "2025-10-27T01:30Z"),  # 02:30 comes twice.
    ],
)
def test_the_schedule_follows_its_zone(schedule, zone, now, expected):
    definition = FeedRequest(url="unused", schedule=schedule, timezone=zone)
    slot = timing.next_slot(definition, datetime.fromisoformat(now).timestamp())
    assert datetime.fromtimestamp(slot, UTC) == datetime.fromisoformat(expected)


@pytest.mark.parametrize(("schedule", "days"), [("nightly", 3), ("@weekly", 14)])
def test_a_slow_schedule_is_given_longer_before_it_is_stale(schedule, days):
    assert timing.stale_after(FeedRequest(url="unused", schedule=schedule), 1.7e9) == timedelta(days)


def test_missed_nights_run_once_however_many_schedulers_return(service, feed):
    service.tick()
    assert service.runs(feed) == []
    make_due(service, feed, 3 * DAY)

    with ThreadPoolExecutor(4) as schedulers:
        list(schedulers.map(lambda _: service.tick(), range(8)))

    assert service.work().result["new_rows"] == 24
    service.tick()
    assert service.claim() is None
    assert [run.status for run in service.runs(feed)] == ["successful"]
    assert 0 < seconds_to_next_run(service, feed) <= DAY


def test_runs_do_not_pile_up_while_no_worker_takes_them(service, feed):
    for seconds_ago in (2 * DAY, DAY, 1):
        make_due(service, feed, seconds_ago)
        service.tick()
    assert [run.status for run in service.runs(feed)] == ["accepted"]


def test_a_paused_feed_is_neither_run_nor_stale(service, feed):
    make_due(service, feed)
    paused = service.change(feed, enabled=False, stale_after="1ms")
    service.tick()
    assert (paused.health, paused.next_run, service.runs(feed), service.alerts(feed)) == ("paused", None, [], [])
    assert service.change(feed, enabled=True).next_run > datetime.now(UTC)


def test_failed_runs_back_off_and_are_flagged_once(service, provider, buoy, feed):
    far_off = f"0 0 1 {(datetime.now(UTC).month + 5) % 12 + 1} *"
    service.change(feed, schedule=far_off)
    scheduled = service.feed(feed).next_run
    provider.answer("/buoy.txt", 500)
    pauses = []
    for _ in range(8):
        make_due(service, feed)
        service.tick()
        service.work()
        service.tick()
        pauses.append(seconds_to_next_run(service, feed))
    assert pauses[:7] == pytest.approx([30, 60, 120, 240, 480, 960, 1920], abs=10)
    assert service.feed(feed).next_run == scheduled
    assert [alert.code for alert in service.alerts(feed)] == ["run-failed"]


def test_a_pause_that_the_provider_asks_for_is_kept_until_a_run_succeeds(service, provider, buoy, feed):
    scheduled = service.feed(feed).next_run
    provider.answer("/buoy.txt", 429, headers={"Retry-After": 5000})
    make_due(service, feed)
    service.tick()
    service.work()
    service.tick()
    assert seconds_to_next_run(service, feed) == pytest.approx(5000, abs=10)
    provider.publish("/buoy.txt", buoy.realtime(701))
    service.run(feed)
    assert service.feed(feed).next_run == scheduled


def test_a_run_that_keeps_killing_its_worker_is_a_failure_like_any_other(service, feed):
    make_due(service, feed)
    service.tick()
    while service.claim():
        service.write(lifecycle.recover_one, "test")
    service.tick()
    assert "crashed" in service.feed(feed).last_run.error.detail
    assert seconds_to_next_run(service, feed) == pytest.approx(30, abs=10)


def test_a_stale_feed_is_flagged_once_for_each_silence(service, provider, buoy, feed):
    for silences, night in ((1, 701), (2, 702)):
        provider.publish("/buoy.txt", buoy.realtime(night))
        service.run(feed)
        assert not service.feed(feed).stale
        service.write(feeds.update, feed, fresh=time.time() - 4 * DAY, stale_at=time.time() - DAY)
        service.tick()
        service.run(feed)
        service.tick()
        assert service.feed(feed).health == "stale"
        assert service.read(feeds.staleness)[feed] == pytest.approx(4 * DAY, abs=60)
        assert ["for 4 days" in alert.message for alert in service.alerts(feed)] == [True] * silences
