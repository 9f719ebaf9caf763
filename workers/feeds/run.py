"""One run of a feed: fetch, merge, refit, and commit all of it or none."""

from collections import defaultdict
from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass, field
from functools import partial

import sqlalchemy as sa

from schemas.base import Caution
from schemas.feeds import Alert, FeedRunRequest, FeedRunResult, Refit
from store import feed_alerts, feed_runs, feeds
from store.database import Database
from store.feeds import Fitted, Memory, StoredFeed
from workers.context import JobContext, Outdated
from workers.feeds import alerts, timing
from workers.feeds.calling import RemoteError
from workers.feeds.gathering import Gathered, gather, stored
from workers.feeds.holding import decide, find_doubts, spoils
from workers.feeds.merging import Merged
from workers.feeds.planning import Planned, plan
from workers.feeds.refitting import RefitContext, refit
from workers.feeds.studies import renew_studies

_BEHIND = "The backfill goes on in another run, and the analyses are fitted when it has caught up"


@dataclass
class _Review:
    """What a run made of the feed's analyses."""

    memory: Memory
    dataset: str | None = None
    """The one that was refitted, if any was."""
    published: list[Refit] = field(default_factory=list)
    findings: list[alerts.Finding] = field(default_factory=list)
    warnings: list[Caution] = field(default_factory=list)


def register_run(database: Database, feed_id: str, job_id: str) -> StoredFeed:
    """List a job among its feed's runs. The route and the job both do this, since either may come first."""
    with database.write() as connection:
        feed = feeds.lock(connection, feed_id)
        feed_runs.register(connection, feed_id, job_id)
        return feed


def run(request: FeedRunRequest, context: JobContext) -> FeedRunResult:
    job_id, feed = context.claim.id, register_run(context.database, request.feed, context.claim.id)
    try:
        with context.stage(0, 2):
            gathered = gather(feed, context, request.accept) if request.fetch else stored(feed, context)
    except RemoteError:
        _refit_without_source(feed, context)
        raise
    merged, review, grown, records = gathered.merged, _Review(gathered.memory), False, []
    if merged:
        watched = _watched(merged, plan(feed.definition)) or _all_but_directions(merged)
        grown, records = _has_grown(merged, watched), list(alerts.new_records(merged, watched))
        if not gathered.behind:
            with context.stage(1, 2):
                review = _review(RefitContext(context, feed.id, merged), feed, gathered.memory)
    where = {"dataset": merged and merged.dataset.id, "version": merged and merged.dataset.version}
    notes = merged.change.notes if merged else ["There are no rows yet"]
    result = FeedRunResult(
        feed=feed.id,
        dataset=merged.dataset.id if merged else None,
        version=merged.dataset.version if merged else None,
        fetched=request.fetch,
        new_rows=merged.change.new_rows if merged else 0,
        revised_rows=merged.change.revised_rows if merged else 0,
        models=[each.model for each in review.published],
        refits=review.published,
        held=review.memory.held,
        alerts=_alerts(feed, job_id, job_id, where["dataset"], [*records, *review.findings]),
        notes=[*notes, _BEHIND] if gathered.behind else notes,
        warnings=review.warnings,
        provenance=context.provenance(request).model_copy(update=where),
    )
    context.writes.append(partial(_commit, feed, review, job_id, result.alerts))
    context.writes.append(partial(_settle, feed.id, gathered, grown, job_id, result))
    return result


def _refit_without_source(feed: StoredFeed, context: JobContext) -> None:
    """A source that fails must not delay a correction of the dataset. The refit is committed, and the run fails."""
    if not feed.memory.fitted or (merged := stored(feed, context).merged) is None:
        return
    if all(each.version == merged.dataset.version for each in feed.memory.fitted.values()):
        return
    # This job may run again after the commit, so what it stores now needs ids of its own.
    job_id, prefix = context.claim.id, f"{context.claim.id}-r{feed.revision}"
    review = _review(RefitContext(context, feed.id, merged, prefix), feed, feed.memory)
    raised = _alerts(feed, prefix, job_id, feed.dataset_id, review.findings)
    with suppress(Outdated), context.database.write() as connection:
        _commit(feed, review, job_id, raised, connection)
        for write in context.writes:
            write(connection)


def _review(context: RefitContext, feed: StoredFeed, memory: Memory) -> _Review:
    """Fit each analysis that has not been tried on this version, and publish or hold the newest fit of each."""
    dataset = context.merged.dataset
    planned = {each.key: each for each in plan(feed.definition) if each.watched(dataset) or not each.optional}
    doubts, confirmed = find_doubts(context.database, feed.definition, memory, context.merged, planned.values())
    review, standing = _Review(memory, dataset.id), {}
    for index, (key, each) in enumerate(planned.items()):
        before = fitted = memory.fitted.get(key) or Fitted(version=0)
        newest: Refit | None = before.held
        if before.version != dataset.version:
            with context.stage(index, len(planned)):
                fitted, newest = refit(context, each, before)
        spoilt = feed.definition.hold_back and spoils(context.database, context.merged, fitted.good, newest)
        standing[key] = after = decide(fitted, newest, doubts[key], spoilt, feed.definition)
        if after.good and newest and not after.held:
            review.published.append(after.good)
        review.findings += alerts.refit_findings(before, after, feed.definition.alert_change)
        review.warnings += alerts.standing_warnings(each, after)
    review.memory = memory.model_copy(update={"fitted": standing, "confirmed": confirmed})
    return review


def _watched(merged: Merged, planned: Iterable[Planned]) -> dict[str, set[str]]:
    """The analysed variables with their tails."""
    watched = defaultdict(set)
    for name, tail in (watch for each in planned for watch in each.watched(merged.dataset)):
        watched[name].add(tail)
    return watched


def _all_but_directions(merged: Merged) -> dict[str, set[str]]:
    return {name: {"upper"} for name in merged.dataset.variables if not name.endswith("_direction")}


def _has_grown(merged: Merged, watched: dict[str, set[str]]) -> bool:
    counts = {name: each.count for name, each in merged.before.variables.items()} if merged.before else {}
    return any(merged.dataset.variables[name].count > counts.get(name, 0) for name in watched)


def _alerts(feed: StoredFeed, prefix: str, job_id: str, dataset: object, found: list[alerts.Finding]) -> list[Alert]:
    return [
        alerts.alert(feed, f"{prefix}-alert-{number}", dataset=dataset, run=job_id, **finding)
        for number, finding in enumerate(found, 1)
    ]


def _commit(seen: StoredFeed, review: _Review, job_id: str, raised: list[Alert], connection: sa.Connection) -> None:
    feed = feeds.lock(connection, seen.id)
    if feed.revision != seen.revision:
        raise Outdated("The feed changed, or another run of it ended, during this run. Run it again.")
    memory = renew_studies(connection, feed, review.dataset, review.memory)
    feeds.update(connection, feed.id, revision=feed.revision + 1, memory=memory)
    feed_runs.add_refits(connection, feed.id, job_id, review.published)
    feed_alerts.add(connection, feed, raised)


def _settle(
    feed_id: str, gathered: Gathered, grown: bool, job_id: str, result: FeedRunResult, connection: sa.Connection
) -> None:
    """Record the run, and what it showed of the source."""
    feed_runs.settle(connection, job_id, result)
    if not result.fetched:
        return
    feed = feeds.get(connection, feed_id)
    state: dict[str, object] = {"dataset_id": result.dataset, "failures": 0}
    if gathered.behind and feed.definition.enabled:
        state["due"] = feed.now
    elif feed.failures and feed.due and feed.due > feed.now:  # No retry is needed now.
        state["due"] = timing.next_slot(feed.definition, feed.now)
    if grown:
        state |= {"fresh": feed.now, "stale_at": timing.stale_at(feed.definition, feed.created, feed.now)}
        state["stale_flagged"] = False
    feeds.update(connection, feed.id, **state)
