"""What a job's request names, whatever its kind calls the fields."""

from collections.abc import Iterator
from typing import Any

import sqlalchemy as sa

from schemas.feeds import FEED_RUN
from store.tables import datasets, feeds, jobs, models

_FREE_TEXT = ("name", "site", "variable")
_BATCH = 500


def _words(value: Any) -> Iterator[str]:
    """Every string of a request that could be an id."""
    if isinstance(value, str) and value.isascii() and value.isprintable() and len(value) <= 64:
        yield value
    elif isinstance(value, dict):
        yield from _words([each for field, each in value.items() if field not in _FREE_TEXT])
    elif isinstance(value, list):
        for each in value:
            yield from _words(each)


def mentions(document: sa.ColumnElement[Any], id: str) -> sa.ColumnElement[bool]:
    """Whether a JSON column holds this id anywhere."""
    return sa.cast(document, sa.Text).contains(f'"{id}"', autoescape=True)


def delete_jobs_of(connection: sa.Connection, dataset_id: str) -> None:
    """Delete the jobs that rest on a dataset, its models or its feeds, with any model of theirs that has no dataset."""
    doomed = {dataset_id}
    for table in (models, feeds):
        doomed.update(connection.scalars(sa.select(table.c.id).filter_by(dataset_id=dataset_id)))
    others = {
        *connection.scalars(sa.select(models.c.id).where(models.c.dataset_id != dataset_id)),
        *connection.scalars(sa.select(datasets.c.id)),
    }
    # What a request names may be gone. Its result may still name the dataset, and a model's id starts with its job's.
    results = sa.select(*jobs.c["id", "kind", "result"]).where(mentions(jobs.c.result, dataset_id))
    resting = {
        row.id
        for row in connection.execute(results.execution_options(yield_per=_BATCH))
        if row.kind == FEED_RUN or row.result.get("provenance", {}).get("dataset") == dataset_id
    }
    requests = sa.select(jobs.c.id, jobs.c.request).where(jobs.c.part.is_(None)).order_by(jobs.c.seq)
    for row in connection.execute(requests.execution_options(yield_per=_BATCH)):
        if any(x in doomed or (x not in others and x.rpartition("-")[0] in resting) for x in _words(row.request)):
            resting.add(row.id)
    found = sorted(resting)
    for first in range(0, len(found), _BATCH):
        batch = found[first : first + _BATCH]
        connection.execute(sa.delete(jobs).where(jobs.c.id.in_(batch)))
        connection.execute(sa.delete(models).where(models.c.job_id.in_(batch), models.c.dataset_id.is_(None)))


def sources(connection: sa.Connection, collection: str, id: str) -> tuple[tuple[str, str | None], ...]:
    """The models and datasets that a job's or a model's report shows, as they stand, each with its dataset's name."""
    named = [id]
    if collection == "jobs":
        named = list(set(_words(connection.scalar(sa.select(jobs.c.request).filter_by(id=id)))))[:_BATCH]
    of_models = sa.select(models.c.id, datasets.c.name).outerjoin_from(models, datasets)
    every = sa.union(
        of_models.where(models.c.id.in_(named)),
        of_models.where(models.c.job_id == id),
        sa.select(datasets.c.id, datasets.c.name).where(datasets.c.id.in_(named)),
    )
    return tuple(sorted((found, name) for found, name in connection.execute(every)))
