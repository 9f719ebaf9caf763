"""Where a result's data came from, and how much of the time it covers."""

from dataclasses import dataclass

from schemas.datasets import Dataset
from service.reports.subject import Subject
from service.reports.summary import Fact
from service.tables import Column, Table, display
from wavetail.clock import as_text, span_text


@dataclass(frozen=True)
class Origin:
    facts: list[Fact]
    tables: list[Table]
    coverage: Table | None


def describe(subject: Subject) -> Origin:
    dataset, series = subject.dataset, subject.series
    assert dataset
    facts = [
        Fact("Dataset", f"{dataset.name}, added {display(dataset.created)} UTC"),
        Fact("Id and version", f"{dataset.id}, version {dataset.version}"),
    ]
    if series:
        facts.append(
            Fact("Readings used", f"{len(series):,} of {series.name}, {span_text(series.years_observed)} in all")
        )
        if series.dated:
            facts.append(Fact("From and to", f"{as_text(series.time[0])} to {as_text(series.time[-1])} UTC"))
    return Origin(facts, [variables_table(dataset)], None)


def variables_table(dataset: Dataset) -> Table:
    headings = ("Variable", "Source column", "Unit", "Readings", "First", "Last", "Observed", "Mean", "Highest", "On")
    rows = [
        (
            name,
            each.column,
            each.unit,
            each.count,
            *(moment.date().isoformat() if each.dated else None for moment in (each.first, each.last)),
            span_text(each.years_observed),
            display(each.mean),
            display(each.max),
            each.max_time.date().isoformat() if each.dated else None,
        )
        for name, each in dataset.variables.items()
    ]
    return Table("variables", "Variables", [Column(heading.lower(), heading) for heading in headings], rows)
