"""The first page, uploads, and what was read from them."""

from fastapi import Request, Response
from starlette.concurrency import run_in_threadpool
from starlette.datastructures import UploadFile

from schemas.base import Name, Version
from schemas.datasets import UploadOptions
from schemas.problems import InvalidError, Problem, ServiceError
from service.defaults import main_variable, offered_analyses
from service.options import Typed, build
from service.parameters import Cursor, DatasetId
from service.portal.forms import form_for, typed_in
from service.portal.listing import listed_models
from service.portal.pages import PAGE_SIZE, go_to, page_router, render
from service.reports.origin import variables_table
from service.runtime import Runtime, Service
from service.uploads import _name
from store import datasets, job_requests, jobs, models
from wavetail.errors import InputError
from workers.datasets import create_dataset, variable_name
from workers.problems import as_service_error
from workers.uploads import read_upload

router = page_router()

_RECENT = 5


def _home(request: Request, service: Runtime, typed: Typed, problem: Problem | None = None) -> Response:
    with service.database.read() as connection:
        recent = datasets.listing(connection, _RECENT, None).items
        recent_jobs = jobs.listing(connection, _RECENT, None).items
        inputs = job_requests.inputs(connection, [job.id for job in recent_jobs])
    form, status = form_for(UploadOptions, typed, problem), problem.status if problem else 200
    return render(request, "home", status, form=form, datasets=recent, jobs=recent_jobs, inputs=inputs)


@router.get("/")
def home(request: Request, service: Service) -> Response:
    return _home(request, service, {})


@router.post("/datasets")
async def upload(request: Request, service: Service) -> Response:
    async with request.form(max_files=2000, max_fields=100) as form:
        typed = typed_in(form)
        parts = [part for part in form.getlist("file") if isinstance(part, UploadFile) and part.filename]
        files = [(_name(part), await part.read()) for part in parts]

    def store() -> Response:
        try:
            if not files:
                raise InvalidError("Choose at least one file.")
            name, record = read_upload(files, build(UploadOptions, typed))
            return go_to(f"/datasets/{create_dataset(service.database, name, record).id}")
        except (InputError, ServiceError) as error:
            return _home(request, service, typed, as_service_error(error).problem)

    return await run_in_threadpool(store)


@router.get("/datasets")
def dataset_list(request: Request, service: Service, cursor: Cursor | None = None) -> Response:
    with service.database.read() as connection:
        return render(request, "datasets", page=datasets.listing(connection, PAGE_SIZE, cursor))


@router.get("/datasets/{id}")
def dataset_page(
    id: DatasetId, request: Request, service: Service, variable: Name | None = None, version: Version | None = None
) -> Response:
    with service.database.read() as connection:
        dataset = datasets.get(connection, id, version)
        fitted = listed_models(connection, [each.id for each in models.listing(connection, _RECENT, None, id).items])
    return render(
        request,
        "dataset",
        dataset=dataset,
        variable=variable_name(dataset, variable or main_variable(dataset)),
        variables=variables_table(dataset),
        tables=[],
        coverage=None,
        analyses=offered_analyses(of_records=True),
        models=fitted,
    )
