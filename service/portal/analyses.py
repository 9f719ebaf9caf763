"""Choosing an analysis, and its form."""

from collections.abc import Sequence
from contextlib import suppress
from typing import Annotated, Any

import sqlalchemy as sa
from fastapi import Query, Request, Response
from starlette.concurrency import run_in_threadpool

from analyses.kind import Analysis
from analyses.registry import ANALYSES
from schemas.base import Id
from schemas.datasets import Dataset
from schemas.derived import DerivedRequest
from schemas.fits import FitRequest
from schemas.problems import NotFoundError, Problem, ServiceError
from service.choices.defaults import is_of_records, main_variable, offered_analyses
from service.choices.options import Typed, build, options_of, typed_for
from service.http.runtime import Runtime, Service
from service.http.submitting import start_job
from service.portal.forms import Choices, folds, form_for, typed_in
from service.portal.listing import MENU_LENGTH, dataset_menu
from service.portal.pages import go_to, page_router, render
from service.portal.studies import gauge_menu
from store import datasets, jobs, models
from wavetail.errors import InputError
from wavetail.tables import display
from workers.problems import as_service_error

router = page_router()

_VARIABLE_FIELDS = ("variable", "variables", "companion", "direction", "covariate", "period", "associated")
_EXAMPLE_MODEL = "example-1"


def _analysis(kind: str) -> Analysis[Any, Any]:
    if kind not in ANALYSES:
        raise NotFoundError(f"There is no such analysis. Choose from: {', '.join(ANALYSES)}.")
    return ANALYSES[kind]


@router.get("/analyses")
def analysis_list(request: Request) -> Response:
    return render(request, "analyses", of_records=offered_analyses(True), others=offered_analyses(False))


@router.get("/analyses/{kind}")
def analysis_form(
    kind: str, request: Request, service: Service, like: Annotated[Id | None, Query(alias="from")] = None
) -> Response:
    """The query fills in fields. With `from` they are those of an earlier job, with its error if it failed."""
    analysis = _analysis(kind)
    if like is None:
        return form_page(request, service, analysis, typed_in(request.query_params), fresh=True)
    with service.database.read() as connection:
        job = jobs.get(connection, like)
    return form_page(request, service, analysis, typed_for(analysis.request, job.request), job.summary.error)


@router.post("/analyses/{kind}")
async def run_analysis(kind: str, request: Request, service: Service) -> Response:
    analysis = _analysis(kind)
    async with request.form(max_files=0) as form:
        typed = typed_in(form)
    try:
        job_id = await start_job(request, kind, await run_in_threadpool(build, analysis.request, typed))
    except (InputError, ServiceError) as error:
        problem = as_service_error(error).problem
        return await run_in_threadpool(form_page, request, service, analysis, typed, problem, problem.status)
    return go_to(f"/jobs/{job_id}")


def form_page(
    request: Request,
    service: Runtime,
    analysis: Analysis[Any, Any],
    typed: Typed,
    problem: Problem | None = None,
    status: int = 200,
    fresh: bool = False,
) -> Response:
    """A `fresh` form is given a dataset, its likeliest variable, or the kind's example."""
    options = options_of(analysis.request)
    with service.database.read() as connection:
        recent = datasets.listing(connection, MENU_LENGTH, None).items if "dataset" in options else []
        dataset = _named_dataset(connection, typed) if "dataset" in options else None
        if fresh and not {"dataset", "model"} & typed.keys() and is_of_records(analysis) and recent:
            dataset = recent[0]
        menus = _menus(connection, analysis, dataset, recent)
    if fresh:
        typed = {**_starting_values(analysis, dataset, typed.get("model")), **typed}
    form = form_for(analysis.request, typed, problem, menus)
    leading = {"dataset", "model", "variable", "return_periods", *analysis.example}
    main = [each for each in form.fields if each.required or each.name in leading]
    main.sort(key=lambda each: each.name not in ("dataset", "variable"))
    rest = [each for each in form.fields if each not in main]
    shared = [each for each in rest if is_of_records(analysis) and each.name in FitRequest.model_fields]
    return render(
        request,
        "analysis",
        status,
        analysis=analysis,
        lacking=next((name for name, menu in menus.items() if not menu and options[name].required), None),
        follows_dataset=[*_VARIABLE_FIELDS, "version"],
        form=form,
        main=main,
        folds={
            **folds([each for each in rest if each not in shared], "Options of the method"),
            "Time range, convention and intervals": shared,
        },
    )


def _named_dataset(connection: sa.Connection, typed: Typed) -> Dataset | None:
    with suppress(NotFoundError):
        if (names := typed.get("dataset")) and names[-1].isprintable():
            return datasets.get(connection, names[-1])
    return None


def _menus(
    connection: sa.Connection, analysis: Analysis[Any, Any], dataset: Dataset | None, recent: list[Dataset]
) -> dict[str, Choices]:
    options, menus = options_of(analysis.request), dict[str, Choices]()
    if "dataset" in options:
        listed = {each.id: each.name for each in [*recent, dataset] if each}
        menus["dataset"] = [*([] if options["dataset"].required else [("", "None")]), *listed.items()]
    if dataset:
        names = [(name, f"{name} ({each.unit})" if each.unit else name) for name, each in dataset.variables.items()]
        menus |= dict.fromkeys(_VARIABLE_FIELDS, names)
    if "model" in options:
        menus["model"] = _model_menu(connection, kind="mixture" if analysis.kind == "simulation" else None)
        if issubclass(analysis.request, DerivedRequest):
            menus["model"] = [("", "A new design model of the dataset"), *menus["model"]]
    if "water_level_version" in options:
        menus["water_level"] = gauge_menu(connection, dataset)
    if "water_level_model" in options:
        menus["water_level_model"] = [("", "None"), *_model_menu(connection, variables=["water_level"])]
    return menus


def _model_menu(connection: sa.Connection, kind: str | None = None, variables: Sequence[str] = ()) -> Choices:
    sources = dict(dataset_menu(connection))
    return [
        (
            each.id,
            f"{sources.get(each.dataset or '', 'Mixture')}: {each.variable}, {each.kind}, {display(each.created)}",
        )
        for each in models.listing(connection, MENU_LENGTH, None, kind=kind, variables=variables).items
    ]


def _starting_values(analysis: Analysis[Any, Any], dataset: Dataset | None, model: Sequence[str] | None) -> Typed:
    if dataset is None and not is_of_records(analysis):
        example = typed_for(analysis.request, {**analysis.example, "model": None})
        stored = model[-1] if model else _EXAMPLE_MODEL
        return {name: [text.replace(_EXAMPLE_MODEL, stored) for text in texts] for name, texts in example.items()}
    if dataset is None or not is_of_records(analysis):
        return {}
    return {"dataset": [dataset.id], "variable": [main_variable(dataset)]}
