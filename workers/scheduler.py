"""Chores on a clock. Each is safe to run from several processes at once."""

import logging
import threading
import time
from collections.abc import Callable, Sequence
from dataclasses import dataclass

from schemas.problems import UnavailableError
from schemas.settings import Settings
from store import lifecycle, teams, workers
from store.database import Database, new_id
from store.retention import purge_jobs
from workers.feeds.clock import tick
from workers.feeds.webhooks import deliver_alerts

log = logging.getLogger(__name__)


@dataclass(frozen=True)
class Chore:
    every_seconds: float
    run: Callable[[], object]


def recover_jobs(database: Database, dead_worker: str | None = None) -> None:
    while True:
        with database.write() as connection:
            if not lifecycle.recover_one(connection, dead_worker):
                return


class FeedClock:
    """A scheduler shows that it is alive from the feeds' own chore, so one that is stuck there counts as dead."""

    def __init__(self, database: Database, settings: Settings) -> None:
        self._database, self._settings = database, settings
        self._name, self._announce_at = workers.SCHEDULER + new_id(), 0.0

    def turn(self) -> None:
        if time.monotonic() >= self._announce_at:
            seconds = max(self._settings.lease_seconds, 4)
            with self._database.write() as connection:
                workers.announce(connection, self._name, seconds)
            self._announce_at = time.monotonic() + seconds / 5
        tick(self._database, self._settings)


def standing_chores(database: Database, settings: Settings) -> list[Chore]:
    """What must be done in both modes."""
    return [
        Chore(1, lambda: recover_jobs(database)),
        Chore(1, FeedClock(database, settings).turn),
        Chore(0.5, lambda: deliver_alerts(database, settings)),
        Chore(3600, lambda: purge_jobs(database, settings.keep_jobs_days)),
    ]


class Scheduler:
    """Each chore has a thread, so that a slow one holds up no other. Chores reach every team's rows."""

    def __init__(self, chores: Sequence[Chore]) -> None:
        self._stopping = threading.Event()
        self._threads = [threading.Thread(target=self._repeat, args=[chore], daemon=True) for chore in chores]
        for thread in self._threads:
            thread.start()

    def _repeat(self, chore: Chore) -> None:
        while not self._stopping.is_set():
            try:
                with teams.across_teams():
                    chore.run()
            except UnavailableError:
                pass  # Logged where it was raised.
            except Exception:
                log.exception("a chore failed")
            self._stopping.wait(chore.every_seconds)

    def stop(self) -> None:
        self._stopping.set()
        deadline = time.monotonic() + 5
        for thread in self._threads:
            thread.join(max(0, deadline - time.monotonic()))
