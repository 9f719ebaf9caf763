"""The report of any job or model, as a document."""

from collections.abc import Iterator
from contextlib import suppress

from catalog.datasets import variable_name
from schemas.base import Caution
from schemas.problems import NotFoundError
from service.documents import methods
from service.documents.description import (
    Block,
    Cautions,
    Document,
    Facts,
    Figure,
    Label,
    Paragraph,
    Section,
    Tabulation,
)
from service.documents.settings import reproduction, settings_of
from service.documents.sources import position_of, quality_blocks, source_blocks
from service.reports import summary
from service.reports.subject import Subject
from service.reports.summary import Fact
from wavetail.clock import as_text, span_text
from wavetail.tables import display
from wavetail.wording import by_weight

_FIRST_PAGE_WARNINGS, _FIRST_PAGE_ROWS = 3, 14


def report_of(subject: Subject) -> Document:
    sources = [subject, *_models_used(subject)]
    warnings = _warnings(sources)
    tables = [Tabulation(table) for table in subject.tables if table.rows]
    leading = [each for each in tables[:1] if len(each.table.rows) <= _FIRST_PAGE_ROWS]
    figures = [Figure(plot.title, plot.chart) for plot in subject.plots]
    findings = [Paragraph(sentence) for sentence in getattr(subject.result, "findings", ())]
    headline = summary.headline(subject.kind, subject.result)
    first, others = warnings[:_FIRST_PAGE_WARNINGS], warnings[_FIRST_PAGE_WARNINGS:]
    return Document(
        category="Wavetail report",
        title=subject.title,
        subtitle=next((each.dataset.name for each in sources if each.dataset), ""),
        created=subject.created,
        particulars=list(_particulars(subject, sources)),
        first_page=[
            *([headline] if headline else []),
            *leading,
            Label("Warnings"),
            Cautions.of(first) if first else Paragraph("None was raised."),
            Paragraph(f"Section 1 has {len(others)} more." if others else ""),
        ],
        sections=[
            Section("Further warnings", [Cautions.of(others)]),
            Section("Results", [*findings, *figures[:1], *tables[len(leading) :], *figures[1:]]),
            Section("Data", list(_data(sources))),
            Section("Method and settings", list(_method(sources))),
        ],
        sheets=subject.tables,
        warnings=warnings,
    )


def _models_used(subject: Subject) -> Iterator[Subject]:
    """The stored models that the result rests on, as their data and warnings are its own."""
    for model_id in dict.fromkeys(model_id for _, model_id in subject.request.models_used()):
        with suppress(NotFoundError):
            yield Subject.load(subject.database, "models", model_id)


def _warnings(sources: list[Subject]) -> list[Caution]:
    """Each once. A result may repeat its model's warning after words of its own."""
    found: list[Caution] = []
    for source in sources:
        found += [each for each in source.result.warnings if not any(each.message in said.message for said in found)]
    return by_weight(found)


def _particulars(subject: Subject, sources: list[Subject]) -> Iterator[Fact]:
    yield Fact("Date", f"{display(subject.created)} UTC")
    yield Fact(subject.collection[:-1].capitalize(), subject.id)
    if dataset := next((each.dataset for each in sources if each.dataset), None):
        yield Fact("Dataset", f"{dataset.id}, version {dataset.version}")
        yield Fact("Position", position_of(dataset) or "Not stated in the files")
    if datum := getattr(subject.result, "datum", None):
        yield Fact("Datum", datum)
    yield Fact("Software", subject.result.provenance.software)


def _data(sources: list[Subject]) -> Iterator[Block]:
    """Each version of a dataset is described once, with the variables that any of the sources took from it."""
    users: dict[tuple[str, int | None], list[Subject]] = {}
    for source in sources:
        if (provenance := source.result.provenance).dataset:
            users.setdefault((provenance.dataset, provenance.version), []).append(source)
    if not users:
        yield Paragraph("No stored record was used. The settings are the whole input.")
    for (dataset_id, _), using in users.items():
        if not (dataset := using[0].dataset):
            yield Paragraph(f"The dataset {dataset_id} has since been deleted.")
            continue
        names = [name for each in using for _, name in each.request.variables_used()]
        used = list(dict.fromkeys(variable_name(dataset, name) for name in names))
        of = f" of {dataset.name}" * (len(users) > 1)
        readings = list(dict.fromkeys(fact for each in using for fact in _readings(each)))
        yield Section(f"Source{of}", source_blocks(dataset, used, readings))
        with using[0].database.read() as connection:
            blocks = list(quality_blocks(connection, dataset, used[:1]))
        yield Section(f"Reading and quality control{of}", blocks)


def _readings(source: Subject) -> Iterator[Fact]:
    if series := source.series:
        span = f", from {as_text(series.time[0])} to {as_text(series.time[-1])} UTC" * series.dated
        observed = span_text(series.years_observed)
        yield Fact("Readings used", f"{len(series):,} of {series.name}, {observed} in all{span}")


def _method(sources: list[Subject]) -> Iterator[Block]:
    subject = sources[0]
    for source in sources:
        names = () if source is subject else (f"settings-{source.id}", f"Settings of model {source.id}")
        blocks: list[Block] = [
            Paragraph(methods.METHODS.get(source.kind, source.description)),
            Facts(list(summary.facts(source.result))),
            settings_of(source.result, *names),
        ]
        yield Section(source.title if source is subject else f"The model that it rests on: {source.title}", blocks)
    if any(source.dataset for source in sources):
        yield Section("Conventions", [Facts(methods.CONVENTIONS)])
    yield Section("To reproduce it", [reproduction(subject)])
