"""A feed as its callers see it."""

from typing import Any

import sqlalchemy as sa

from schemas.base import Authored, Page
from schemas.feeds import Feed, FeedHealth, FeedRefitError, FeedRun
from store import feed_runs, feeds
from store.feeds import StoredFeed
from workers.feeds import timing
from workers.feeds.masking import HIDDEN, without_credentials
from workers.feeds.planning import STUDY, plan, planned_studies
from workers.feeds.studies import study_error


def get_feed(connection: sa.Connection, feed_id: str) -> Feed:
    return _described(connection, feeds.get(connection, feed_id))


def list_feeds(connection: sa.Connection, limit: int, cursor: str | None = None) -> Page[Feed]:
    found, following = feeds.listing(connection, limit, cursor)
    return Page(items=[_described(connection, feed) for feed in found], next=following)


def shown_definition(feed: StoredFeed) -> dict[str, Any]:
    definition = feed.definition
    return {
        **{name: value for name, value in definition if name != "webhook_secret"},
        "dataset": feed.dataset_id,
        "url": without_credentials(definition.url),
        "webhook": definition.webhook and without_credentials(definition.webhook, webhook=True),
        "headers": dict.fromkeys(definition.headers, HIDDEN),
    }


def _described(connection: sa.Connection, feed: StoredFeed) -> Feed:
    last_run = feed_runs.last(connection, feed.id)
    errors = [
        FeedRefitError(kind=each.analysis.kind, variable=each.request.variable, error=fitted.error)
        for each in plan(feed.definition)
        if (fitted := feed.memory.fitted.get(each.key)) and fitted.error
    ]
    errors += [
        FeedRefitError(kind=STUDY, variable=", ".join(each.request.variables) or "all variables", error=error)
        for each in planned_studies(feed.definition)
        if (study := feed.memory.studies.get(each.key)) and (error := study_error(connection, study))
    ]
    state = {
        **{name: getattr(feed, name) for name in ("created", *Authored.model_fields)},
        "fetched_until": feed.memory.fetched_until,
        "held": feed.memory.held,
        "studies": list(feed.memory.studies.values()),
        "stale_after": timing.stale_after(feed.definition, feed.created),
        "columns": feed.memory.columns,
        "health": _health(feed, last_run, bool(errors) or any(each.failure for each in feed.memory.latest)),
        "stale": feed.stale,
        "last_new_data": feed.fresh,
        "last_run": last_run,
        "next_run": feed.due,
        "refit_errors": errors,
    }
    return Feed.model_validate(shown_definition(feed) | state)


def _health(feed: StoredFeed, last_run: FeedRun | None, refit_fails: bool) -> FeedHealth:
    worst_first: dict[FeedHealth, bool] = {
        "paused": not feed.definition.enabled,
        "failing": last_run is not None and last_run.status == "failed",
        "held": bool(feed.memory.held),
        "stale": feed.stale,
        "degraded": refit_fails,
        "new": last_run is None,
    }
    return next((health for health, holds in worst_first.items() if holds), "healthy")
