from contextlib import suppress

from fastapi import APIRouter
from fastapi.responses import PlainTextResponse

import wavetail
from schemas.base import Answer
from schemas.problems import UnavailableError
from service.http.metrics import exposition
from service.http.runtime import Service
from store import workers

router = APIRouter(tags=["operation"])


class Health(Answer):
    status: str = "ok"
    version: str = wavetail.__version__


class Readiness(Health):
    workers: int
    schedulers: int


@router.head("/healthz", include_in_schema=False)
@router.get("/healthz")
async def get_health() -> Health:
    """The process answers."""
    return Health()


@router.head("/readyz", include_in_schema=False)
@router.get("/readyz")
def get_readiness(service: Service) -> Readiness:
    """The database and any broker answer, and a worker and a scheduler are alive. Otherwise 503, which says why."""
    alive = schedulers = None
    with suppress(UnavailableError), service.database.read() as connection:
        alive, schedulers = workers.count_alive(connection), workers.count_schedulers(connection)
    faults = {
        "the database cannot be reached": alive is None,
        "the broker cannot be reached": service.dispatcher is not None and not service.dispatcher.reachable(),
        "no worker is ready": alive == 0,
        "no scheduler is running": schedulers == 0,
    }
    if not alive or not schedulers or any(faults.values()):
        reasons = ", and ".join(fault for fault, found in faults.items() if found)
        raise UnavailableError(f"Not ready: {reasons}.", headers={"Retry-After": "5"})
    return Readiness(workers=alive, schedulers=schedulers)


@router.get("/metrics", response_class=PlainTextResponse)
def get_metrics(service: Service) -> PlainTextResponse:
    """In Prometheus' text format."""
    return PlainTextResponse(exposition(service.database), media_type="text/plain; version=0.0.4")
