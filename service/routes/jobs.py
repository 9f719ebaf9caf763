from typing import Annotated

from fastapi import APIRouter, Query, Response
from starlette.concurrency import run_in_threadpool

from schemas.base import Id, Page
from schemas.jobs import JobSummary, Status
from service.http.job_types import AnyJob
from service.http.parameters import ALSO_CSV, Format, JobId, Listing, csv_response, page_response
from service.http.runtime import Service
from service.http.waiting import Prefer, job_response, wait_for_job
from service.reports.subject import Subject
from store import jobs, lifecycle

router = APIRouter(prefix="/v1/jobs", tags=["jobs"])


class JobListing(Listing):
    status: Status | None = None
    kind: Id | None = None


@router.get("", response_model=Page[JobSummary], responses=ALSO_CSV)
def list_jobs(service: Service, query: Annotated[JobListing, Query()]) -> Response:
    """Newest first, without their results."""
    with service.database.read() as connection:
        page = jobs.listing(connection, query.limit, query.cursor, query.status, query.kind)
    return page_response(page, query, ["id", "kind", "status", "progress", "created", "started", "finished"])


@router.get("/{id}", response_model=AnyJob, responses=ALSO_CSV)
async def get_job(id: JobId, service: Service, prefer: Prefer = None, format: Format = "json") -> Response:
    """The job with its result. As CSV, the main table of a successful one."""
    if format == "json":
        return await job_response(service, id, prefer)
    await wait_for_job(service, id, prefer)
    return await run_in_threadpool(lambda: csv_response(Subject.load(service.database, "jobs", id).tables[0]))


@router.delete("/{id}", status_code=204)
def delete_job(id: JobId, service: Service) -> None:
    """Delete a job that has ended, with its result and reports. The models and datasets that it made stay."""
    with service.database.write() as connection:
        jobs.delete(connection, id)


@router.post("/{id}/cancel", response_model=AnyJob)
async def cancel_job(id: JobId, service: Service) -> Response:
    """Dismiss a job that has not ended. It leaves no result and no model. One that has ended answers 409."""

    def cancel() -> None:
        with service.database.write() as connection:
            lifecycle.cancel(connection, id)

    await run_in_threadpool(cancel)
    return await job_response(service, id)
