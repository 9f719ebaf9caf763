"""The one way in which a request becomes a job."""

import logging

from fastapi import Request as HttpRequest
from starlette.concurrency import run_in_threadpool

from schemas.base import Request
from service.http.runtime import Runtime
from workers.submission import submit

log = logging.getLogger(__name__)


async def start_job(http: HttpRequest, kind: str, request: Request, idempotency_key: str | None = None) -> str:
    """Queue a job for the caller, and return its id."""
    service: Runtime = http.app.state.runtime
    owner, limit = http.state.caller.id, service.settings.max_queued_jobs
    job_id = await run_in_threadpool(
        submit, service.database, kind, request, owner, idempotency_key, most_unfinished=limit
    )
    log.info("job accepted", extra={"fields": {"job_id": job_id, "kind": kind}})
    service.job_queued()
    return job_id
