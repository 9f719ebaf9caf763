"""Jobs: their progress, and then their result or the reason that they have none."""

from contextlib import suppress

from fastapi import Request, Response

from analyses.registry import ANALYSES
from schemas.jobs import ENDED
from schemas.problems import ConflictError
from service.choices.options import typed_for
from service.http.parameters import Cursor, JobId
from service.http.runtime import Service
from service.portal.analyses import form_page
from service.portal.pages import PAGE_SIZE, go_to, page_router, render
from service.portal.results import result_page
from service.reports.subject import Subject
from store import job_requests, jobs, lifecycle

router = page_router()


@router.get("/jobs")
def job_list(request: Request, service: Service, cursor: Cursor | None = None) -> Response:
    with service.database.read() as connection:
        page = jobs.listing(connection, PAGE_SIZE, cursor)
        inputs = job_requests.inputs(connection, [job.id for job in page.items])
    return render(request, "jobs", page=page, inputs=inputs)


@router.get("/jobs/{id}")
def job_page(id: JobId, request: Request, service: Service) -> Response:
    with service.database.read() as connection:
        job = jobs.get(connection, id)
    summary, analysis = job.summary, ANALYSES.get(job.summary.kind)
    if summary.status == "successful":
        return result_page(request, Subject.load(service.database, "jobs", id))
    if analysis and summary.error and summary.error.status == 422:
        return form_page(request, service, analysis, typed_for(analysis.request, job.request), summary.error)
    again = f"/analyses/{summary.kind}?from={id}" if analysis else None
    return render(request, "job", job=summary, under_way=summary.status not in ENDED, again=again)


@router.post("/jobs/{id}/cancel")
def cancel(id: JobId, service: Service) -> Response:
    with suppress(ConflictError), service.database.write() as connection:  # If it has just ended, show how.
        lifecycle.cancel(connection, id)
    return go_to(f"/jobs/{id}")
