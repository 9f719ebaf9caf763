"""A feed's runs, and the history of its return levels."""

from collections.abc import Sequence

import sqlalchemy as sa

from schemas.base import Page
from schemas.feed_approvals import Approval
from schemas.feeds import FEED_RUN, FeedRun, FeedRunResult, PastRefit, Refit
from store.database import Now, Row, new_id
from store.paging import matching, page
from store.tables import feed_refits, feed_runs, feeds, jobs

# Until a run is settled its job speaks for it. A job that was purged before that counts as dismissed.
_STATUS = sa.func.coalesce(feed_runs.c.status, jobs.c.status, "dismissed")
_RUNS = sa.select(
    *feed_runs.c["id", "created", "slot", "result"],
    sa.select(feeds.c.team).where(feeds.c.id == feed_runs.c.feed_id).scalar_subquery().label("team"),
    *jobs.c["created_by", "changed", "changed_by"],
    sa.literal(FEED_RUN).label("kind"),
    _STATUS.label("status"),
    sa.case((_STATUS == "successful", 100), else_=sa.func.coalesce(jobs.c.progress, 0)).label("progress"),
    *(sa.func.coalesce(feed_runs.c[name], jobs.c[name]).label(name) for name in ("started", "finished", "error")),
).outerjoin_from(feed_runs, jobs, jobs.c.id == feed_runs.c.id)
_UNSETTLED = feed_runs.c.status.is_(None)


def register(connection: sa.Connection, feed_id: str, job_id: str, slot: float | None = None) -> None:
    """Note that a job is a run of this feed, unless that is known."""
    if not connection.scalar(sa.select(feed_runs.c.id).filter_by(id=job_id)):
        connection.execute(sa.insert(feed_runs).values(id=job_id, created=Now(), feed_id=feed_id, slot=slot))


def covers(connection: sa.Connection, feed_id: str, slot: float) -> bool:
    """Whether this slot has had its run, or an earlier slot's run has yet to end."""
    open_slot = sa.and_(_UNSETTLED, feed_runs.c.slot.is_not(None))
    query = sa.select(feed_runs.c.id).filter_by(feed_id=feed_id).where(sa.or_(feed_runs.c.slot == slot, open_slot))
    return connection.execute(query.limit(1)).first() is not None


def unsettled(connection: sa.Connection) -> Sequence[Row]:
    """The `id` and `feed_id` of runs whose jobs have failed or been dismissed, oldest first."""
    query = _RUNS.with_only_columns(*feed_runs.c["id", "feed_id"]).where(_UNSETTLED)
    return connection.execute(query.where(_STATUS.in_(["failed", "dismissed"])).order_by(feed_runs.c.seq)).all()


def settle(connection: sa.Connection, job_id: str, result: FeedRunResult | None = None) -> FeedRun | None:
    """Copy the outcome of a job that has ended. None if that was done already."""
    row = connection.execute(_RUNS.where(feed_runs.c.id == job_id, _UNSETTLED)).first()
    if row is None:
        return None
    outcome = {name: getattr(row, name) for name in ("status", "started", "finished", "error")}
    document = result.model_dump(mode="json") if result else None
    connection.execute(sa.update(feed_runs).filter_by(id=job_id).values(**outcome, result=document))
    return FeedRun.model_validate(row)


def listing(connection: sa.Connection, feed_id: str, limit: int, cursor: str | None) -> Page[FeedRun]:
    rows, following = page(connection, _RUNS.where(feed_runs.c.feed_id == feed_id), feed_runs, limit, cursor)
    return Page(items=[FeedRun.model_validate(row) for row in rows], next=following)


def last(connection: sa.Connection, feed_id: str) -> FeedRun | None:
    """The last run that succeeded or failed. One that only refitted says nothing of the source, and is passed over."""
    fetched = sa.func.coalesce(feed_runs.c.result["fetched"].as_boolean(), sa.true())
    query = _RUNS.where(feed_runs.c.feed_id == feed_id, _STATUS.in_(["successful", "failed"]), fetched)
    rows, _ = page(connection, query, feed_runs, 1, None)
    return FeedRun.model_validate(rows[0]) if rows else None


def add_refits(
    connection: sa.Connection, feed_id: str, job_id: str, refits: Sequence[Refit], approval: Approval | None = None
) -> None:
    """Record their publication. A model that is published again, by going back, gets a further row."""
    for refit in refits:
        again = approval and published(connection, feed_id, refit.model)
        row = {
            "id": new_id() if again else refit.model,
            "kind": refit.kind,
            "variable": refit.variable,
            "refit": {**refit.model_dump(mode="json"), "approval": approval and approval.model_dump(mode="json")},
        }
        connection.execute(sa.insert(feed_refits).values(created=Now(), feed_id=feed_id, run_id=job_id, **row))


def published(connection: sa.Connection, feed_id: str, model_id: str) -> PastRefit | None:
    """The model's first publication by this feed."""
    row = connection.execute(sa.select(feed_refits).filter_by(feed_id=feed_id, id=model_id)).first()
    return _past(row) if row else None


def _past(row: Row) -> PastRefit:
    return PastRefit(run=row.run_id, created=row.created, **row.refit)


def history(
    connection: sa.Connection,
    feed_id: str,
    limit: int,
    cursor: str | None = None,
    kind: str | None = None,
    variable: str | None = None,
) -> Page[PastRefit]:
    query = sa.select(feed_refits).where(*matching(feed_refits, feed_id=feed_id, kind=kind))
    if variable is not None:
        query = query.where(sa.func.lower(feed_refits.c.variable) == sa.func.lower(variable))
    rows, following = page(connection, query, feed_refits, limit, cursor)
    return Page(items=[_past(row) for row in rows], next=following)
