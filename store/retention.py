"""Forgetting old jobs. Models and datasets are never removed by age."""

import sqlalchemy as sa

from store.database import Database, Now
from store.tables import jobs

_BATCH = 500


def purge_jobs(database: Database, days: float) -> None:
    """Delete jobs that ended more than `days` ago, in batches so that no writer waits long. 0 keeps them all."""
    old = sa.select(jobs.c.seq).where(jobs.c.phase == "ended", jobs.c.part.is_(None))
    old = old.where(jobs.c.finished < Now() - days * 86400).limit(_BATCH)
    while days:
        with database.read() as connection:
            batch = connection.scalars(old).all()
        if not batch:
            return
        with database.write() as connection:
            connection.execute(sa.delete(jobs).where(jobs.c.seq.in_(batch)))
