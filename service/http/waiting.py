"""Answering with a job, at once or after `Prefer: wait`."""

import asyncio
import re
import time
from typing import Annotated

from fastapi import Depends, Header, Request, Response
from pydantic_core import to_json
from starlette.concurrency import run_in_threadpool

from schemas.jobs import ENDED
from service.http.runtime import Runtime
from store import jobs
from store.database import Database

LONGEST_WAIT_SECONDS = 600

_PreferHeader = Annotated[
    str | None,
    Header(
        description=f"wait=N holds the answer until the job ends, up to N seconds ({LONGEST_WAIT_SECONDS} at most).",
        examples=["wait=30"],
    ),
]


async def _preferences(request: Request, prefer: _PreferHeader = None) -> str | None:
    """All of them: a gateway may add a header of its own, and FastAPI gives only the first."""
    return None if prefer is None else ", ".join(request.headers.getlist("prefer"))


Prefer = Annotated[str | None, Depends(_preferences)]
IdempotencyKey = Annotated[
    str | None,
    Header(
        alias="Idempotency-Key",
        pattern=r"^[ -~]{1,255}$",
        description="Sent again with the same request, it gives the same answer. With another request it is refused.",
    ),
]


async def job_response(service: Runtime, job_id: str, prefer: str | None = None, status: int = 200) -> Response:
    headers = {"Location": f"/v1/jobs/{job_id}"} if status == 201 else {}
    if (seconds := await wait_for_job(service, job_id, prefer)) is not None:
        headers["Preference-Applied"] = f"wait={seconds}"
    return Response(await run_in_threadpool(_document, service.database, job_id), status, headers, "application/json")


async def wait_for_job(service: Runtime, job_id: str, prefer: str | None) -> int | None:
    """Returns the seconds allowed. It ends early if the server stops, so that the caller still learns of the job."""
    if not (wish := re.search(r'\bwait\s*=\s*"?(\d{1,9})', prefer or "", re.IGNORECASE)):
        return None
    seconds = min(int(wish[1]), LONGEST_WAIT_SECONDS)
    deadline, pause = time.monotonic() + seconds, 0.01
    while time.monotonic() < deadline and not service.stopping:
        if await run_in_threadpool(_has_ended, service.database, job_id):
            break
        await asyncio.sleep(pause)
        pause = min(1.2 * pause, 0.25)
    return seconds


def _has_ended(database: Database, job_id: str) -> bool:
    with database.read() as connection:
        return jobs.summary(connection, job_id).status in ENDED


def _document(database: Database, job_id: str) -> bytes:
    with database.read() as connection:
        job = jobs.get(connection, job_id)
    return to_json({**job.summary.model_dump(mode="json"), "result": job.result}, inf_nan_mode="null")
