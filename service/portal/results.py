"""The page of a result, which jobs and models share."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from typing import Annotated
from urllib.parse import urlencode

from fastapi import Request, Response
from pydantic import Field

from analyses.registry import ANALYSES, load_model
from analyses.shared.views import failure_in, level_table
from catalog import model_queries
from catalog.models import StoredModel
from schemas import base
from schemas.analyses.reliability import ReliabilityRequest
from schemas.analyses.simulation import SimulationResult
from schemas.analyses.structure import StructureResult
from schemas.analyses.study import StudyResult
from schemas.base import Caution
from schemas.fits import FitResult, Periods
from schemas.problems import NotFoundError, ServiceError
from schemas.times import Period
from service.choices.options import Typed, build, typed_for
from service.portal.forms import Form, form_for, typed_in
from service.portal.listing import listed_models
from service.portal.pages import render
from service.portal.studies import study_page
from service.reports import summary
from service.reports.subject import Subject
from store import jobs, models
from wavetail.errors import InputError
from wavetail.tables import Column, Table
from wavetail.wording import by_weight
from workers.problems import as_service_error


class ModelQuestion(base.Request):
    period: Periods | None = None
    """Other return periods, in years."""
    level: float | None = None
    """A level whose return period you want."""
    years: Period = 50
    """The design life in which that level may be met."""
    month: Annotated[int, Field(ge=1, le=12)] | None = None
    """1 to 12, for that month alone."""


@dataclass(frozen=True)
class _Answers:
    tables: list[Table]
    warnings: list[Caution]


def result_page(request: Request, subject: Subject) -> Response:
    if isinstance(subject.result, StudyResult):
        return study_page(request, subject, subject.result)
    questions, found = None, None
    if subject.fit:
        questions, found = _ask(load_model(subject.database, subject.fit.model), typed_in(request.query_params))
    related = []
    for model_id in _related_models(subject):
        with suppress(NotFoundError), subject.database.read() as connection:
            related += listed_models(connection, [model_id])
    return render(
        request,
        "result",
        subject=subject,
        summary=summary,
        links=list(_next_steps(subject)),
        questions=questions,
        answers=found,
        models=related,
    )


def _related_models(subject: Subject) -> list[str]:
    """Those that the result rests on, and those that it made beside its own."""
    methods = getattr(subject.result, "methods", None)
    parts = methods.values() if isinstance(methods, dict) else ()
    used = [model_id for _, model_id in subject.request.models_used()]
    made = [*getattr(subject.result, "models", ()), *(each.model for each in parts if isinstance(each, FitResult))]
    return list(dict.fromkeys([*used, *made]))


def _next_steps(subject: Subject) -> Iterator[tuple[str, str]]:
    with suppress(NotFoundError), subject.database.read() as connection:
        job_id = subject.id if subject.collection == "jobs" else models.summary(connection, subject.id).job
        if (kind := jobs.summary(connection, job_id).kind) in ANALYSES:
            yield "Change the settings", f"/analyses/{kind}?from={job_id}"
    if (fit := subject.fit) and failure_in(fit):  # Nothing is to be built on it.
        if subject.dataset and fit.interval != "posterior":
            record = {"dataset": subject.dataset.id, "variable": fit.variable, "tail": fit.tail}
            yield "Find the design value", f"/analyses/design?{urlencode(record)}"
        return
    if subject.kind == "mixture" and subject.fit:
        yield "Simulate from it", f"/analyses/simulation?model={subject.fit.model}"
    if subject.fit and (subject.fit.variable, subject.fit.tail) == ("hs", "upper"):
        # The blanks keep the example's slope and water level out of a real design.
        yield "Size a structure", f"/analyses/structure?model={subject.fit.model}&slope=&water_level="
    if isinstance(subject.result, StructureResult):
        typed = typed_for(ReliabilityRequest, subject.result.limit_state)
        yield "Edit the limit state", f"/analyses/reliability?{urlencode(typed, doseq=True)}"
    if subject.fit:
        yield "Use it in a limit state", f"/analyses/reliability?model={subject.fit.model}"
    if isinstance(subject.result, SimulationResult):
        years = min(subject.result.years, 10)
        yield f"Years 1 to {years} (CSV)", f"{subject.url}/series?years=1-{years}"
    if made := getattr(subject.result, "dataset", None):
        yield "Open the dataset", f"/datasets/{made}"
    if feed := getattr(subject.result, "feed", None):
        yield "Open the feed", f"/feeds/{feed}"


def _ask(model: StoredModel, typed: Typed) -> tuple[Form, _Answers | None]:
    found, problem = None, None
    try:
        found = _answer(model, build(ModelQuestion, typed))
    except (InputError, ServiceError) as error:
        problem = as_service_error(error).problem
    seasonal = hasattr(model.result, "monthly")
    return form_for(ModelQuestion, typed, problem, leave_out=[] if seasonal else ["month"]), found


def _answer(model: StoredModel, question: ModelQuestion) -> _Answers:
    tables, warnings, unit = [], [], model.result.level_unit
    if question.period or (question.month and question.level is None):
        levels = model_queries.return_levels(model, question.period or (), question.month)
        tables.append(level_table(levels.return_levels, unit, levels.confidence))
        warnings += levels.warnings
    if question.level is not None:
        chance = model_queries.exceedance(model, question.level, question.years, question.month)
        columns = [
            Column("level", "Level", unit),
            Column("return_period", "Return period", "years"),
            Column("probability", f"Chance in {question.years:g} years", "%"),
        ]
        row = [chance.level, chance.return_period, 100 * chance.probability]
        if chance.lower is not None and chance.upper is not None and chance.predictive is not None:
            columns += [Column(name, name.title(), "%") for name in ("lower", "upper", "predictive")]
            row += [100 * each for each in (chance.lower, chance.upper, chance.predictive)]
        if chance.hours_per_year is not None:
            columns.append(Column("hours_per_year", "Time beyond it", "hours a year"))
            row.append(chance.hours_per_year)
        tables.append(Table("exceedance", "Exceedance", columns, [row]))
        warnings += chance.warnings
    return _Answers(tables, by_weight({each.message: each for each in warnings}.values()))
