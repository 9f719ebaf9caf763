"""The processes that draw plots and write reports, so that Matplotlib never holds up the API.

Each one takes pickled tasks on its standard input and ends when that closes, which also happens
when the server is killed. `multiprocessing` is not used because its helpers would outlive a kill.
"""

import asyncio
import os
import pickle
import queue
import subprocess
import sys
import threading
from collections import OrderedDict
from collections.abc import AsyncIterator, Callable, Hashable
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import asynccontextmanager, suppress
from typing import Annotated, Any

from fastapi import Depends, FastAPI, Request

from schemas.problems import ServiceError, UnavailableError
from schemas.settings import Settings
from service.reports.tasks import warm_up
from store import teams
from workers.threads import SINGLE_THREADED

_PROCESSES = 2
_MOST_WAITING = 200
_LONGEST_SECONDS = 180
_CACHE_BYTES = 64 << 20

Task = Callable[..., bytes]
"""A module-level function. It is called with the database, then its own arguments."""


class _Drawer:
    """One process, started by its first task and again after it has died."""

    def __init__(self, settings: Settings) -> None:
        self._environment = {**os.environ, **settings.as_environment(), **SINGLE_THREADED}
        self._process: subprocess.Popen[bytes] | None = None

    def run(self, task: Task, arguments: tuple[Any, ...], actor: teams.Actor) -> bytes:
        if self._process is None or self._process.poll() is not None:
            self.stop()
            self._process = subprocess.Popen(
                [sys.executable, "-P", "-m", "service.reports.drawer"],
                env=self._environment,
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                start_new_session=True,  # Ctrl-C is for the server.
            )
        process = self._process
        assert process.stdin
        assert process.stdout
        watchdog = threading.Timer(_LONGEST_SECONDS, process.kill)
        watchdog.start()
        try:
            pickle.dump((task, arguments, actor), process.stdin)
            process.stdin.flush()
            answer = pickle.load(process.stdout)
        except (OSError, EOFError, ValueError, pickle.UnpicklingError) as error:
            self.stop()
            raise UnavailableError(
                f"The drawing was stopped, or took more than {_LONGEST_SECONDS} s. Try again.",
                headers={"Retry-After": "5"},
            ) from error
        finally:
            watchdog.cancel()
        if isinstance(answer, bytes):
            return answer
        raise answer

    def stop(self) -> None:
        process, self._process = self._process, None
        if process:
            process.kill()
            with suppress(OSError), process:  # Leaving the block closes the pipes and reaps the process.
                pass


class DrawingPool:
    """Call it from the event loop. What it has drawn lately is kept, as stored results never change."""

    def __init__(self, settings: Settings) -> None:
        self._drawers = [_Drawer(settings) for _ in range(_PROCESSES)]
        self._unstarted = list(self._drawers)
        self._idle: queue.LifoQueue[_Drawer] = queue.LifoQueue()
        # Its own threads, so that waiting for a drawing takes none from the routes.
        self._threads = ThreadPoolExecutor(_PROCESSES, "drawing")
        self._drawings: OrderedDict[Hashable, Future[bytes]] = OrderedDict()

    def warm(self) -> None:
        """Start one more process, if one is left. It takes no drawing until it is warm."""
        if self._unstarted:
            threading.Thread(target=self._warm, args=[self._unstarted.pop()], name="warming", daemon=True).start()

    async def draw(self, task: Task, *arguments: Hashable, revision: Hashable = None) -> bytes:
        """`revision` tells apart drawings whose arguments are the same but whose content is not."""
        return await asyncio.shield(asyncio.wrap_future(self._begin(task, arguments, revision)))

    def _begin(self, task: Task, arguments: tuple[Hashable, ...], revision: Hashable) -> Future[bytes]:
        """Start a drawing, unless it is kept or under way."""
        self._forget()
        viewer = teams.Actor(teams.actor().team)
        key = (task, arguments, revision, viewer)
        if key not in self._drawings:
            if self._under_way() >= _MOST_WAITING:
                raise UnavailableError("Too many plots are waiting to be drawn.", headers={"Retry-After": "10"})
            if self._under_way() + len(self._unstarted) >= _PROCESSES:  # Each process that was started is busy.
                self.warm()
            self._drawings[key] = self._threads.submit(self._run, task, arguments, viewer)
        self._drawings.move_to_end(key)
        return self._drawings[key]

    def stop(self) -> None:
        self._threads.shutdown(wait=False, cancel_futures=True)
        for drawer in self._drawers:
            drawer.stop()

    def _under_way(self) -> int:
        return sum(not each.done() for each in self._drawings.values())

    def _warm(self, drawer: _Drawer) -> None:
        try:
            with suppress(ServiceError):  # A process that has died is started again by its next drawing.
                drawer.run(warm_up, (), teams.actor())
        finally:
            self._idle.put(drawer)

    def _run(self, task: Task, arguments: tuple[Any, ...], actor: teams.Actor) -> bytes:
        drawer = self._idle.get()
        try:
            return drawer.run(task, arguments, actor)
        finally:
            self._idle.put(drawer)

    def _forget(self) -> None:
        """Drop failures, and the least recently used drawings past the cache's size."""
        kept = 0
        for key, drawing in reversed(list(self._drawings.items())):
            if drawing.done() and (drawing.exception() or (kept := kept + len(drawing.result())) > _CACHE_BYTES):
                del self._drawings[key]


@asynccontextmanager
async def drawing_lifespan(app: FastAPI) -> AsyncIterator[None]:
    app.state.drawing = DrawingPool(app.state.runtime.settings)
    try:
        yield
    finally:
        app.state.drawing.stop()


async def _pool(request: Request) -> DrawingPool:
    return request.app.state.drawing


Drawing = Annotated[DrawingPool, Depends(_pool)]
