"""The one way in which a request becomes a job."""

from fastapi import Request as HttpRequest
from starlette.concurrency import run_in_threadpool

from schemas.base import Request
from service.runtime import Runtime
from workers.submission import submit


async def start_job(http: HttpRequest, kind: str, request: Request, idempotency_key: str | None = None) -> str:
    """Queue a job for the caller, and return its id."""
    service: Runtime = http.app.state.runtime
    job_id = await run_in_threadpool(submit, service.database, kind, request, "", idempotency_key)
    service.job_queued()
    return job_id
