"""A dataset as it will be once a run's rows are committed."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from datetime import UTC, datetime

import numpy as np
import sqlalchemy as sa

from schemas.datasets import Dataset
from schemas.problems import ConflictError
from store import datasets
from wavetail.records.record import Record, Series, last_of_each_time
from workers import segments
from workers.context import Context, Outdated
from workers.datasets import first_version, next_version


@dataclass(frozen=True)
class Merged:
    """`changed` holds the variables that differ from those stored in `before`."""

    before: Dataset | None
    dataset: Dataset
    changed: Mapping[str, Series] = field(default_factory=dict)
    new_rows: int = 0
    revised_rows: int = 0


def merge(context: Context, before: Dataset | None, name: str, record: Record) -> Merged:
    """Any new version is committed with the job's result."""
    if before is None:
        content = first_version(record)
        made = Dataset(
            id=context.keep_dataset(name, record),
            name=name,
            version=1,
            created=datetime.now(UTC),
            notes=content.notes,
            variables=dict(content.variables),
        )
        return Merged(
            None, made, record.variables, np.unique(np.concatenate([s.time for s in record.variables.values()])).size
        )
    content = next_version(context.database, before, record)
    if not content.segments:
        return Merged(before, before)

    def add_version(connection: sa.Connection) -> None:
        try:
            datasets.add_version(connection, before.id, before.version, content)
        except ConflictError as error:
            raise Outdated(str(error)) from error

    context.writes.append(add_version)
    stored = {name: context.whole_series(before.id, before.version, name) for name in before.variables}
    changed, times = {}, []
    for variable, data in content.segments.items():
        time, values = segments.decode(data)
        times.append(time)
        old = stored.get(variable, record.variables[variable])
        keep = last_of_each_time(time := np.append(old.time, time))
        changed[variable] = replace(old, time=time[keep], values=np.append(old.values, values)[keep])
    touched = np.unique(np.concatenate(times))
    revised = int(
        np.any([np.isin(touched, each.time[each.time >= touched[0]]) for each in stored.values()], axis=0).sum()
    )
    after = before.model_copy(update={"version": before.version + 1, "variables": dict(content.variables)})
    return Merged(before, after, changed, touched.size - revised, revised)
