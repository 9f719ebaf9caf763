"""What the parent of worker processes does for them. It needs none of the science, which is slow to import."""

from contextlib import suppress

from schemas.problems import UnavailableError
from store import lifecycle, teams, workers
from store.database import Database


def release(database: Database, worker_prefix: str) -> None:
    """Hand back the jobs of workers that are being stopped. Failing that, their leases will lapse."""
    with suppress(UnavailableError), teams.across_teams(), database.write() as connection:
        lifecycle.hand_back(connection, worker_prefix)
        workers.retire(connection, worker_prefix)
