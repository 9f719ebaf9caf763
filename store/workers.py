"""Which worker processes are alive and ready, and which schedulers."""

import sqlalchemy as sa

from store.database import Now
from store.tables import workers

SCHEDULER = "scheduler/"
"""Starts the name under which a scheduler announces itself."""
_IS_SCHEDULER = workers.c.id.startswith(SCHEDULER)


def announce(connection: sa.Connection, worker: str, seconds: float) -> None:
    if not connection.execute(sa.update(workers).filter_by(id=worker).values(alive_until=Now() + seconds)).rowcount:
        connection.execute(sa.delete(workers).where(workers.c.alive_until < Now()))
        connection.execute(sa.insert(workers).values(id=worker, alive_until=Now() + seconds))


def retire(connection: sa.Connection, worker_prefix: str) -> None:
    connection.execute(sa.delete(workers).where(workers.c.id.startswith(worker_prefix)))


def count_alive(connection: sa.Connection) -> int:
    return _count(connection, ~_IS_SCHEDULER)


def count_schedulers(connection: sa.Connection) -> int:
    return _count(connection, _IS_SCHEDULER)


def _count(connection: sa.Connection, sort: sa.ColumnElement[bool]) -> int:
    return connection.execute(sa.select(sa.func.count()).where(workers.c.alive_until > Now(), sort)).scalar_one()
