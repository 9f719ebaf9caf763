"""The first page, where files are dropped."""

from fastapi import Request, Response
from starlette.concurrency import run_in_threadpool
from starlette.datastructures import UploadFile

from catalog.datasets import create_dataset, preview
from catalog.uploads import read_upload
from schemas.datasets import DatasetPreview, UploadOptions
from schemas.problems import InvalidError, Problem, ServiceError
from service.choices.options import Typed, build
from service.http.runtime import Runtime, Service
from service.http.uploads import file_name
from service.portal.column_choices import column_menus, with_columns_chosen
from service.portal.forms import form_for, typed_in
from service.portal.listing import RECENT
from service.portal.pages import go_to, page_router, render
from service.reports.origin import preview_tables
from store import datasets, job_requests, jobs
from wavetail.errors import InputError
from workers.problems import as_service_error

router = page_router()


@router.get("/")
def home(request: Request, service: Service) -> Response:
    return _home(request, service, {})


@router.post("/datasets")
async def upload(request: Request, service: Service) -> Response:
    async with request.form(max_files=2000, max_fields=100) as form:
        typed = with_columns_chosen(typed_in(form))
        parts = [part for part in form.getlist("file") if isinstance(part, UploadFile) and part.filename]
        files = [(file_name(part), await part.read()) for part in parts]

    def read() -> Response:
        try:
            if not files:
                raise InvalidError("Choose at least one file.")
            name, record = read_upload(files, build(UploadOptions, typed))
            if "dry_run" in typed:
                return _home(request, service, typed, found=preview(name, record))
            return go_to(f"/datasets/{create_dataset(service.database, name, record).id}")
        except (InputError, ServiceError) as error:
            return _home(request, service, typed, as_service_error(error).problem)

    return await run_in_threadpool(read)


def _home(
    request: Request,
    service: Runtime,
    typed: Typed,
    problem: Problem | None = None,
    found: DatasetPreview | None = None,
) -> Response:
    with service.database.read() as connection:
        recent_datasets = datasets.listing(connection, RECENT, None).items
        recent_jobs = jobs.listing(connection, RECENT, None).items
        inputs = job_requests.inputs(connection, [job.id for job in recent_jobs])
    return render(
        request,
        "home",
        problem.status if problem else 200,
        form=form_for(UploadOptions, typed, problem),
        preview=found,
        column_menus=column_menus(found) if found else [],
        preview_tables=preview_tables(found) if found else [],
        datasets=recent_datasets,
        jobs=recent_jobs,
        inputs=inputs,
    )
