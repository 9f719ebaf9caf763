"""A dataset as it will be once a run's rows are committed."""

from dataclasses import dataclass
from datetime import UTC, datetime
from functools import partial

import sqlalchemy as sa

from catalog.datasets import Change, first_version, next_version
from schemas.datasets import Dataset
from schemas.problems import ConflictError
from store import datasets
from wavetail.records.record import Record
from workers.context import JobContext, Outdated


@dataclass(frozen=True)
class Merged:
    """`change` leads from `before`, which is stored, to `dataset`. Before a feed's first run there may be none."""

    before: Dataset | None
    dataset: Dataset
    change: Change


def unchanged(dataset: Dataset, note: str) -> Merged:
    return Merged(dataset, dataset, Change([note], dataset.variables, {}, {}))


def merge(context: JobContext, before: Dataset | None, name: str, record: Record) -> Merged:
    """Any new version is committed with the job's result."""
    if before is None:
        dataset_id, change = f"{context.claim.id}-data", first_version(record)
        context.writes.append(lambda connection: datasets.create(connection, dataset_id, name, change, record.timezone))
        after = Dataset(id=dataset_id, name=name, version=1, created=datetime.now(UTC), notes=[], variables={})
    else:
        change = next_version(context.database, before, record)
        if not change.segments:
            return Merged(before, before, change)
        context.writes.append(partial(_add_version, before, change))
        after = before.model_copy(update={"version": before.version + 1})
    return Merged(before, after.model_copy(update={"notes": change.notes, "variables": dict(change.variables)}), change)


def _add_version(before: Dataset, change: Change, connection: sa.Connection) -> None:
    try:
        datasets.add_version(connection, before.id, before.version, change)
    except ConflictError as error:
        raise Outdated(str(error)) from error
