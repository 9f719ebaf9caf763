"""What a running API process holds, and how a route gets at it."""

from typing import Annotated

from fastapi import Depends, Request

from schemas.settings import Settings
from service.http.keyring import Keyring
from service.http.model_cache import ModelCache
from store.database import Database
from workers.broker import Dispatcher
from workers.embedded import EmbeddedPool
from workers.scheduler import Chore, Scheduler, standing_chores


class Runtime:
    """With a broker the API only nudges it. With none it runs the workers and the scheduler itself."""

    def __init__(self, settings: Settings) -> None:
        self.settings = settings
        self.database = Database(settings.database)
        self.keyring = Keyring(self.database, settings.requests_per_minute)
        self.models = ModelCache(self.database)
        self.stopping = False
        self.dispatcher: Dispatcher | None = None
        self._embedded: tuple[Scheduler, EmbeddedPool] | None = None
        if settings.broker_url:
            self.dispatcher = Dispatcher(self.database, settings.broker_url)
        else:
            pool = EmbeddedPool(self.database, settings)
            chores = [*standing_chores(self.database, settings), Chore(0.5, pool.replace_dead)]
            self._embedded = Scheduler(chores), pool

    def job_queued(self) -> None:
        if self.dispatcher:
            self.dispatcher.nudge()

    def stop(self) -> None:
        for part in self._embedded or ():
            part.stop()
        self.database.close()


async def _runtime(request: Request) -> Runtime:
    return request.app.state.runtime


Service = Annotated[Runtime, Depends(_runtime)]
