"""Datasets and their immutable versions."""

from collections import defaultdict
from collections.abc import Mapping
from dataclasses import dataclass, field

import sqlalchemy as sa

from schemas.base import Page
from schemas.datasets import Dataset, DatasetSource, VariableSummary
from schemas.problems import ConflictError, NotFoundError
from store.database import Now, Row, changed_now
from store.idempotency import Upload
from store.paging import page
from store.references import delete_jobs_of
from store.tables import dataset_versions, datasets, metadata, segments


@dataclass(frozen=True)
class NewVersion:
    """`variables` describes the whole version; `segments` holds only what it adds or revises."""

    notes: list[str]
    variables: Mapping[str, VariableSummary]
    segments: Mapping[str, bytes]
    source: DatasetSource | None = field(default=None, kw_only=True)


_DESCRIBED = sa.select(
    *datasets.c["id", "name", "created", "timezone", "team", "created_by", "changed", "changed_by"],
    dataset_versions.c.created_by.label("version_by"),
    dataset_versions.c.version,
    dataset_versions.c.summary,
).join_from(datasets, dataset_versions)
_NEWEST = dataset_versions.c.version == datasets.c.version


def _dataset(row: Row) -> Dataset:
    return Dataset.model_validate({**row._asdict(), **row.summary})


def create(
    connection: sa.Connection,
    dataset_id: str,
    name: str,
    content: NewVersion,
    timezone: str | None = None,
    upload: Upload | None = None,
) -> Dataset:
    connection.execute(
        sa.insert(datasets).values(id=dataset_id, name=name, version=0, timezone=timezone, created=Now()),
        vars(upload) if upload else {},
    )
    return add_version(connection, dataset_id, 0, content)


def add_version(connection: sa.Connection, dataset_id: str, previous: int, content: NewVersion) -> Dataset:
    """Raises ConflictError if `previous` is no longer the newest version."""
    version = previous + 1
    raised = sa.update(datasets).where(datasets.c.id == dataset_id, datasets.c.version == previous)
    if not connection.execute(raised.values(version=version, **(changed_now() if previous else {}))).rowcount:
        raise ConflictError("The dataset changed while these rows were being added. Send them again.")
    key = {"dataset_id": dataset_id, "version": version}
    variables = {name: summary.model_dump(mode="json") for name, summary in content.variables.items()}
    source = content.source and content.source.model_dump(mode="json")
    summary = {"notes": content.notes, "variables": variables, "source": source}
    connection.execute(sa.insert(dataset_versions), {**key, "summary": summary})
    if rows := [{**key, "variable": variable, "data": data} for variable, data in content.segments.items()]:
        connection.execute(sa.insert(segments), rows)
    return get(connection, dataset_id)


def get(connection: sa.Connection, dataset_id: str, version: int | None = None) -> Dataset:
    chosen = _NEWEST if version is None else dataset_versions.c.version == version
    if row := connection.execute(_DESCRIBED.where(datasets.c.id == dataset_id, chosen)).first():
        return _dataset(row)
    if version is None:
        raise NotFoundError(f"There is no dataset '{dataset_id}'. GET /v1/datasets lists them.", "dataset")
    newest = get(connection, dataset_id).version
    raise NotFoundError(f"The dataset has versions 1 to {newest}, not {version}.", "version")


def listing(connection: sa.Connection, limit: int, cursor: str | None, search: str | None = None) -> Page[Dataset]:
    """`search` is words that must all occur in the name, in any case."""
    words = [datasets.c.name.icontains(word, autoescape=True) for word in (search or "").split()]
    rows, following = page(connection, _DESCRIBED.where(_NEWEST, *words), datasets, limit, cursor)
    return Page(items=[_dataset(row) for row in rows], next=following)


def rename(connection: sa.Connection, dataset_id: str, name: str) -> Dataset:
    """A name belongs to the whole dataset, so this makes no version."""
    connection.execute(sa.update(datasets).filter_by(id=dataset_id).values(name=name, **changed_now()))
    return get(connection, dataset_id)


def read_segments(connection: sa.Connection, dataset_id: str, version: int, variable: str) -> list[bytes]:
    """A variable's segments up to a version, oldest first."""
    query = sa.select(segments.c.data).filter_by(dataset_id=dataset_id, variable=variable)
    return list(connection.scalars(query.where(segments.c.version <= version).order_by(segments.c.version)))


def read_all_segments(connection: sa.Connection, dataset_id: str, version: int) -> dict[str, list[bytes]]:
    """The same for every variable, in one query."""
    query = sa.select(segments.c.variable, segments.c.data).filter_by(dataset_id=dataset_id)
    found = defaultdict(list)
    for variable, data in connection.execute(
        query.where(segments.c.version <= version).order_by(segments.c.variable, segments.c.version)
    ):
        found[variable].append(data)
    return dict(found)


def delete(connection: sa.Connection, dataset_id: str, force: bool) -> None:
    """With `force`, whatever depends on the dataset goes with it, and so do the jobs whose results show its data."""
    get(connection, dataset_id)
    if force:  # Jobs first: one that is storing its model holds its own row, and wants the dataset's.
        delete_jobs_of(connection, dataset_id)
    # The lock keeps a job from adding a model between the count and the deletion.
    connection.execute(sa.select(datasets.c.id).filter_by(id=dataset_id).with_for_update())
    dependants = [
        f"{count} {table.name[:-1]}(s)"
        for table in metadata.sorted_tables
        if "id" in table.c and "dataset_id" in table.c
        if (count := connection.scalar(sa.select(sa.func.count()).where(table.c.dataset_id == dataset_id)))
    ]
    if dependants and not force:
        raise ConflictError(
            f"{' and '.join(dependants)} depend on this dataset. Add force=true to delete them with it.", sort="in-use"
        )
    connection.execute(sa.delete(datasets).filter_by(id=dataset_id))
