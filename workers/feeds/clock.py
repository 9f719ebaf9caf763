"""The feeds' clock. Any number of schedulers may run it: each step is taken under its feed's lock."""

from contextlib import suppress

import sqlalchemy as sa

from schemas.feeds import FEED_RUN, FeedRunRequest
from schemas.problems import NotFoundError
from schemas.settings import Settings
from store import feed_alerts, feed_runs, feeds, lifecycle, teams
from store.database import Database, new_id
from store.feeds import StoredFeed
from wavetail.clock import YEAR, span_text
from workers.feeds import timing
from workers.feeds.alerts import alert


def tick(database: Database, settings: Settings) -> None:
    """Take note of runs that failed, queue those that are due, and flag feeds that have gone stale."""
    with database.read() as connection:
        ended, waiting = feed_runs.unsettled(connection), feeds.needing_attention(connection)
    for run in ended:
        with suppress(NotFoundError), database.write() as connection:
            _settle(connection, feeds.lock(connection, run.feed_id), run.id, settings)
    for feed_id in waiting:
        with suppress(NotFoundError), database.write() as connection:
            feed = feeds.lock(connection, feed_id)
            if feed.due is not None and feed.due <= feed.now:
                _queue(connection, feed, feed.due)
            if feed.stale and not feed.stale_flagged:
                _flag_stale(connection, feed)


def _settle(connection: sa.Connection, feed: StoredFeed, job_id: str, settings: Settings) -> None:
    """A job that fails, or whose worker dies, writes nothing itself."""
    run = feed_runs.settle(connection, job_id)
    if run is None or run.error is None:
        return
    last = feed_runs.last(connection, feed.id)
    if last is not None and last.status == "successful":  # A later run has made it good.
        return
    failures = feed.failures + 1
    due = timing.after_failure(feed, failures, settings.feed_retry_seconds) if run.slot else feed.due
    feeds.update(connection, feed.id, failures=failures, due=due)
    if failures == 1:
        message = f"A run failed, and stored none of its file. {run.error.detail}"
        failure = alert(feed, f"{job_id}-alert-1", code="run-failed", run=job_id, message=message)
        feed_alerts.add(connection, feed, [failure])


def _queue(connection: sa.Connection, feed: StoredFeed, slot: float) -> None:
    # The next slot counts from now, so however many were missed they get one run.
    feeds.update(connection, feed.id, due=timing.next_slot(feed.definition, feed.now))
    if not feed_runs.covers(connection, feed.id, slot):
        job_id = new_id()
        with teams.acting(teams.Actor(feed.team, "schedule")):
            lifecycle.submit(connection, job_id, FEED_RUN, FeedRunRequest(feed=feed.id).model_dump())
            feed_runs.register(connection, feed.id, job_id, slot)


def _flag_stale(connection: sa.Connection, feed: StoredFeed) -> None:
    silence = span_text((feed.now - (feed.fresh or feed.created)) / YEAR.total_seconds())
    message = f"The feed is stale: it has brought no new readings for {silence}. Check its runs and the station."
    feed_alerts.add(connection, feed, [alert(feed, new_id(), code="stale", message=message)])
    feeds.update(connection, feed.id, stale_flagged=True)
