"""The long-running commands."""

import signal
import threading
import time
from socket import socket
from typing import Annotated

import typer

from schemas.jobs import ENDED
from schemas.problems import InvalidError
from schemas.settings import Settings
from store import keys
from store.database import Database
from store.migrate import migrate
from workers.logs import configure_logging


def open_database(settings: Settings) -> Database:
    """The configured database, migrated."""
    database = Database(settings.database)
    migrate(database)
    return database


def _broker_url(settings: Settings) -> str:
    if not settings.broker_url:
        raise InvalidError("Set WAVETAIL_BROKER_URL. With no broker, `wavetail serve` does this work itself.")
    return settings.broker_url


def serve(
    host: Annotated[str, typer.Option(help="The address to listen on.")] = "127.0.0.1",
    port: Annotated[int, typer.Option(min=1, max=65535)] = 8000,
    demo: Annotated[bool, typer.Option("--demo", help="Load and analyse a synthetic example record.")] = False,
) -> None:
    """Run the API. With no broker set, also the workers and the scheduler."""
    import uvicorn

    from service.app import create_app
    from service.middleware.access import is_loopback

    settings = Settings()
    if demo and not {"log_level", "log_format"} & settings.model_fields_set:  # A person is reading, not a collector.
        settings = settings.model_copy(update={"log_level": "WARNING", "log_format": "text"})
    configure_logging(settings)
    database = open_database(settings)
    with database.read() as connection:
        if not (is_loopback(host) or settings.oidc_issuer) and all(key.revoked for key in keys.listing(connection)):
            raise InvalidError(
                f"With no API key Wavetail listens only on loopback, not on {host}. Run `wavetail keys create NAME`."
            )
    app = create_app(settings)

    class Server(uvicorn.Server):
        async def startup(self, sockets: list[socket] | None = None) -> None:
            await super().startup(sockets)
            if self.started:
                app.state.drawing.warm()

        async def shutdown(self, sockets: list[socket] | None = None) -> None:
            app.state.runtime.stopping = True
            await super().shutdown(sockets)

    server = Server(uvicorn.Config(app, host, port, log_config=None, access_log=False, timeout_graceful_shutdown=3))

    def greet() -> None:
        while not server.started:
            time.sleep(0.05)
        url = f"http://{f'[{host}]' if ':' in host else host}:{port}"
        if demo:
            _show_example(database)
        print(f"Wavetail is at {url} (API reference: {url}/docs). Ctrl-C stops it.", flush=True)

    threading.Thread(target=greet, daemon=True).start()
    server.run()
    if not server.started:
        raise typer.Exit(1)


def _show_example(database: Database) -> None:
    from analyses.registry import ANALYSES
    from service.cli.demo import load_example
    from service.cli.printing import print_result

    print("Analysing a synthetic example record (not real data) ...", flush=True)
    while (job := load_example(database)).summary.status not in ENDED:
        time.sleep(0.2)
    if job.result is None:
        print(job.summary.error.detail if job.summary.error else f"The job is {job.summary.status}.")
    else:
        print_result(analysis := ANALYSES[job.summary.kind], analysis.result.model_validate(job.result))


def worker(
    concurrency: Annotated[int | None, typer.Option(min=1, help="Processes; WAVETAIL_WORKERS by default.")] = None,
) -> None:
    """Run a Celery worker."""
    settings = Settings()
    _broker_url(settings)
    configure_logging(settings)
    open_database(settings).close()

    from workers.celery_worker import work

    work(concurrency or max(settings.workers, 1))


def scheduler() -> None:
    """Run the dispatcher, the lease sweeper and the feed clock, for Celery workers."""
    from workers.broker import Dispatcher
    from workers.scheduler import Chore, Scheduler, standing_chores

    settings = Settings()
    broker_url = _broker_url(settings)
    configure_logging(settings)
    database = open_database(settings)
    stopping = threading.Event()
    for number in (signal.SIGTERM, signal.SIGINT):
        signal.signal(number, lambda *_: stopping.set())
    chores = [*standing_chores(database, settings), Chore(0.25, Dispatcher(database, broker_url).dispatch)]
    if settings.health_file:
        chores.append(Chore(5, settings.health_file.touch))
    running = Scheduler(chores)
    stopping.wait()
    running.stop()


def compile_kernels() -> None:
    """Compile the numerical kernels now, so that the first start is quick."""
    from workers.registry import JOB_KINDS

    for kind in JOB_KINDS.values():
        kind.warm_up()
