"""The main path's last two steps: naming the site, and the page of its study."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace

import sqlalchemy as sa
from fastapi import Request, Response

from analyses.study import view
from schemas.analyses.study import StudyRequest, StudyResult
from schemas.datasets import Dataset
from schemas.problems import NotFoundError
from service.portal.forms import Choices, Field, form_for
from service.portal.listing import MENU_LENGTH, listed_models
from service.portal.pages import render
from service.reports.subject import Plot, Subject
from service.reports.summary import Fact
from store import datasets
from wavetail.clock import span_text
from wavetail.methods.study.views import design_values_table, undone_table
from wavetail.plots.levels import design_period
from wavetail.tables import Table, displayed_rows

_FIRST = {"site.name": "Site", "site.project": "Project", "site.client": "Client", "cyclones": "Tropical cyclones"}
_CYCLONES = [("", "Unknown"), ("true", "They reach the site"), ("false", "They do not")]
_LEFT_OUT = ("dataset", "version", "water_level_version", "variables", "start", "end", "exclude")


def gauge_menu(connection: sa.Connection, dataset: Dataset | None) -> Choices:
    listed = datasets.listing(connection, MENU_LENGTH, None).items
    own = "The dataset's own" if dataset is None or "water_level" in dataset.variables else "None"
    gauges = [each for each in listed if "water_level" in each.variables and not (dataset and each.id == dataset.id)]
    return [("", own), *((each.id, each.name) for each in gauges)]


def site_fields(connection: sa.Connection, dataset: Dataset) -> tuple[list[Field], list[Field]]:
    """The few that every study wants, then the others."""
    menus = {"water_level": gauge_menu(connection, dataset), "cyclones": _CYCLONES}
    fields = {each.name: each for each in form_for(StudyRequest, {}, None, menus, _LEFT_OUT).fields}
    fields["site.name"] = replace(fields["site.name"], placeholder=dataset.name)
    fields["water_level"] = replace(fields["water_level"], label="Tide gauge", help="Drop its files first to list it.")
    fields["rise"] = replace(fields["rise"], control="input", help="Metres of rise of the sea by that year.")
    first = [replace(fields.pop(name), label=label, help="") for name, label in _FIRST.items()]
    return first, sorted(fields.values(), key=lambda each: not each.name.startswith(("site", "water", "design")))


def study_page(request: Request, subject: Subject, result: StudyResult) -> Response:
    models, values = [], design_values_table(result)
    for fit in filter(None, (*result.design.values(), result.sea_level)):
        with suppress(NotFoundError), subject.database.read() as connection:
            models += listed_models(connection, [fit.model])
    return render(
        request,
        "study",
        subject=subject,
        headline=view.headline(result),
        values=values,
        in_brief=list(_in_brief(values, result)),
        undone=undone_table(result),
        sections=list(_sections(subject, result)),
        models=models,
    )


def _in_brief(values: Table, result: StudyResult) -> Iterator[Fact]:
    """The column of the period that heads the study, which is all that a phone has room for."""
    period = design_period(result.return_periods)
    at = [column.name for column in values.columns].index(f"level_{period:g}")
    yield Fact("Return period", span_text(period))
    for row in displayed_rows(values):
        yield Fact(row[0], f"{row[at]} {row[1]}")


def _sections(subject: Subject, result: StudyResult) -> Iterator[tuple[str, list[Plot], list[Table]]]:
    for prefix, title in view.topics(result).items():
        plots = [each for each in subject.plots if each.name.startswith(f"{prefix}-")]
        yield title, plots, [each for each in subject.tables if each.name.startswith(f"{prefix}-")]
