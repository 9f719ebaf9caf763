"""Where a result's data came from, what quality control did to it, and how much of the time it covers."""

import calendar
from collections.abc import Mapping
from dataclasses import dataclass
from datetime import datetime

import sqlalchemy as sa

from catalog import quality
from catalog.datasets import load_series
from schemas.datasets import Dataset, DatasetPreview, VariableSummary
from store import datasets
from wavetail.clock import span_text
from wavetail.errors import Caution
from wavetail.examination.cautions import finding_cautions
from wavetail.tables import Column, Table, display
from wavetail.wording import by_weight

_RECENT_VERSIONS = 10
_MOST_FLAGGED_READ = 20_000
_FLAGGED_SHOWN = 10


@dataclass(frozen=True)
class Quality:
    """Of one variable."""

    flagged: Table
    coverage: Table | None


def notes_so_far(connection: sa.Connection, dataset: Dataset) -> list[str]:
    """A version's notes are about its own change, so those of the first and the recent ones are given."""
    if dataset.version == 1:
        return dataset.notes
    recent = range(max(2, dataset.version - _RECENT_VERSIONS + 1), dataset.version + 1)
    notes = [
        f"Version {version}: {note}"
        for version in (1, *recent)
        for note in datasets.get(connection, dataset.id, version).notes
    ]
    return notes + [f"The notes of versions 2 to {recent[0] - 1} are not shown."] * (recent[0] > 2)


def variables_table(variables: Mapping[str, VariableSummary]) -> Table:
    def day(moment: datetime | None, summary: VariableSummary) -> str | None:
        return moment.date().isoformat() if moment and summary.dated else None

    rows = [
        (
            name,
            each.column,
            f"{each.unit}, assumed" if each.unit_assumed else each.unit,
            each.count,
            ", ".join(f"{count:,} {reason}" for reason, count in each.set_aside.items()) or None,
            day(each.first, each),
            day(each.last, each),
            span_text(each.years_observed),
            display(each.max),
            day(each.max_time, each),
        )
        for name, each in variables.items()
    ]
    headings = ("Variable", "Column", "Unit", "Readings", "Set aside", "First", "Last", "Observed", "Highest", "On")
    return Table("variables", "Variables", [Column(heading.lower(), heading) for heading in headings], rows)


def preview_tables(preview: DatasetPreview) -> list[Table]:
    """What a dry run found: the variables, the first rows, and how each file was understood."""
    names = list(preview.variables)
    columns = [Column("time", "Time", "UTC"), *(Column(name, name, preview.variables[name].unit) for name in names)]
    first = [(row.time, *map(row.values.get, names)) for row in preview.rows]
    headings = ("File", "Format", "Provider", "Time columns", "Zone", "Rows")
    files = [
        (each.name, each.format, each.provider, ", ".join(each.time_columns), each.timezone, each.rows)
        for each in preview.files
    ]
    return [
        variables_table(preview.variables),
        Table("first-rows", "The first rows", columns, first),
        Table("files", "Files", [Column(heading.lower(), heading) for heading in headings], files),
    ]


def findings_of(connection: sa.Connection, dataset: Dataset, variable: str) -> list[Caution]:
    """What every fit of the variable's upper tail will warn of."""
    if not dataset.variables[variable].count:
        return []
    return by_weight(finding_cautions(load_series(connection, dataset, variable)))


def quality_of(connection: sa.Connection, dataset: Dataset, variable: str) -> Quality:
    dated = dataset.variables[variable].dated and dataset.variables[variable].count
    return Quality(_flagged(connection, dataset, variable), _coverage(connection, dataset, variable) if dated else None)


def _flagged(connection: sa.Connection, dataset: Dataset, variable: str) -> Table:
    """The highest come first, as they are the ones that could move a design value."""
    page = quality.flagged(connection, dataset, variable, limit=_MOST_FLAGGED_READ)
    highest = sorted(page.items, key=lambda each: -each.value)[:_FLAGGED_SHOWN]
    rows = [(each.time, each.value, each.reason, "used" if each.used else "set aside") for each in highest]
    columns = [Column("time", "Time", "UTC"), Column("value", "Value", page.unit)]
    columns += [Column("reason", "Flag"), Column("outcome", "Outcome")]
    among = f"the {'first ' if page.next else ''}{len(page.items):,}"
    title = f"Flagged readings of {variable}{f': the highest of {among}' if len(page.items) > len(rows) else ''}"
    return Table("flagged", title, columns, rows)


def _coverage(connection: sa.Connection, dataset: Dataset, variable: str) -> Table:
    years = quality.coverage(connection, dataset, variable).years
    columns = [Column(name.lower(), name) for name in ("Year", *calendar.month_abbr[1:], "All")]
    rows = [(year.year, *(100 * share for share in (*year.months, year.coverage))) for year in years]
    return Table("coverage", f"Coverage of {variable}, as a percentage of each month", columns, rows)
