"""From what a caller sent to a record."""

from collections.abc import Sequence
from dataclasses import fields, replace
from datetime import UTC, datetime
from typing import Any

import numpy as np
from pydantic import ValidationError

from schemas.datasets import Dataset, DatasetColumns, UploadOptions, pairs
from schemas.problems import InvalidError
from wavetail.clock import instant
from wavetail.errors import InputError
from wavetail.records.documents import as_table
from wavetail.records.limits import check_size
from wavetail.records.naming import Column, as_readings
from wavetail.records.notes import Notes
from wavetail.records.options import ReadOptions
from wavetail.records.providers import UNKNOWN
from wavetail.records.reading import read_files
from wavetail.records.record import Record
from wavetail.records.source import FileFacts, Source
from wavetail.records.times import Timeline, find_times, stepped
from wavetail.records.variables import split_header


def read_upload(
    files: Sequence[tuple[str, bytes]], options: UploadOptions, dataset: Dataset | None = None
) -> tuple[str, Record]:
    """A name for the dataset, and the record in these (name, content) pairs. `dataset` is one that it will join."""
    names = [options.name]

    def read_object(text: bytes, reading: ReadOptions) -> Source:
        try:
            document = DatasetColumns.model_validate_json(text)
        except ValidationError as error:
            faults = error.errors()
            if any(fault["loc"][:2] == ("columns", "time") for fault in faults):
                raise InputError("Give the times beside columns, in a field named time.", "columns/time") from error
            raise InvalidError.from_validation(faults) from error
        names.append(document.name)
        return _from_columns(document, reading)

    record = read_files(files, _read_options(options, dataset), read_object)
    return next(filter(None, names), files[0][0] + f" and {len(files) - 1} more" * (len(files) > 1)), record


def _read_options(options: UploadOptions, dataset: Dataset | None) -> ReadOptions:
    parsed: dict[str, Any] = {
        "usual_timezone": dataset.timezone if dataset else None,
        "usual_columns": {name: each.column for name, each in dataset.variables.items()} if dataset else {},
        "columns": pairs(options.columns),
        "units": pairs(options.units),
        "select": pairs(options.select),
        "missing": [float(code) for code in options.missing.split(",")] if options.missing else (),
        "bad_flags": [code.strip() for code in options.bad_flags.split(",")] if options.bad_flags else None,
    }
    plain = {each.name: getattr(options, each.name) for each in fields(ReadOptions) if each.name not in parsed}
    return ReadOptions(**plain, **parsed)


def _from_columns(document: DatasetColumns, options: ReadOptions) -> Source:
    notes, rows = Notes(), len(next(iter(document.columns.values())))
    check_size(rows, len(document.columns))
    if not rows:
        raise InputError("The columns are empty.", "columns")
    timeline = _timeline(document, rows, options, notes)
    columns = []
    for header, values in document.columns.items():
        label, unit = split_header(header)
        numbers = np.array(values, dtype=np.float64)
        columns.append(
            Column(header, label, timeline.time, numbers, document.units.get(header, unit), dated=timeline.dated)
        )
    facts = FileFacts("json", rows, ["time"] if document.time else ["start"] if document.start else [], timeline.zone)
    return Source(facts, as_readings(columns, options, notes), list(document.columns), notes)


def _timeline(document: DatasetColumns, rows: int, options: ReadOptions, notes: Notes) -> Timeline:
    if document.time is not None:
        # Times in a request are UTC unless they, or the options, say otherwise.
        reading = replace(options, time_column="time", timezone=options.timezone or "UTC", step=None)
        timeline = find_times(as_table({"time": document.time}), UNKNOWN, reading, notes)
        if (wrong := np.flatnonzero(np.isnat(timeline.time))).size:
            raise InputError("Write each time in ISO 8601, as in 2005-08-29T11:00:00Z.", f"time/{wrong[0]}")
        return timeline
    step = document.step or options.step
    if step is None:
        raise InputError("Give the rows' times in time, or their spacing in step (1y for annual maxima).", "step")
    if document.start is None:
        return Timeline(stepped(rows, step), [])
    if rows > (datetime.max.replace(tzinfo=UTC) - document.start) / step:
        raise InputError(f"{rows} rows at this step run past the year 9999.", "step")
    return Timeline(instant(document.start) + stepped(rows, step).view("m8[us]"), [], "UTC")
