"""Every change of a job's state.

Callers see `status`. Workers go by `phase`:

    queued -> leased -> ended
      ^         |-> waiting (for its parts)
      +---------+------+

A claim raises `attempt`, and a worker's writes count only while its attempt is current. A transaction
that touches a part and its parent locks the parent first.
"""

from collections.abc import Collection
from dataclasses import dataclass
from typing import Any

import sqlalchemy as sa

from schemas.problems import ConflictError, Problem, ServiceError
from store.database import Now, Row, changed_now
from store.jobs import summary
from store.tables import jobs
from store.teams import SHARED

MAX_ATTEMPTS = 3

# Whole jobs go before the parts of long ones, so that a quick fit never waits for a simulation to end.
_WHOLE, _PART = 0, 1
_FRESH = {"status": "accepted", "phase": "queued", "progress": 0, "attempt": 0, "lost_attempts": 0}
_UNLEASED = {"worker": None, "lease_until": None}


@dataclass(frozen=True)
class Claim:
    """The right to run a job. `part` is set on a part; `parts` on a job whose parts have all succeeded."""

    id: str
    attempt: int
    kind: str
    request: dict[str, Any]
    parent_id: str | None
    part: int | None
    parts: int | None
    team: str = SHARED
    created_by: str | None = None


def submit(
    connection: sa.Connection,
    job_id: str,
    kind: str,
    request: dict[str, Any],
    owner: str = "",
    idempotency_key: str | None = None,
    fingerprint: str | None = None,
) -> None:
    connection.execute(
        sa.insert(jobs).values(
            id=job_id,
            created=Now(),
            kind=kind,
            priority=_WHOLE,
            request=request,
            owner=owner,
            idempotency_key=idempotency_key,
            fingerprint=fingerprint,
            **_FRESH,
        )
    )


def claim(
    connection: sa.Connection, worker: str, lease_seconds: float, kinds: Collection[str] | None = None
) -> Claim | None:
    """Take the job at the head of the queue, of these kinds if any are given."""
    head = sa.select(jobs.c.seq).filter_by(phase="queued").order_by(jobs.c.priority, jobs.c.seq).limit(1)
    if kinds is not None:
        head = head.where(jobs.c.kind.in_(kinds))
    row = connection.execute(
        sa.update(jobs)
        .where(jobs.c.seq == head.with_for_update(skip_locked=True).scalar_subquery())
        .values(
            status="running",
            phase="leased",
            attempt=jobs.c.attempt + 1,
            worker=worker,
            lease_until=Now() + lease_seconds,
            started=sa.func.coalesce(jobs.c.started, Now()),
        )
        .returning(*jobs.c["id", "attempt", "kind", "request", "parent_id", "part", "parts", "team", "created_by"])
    ).first()
    if row is None:
        return None
    if row.parent_id is None:
        return Claim(*row)
    request = connection.execute(sa.select(jobs.c.request).filter_by(id=row.parent_id)).scalar_one()
    return Claim(**{**row._asdict(), "request": request})


def _change(connection: sa.Connection, held: Claim | Row, **values: Any) -> bool:
    current = sa.update(jobs).filter_by(id=held.id, attempt=held.attempt, phase="leased")
    return bool(connection.execute(current.values(**values)).rowcount)


def _lock_parent(connection: sa.Connection, held: Claim | Row) -> None:
    if held.parent_id is not None:
        connection.execute(sa.select(jobs.c.id).filter_by(id=held.parent_id).with_for_update())


def _ended(status: str, **values: Any) -> dict[str, Any]:
    return {"status": status, "phase": "ended", "finished": Now(), **_UNLEASED, **values}


def _drop_parts(connection: sa.Connection, job_id: str) -> None:
    connection.execute(sa.delete(jobs).filter_by(parent_id=job_id))


def renew(connection: sa.Connection, held: Claim, lease_seconds: float, progress: int) -> bool:
    """False once the job is cancelled or given to another worker."""
    highest = sa.case((jobs.c.progress > progress, jobs.c.progress), else_=progress)
    return _change(connection, held, lease_until=Now() + lease_seconds, progress=highest)


def succeed(connection: sa.Connection, held: Claim, result: dict[str, Any]) -> bool:
    """If this returns True, write what the job made in the same transaction."""
    if won := _change(connection, held, **_ended("successful", progress=100, result=result)):
        _drop_parts(connection, held.id)
    return won


def fail(connection: sa.Connection, held: Claim | Row, problem: Problem) -> None:
    """A part that fails takes its parent with it."""
    _lock_parent(connection, held)
    failure = _ended("failed", error=problem.model_dump(mode="json"))
    if _change(connection, held, **failure):
        if held.parent_id is not None:
            connection.execute(sa.update(jobs).filter_by(id=held.parent_id, phase="waiting").values(**failure))
        _drop_parts(connection, held.parent_id or held.id)


def split(connection: sa.Connection, held: Claim, parts: int) -> None:
    """Queue the parts, and park the job until they have all succeeded."""
    if _change(connection, held, phase="waiting", parts=parts, **_UNLEASED):
        shared = {"kind": held.kind, "parent_id": held.id, "priority": _PART, "owner": "", **_FRESH}
        rows = [{"id": f"{held.id}.{part}", "part": part, **shared} for part in range(parts)]
        connection.execute(sa.insert(jobs).values(created=Now()), rows)


def finish_part(connection: sa.Connection, held: Claim, output: bytes) -> None:
    """The last part to finish queues its parent again, to merge the outputs."""
    _lock_parent(connection, held)
    if not _change(connection, held, **_ended("successful", progress=100, output=output)):
        return
    counts = sa.select(sa.func.count(), sa.func.count(jobs.c.finished)).where(jobs.c.parent_id == held.parent_id)
    total, done = connection.execute(counts).one()
    parent = sa.update(jobs).filter_by(id=held.parent_id, phase="waiting")
    connection.execute(parent.values(progress=99 * done // total, phase="queued" if done == total else "waiting"))


def cancel(connection: sa.Connection, job_id: str) -> None:
    """Its worker finds out at the next heartbeat. Cancelling twice is harmless."""
    unfinished = sa.update(jobs).where(jobs.c.id == job_id, jobs.c.phase != "ended")
    connection.execute(unfinished.values(**_ended("dismissed", **changed_now())))
    status = summary(connection, job_id).status
    if status != "dismissed":
        raise ConflictError(f"The job has already ended as {status}, so it cannot be cancelled.")
    _drop_parts(connection, job_id)


def hand_back(connection: sa.Connection, worker_prefix: str) -> None:
    """Queue again what these workers hold, at no cost to the jobs' attempts."""
    held = sa.update(jobs).where(jobs.c.phase == "leased", jobs.c.worker.startswith(worker_prefix))
    connection.execute(held.values(phase="queued", **_UNLEASED))


def recover_one(connection: sa.Connection, dead_worker: str | None = None) -> bool:
    """Queue again, or fail for good, one job whose lease ran out or whose worker is known to be dead."""
    lost = jobs.c.lease_until < Now() if dead_worker is None else jobs.c.worker == dead_worker
    query = sa.select(*jobs.c["id", "attempt", "parent_id", "lost_attempts"]).where(jobs.c.phase == "leased", lost)
    row = connection.execute(query.limit(1)).first()
    if row is None:
        return False
    if row.lost_attempts + 1 < MAX_ATTEMPTS:
        _change(connection, row, phase="queued", lost_attempts=row.lost_attempts + 1, **_UNLEASED)
    else:
        reason = (
            f"The job's worker crashed or stopped answering in each of {MAX_ATTEMPTS} attempts. "
            "It may need more memory than a worker has: try a smaller request, and see the workers' logs."
        )
        fail(connection, row, ServiceError(reason, sort="worker-lost").problem)
    return True
