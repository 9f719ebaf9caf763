"""What a page of jobs asked for, without their results."""

from collections.abc import Iterable
from dataclasses import dataclass

import sqlalchemy as sa

from store.tables import datasets, jobs


@dataclass(frozen=True)
class JobInput:
    dataset: str | None
    """Its name."""
    variable: str | None


def inputs(connection: sa.Connection, job_ids: Iterable[str]) -> dict[str, JobInput]:
    requests = dict(connection.execute(sa.select(jobs.c.id, jobs.c.request).where(jobs.c.id.in_(job_ids))).all())
    wanted = {request.get("dataset") for request in requests.values()} - {None}
    names = dict(connection.execute(sa.select(datasets.c.id, datasets.c.name).where(datasets.c.id.in_(wanted))).all())
    return {
        job_id: JobInput(names.get(request.get("dataset")), request.get("variable"))
        for job_id, request in requests.items()
    }
