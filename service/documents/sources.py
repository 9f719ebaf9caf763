"""What a document says of its data: the files, the place, and what reading and quality control did."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

import sqlalchemy as sa

from schemas.datasets import Dataset
from service.documents.description import Block, Bullets, Facts, Label, Paragraph, Tabulation
from service.reports import origin
from service.reports.summary import Fact
from wavetail.tables import Table, display


def position_text(latitude: float | None, longitude: float | None) -> str | None:
    """Degrees north and east, as 43.64° N, 3.05° W."""
    parts = []
    if latitude is not None:
        parts.append(f"{round(abs(latitude), 4):.10g}° {'S' if latitude < 0 else 'N'}")
    if longitude is not None:
        east = longitude - 360 if longitude > 180 else longitude
        parts.append(f"{round(abs(east), 4):.10g}° {'W' if east < 0 else 'E'}")
    return ", ".join(parts) or None


def position_of(dataset: Dataset | None) -> str | None:
    return position_text(dataset.source.latitude, dataset.source.longitude) if dataset and dataset.source else None


def source_facts(dataset: Dataset) -> Iterator[Fact]:
    yield Fact("Dataset", dataset.name)
    yield Fact("Id and version", f"{dataset.id}, version {dataset.version}, added {display(dataset.created)} UTC")
    if not (source := dataset.source):
        return
    if source.providers:
        yield Fact("Provider's format", ", ".join(source.providers))
    if source.files:
        names = ", ".join(source.files) + ", and others" * source.more_files
        yield Fact("File" if len(source.files) == 1 else "Files", names)
    yield Fact("Position in the files", position_of(dataset) or "Not stated")
    if source.datum or "water_level" in dataset.variables:
        yield Fact("Datum in the files", source.datum or "Not stated")
    if dataset.timezone:
        yield Fact("Time zone of the files", dataset.timezone)
    options = "; ".join(f"{name} = {value}" for name, value in source.options.items())
    yield Fact("Options in reading", options or "None")


def source_blocks(dataset: Dataset, variables: Sequence[str], more: Sequence[Fact] = ()) -> list[Block]:
    """`variables` are those that were used."""
    table = origin.variables_table({name: dataset.variables[name] for name in variables or dataset.variables})
    spans = Table(table.name, "The variables that were used", table.columns[:-2], [row[:-2] for row in table.rows])
    return [Facts([*source_facts(dataset), *more]), Tabulation(spans, sheet=True)]


def quality_blocks(connection: sa.Connection, dataset: Dataset, variables: Sequence[str]) -> Iterator[Block]:
    """The notes of reading, then the flagged readings and the coverage of each of `variables`."""
    notes = origin.notes_so_far(connection, dataset)
    yield Label("Notes from reading the files")
    yield Bullets(notes) if notes else Paragraph("Nothing was dropped or assumed.")
    for name in variables:
        quality = origin.quality_of(connection, dataset, name)
        yield Tabulation(replace(quality.flagged, name=f"flagged-{name}"), sheet=True)
        table = quality.coverage
        if table and {display(share, 0) for _, *shares in table.rows for share in shares} == {"100"}:
            yield Paragraph(f"Every month of {name} was observed in full.")
        elif table:
            columns = [table.columns[0], *(replace(column, unit="%") for column in table.columns[1:])]
            rows = [(str(year), *shares) for year, *shares in table.rows]
            title = f"Coverage of {name}: the share of each month that was observed"
            shown = replace(table, name=f"coverage-{name}", title=title, columns=columns, rows=rows)
            yield Tabulation(shown, decimals={"%": 0}, shaded=slice(1, None), sheet=True)
