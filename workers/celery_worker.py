"""The Celery worker. Each of its pool processes imports this module and holds one `Worker`."""

import os
import signal
from contextlib import suppress
from functools import cache
from typing import TYPE_CHECKING, Any

import billiard
from celery import signals

from schemas.settings import Settings
from store.database import Database, new_id
from workers.broker import TASK, celery_app
from workers.logs import configure_logging
from workers.pools import release

if TYPE_CHECKING:
    from workers.worker import Worker

# The main process sets these, and its pool processes inherit them.
_POOL = os.environ.setdefault("WAVETAIL_POOL_ID", new_id())
_MAIN_PID = int(os.environ.setdefault("WAVETAIL_POOL_PID", str(os.getpid())))

settings = Settings()
app = celery_app(settings.broker_url or "", socket_seconds=5)


@cache
def _worker() -> "Worker":
    from workers.worker import Worker  # Here, so that the main process stays small and starts quickly.

    configure_logging(settings)
    worker = Worker(settings, _POOL, _MAIN_PID)
    worker.warm_up(serve_meanwhile=False)
    return worker


def drain() -> None:
    _worker().drain()


def _prepare(**_: Any) -> None:
    _worker()


def _keep_our_logging(**_: Any) -> None:
    configure_logging(settings)


def _hand_back_and_exit(**_: Any) -> None:
    """Celery would wait for running jobs, which may take an hour. They lose nothing by being killed."""
    for child in billiard.active_children():
        with suppress(ProcessLookupError):
            os.kill(child.pid, signal.SIGKILL)
    release(Database(settings.database), _POOL)
    os._exit(0)


app.task(name=TASK)(drain)
app.conf.imports = [__name__]
signals.worker_process_init.connect(_prepare)
signals.setup_logging.connect(_keep_our_logging)
signals.worker_shutting_down.connect(_hand_back_and_exit)


def work(concurrency: int) -> None:
    quiet = ["--without-gossip", "--without-mingle", "--without-heartbeat"]
    app.set_current()
    app.worker_main(["--quiet", "worker", f"--concurrency={concurrency}", *quiet])
