"""One run of a feed: fetch, merge, refit, and commit all of it or none."""

from collections import defaultdict
from contextlib import suppress
from functools import partial

import sqlalchemy as sa

from catalog.datasets import variable_name
from schemas.base import Caution
from schemas.feeds import FeedRunRequest, FeedRunResult
from schemas.problems import Problem
from store import feed_alerts, feed_runs, feeds
from store.database import Database, Now
from store.feeds import Fitted, Memory, StoredFeed
from wavetail.errors import InputError
from workers.context import JobContext, Outdated
from workers.feeds import alerts, timing
from workers.feeds.calling import RemoteError
from workers.feeds.checking import read_download
from workers.feeds.fetching import fetch
from workers.feeds.merging import Merged, merge, unchanged
from workers.feeds.planning import Planned, plan
from workers.feeds.refitting import RefitContext, refit


def register_run(database: Database, feed_id: str, job_id: str) -> StoredFeed:
    """List a job among its feed's runs. The route and the job both do this, since either may come first."""
    with database.write() as connection:
        feed = feeds.lock(connection, feed_id)
        feed_runs.register(connection, feed_id, job_id)
        return feed


def run(request: FeedRunRequest, context: JobContext) -> FeedRunResult:
    feed = register_run(context.database, request.feed, context.claim.id)
    with context.stage(0, 2):
        merged, memory = _gather(feed, context)
    planned = {each.key: each for each in plan(feed.definition)}
    with context.stage(1, 2):
        refitted = _refit_all(RefitContext(context, feed.id, merged), planned, memory.fitted)
    watched = _watched(merged, list(planned.values()))
    findings = list(alerts.new_records(merged, watched))
    for key, fitted in refitted.items():
        findings += alerts.refit_findings(memory.fitted.get(key), fitted, feed.definition.alert_change)
    standing = {key: refitted.get(key) or memory.fitted[key] for key in planned}
    refits = [fitted.good for fitted in refitted.values() if fitted.good and not fitted.error]
    job_id, dataset = context.claim.id, merged.dataset
    result = FeedRunResult(
        feed=feed.id,
        dataset=dataset.id,
        version=dataset.version,
        new_rows=merged.change.new_rows,
        revised_rows=merged.change.revised_rows,
        models=[each.model for each in refits],
        refits=refits,
        alerts=[
            alerts.alert(feed, f"{job_id}-alert-{number}", dataset=dataset.id, run=job_id, **finding)
            for number, finding in enumerate(findings, 1)
        ],
        notes=merged.change.notes,
        warnings=[_not_fitted(planned[key], fitted.error) for key, fitted in standing.items() if fitted.error],
        provenance=context.provenance(request).model_copy(update={"dataset": dataset.id, "version": dataset.version}),
    )
    memory = memory.model_copy(update={"fitted": standing})
    context.writes.append(partial(_commit, feed, memory, _has_grown(merged, watched), job_id, result))
    return result


def _gather(feed: StoredFeed, context: JobContext) -> tuple[Merged, Memory]:
    """The dataset with the file's rows, and what the feed is to remember of the file."""
    try:
        download = fetch(context.settings, feed.definition.url, feed.memory.conditions)
    except RemoteError as error:
        if error.retry_after:
            with context.database.write() as connection:
                feeds.update(connection, feed.id, not_before=Now() + error.retry_after)
        raise
    context.progress(0.5)
    before = context.dataset(feed.dataset_id, None) if feed.dataset_id else None
    if download is None:
        assert before, "Conditions are remembered only together with a dataset."
        return unchanged(before), feed.memory
    record, memory = read_download(feed, before, download)
    return merge(context, before, feed.definition.name or "", record), memory


def _refit_all(context: RefitContext, planned: dict[str, Planned], fitted: dict[str, Fitted]) -> dict[str, Fitted]:
    """Those analyses that have not been tried on this version."""
    version = context.merged.dataset.version
    due = [key for key in planned if key not in fitted or fitted[key].version != version]
    refitted = {}
    for index, key in enumerate(due):
        with context.stage(index, len(due)):
            refitted[key] = refit(context, planned[key], fitted.get(key))
    return refitted


def _watched(merged: Merged, planned: list[Planned]) -> dict[str, set[str]]:
    """The analysed variables with their tails. Failing any, all but the directions."""
    watched = defaultdict(set)
    for each in planned:
        with suppress(InputError):
            watched[variable_name(merged.dataset, each.request.variable)].add(each.tail)
    return watched or {name: {"upper"} for name in merged.dataset.variables if not name.endswith("_direction")}


def _has_grown(merged: Merged, watched: dict[str, set[str]]) -> bool:
    counts = {name: each.count for name, each in merged.before.variables.items()} if merged.before else {}
    return any(merged.dataset.variables[name].count > counts.get(name, 0) for name in watched)


def _not_fitted(planned: Planned, problem: Problem) -> Caution:
    message = f"The {planned.analysis.kind} fit of {planned.request.variable} fails on this version. {problem.detail}"
    return Caution(code="refit-failed", message=message)


def _commit(
    seen: StoredFeed, memory: Memory, grown: bool, job_id: str, result: FeedRunResult, connection: sa.Connection
) -> None:
    feed = feeds.lock(connection, seen.id)
    if feed.revision != seen.revision:
        raise Outdated("The feed changed, or another run of it ended, during this run. Run it again.")
    state = {"revision": feed.revision + 1, "dataset_id": result.dataset, "memory": memory, "failures": 0}
    if feed.failures and feed.due and feed.due > feed.now:  # No retry is needed now.
        state["due"] = timing.next_slot(feed.definition, feed.now)
    if grown:
        state |= {"fresh": feed.now, "stale_at": timing.stale_at(feed.definition, feed.created, feed.now)}
        state["stale_flagged"] = False
    feeds.update(connection, feed.id, **state)
    feed_runs.settle(connection, job_id, result)
    feed_runs.add_refits(connection, feed.id, job_id, result.refits)
    feed_alerts.add(connection, feed, result.alerts)
