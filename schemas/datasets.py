"""Datasets: what is sent, and how a stored one is described."""

from datetime import datetime
from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from schemas.base import Answer, Name, Request
from schemas.times import Step, Time


class UploadOptions(Request):
    name: Name | None = None
    """By default, the first file's name."""
    timezone: Name | None = None
    """The zone of times that carry none, such as Europe/Madrid."""
    date_order: Literal["dmy", "mdy", "ymd"] | None = None
    time_column: Name | None = None
    step: Step | None = None
    """The spacing of the rows, for a file with no time column."""


class DatasetColumns(Request):
    """A record as JSON. Null is a missing value."""

    name: Name | None = None
    columns: Annotated[dict[Name, list[float | None]], Field(min_length=1, max_length=1000)]
    units: Annotated[dict[Name, Name], Field(max_length=1000)] = {}
    time: list[Time] | None = None
    step: Step | None = None
    start: Time | None = None
    """With `step`, the time of the first row. Without it the record has no calendar."""

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        if self.time is not None and (self.step or self.start):
            raise ValueError("Give either time, or step with an optional start")
        lengths = {name: len(values) for name, values in self.columns.items()}
        if self.time is not None:
            lengths["the times"] = len(self.time)
        if len(set(lengths.values())) > 1:
            raise ValueError(f"Columns and times must be equally long, but their lengths are {lengths}")
        if unknown := self.units.keys() - self.columns.keys():
            raise ValueError(f"units names {sorted(unknown)}, which are not in columns")
        return self


class VariableSummary(Answer):
    column: str
    unit: str | None
    count: int
    first: datetime
    last: datetime
    min: float
    max: float
    max_time: datetime
    mean: float
    years_observed: float
    dated: bool
    """False if the source had no calendar; times then count from 1970-01-01."""


class Dataset(Answer):
    id: str
    name: str
    version: int
    created: datetime
    notes: list[str]
    """What was dropped or assumed in reading this version, and why."""
    variables: dict[str, VariableSummary]


class SeriesPage(Answer):
    variable: str
    unit: str | None
    time: list[datetime]
    values: list[float]
    next: str | None
    """Pass as `cursor` for the next page; null on the last."""
