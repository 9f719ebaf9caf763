"""Between records in memory and dataset versions in the database."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace

import numpy as np
import sqlalchemy as sa

from catalog import segments
from catalog.sources import source_after, source_of
from catalog.variable_updates import Stored, Update, merged_update, whole_update
from schemas.datasets import Dataset, DatasetPreview, FileReport, PreviewRow, VariableSummary
from schemas.problems import ConflictError, NotFoundError
from store import datasets
from store.database import Database, new_id
from store.datasets import NewVersion
from wavetail.arrays import Times
from wavetail.clock import TIME_TYPE, as_datetime
from wavetail.errors import InputError
from wavetail.records.limits import check_size
from wavetail.records.merging import positions
from wavetail.records.notes import Notes
from wavetail.records.quality import passing, report, screen
from wavetail.records.readings import KEEP, Readings, last_of_each_time
from wavetail.records.record import Record, Series, find_variable
from wavetail.records.variables import recognise

_TRIES = 20
_PREVIEW_ROWS = 10


class _OnDemand(Mapping[str, Series]):
    def __init__(self, loaders: Mapping[str, Callable[[], Series]]) -> None:
        self._loaders = loaders

    def __getitem__(self, name: str) -> Series:
        return self._loaders[name]()

    def __iter__(self) -> Iterator[str]:
        return iter(self._loaders)

    def __len__(self) -> int:
        return len(self._loaders)


@dataclass(frozen=True)
class Change(NewVersion):
    """`series` holds each changed variable as `load_series` will give it, unless none of it passes quality control.

    `new_rows` counts the times at which no variable had a reading, and `revised_rows` the other times at
    which a reading was added or changed.
    """

    series: Mapping[str, Series]
    new_rows: int = 0
    revised_rows: int = 0


def variable_name(dataset: Dataset, wanted: str, field: str = "variable") -> str:
    return find_variable(wanted, {name: each.column for name, each in dataset.variables.items()}, field)


def variable_names(connection: sa.Connection, dataset_id: str | None, wanted: str | None) -> list[str]:
    """The names that `wanted` may stand for: in one dataset, or in any."""
    if wanted is None:
        return []
    if dataset_id:
        with suppress(NotFoundError, InputError):
            return [variable_name(datasets.get(connection, dataset_id), wanted)]
    return [wanted, *(recognise(wanted) or ())[:1]]


def load_readings(connection: sa.Connection, dataset: Dataset, variable: str | None) -> Readings:
    """Every stored reading, used or not. The default variable is hs, or else the first."""
    name = variable_name(dataset, variable or ("hs" if "hs" in dataset.variables else next(iter(dataset.variables))))
    data = datasets.read_segments(connection, dataset.id, dataset.version, name)
    return Stored(name, dataset.variables[name], data).readings()


def load_series(connection: sa.Connection, dataset: Dataset, variable: str) -> Series:
    """The readings that pass quality control."""
    series = passing(load_readings(connection, dataset, variable))
    if not len(series):
        raise InputError(
            f"Quality control set aside every reading of {series.name}. "
            f"GET /v1/datasets/{dataset.id}/quality shows why, and a POST there can keep them.",
            "variable",
        )
    return series


def first_version(record: Record) -> Change:
    raw = _raw(record).values()
    change = changed({}, [whole_update(readings) for readings in raw], record.notes)
    return replace(change, new_rows=_distinct([each.time for each in raw]).size, source=source_of(record))


def next_version(database: Database, dataset: Dataset, record: Record) -> Change:
    """The dataset with the record's new and revised readings. It has no segments if nothing changes."""
    raw, notes = _raw(record).values(), Notes()
    if not all([each.dated for each in dataset.variables.values()] + [each.dated for each in raw]):
        raise InputError("Only records with calendar times can be appended to each other. Upload a new dataset.")
    with database.read() as connection:
        data = datasets.read_all_segments(connection, dataset.id, dataset.version)
    if not data:
        raise NotFoundError(f"The dataset '{dataset.id}' has been deleted.", "dataset")
    stored = {name.casefold(): Stored(name, summary, data[name]) for name, summary in dataset.variables.items()}
    check_size(0, len({*stored, *(each.name.casefold() for each in raw)}))
    source, updates, touched = source_after(dataset, record, notes), [], []
    for incoming in raw:
        if before := stored.get(incoming.name.casefold()):
            found, fresh = merged_update(before, incoming, notes)
        else:
            notes.add("New to this dataset: {names}", incoming.name)
            found, fresh = whole_update(screen(incoming, notes)), incoming
        if found:
            check_size(found.summary.count, 1)
            report(found.part, notes)
            updates.append(found)
            touched.append(fresh.time)
    change = changed(dataset.variables, updates, [*(record.origin or record).notes, *notes])
    times = _distinct(touched)
    new_rows = _never_stored(times, stored.values()).size
    return replace(change, new_rows=new_rows, revised_rows=times.size - new_rows, source=source)


def changed(before: Mapping[str, VariableSummary], updates: Sequence[Update], notes: Sequence[str]) -> Change:
    named = {each.part.name: each for each in updates if len(each.part)}
    return Change(
        list(notes),
        {**before, **{name: each.summary for name, each in named.items()}},
        {name: segments.encode(each.part.time, each.part.values, each.part.marks) for name, each in named.items()},
        _OnDemand({name: each.series for name, each in named.items() if each.summary.count}),
    )


def create_dataset(database: Database, name: str, record: Record, dataset_id: str | None = None) -> Dataset:
    content = first_version(record)
    with database.write() as connection:
        return datasets.create(connection, dataset_id or new_id(), name, content, record.timezone)


def append(database: Database, dataset_id: str, record: Record) -> Dataset:
    """The dataset at its new version, or unchanged if the record holds nothing new."""
    return update(database, dataset_id, lambda dataset: next_version(database, dataset, record))


def update(database: Database, dataset_id: str, change: Callable[[Dataset], NewVersion]) -> Dataset:
    """Apply a change to the newest version, again if another writer gets in first."""
    tries = 0
    while True:
        with database.read() as connection:
            dataset = datasets.get(connection, dataset_id)
        content = change(dataset)
        if not content.segments:
            return dataset
        content = replace(content, source=content.source or dataset.source)
        try:
            with database.write() as connection:
                return datasets.add_version(connection, dataset_id, dataset.version, content)
        except ConflictError:
            if (tries := tries + 1) == _TRIES:
                raise


def preview(name: str, record: Record, content: Change | None = None) -> DatasetPreview:
    """What storing a record would give: as a new dataset, or as the version in `content`."""
    content = content or first_version(record)
    starts = [each.take(slice(_PREVIEW_ROWS)) for each in _raw(record).values()]
    values = {each.name: dict(zip(map(as_datetime, each.time), each.values.tolist(), strict=True)) for each in starts}
    times = sorted({time for column in values.values() for time in column})[:_PREVIEW_ROWS]
    return DatasetPreview(
        name=name,
        notes=content.notes,
        variables=dict(content.variables),
        new_rows=content.new_rows,
        revised_rows=content.revised_rows,
        files=[FileReport.model_validate(file) for file in record.origin.files] if record.origin else [],
        rows=[PreviewRow(time=time, values={name: each.get(time) for name, each in values.items()}) for time in times],
    )


def _raw(record: Record) -> Mapping[str, Readings]:
    """A record that was computed, not measured, is kept whole."""
    if record.origin is not None:
        return record.origin.raw
    return {
        name: Readings(
            name, each.column, each.time, each.values, np.full(len(each), KEEP, np.uint8), each.unit, each.dated
        )
        for name, each in record.variables.items()
    }


def _distinct(times: Sequence[Times]) -> Times:
    union = np.empty(0, TIME_TYPE)
    for time in times:
        if not np.array_equal(union, time):
            both = np.concatenate([union, time])
            union = both[last_of_each_time(both)]
    return union


def _never_stored(times: Times, variables: Iterable[Stored]) -> Times:
    for each in variables:
        last = None if each.summary.set_aside else each.summary.last
        if times.size and (last is None or as_datetime(times[0]) <= last) and len(end := each.readings(times[0])):
            times = times[~positions(end.time, times)[1]]
    return times
