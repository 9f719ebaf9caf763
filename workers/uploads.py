"""From what a caller sent to a record."""

from collections.abc import Sequence
from datetime import UTC, datetime

import numpy as np
from pydantic import ValidationError

from schemas.datasets import DatasetColumns, UploadOptions
from schemas.problems import InvalidError
from wavetail.clock import TIME_TYPE, instant
from wavetail.errors import InputError
from wavetail.records.reading import Column, join_columns, read_files
from wavetail.records.record import Record
from wavetail.records.times import ReadOptions
from wavetail.records.unpack import unpack


def read_upload(files: Sequence[tuple[str, bytes]], options: UploadOptions) -> tuple[str, Record]:
    """A name for the dataset, and the record in these (name, content) pairs."""
    name, content = files[0]
    if len(files) == 1 and (text := unpack(content).lstrip(b"\xef\xbb\xbf \t\r\n")).startswith(b"{"):
        try:
            document = DatasetColumns.model_validate_json(text)
        except ValidationError as error:
            raise InvalidError.from_validation(error.errors()) from error
        return options.name or document.name or name, _from_columns(document, options)
    reading = ReadOptions(options.timezone, options.date_order, options.time_column, options.step)
    return options.name or (name if len(files) == 1 else f"{name} and {len(files) - 1} more"), read_files(
        files, reading
    )


def _from_columns(document: DatasetColumns, options: UploadOptions) -> Record:
    step, rows = document.step or options.step, len(next(iter(document.columns.values())))
    start = document.start or datetime(1970, 1, 1, tzinfo=UTC)
    if document.time is not None:
        time = np.array([moment.replace(tzinfo=None) for moment in document.time], dtype=TIME_TYPE)
    elif step is None:
        raise InputError("Give the rows' times in time, or their spacing in step (1y for annual maxima).", "step")
    elif rows > (datetime.max.replace(tzinfo=UTC) - start) / step:
        raise InputError(f"{rows} rows at this step run past the year 9999.", "step")
    else:
        time = instant(start) + np.arange(rows) * np.timedelta64(step)
    dated = document.time is not None or document.start is not None
    columns = [
        Column(header, time, np.array(values, dtype=np.float64), document.units.get(header), dated)
        for header, values in document.columns.items()
    ]
    return join_columns([columns])
