"""Stored models. They never change, but can be deleted."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import sqlalchemy as sa

from schemas.base import Page
from schemas.fits import FitResult
from schemas.models import ModelSummary
from schemas.problems import ConflictError
from store.database import Now
from store.paging import as_dicts, find, matching, page
from store.references import mentions
from store.tables import feeds, models

_SUMMARY = sa.select(
    *models.c["id", "kind", "created", "version", "variable", "team", "created_by"],
    models.c.job_id.label("job"),
    models.c.dataset_id.label("dataset"),
    models.c.feed_id.label("feed"),
)


@dataclass(frozen=True)
class ModelRow:
    summary: ModelSummary
    result: dict[str, Any]
    state: bytes


def add(
    connection: sa.Connection, kind: str, job_id: str, feed_id: str | None, result: FitResult, state: bytes
) -> None:
    connection.execute(
        sa.insert(models).values(
            id=result.model,
            created=Now(),
            kind=kind,
            job_id=job_id,
            feed_id=feed_id,
            dataset_id=result.provenance.dataset,
            version=result.provenance.version,
            variable=result.variable,
            result=result.model_dump(mode="json"),
            state=state,
        )
    )


def summary(connection: sa.Connection, model_id: str) -> ModelSummary:
    return ModelSummary.model_validate(find(connection, _SUMMARY, models, model_id))


def get(connection: sa.Connection, model_id: str) -> ModelRow:
    row = find(connection, _SUMMARY.add_columns(models.c.result, models.c.state), models, model_id)
    return ModelRow(ModelSummary.model_validate(row), row.result, row.state)


def delete(connection: sa.Connection, model_id: str) -> None:
    """Refused for a model that its feed relies on, as other software reads that from the feed."""
    if feed_id := summary(connection, model_id).feed:
        feed = sa.select(mentions(feeds.c.memory, model_id)).where(feeds.c.id == feed_id)
        if connection.scalar(feed.with_for_update()):
            detail = f"The feed '{feed_id}' relies on this model. Delete the feed first, or wait for a newer fit."
            raise ConflictError(detail, sort="in-use")
    connection.execute(sa.delete(models).filter_by(id=model_id))


def listing(
    connection: sa.Connection,
    limit: int,
    cursor: str | None,
    dataset: str | None = None,
    feed: str | None = None,
    kind: str | None = None,
    variables: Sequence[str] = (),
) -> Page[ModelSummary]:
    query = _SUMMARY.where(*matching(models, dataset_id=dataset, feed_id=feed, kind=kind))
    if variables:
        query = query.where(sa.func.lower(models.c.variable).in_([sa.func.lower(name) for name in variables]))
    rows, following = page(connection, query, models, limit, cursor)
    return Page(items=[ModelSummary.model_validate(row) for row in as_dicts(rows)], next=following)
