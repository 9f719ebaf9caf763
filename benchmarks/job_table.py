"""Listings and claims with 1,000 and with 100,000 jobs stored, on SQLite and PostgreSQL."""

import statistics
import tempfile
import time
from collections.abc import Callable, Iterator

import sqlalchemy as sa

from benchmarks.measure import print_table
from store import jobs, lifecycle, tables, teams
from store.database import Database
from store.migrate import migrate
from tests.support.servers import Postgres

SIZES = (1000, 100_000)
REPEATS = 200


def claim(connection: sa.Connection) -> object:
    with teams.across_teams():
        return lifecycle.claim(connection, "worker", 30)


TASKS: dict[str, Callable[[sa.Connection], object]] = {
    "first page": lambda connection: jobs.listing(connection, 50, None),
    "a page near the end": lambda connection: jobs.listing(connection, 50, "100"),
    "page of failed jobs": lambda connection: jobs.listing(connection, 5, None, status="failed"),
    "page of a rare kind": lambda connection: jobs.listing(connection, 5, None, kind="acer"),
    "claim": claim,
}


def filled(url: str, size: int) -> Database:
    """Half the jobs have ended and half are queued. The ten oldest are the only failed ones, and of a rare kind."""

    def job(number: int) -> dict[str, object]:
        status = "failed" if number < 10 else "successful" if number < size / 2 else "accepted"
        ended = status != "accepted"
        return {
            **dict.fromkeys(("created", "priority", "progress", "attempt", "lost_attempts"), 0),
            "id": f"job{number}",
            "kind": "acer" if number < 10 else "pot",
            "status": status,
            "phase": "ended" if ended else "queued",
            "owner": "",
            "request": {"dataset": "example", "variable": "hs"},
            "result": {"levels": list(range(500))} if ended else None,
        }

    database = Database(url)
    migrate(database)
    with database.write() as connection:
        connection.execute(sa.insert(tables.jobs), [job(number) for number in range(size)])
        if not database.is_sqlite:
            connection.exec_driver_sql("ANALYZE")  # As autovacuum soon would.
    return database


def rows(name: str, urls: list[str]) -> Iterator[list[object]]:
    databases = [filled(url, size) for url, size in zip(urls, SIZES, strict=True)]
    for task, action in TASKS.items():
        times: list[list[float]] = [[], []]
        for _ in range(REPEATS):
            for database, taken in zip(databases, times, strict=True):
                start = time.perf_counter()
                with database.write() as connection:
                    assert action(connection)
                taken.append(1000 * (time.perf_counter() - start))
        small, large = map(statistics.median, times)
        yield [name, task, small, large, large / small]


def main() -> None:
    with Postgres() as postgres, tempfile.TemporaryDirectory() as folder:
        print_table(
            ["database", "task", "ms at 1,000", "ms at 100,000", "ratio"],
            [
                *rows("SQLite", [f"sqlite:///{folder}/{size}.db" for size in SIZES]),
                *rows("PostgreSQL", [postgres.new_database() for _ in SIZES]),
            ],
        )


if __name__ == "__main__":
    main()
