"""The sections on the record itself: its sources and quality, its everyday climate, and operability."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from functools import partial
from typing import Any

from analyses.shared.study_views import quality_table
from catalog.datasets import load_series
from schemas.analyses.study import StudyRequest, StudyResult
from schemas.datasets import Dataset
from schemas.problems import NotFoundError
from service.documents.basis.exhibits import (
    by_name,
    capital,
    figure,
    lettered,
    symbol,
    tabulated,
    topic,
    with_columns,
    with_symbols,
)
from service.documents.description import Block, Figure, Paragraph, Section
from service.documents.sources import quality_blocks, source_blocks
from service.reports.subject import Subject
from store import datasets
from wavetail.clock import span_text
from wavetail.methods.climate_views import climate_charts, climate_tables
from wavetail.plots.chart import Chart
from wavetail.plots.record import record_chart
from wavetail.plots.style import in_words
from wavetail.tables import Table

_DESCRIBED = ("hs", "wind_speed", "current_speed")
_NO_CLIMATE: dict[str, list[Any]] = {
    name: [] for name in ("statistics", "exceedance", "roses", "scatter", "operability")
}


def data_section(subject: Subject, request: StudyRequest, result: StudyResult) -> Section:
    gauge = None
    with suppress(NotFoundError), subject.database.read() as connection:
        gauge = (
            datasets.get(connection, request.water_level, request.water_level_version) if request.water_level else None
        )
    checks = Paragraph(
        "Each variable that a design value rests on was examined for a step, a trend, a cap, coarse rounding, and "
        "readings that keep to one season or to storms. Whatever was found is among the cautions."
    )
    table = with_columns(quality_table(result), lambda column: column.name not in ("first", "last", "count"))
    table = replace(
        table, rows=[[capital(str(name)), *rest] for name, *rest in table.rows if rest[-1] != "not examined"]
    )
    quality: list[Block] = [checks, replace(tabulated(table), decimals={"years": 1})]
    sources: list[Block] = [Paragraph("The dataset has since been deleted.")]
    if dataset := subject.dataset:
        used = [name for name in result.quality if name in dataset.variables and not (gauge and name == "water_level")]
        sources = source_blocks(dataset, used)
        for name in used[:1]:
            caption = f"The record of {in_words(name)}"
            quality.append(Figure(caption, partial(_record, subject, request, result, dataset, name)))
        with subject.database.read() as connection:
            quality += quality_blocks(connection, dataset, used[:1])
    return Section(
        "Data",
        [
            Section("Source", sources),
            Section("Quality and homogeneity", quality),
            Section("The tide gauge", list(_gauge(subject, gauge, result))),
        ],
    )


def _gauge(subject: Subject, gauge: Dataset | None, result: StudyResult) -> Iterator[Block]:
    if gauge:
        level = [result.sea_level.variable] if result.sea_level else []
        yield from source_blocks(gauge, level)
        with subject.database.read() as connection:
            blocks = list(quality_blocks(connection, gauge, level))
        yield from blocks


def _record(subject: Subject, request: StudyRequest, result: StudyResult, dataset: Dataset, name: str) -> Chart:
    with subject.database.read() as connection:
        whole = load_series(connection, dataset, name)
    series = whole.between(request.start, request.end, [(each.start, each.end) for each in request.exclude])
    fit = result.design.get(name)
    storms = [(each.time, each.value) for each in fit.storms] if fit else []
    return lettered(record_chart(series, storms, fit.parameters.get("threshold") if fit else None))


def _of(**parts: list[Any]) -> dict[str, list[Any]]:
    """A climate of these parts alone, in the form that its views take."""
    return _NO_CLIMATE | {name: [each.model_dump(by_alias=False) for each in found] for name, found in parts.items()}


def _percentages(table: Table, variable: str) -> Table:
    first, *others = table.columns
    return replace(table, columns=[replace(first, title=symbol(variable)), *(replace(c, unit="%") for c in others)])


def climate_section(result: StudyResult) -> Section:
    names = [each.variable for each in result.climate.statistics] if result.climate else []
    wanted = [name for name in dict.fromkeys([*result.design, *_DESCRIBED]) if name in names]
    return Section("Everyday climate", [Section(topic(name), list(_climate_of(result, name))) for name in wanted])


def _climate_of(result: StudyResult, name: str) -> Iterator[Block]:
    """Waves get every table. Any other variable gets its statistics and its rose."""
    assert result.climate
    climate = result.climate
    statistics = [each for each in climate.statistics if each.variable == name]
    note = (
        f"From {span_text(statistics[0].years_observed)} observed, weighted by time. The columns 90% and 99% are the "
        "levels that are not passed for that share of the time."
    )
    for table in climate_tables(_of(statistics=statistics)):
        if table.name.startswith("monthly"):
            yield tabulated(table, note=note, total=True)
        elif name == "hs":
            yield tabulated(table)
    for rose in (each for each in climate.roses if each.variable == name):
        yield figure(climate_charts(_of(roses=[rose]))[0])
    if name != "hs":
        return
    for table in climate_tables(_of(exceedance=[each for each in climate.exceedance if each.variable == name])):
        yield tabulated(_percentages(table, name), percent=2, shaded=slice(1, None))
    for table in climate_tables(_of(scatter=[each for each in climate.scatter if each.variable == name])):
        note = "A class holds its lower edge. A dash marks one that was never observed, and 0.00 one under 0.005%."
        yield tabulated(_percentages(table, name), note=note, percent=2, total=True, shaded=slice(1, -1))


def operability_section(result: StudyResult) -> Section:
    if not (result.climate and (limits := result.climate.operability)):
        return Section("Operability", [])
    meaning = Paragraph(
        "Downtime is the share of the observed time in which some limit is passed. The chance of a window is that of "
        "being able to work for its whole length at once, from a moment taken at random. The wait is the mean time "
        "until such a window starts. A dash marks a figure that the record is too short or too broken to show."
    )
    climate = _of(operability=limits)
    tables = [tabulated(table, with_symbols(table.title), total=True) for table in climate_tables(climate)]
    chart = by_name(climate_charts(climate)).get("downtime")
    return Section("Operability", [meaning, *tables, *([figure(chart)] if chart else [])])
