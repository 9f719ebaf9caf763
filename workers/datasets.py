"""Between records in memory and dataset versions in the database."""

from dataclasses import replace

import numpy as np
import sqlalchemy as sa

from schemas.datasets import Dataset, VariableSummary
from schemas.problems import ConflictError
from store import datasets
from store.database import Database, new_id
from store.datasets import NewVersion
from wavetail.clock import as_datetime
from wavetail.errors import InputError
from wavetail.records.record import Record, Series, find_variable, last_of_each_time
from workers import segments

_APPEND_TRIES = 20


def variable_name(dataset: Dataset, wanted: str, field: str = "variable") -> str:
    return find_variable(wanted, {name: each.column for name, each in dataset.variables.items()}, field)


def load_series(connection: sa.Connection, dataset: Dataset, variable: str) -> Series:
    name = variable_name(dataset, variable)
    pieces = [segments.decode(data) for data in datasets.read_segments(connection, dataset.id, dataset.version, name)]
    time, values = (np.concatenate(column) for column in zip(*pieces, strict=True))
    keep = last_of_each_time(time)
    summary = dataset.variables[name]
    return Series(time[keep], values[keep], name, summary.column, summary.unit, summary.dated)


def first_version(record: Record) -> NewVersion:
    return NewVersion(
        list(record.notes),
        {name: _summary(series) for name, series in record.variables.items()},
        {name: segments.encode(series.time, series.values) for name, series in record.variables.items()},
    )


def next_version(database: Database, dataset: Dataset, record: Record) -> NewVersion:
    """The dataset with the record's new and revised readings. It has no segments if nothing changes."""
    variables, changed, notes = dict(dataset.variables), {}, list(record.notes)
    for name, incoming in record.variables.items():
        merged = incoming
        if name in dataset.variables:
            with database.read() as connection:
                stored = load_series(connection, dataset, name)
            _check_compatible(stored, incoming)
            at = np.minimum(np.searchsorted(stored.time, incoming.time), len(stored) - 1)
            known = stored.time[at] == incoming.time
            revised = known & (stored.values[at] != incoming.values)
            if revised.any():
                notes.append(f"{revised.sum()} stored readings of {name} revised")
            incoming = incoming.take(~known | revised)
            time = np.concatenate([stored.time, incoming.time])
            keep = last_of_each_time(time)
            merged = replace(stored, time=time[keep], values=np.append(stored.values, incoming.values)[keep])
        if len(incoming):
            variables[name] = _summary(merged)
            changed[name] = segments.encode(incoming.time, incoming.values)
    return NewVersion(notes, variables, changed)


def create_dataset(database: Database, name: str, record: Record, dataset_id: str | None = None) -> Dataset:
    content = first_version(record)
    with database.write() as connection:
        return datasets.create(connection, dataset_id or new_id(), name, content)


def append(database: Database, dataset_id: str, record: Record) -> Dataset:
    """The dataset at its new version, or unchanged if the record holds nothing new."""
    tries = 0
    while True:
        with database.read() as connection:
            dataset = datasets.get(connection, dataset_id)
        content = next_version(database, dataset, record)
        if not content.segments:
            return dataset
        try:
            with database.write() as connection:
                return datasets.add_version(connection, dataset_id, dataset.version, content)
        except ConflictError:
            if (tries := tries + 1) == _APPEND_TRIES:
                raise


def _check_compatible(stored: Series, incoming: Series) -> None:
    if not (stored.dated and incoming.dated):
        raise InputError("Only records with calendar times can be appended to each other.")
    if incoming.unit is not None and stored.unit != incoming.unit:
        raise InputError(f"{stored.name} is stored in {stored.unit}, but these rows are in {incoming.unit}.")


def _summary(series: Series) -> VariableSummary:
    highest = np.argmax(series.values)
    return VariableSummary(
        column=series.column,
        unit=series.unit,
        count=len(series),
        first=as_datetime(series.time[0]),
        last=as_datetime(series.time[-1]),
        min=series.values.min(),
        max=series.values[highest],
        max_time=as_datetime(series.time[highest]),
        mean=np.sum(series.values / len(series)),
        years_observed=series.years_observed,
        dated=series.dated,
    )
