"""Between records in memory and dataset versions in the database."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np
import sqlalchemy as sa

from schemas.datasets import Dataset, DatasetPreview, FileReport, PreviewRow, VariableSummary
from schemas.problems import ConflictError
from store import datasets
from store.database import Database, new_id
from store.datasets import NewVersion
from wavetail.arrays import Integers
from wavetail.clock import as_datetime
from wavetail.errors import InputError
from wavetail.records.limits import check_size
from wavetail.records.merging import merge, positions
from wavetail.records.notes import Notes
from wavetail.records.quality import passing, screen
from wavetail.records.readings import KEEP, Readings
from wavetail.records.record import Record, Series, find_variable
from workers import segments

_TRIES = 20
_PREVIEW_ROWS = 10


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


def load_readings(connection: sa.Connection, dataset: Dataset, variable: str | None) -> Readings:
    """Every stored reading, used or not. The default variable is hs, or else the first."""
    name = variable_name(dataset, variable or ("hs" if "hs" in dataset.variables else next(iter(dataset.variables))))
    summary = dataset.variables[name]
    arrays = segments.decode(datasets.read_segments(connection, dataset.id, dataset.version, name))
    return Readings(name, summary.column, *arrays, None if summary.unit_assumed else summary.unit, summary.dated)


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
    raw = _raw(record)
    change = changed({}, [(readings, readings) for readings in raw.values()], record.notes)
    return replace(change, new_rows=_distinct([each.time.view(np.int64) for each in raw.values()]).size)


def next_version(database: Database, dataset: Dataset, record: Record) -> Change:
    """The dataset with the record's new and revised readings. It has no segments if nothing changes."""
    notes, findings = Notes(), Notes()
    names = {name.casefold(): name for name in dataset.variables}
    if not all([each.dated for each in dataset.variables.values()] + [each.dated for each in _raw(record).values()]):
        raise InputError("Only records with calendar times can be appended to each other. Upload a new dataset.")
    stored: dict[str, Readings] = {}
    updates, touched = [], []
    for incoming in _raw(record).values():
        if name := names.get(incoming.name.casefold()):
            with database.read() as connection:
                stored[name] = load_readings(connection, dataset, name)
            merged, fresh = merge(stored[name], incoming, notes)
        else:
            merged = fresh = incoming
            notes.add("New to this dataset: {names}", incoming.name)
        if len(fresh):
            check_size(len(merged), len({*names, *map(str.casefold, record.variables)}))
            screened = screen(merged, findings)
            updates.append((screened, differing(screened, stored.get(merged.name))))
            touched.append(fresh.time.view(np.int64))
    said = record.origin.notes if record.origin else record.notes
    change = changed(dataset.variables, updates, [*said, *notes, *findings])
    times = _distinct(touched)
    known = _count_known(database, dataset, stored, times)
    return replace(change, new_rows=times.size - known, revised_rows=known)


def differing(readings: Readings, stored: Readings | None) -> Readings:
    """The readings that are not stored as they are now. A new reading can change the verdict on older ones."""
    if stored is None:
        return readings
    size = len(stored)
    if np.array_equal(readings.time[:size].view(np.int64), stored.time.view(np.int64)):
        differs = np.ones(len(readings), bool)
        differs[:size] = (readings.values[:size] != stored.values) | (readings.marks[:size] != stored.marks)
    else:
        at, known = positions(stored.time, readings.time)
        differs = ~known | (readings.values != stored.values[at]) | (readings.marks != stored.marks[at])
    return readings.take(np.flatnonzero(differs))


def changed(
    before: Mapping[str, VariableSummary], updates: Sequence[tuple[Readings, Readings]], notes: Sequence[str]
) -> Change:
    """A version from pairs of a whole variable and the part of it that has to be stored."""
    summaries, stored, series = dict(before), {}, {}
    for whole, part in updates:
        if len(part):
            used = passing(whole)
            summaries[whole.name] = _summary(whole, used)
            stored[whole.name] = segments.encode(part.time, part.values, part.marks)
            if len(used):
                series[whole.name] = used
    return Change(list(notes), summaries, stored, series)


def create_dataset(database: Database, name: str, record: Record, dataset_id: str | None = None) -> Dataset:
    content = first_version(record)
    with database.write() as connection:
        return datasets.create(connection, dataset_id or new_id(), name, content)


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


def _distinct(times: Sequence[Integers]) -> Integers:
    union = np.empty(0, np.int64)
    for ticks in times:
        if not np.array_equal(union, ticks):
            both = np.sort(np.concatenate([union, ticks]), kind="stable")
            union = both[np.append(True, both[1:] != both[:-1])]
    return union


def _count_known(database: Database, dataset: Dataset, loaded: Mapping[str, Readings], ticks: Integers) -> int:
    """How many of these times have a stored reading of any variable."""
    time = unknown = ticks.view("datetime64[us]")
    for name in sorted(dataset.variables, key=lambda name: name not in loaded):
        summary = dataset.variables[name]
        over = (
            summary.last is not None
            and not summary.set_aside
            and unknown.size
            and as_datetime(unknown[0]) > summary.last
        )
        if unknown.size and not over:
            with database.read() as connection:
                readings = loaded[name] if name in loaded else load_readings(connection, dataset, name)
            unknown = unknown[~positions(readings.time, unknown)[1]]
    return time.size - unknown.size


def _summary(readings: Readings, used: Series) -> VariableSummary:
    summary = VariableSummary(
        column=used.column,
        unit=used.unit,
        unit_assumed=used.unit != readings.unit,
        count=len(used),
        set_aside=readings.set_aside(),
        years_observed=used.years_observed,
        dated=used.dated,
    )
    if len(used):
        highest = np.argmax(used.values)
        summary.first, summary.last, summary.max_time = map(as_datetime, used.time[[0, -1, int(highest)]])
        summary.min, summary.max = float(used.values.min()), float(used.values[highest])
        summary.mean = float(np.sum(used.values / len(used)))
    return summary
