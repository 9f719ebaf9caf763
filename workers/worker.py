"""A worker process: it claims jobs, keeps their leases, and ends itself when a job will not stop."""

import faulthandler
import gc
import logging
import os
import sys
import threading
import time
from collections.abc import Collection
from contextlib import suppress
from dataclasses import dataclass, field

from schemas.problems import ServiceError, UnavailableError
from schemas.settings import Settings
from store import jobs, lifecycle, teams, workers
from store.database import Database
from store.lifecycle import Claim
from workers.context import Abandoned
from workers.logs import logging_ids
from workers.pools import release
from workers.registry import JOB_KINDS
from workers.runner import run_job

log = logging.getLogger(__name__)

_BEAT_SECONDS = 0.25
_GRACE_SECONDS = 5


@dataclass
class _Running:
    claim: Claim
    began: float = field(default_factory=time.monotonic)
    renewed: float = field(default_factory=time.monotonic)
    progress: int = 0
    reported: int = 0
    lost: float | None = None

    def report(self, fraction: float) -> None:
        if self.lost is not None:
            raise Abandoned
        self.progress = min(99, int(100 * fraction))


def worker_name(pool: str, pid: int) -> str:
    return f"{pool}:{pid}:"


class Worker:
    """Its parent, the embedded pool or Celery, replaces the process if it ends."""

    def __init__(self, settings: Settings, pool: str, parent_pid: int) -> None:
        self._settings = settings
        self._database = Database(settings.database)
        self._name = worker_name(pool, os.getpid())
        self._parent_pid = parent_pid
        self._running: _Running | None = None
        self._ready = False
        self._announced = -float("inf")
        threading.Thread(target=self._keep_beating, name="heartbeat", daemon=True).start()

    def warm_up(self, serve_meanwhile: bool) -> None:
        """Compile every kind's kernels. Kinds with jobs waiting go first, and may be served at once."""
        cold = list(JOB_KINDS)
        while cold:
            kind = next((kind for kind in self._waiting(100) if kind in cold), cold[0])
            JOB_KINDS[kind].warm_up()
            cold.remove(kind)
            if serve_meanwhile and cold:
                self.drain(JOB_KINDS.keys() - cold)
        gc.freeze()  # Or each full collection walks all of numba, SciPy and Pydantic.
        self._ready = True

    def drain(self, kinds: Collection[str] | None = None) -> None:
        """Run jobs until none is queued."""
        with suppress(UnavailableError), teams.across_teams():
            while self._waiting(1):
                with self._database.write() as connection:
                    claim = lifecycle.claim(connection, self._name, self._settings.lease_seconds, kinds)
                if claim is None:
                    return
                self._run(claim)

    def _waiting(self, limit: int) -> list[str]:
        with suppress(UnavailableError), teams.across_teams(), self._database.read() as connection:
            return jobs.queued_kinds(connection, limit)
        return []

    def _run(self, claim: Claim) -> None:
        running = self._running = _Running(claim)
        # The last resort, for a job that holds the GIL and so stops the heartbeat too.
        limit = self._settings.job_seconds + 2 * _GRACE_SECONDS
        faulthandler.dump_traceback_later(limit, exit=True, file=sys.__stderr__ or 2)
        with logging_ids(job_id=claim.id):
            try:
                run_job(self._database, self._settings, claim, running.report)
            finally:
                faulthandler.cancel_dump_traceback_later()
                self._running = None
            seconds = round(time.monotonic() - running.began, 3)
            log.info("job ran", extra={"fields": {"kind": claim.kind, "attempt": claim.attempt, "seconds": seconds}})

    def _keep_beating(self) -> None:
        while True:
            time.sleep(_BEAT_SECONDS)
            if os.getppid() != self._parent_pid:
                self._leave("its parent is gone")
            try:
                if running := self._running:
                    with teams.across_teams():
                        self._watch(running)
                self._announce()
            except UnavailableError:
                pass
            except Exception:
                log.exception("heartbeat failed")

    def _announce(self) -> None:
        lease = self._settings.lease_seconds
        if self._ready and time.monotonic() - self._announced > min(lease, 10) / 3:
            with self._database.write() as connection:
                workers.announce(connection, self._name, min(lease, 10))
            self._announced = time.monotonic()
            if self._settings.health_file:
                self._settings.health_file.touch()

    def _watch(self, running: _Running) -> None:
        now, lease, limit = time.monotonic(), self._settings.lease_seconds, self._settings.job_seconds
        if running.lost is not None:
            if now - running.lost > _GRACE_SECONDS:
                self._leave(f"job {running.claim.id} would not stop")
        elif now - running.began > limit:
            reason = f"The job ran past the time limit of {limit:g} s. Ask for less, or raise WAVETAIL_JOB_SECONDS."
            with self._database.write() as connection:
                lifecycle.fail(connection, running.claim, ServiceError(reason, sort="time-limit").problem)
            running.lost = now
        elif running.progress != running.reported or now - running.renewed > min(lease / 4, 1):
            running.reported, running.renewed = running.progress, now
            with self._database.write() as connection:
                if not lifecycle.renew(connection, running.claim, lease, running.reported):
                    running.lost = now

    def _leave(self, reason: str) -> None:
        log.warning("worker exits: %s", reason)
        threading.Timer(2, os._exit, [1]).start()  # Even if the database does not answer.
        release(self._database, self._name)
        os._exit(1)
