"""The embedded pool: worker processes that poll the job table and exit with their parent."""

import logging
import os
import subprocess
import sys
import time

from schemas.settings import Settings
from store import workers
from store.database import Database, new_id
from workers.logs import configure_logging
from workers.pools import release
from workers.scheduler import recover_jobs
from workers.threads import SINGLE_THREADED
from workers.worker import Worker, worker_name

log = logging.getLogger(__name__)

_POLL_SECONDS = 0.04


class EmbeddedPool:
    def __init__(self, database: Database, settings: Settings) -> None:
        self._database = database
        self._settings = settings
        self._id = new_id()
        self._processes = [self._spawn() for _ in range(settings.workers)]

    def _spawn(self) -> subprocess.Popen[bytes]:
        # A new interpreter, since polars and numba do not survive a fork. -P keeps the working folder,
        # which may hold anything, off the import path. Its own session keeps Ctrl-C for the parent.
        return subprocess.Popen(
            [sys.executable, "-P", "-m", __name__, self._id, str(os.getpid())],
            env={**os.environ, **self._settings.as_environment(), **SINGLE_THREADED},
            stdin=subprocess.DEVNULL,
            start_new_session=True,
        )

    def replace_dead(self) -> None:
        for slot, process in enumerate(self._processes):
            if process.poll() is not None:
                log.warning("worker %d ended with code %d", process.pid, process.returncode)
                self._processes[slot] = self._spawn()
                name = worker_name(self._id, process.pid)
                recover_jobs(self._database, name)
                with self._database.write() as connection:
                    workers.retire(connection, name)

    def stop(self) -> None:
        """A job writes nothing until it ends, so its process can simply be killed."""
        for process in self._processes:
            process.kill()
            process.wait()
        release(self._database, self._id)


def _work(pool: str, parent_pid: int) -> None:
    settings = Settings()
    configure_logging(settings)
    worker = Worker(settings, pool, parent_pid)
    worker.warm_up(serve_meanwhile=True)
    while True:
        worker.drain()
        time.sleep(_POLL_SECONDS)


if __name__ == "__main__":
    _work(sys.argv[1], int(sys.argv[2]))
