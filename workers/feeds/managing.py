"""Making and changing feeds."""

import hashlib
import json
import secrets
from collections import defaultdict
from typing import Any

import httpx
import sqlalchemy as sa

from catalog.datasets import variable_name
from schemas.datasets import Dataset
from schemas.feeds import Feed, FeedAnalysis, FeedChanges, FeedRequest
from schemas.problems import InvalidError, NotFoundError
from schemas.settings import Settings
from store import datasets, feeds, teams
from store.database import Database, new_id
from store.feeds import Creation, Fitted, Memory, StoredFeed
from wavetail.errors import InputError
from workers.feeds import timing
from workers.feeds.addresses import allowed_url, origin
from workers.feeds.describing import get_feed, shown_definition
from workers.feeds.masking import HIDDEN, file_name
from workers.feeds.placeholders import check_placeholders, dates_in, with_secrets
from workers.feeds.planning import Planned, PlannedStudy, plan, planned_studies, within_analysis
from workers.problems import as_service_error
from workers.submission import resolve


def create_feed(
    database: Database, settings: Settings, request: FeedRequest, owner: str = "", idempotency_key: str | None = None
) -> Feed:
    """The new feed, or the one that `owner` first made with this key."""
    _check_addresses(settings, request.url, request.webhook)
    if idempotency_key is None:
        with database.write() as connection:
            return _define(connection, feeds.create(connection, new_id(), request), request, Memory())
    # The id starts with the key's digest, and ends afresh, so that no feed inherits a deleted one's models.
    start = _digest([owner, teams.actor().team, idempotency_key])[:16]
    fingerprint = _digest(request.model_dump(mode="json", exclude_defaults=True))
    with database.write() as connection:
        if earlier := feeds.claim_ids(connection, start):
            return _made_before(connection, earlier, fingerprint)
        made = _define(connection, feeds.create(connection, start + new_id()[16:], request), request, Memory())
        creation = Creation(fingerprint=fingerprint, secret=made.webhook_secret)
        feeds.update(connection, made.id, memory=Memory(creation=creation))
        return made


def _digest(value: object) -> str:
    return hashlib.sha256(json.dumps(value, sort_keys=True).encode()).hexdigest()


def _made_before(connection: sa.Connection, feed: StoredFeed, fingerprint: str) -> Feed:
    """The first answer may have been lost, so a secret that it showed is shown again, while it is in use."""
    creation = feed.memory.creation
    if creation is None or creation.fingerprint != fingerprint:
        raise InvalidError("This Idempotency-Key was used for a different request. Use a new key.", "Idempotency-Key")
    secret = creation.secret if creation.secret == feed.definition.webhook_secret else None
    return get_feed(connection, feed.id).model_copy(update={"webhook_secret": secret})


def change_feed(database: Database, settings: Settings, feed_id: str, changes: FeedChanges) -> Feed:
    """A run that is under way starts again on the new definition."""
    with database.write() as connection:
        feed = feeds.lock(connection, feed_id)
        fields = _changed_fields(feed, changes)
        _check_addresses(settings, fields.get("url"), fields.get("webhook"))
        fields["headers"] = _kept_headers(feed.definition, fields)
        definition = feed.definition.model_copy(update={"dataset": feed.dataset_id, **fields})
        forgotten = set()
        if fields.keys() & {"url", "reading", "dataset"} or "columns" in changes.model_fields_set:
            forgotten |= {"conditions", "columns", "ends_with_newline"}
        if fields.get("backfill_from") or "dataset" in fields:
            forgotten.add("fetched_until")
        if "dataset" in fields:
            forgotten |= {"confirmed", "studies"}
        memory = Memory(**{name: value for name, value in feed.memory if name not in forgotten})
        if "dataset" in fields:  # Its models are of another record, but a change from their levels needs approval.
            memory.fitted = {
                key: Fitted(version=0, approved=each.approved or each.good) for key, each in feed.memory.fitted.items()
            }
        return _define(connection, feed, definition, memory)


def _kept_headers(before: FeedRequest, fields: dict[str, Any]) -> dict[str, str]:
    """A value that is sent as it is shown keeps its secret, but never for another server than it was given for."""
    headers = fields.get("headers", dict.fromkeys(before.headers, HIDDEN))
    if HIDDEN in headers.values() and _server(fields.get("url", before.url)) != _server(before.url):
        raise InvalidError("The URL is now on another server. Send its headers again, or {} for none.", "headers")
    return {name: before.headers.get(name, value) if value == HIDDEN else value for name, value in headers.items()}


def _server(address: str) -> tuple[str, str]:
    url = httpx.URL(with_secrets(address))
    return url.scheme, origin(url)


def _changed_fields(feed: StoredFeed, changes: FeedChanges) -> dict[str, Any]:
    """Sending back a value as it is shown changes nothing, so a URL keeps its hidden credentials."""
    shown = shown_definition(feed)
    fields = {name: getattr(changes, name) for name in changes.model_fields_set - {"columns"}}
    if fields.get("url", "") is None:
        raise InvalidError("A feed needs a URL. To stop its runs, set enabled to false.", "url")
    return {name: value for name, value in fields.items() if name not in shown or value != shown[name]}


def _check_addresses(settings: Settings, url: str | None, webhook: str | None) -> None:
    for field, address in (("url", url), ("webhook", webhook)):
        if address is not None:
            allowed_url(address, settings.feed_hosts, field)
            if HIDDEN in address:
                raise InvalidError(f"Write the address in full: {HIDDEN} only stands for a hidden part of it.", field)
    if url is not None:
        check_placeholders(url)


def _define(connection: sa.Connection, feed: StoredFeed, request: FeedRequest, memory: Memory) -> Feed:
    """Fill in the request's defaults, check it against its dataset, and store it."""
    if request.backfill_from and not dates_in(request.url) & {"start", "date"}:
        raise InvalidError("A backfill needs {start} or {date} in the URL.", "backfill_from")
    if request.require_approval and request.alert_change is None:
        raise InvalidError("Give the change that needs approval, or 0 for any.", "alert_change")
    if HIDDEN in request.headers.values():
        raise InvalidError(f"Write each header's value in full: {HIDDEN} only stands for a hidden one.", "headers")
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
    if not feed.revision or definition.analyses != feed.definition.analyses:  # A feed that lost one can be paused.
        _check_others(connection, definition)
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
    for each in (each for each in planned if not each.optional):
        try:
            for field, variable in each.request.variables_used():
                variable_name(dataset, variable, field)
        except InputError as error:
            raise within_analysis(each.place, as_service_error(error).errors) from error


def _check_others(connection: sa.Connection, definition: FeedRequest) -> None:
    """That the further datasets and models which the analyses name exist."""
    named: list[Planned | PlannedStudy] = [*planned_studies(definition), *plan(definition)]
    for each in named:
        try:
            resolve(connection, each.request.model_copy(update={"dataset": None}))
        except InvalidError as error:
            raise within_analysis(each.place, error.errors) from error


def _carried_over(fitted: dict[str, Fitted], before: list[Planned], after: list[Planned]) -> dict[str, Fitted]:
    """An analysis whose options have changed is due, and until then keeps the model that it had."""
    keys = {each.key for each in after}
    replaced = defaultdict(list)
    for each in (each for each in before if each.key in fitted.keys() - keys):
        replaced[each.subject].append(fitted[each.key])
    carried = {}
    for each in after:
        if each.key in fitted:
            carried[each.key] = fitted[each.key]
        elif earlier := replaced[each.subject]:  # Those of one kind and variable are paired in order.
            carried[each.key] = earlier.pop(0).model_copy(update={"version": 0, "error": None, "held": None})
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
