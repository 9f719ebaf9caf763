"""Datasets: what was read, and overruling quality control."""

from typing import Annotated, Literal

from fastapi import Form, Request, Response
from starlette.concurrency import run_in_threadpool

from catalog import quality
from catalog.datasets import variable_name
from schemas.base import Name, Version
from schemas.datasets import DatasetChanges
from schemas.problems import Problem, ServiceError
from schemas.quality import Overruling
from service.choices.defaults import main_variable, offered_analyses
from service.choices.options import Typed, build
from service.http.parameters import Cursor, DatasetId
from service.http.runtime import Runtime, Service
from service.portal.forms import form_for, typed_in
from service.portal.listing import RECENT, listed_models
from service.portal.pages import PAGE_SIZE, go_to, page_router, render
from service.portal.studies import site_fields
from service.reports import origin
from store import datasets, models
from wavetail.errors import InputError
from workers.problems import as_service_error

router = page_router()


@router.get("/datasets")
def dataset_list(
    request: Request, service: Service, cursor: Cursor | None = None, search: Name | Literal[""] = ""
) -> Response:
    with service.database.read() as connection:
        return render(request, "datasets", page=datasets.listing(connection, PAGE_SIZE, cursor, search), search=search)


@router.get("/datasets/{id}")
def dataset_page(
    id: DatasetId, request: Request, service: Service, variable: Name | None = None, version: Version | None = None
) -> Response:
    return _page(request, service, id, variable, version, {})


@router.post("/datasets/{id}/name")
def rename(id: DatasetId, changes: Annotated[DatasetChanges, Form()], service: Service) -> Response:
    with service.database.write() as connection:
        datasets.rename(connection, id, changes.name)
    return go_to(f"/datasets/{id}")


@router.post("/datasets/{id}/quality")
async def overrule(id: DatasetId, variable: Name, request: Request, service: Service) -> Response:
    async with request.form(max_files=0) as form:
        typed = {**typed_in(form), "variable": [variable]}
    try:
        await run_in_threadpool(quality.overrule, service.database, id, build(Overruling, typed))
    except (InputError, ServiceError) as error:
        problem = as_service_error(error).problem
        return await run_in_threadpool(_page, request, service, id, variable, None, typed, problem)
    return go_to(f"/datasets/{id}?{request.url.query}")


def _page(
    request: Request,
    service: Runtime,
    id: str,
    variable: str | None,
    version: int | None,
    ruling: Typed,
    problem: Problem | None = None,
) -> Response:
    with service.database.read() as connection:
        dataset = datasets.get(connection, id, version)
        name = variable_name(dataset, variable or main_variable(dataset))
        return render(
            request,
            "dataset",
            problem.status if problem else 200,
            dataset=dataset,
            variable=name,
            variables=origin.variables_table(dataset.variables),
            findings=origin.findings_of(connection, dataset, name),
            notes=origin.notes_so_far(connection, dataset),
            quality=origin.quality_of(connection, dataset, name),
            ruling=form_for(Overruling, ruling, problem, leave_out=["variable"]),
            site_fields=site_fields(connection, dataset),
            analyses=offered_analyses(of_records=True),
            models=listed_models(connection, [each.id for each in models.listing(connection, RECENT, None, id).items]),
        )
