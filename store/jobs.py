"""Reading jobs. `store.lifecycle` is the one module that changes their state."""

from dataclasses import dataclass
from typing import Any, get_args

import sqlalchemy as sa

from schemas.base import Page
from schemas.jobs import ENDED, JobSummary, Status
from schemas.problems import ConflictError
from store.database import Now, Row
from store.paging import as_dicts, find, matching, page
from store.tables import jobs, models

# The parts of a split job are rows too, but callers never see them.
_SUMMARY = sa.select(*jobs.c[tuple(JobSummary.model_fields)]).where(jobs.c.part.is_(None))
_WHOLE = _SUMMARY.add_columns(jobs.c.request, jobs.c.result)


@dataclass(frozen=True)
class JobRow:
    summary: JobSummary
    request: dict[str, Any]
    result: dict[str, Any] | None


def summary(connection: sa.Connection, job_id: str) -> JobSummary:
    return JobSummary.model_validate(find(connection, _SUMMARY, jobs, job_id))


def get(connection: sa.Connection, job_id: str) -> JobRow:
    row = find(connection, _WHOLE, jobs, job_id)
    return JobRow(JobSummary.model_validate(row), row.request, row.result)


def listing(
    connection: sa.Connection, limit: int, cursor: str | None, status: str | None = None, kind: str | None = None
) -> Page[JobSummary]:
    query = _SUMMARY.where(*filters) if (filters := matching(jobs, status=status, kind=kind)) else _SUMMARY
    rows, following = page(connection, query, jobs, limit, cursor)
    return Page(items=[JobSummary.model_validate(row) for row in as_dicts(rows)], next=following)


def by_idempotency_key(connection: sa.Connection, owner: str, key: str) -> Row | None:
    """The `id` and `fingerprint` of the job first sent with this key."""
    query = sa.select(jobs.c.id, jobs.c.fingerprint).filter_by(owner=owner, idempotency_key=key)
    return connection.execute(query).first()


def part_output(connection: sa.Connection, job_id: str, part: int) -> bytes | None:
    return connection.scalar(sa.select(jobs.c.output).filter_by(id=f"{job_id}.{part}"))


def queued_kinds(connection: sa.Connection, limit: int) -> list[str]:
    """The kinds of the jobs at the head of the queue."""
    query = sa.select(jobs.c.kind).filter_by(phase="queued").order_by(jobs.c.priority, jobs.c.seq)
    return list(connection.scalars(query.limit(limit)))


def count_unfinished(connection: sa.Connection, owner: str) -> int:
    unfinished = jobs.c.phase.in_(("queued", "leased", "waiting"))
    return connection.execute(sa.select(sa.func.count()).where(unfinished, jobs.c.owner == owner)).scalar_one()


def count_by_status(connection: sa.Connection) -> dict[str, int]:
    counts = sa.select(jobs.c.status, sa.func.count()).where(jobs.c.part.is_(None)).group_by(jobs.c.status)
    return dict.fromkeys(get_args(Status), 0) | dict(connection.execute(counts).all())


def count_lapsed(connection: sa.Connection) -> int:
    lapsed = sa.select(sa.func.count()).where(jobs.c.phase == "leased", jobs.c.lease_until < Now())
    return connection.execute(lapsed).scalar_one()


def delete(connection: sa.Connection, job_id: str) -> None:
    """Its result and its idempotency key go with it. The models and datasets that it made stay."""
    if (status := summary(connection, job_id).status) not in ENDED:
        raise ConflictError(f"The job is {status}. Cancel it first, with POST /v1/jobs/{job_id}/cancel.")
    connection.execute(sa.delete(jobs).filter_by(id=job_id))


def forget(connection: sa.Connection, job_id: str) -> None:
    """Delete a job and its models, so that their ids can be used again."""
    connection.execute(sa.delete(models).filter_by(job_id=job_id))
    connection.execute(sa.delete(jobs).filter_by(id=job_id))


def queue_state(connection: sa.Connection) -> tuple[int, float]:
    """How many rows are queued, and the age of the oldest in seconds."""
    query = sa.select(sa.func.count(), Now() - sa.func.min(jobs.c.created)).where(jobs.c.phase == "queued")
    depth, age = connection.execute(query).one()
    return depth, age or 0.0
