"""Making, changing and describing feeds."""

import secrets
from typing import Any

import sqlalchemy as sa

from catalog.datasets import variable_name
from schemas.base import Page
from schemas.datasets import Dataset
from schemas.feeds import Feed, FeedAnalysis, FeedChanges, FeedHealth, FeedRefitError, FeedRequest, FeedRun
from schemas.problems import InvalidError, NotFoundError
from schemas.settings import Settings
from store import datasets, feed_runs, feeds
from store.database import Database, new_id
from store.feeds import Fitted, Memory, StoredFeed
from wavetail.errors import InputError
from workers.feeds import timing
from workers.feeds.addresses import allowed_url, file_name, without_credentials
from workers.feeds.planning import Planned, plan, within_analysis
from workers.problems import as_service_error


def create_feed(database: Database, settings: Settings, request: FeedRequest) -> Feed:
    _check_addresses(settings, request.url, request.webhook)
    with database.write() as connection:
        return _define(connection, feeds.create(connection, new_id(), request), request, Memory())


def change_feed(database: Database, settings: Settings, feed_id: str, changes: FeedChanges) -> Feed:
    """A run that is under way starts again on the new definition."""
    with database.write() as connection:
        feed = feeds.lock(connection, feed_id)
        fields = _changed_fields(feed, changes)
        _check_addresses(settings, fields.get("url"), fields.get("webhook"))
        definition = feed.definition.model_copy(update={"dataset": feed.dataset_id, **fields})
        memory = feed.memory
        if fields.keys() & {"url", "reading", "dataset"} or "columns" in changes.model_fields_set:
            memory = Memory(fitted={} if "dataset" in fields else memory.fitted)
        return _define(connection, feed, definition, memory)


def _changed_fields(feed: StoredFeed, changes: FeedChanges) -> dict[str, Any]:
    """Sending back a value as it is shown changes nothing, so a URL keeps its hidden credentials."""
    shown = _shown_definition(feed)
    fields = {name: getattr(changes, name) for name in changes.model_fields_set - {"columns"}}
    if fields.get("url", "") is None:
        raise InvalidError("A feed needs a URL. To stop its runs, set enabled to false.", "url")
    return {name: value for name, value in fields.items() if name not in shown or value != shown[name]}


def _check_addresses(settings: Settings, url: str | None, webhook: str | None) -> None:
    for field, address in (("url", url), ("webhook", webhook)):
        if address is not None:
            allowed_url(address, settings.feed_hosts, field)


def _define(connection: sa.Connection, feed: StoredFeed, request: FeedRequest, memory: Memory) -> Feed:
    """Fill in the request's defaults, check it against its dataset, and store it."""
    dataset = _dataset(connection, request.dataset)
    new_secret = secrets.token_hex(32) if request.webhook and not request.webhook_secret else None
    defaults = {
        "name": request.name or file_name(request.url),
        "analyses": _default_analyses(dataset) if request.analyses is None else request.analyses,
        "webhook_secret": request.webhook_secret or new_secret,
    }
    definition = request.model_copy(update=defaults)
    planned = plan(definition)
    if dataset:
        _check_variables(planned, dataset)
    fitted = _carried_over(memory.fitted, plan(feed.definition), planned)
    same_clock = timing.next_slot(feed.definition, feed.now) == (slot := timing.next_slot(definition, feed.now))
    stale_at = timing.stale_at(definition, feed.created, feed.fresh)
    feeds.update(
        connection,
        feed.id,
        revision=feed.revision + 1,
        dataset_id=request.dataset,
        definition=definition,
        memory=memory.model_copy(update={"fitted": fitted}),
        due=feed.due if feed.due and same_clock else slot,
        stale_at=stale_at,
        stale_flagged=feed.stale_flagged and stale_at is not None and stale_at <= feed.now,
    )
    return get_feed(connection, feed.id).model_copy(update={"webhook_secret": new_secret})


def _check_variables(planned: list[Planned], dataset: Dataset) -> None:
    for index, each in enumerate(planned):
        try:
            for field, variable in each.request.variables_used():
                variable_name(dataset, variable, field)
        except InputError as error:
            raise within_analysis(index, as_service_error(error).errors) from error


def _carried_over(fitted: dict[str, Fitted], before: list[Planned], after: list[Planned]) -> dict[str, Fitted]:
    """An analysis whose options have changed is due, and until then keeps the model that it had."""
    keys = {each.key for each in after}
    replaced = {each.subject: fitted[each.key] for each in before if each.key in fitted.keys() - keys}
    carried = {}
    for each in after:
        if each.key in fitted:
            carried[each.key] = fitted[each.key]
        elif earlier := replaced.pop(each.subject, None):
            carried[each.key] = Fitted(version=0, good=earlier.good)
    return carried


def _dataset(connection: sa.Connection, dataset_id: str | None) -> Dataset | None:
    if dataset_id is None:
        return None
    try:
        dataset = datasets.get(connection, dataset_id)
    except NotFoundError as error:
        raise InvalidError(str(error), "dataset") from error
    if not all(each.dated for each in dataset.variables.values()):
        raise InvalidError("This dataset has no calendar times, so a feed cannot add to it.", "dataset")
    return dataset


def _default_analyses(dataset: Dataset | None) -> list[FeedAnalysis]:
    return [FeedAnalysis(kind="pot", variable="hs")] if dataset is None or "hs" in dataset.variables else []


def get_feed(connection: sa.Connection, feed_id: str) -> Feed:
    return _described(connection, feeds.get(connection, feed_id))


def list_feeds(connection: sa.Connection, limit: int, cursor: str | None = None) -> Page[Feed]:
    found, following = feeds.listing(connection, limit, cursor)
    return Page(items=[_described(connection, feed) for feed in found], next=following)


def _shown_definition(feed: StoredFeed) -> dict[str, Any]:
    definition = feed.definition
    return {
        **{name: value for name, value in definition if name != "webhook_secret"},
        "dataset": feed.dataset_id,
        "url": without_credentials(definition.url),
        "webhook": definition.webhook and without_credentials(definition.webhook),
    }


def _described(connection: sa.Connection, feed: StoredFeed) -> Feed:
    last_run = feed_runs.last(connection, feed.id)
    errors = [
        FeedRefitError(kind=each.analysis.kind, variable=each.request.variable, error=fitted.error)
        for each in plan(feed.definition)
        if (fitted := feed.memory.fitted.get(each.key)) and fitted.error
    ]
    state = {
        "id": feed.id,
        "created": feed.created,
        "stale_after": timing.stale_after(feed.definition, feed.created),
        "columns": feed.memory.columns,
        "health": _health(feed, last_run, bool(errors)),
        "stale": feed.stale,
        "last_new_data": feed.fresh,
        "last_run": last_run,
        "next_run": feed.due,
        "refit_errors": errors,
    }
    return Feed.model_validate(_shown_definition(feed) | state)


def _health(feed: StoredFeed, last_run: FeedRun | None, refit_fails: bool) -> FeedHealth:
    worst_first: dict[FeedHealth, bool] = {
        "paused": not feed.definition.enabled,
        "failing": last_run is not None and last_run.status == "failed",
        "stale": feed.stale,
        "degraded": refit_fails,
        "new": last_run is None,
    }
    return next((health for health, holds in worst_first.items() if holds), "healthy")
