"""Datasets: what is sent, and how a stored one is described."""

import re
from datetime import datetime
from typing import Annotated, Literal, Self

from pydantic import AfterValidator, Field, StrictFloat, field_validator, model_validator

from schemas.base import Answer, Authored, Name, Request
from schemas.quality import Reason
from schemas.times import Step, Time
from wavetail import notation

pairs = notation.pairs


def _checked_pairs(text: str) -> str:
    pairs(text)
    return text


def _checked_numbers(text: str) -> str:
    if not all(re.fullmatch(r"\s*[-+]?\d+(\.\d*)?(e[-+]?\d+)?\s*", part, re.ASCII) for part in text.split(",")):
        raise ValueError("Write numbers with commas between them, as in -99.9,999")
    return text


Pairs = Annotated[Name, AfterValidator(_checked_pairs)]


class UploadOptions(Request):
    """What a file may not say for itself. Most files need none of these, and a refusal names the one to set."""

    name: Name | None = None
    """By default, the first file's name."""
    timezone: Name | None = None
    """The zone of times that carry none, such as Europe/Madrid or UTC+10."""
    date_order: Literal["dmy", "mdy", "ymd", "mixed"] | None = None
    """For dates such as 03/04/2020. `mixed` is for a file in which day and month swap places."""
    time_column: Name | None = None
    """The column of times, or those of the date and the time of day, as in date,hour."""
    step: Step | None = None
    """The spacing of the rows, for a file with no time column."""
    columns: Pairs | None = None
    """Which column is which variable, as in Height:hs,Dir:wave_direction. With `none` a column keeps its header."""
    units: Pairs | None = None
    """The units that the file's numbers are in, as in hs:ft,wind_speed:kn. They replace any that it states."""
    missing: Annotated[Name, AfterValidator(_checked_numbers)] | None = None
    """More numbers that stand for a missing value, as in -1,88.8."""
    decimal: Literal["point", "comma"] | None = None
    """The decimal mark, for numbers such as 1,234 that could be read either way."""
    encoding: Name | None = None
    """For text that is not Unicode, such as cp1251."""
    sheet: Name | None = None
    """The sheet of a workbook. By default, the first that holds a table."""
    select: Pairs | None = None
    """Picks one series from several, by a column, a station or a NetCDF dimension, as in station:44005."""
    latitude: Annotated[float, Field(ge=-90, le=90)] | None = None
    """With `longitude`, picks the nearest point or station of a NetCDF file."""
    longitude: Annotated[float, Field(ge=-180, le=360)] | None = None
    """Degrees east."""
    bad_flags: Name | None = None
    """The provider's flags that mark a reading as bad, as in 3,4. They replace those that Wavetail knows."""
    qc: Literal["on", "off"] = "on"
    """With `off` every reading is used, flagged or not."""


class DatasetColumns(Request):
    """A record as JSON. Null is a missing value."""

    name: Name | None = None
    columns: Annotated[dict[Name, list[StrictFloat | None]], Field(min_length=1, max_length=1000)]
    units: Annotated[dict[Name, Name], Field(max_length=1000)] = {}
    time: list[str] | list[float] | None = None
    """ISO 8601, in UTC unless a time has its own offset or `timezone` is set."""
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
    """The readings that pass quality control. If none does, the times and values are null."""

    column: str
    unit: str | None
    unit_assumed: bool = False
    count: int
    set_aside: dict[Reason, int] = {}
    """How many more readings are stored but not used, by reason."""
    first: datetime | None = None
    last: datetime | None = None
    min: float | None = None
    max: float | None = None
    max_time: datetime | None = None
    mean: float | None = None
    years_observed: float
    dated: bool
    """False if the source had no calendar; times then count from 1970-01-01."""


class DatasetSource(Answer):
    """The files that a dataset was read from, and what they state of their place."""

    files: list[str] = []
    """The first 200 names."""
    more_files: bool = False
    providers: list[str] = []
    options: dict[str, str] = {}
    """The options of the first upload."""
    latitude: float | None = None
    longitude: float | None = None
    datum: str | None = None
    """The datum of its water level, in the file's words."""


class Dataset(Authored):
    name: str
    version: int
    created: datetime
    version_by: str | None = None
    """Who made this version."""
    timezone: str | None = None
    """The zone that its first files' times were converted from. Rows that are added with no zone are taken in it."""
    notes: list[str]
    """What was dropped or assumed in reading this version, and why."""
    variables: dict[str, VariableSummary]
    source: DatasetSource | None = None
    """Null for a record that was computed, or first stored by release 0.1.0."""


class DatasetChanges(Request):
    name: Name

    @field_validator("name")
    @classmethod
    def _is_not_blank(cls, name: str) -> str:
        if not name.strip():
            raise ValueError("A name must not be blank")
        return name.strip()


class FileReport(Answer):
    """How one file was understood."""

    name: str
    format: str
    provider: str | None
    encoding: str | None
    separator: str | None
    header_line: int | None
    time_columns: list[str]
    timezone: str | None
    """The zone that its times were read in; null if they have no calendar."""
    rows: int


class PreviewRow(Answer):
    time: datetime
    values: dict[str, float | None]


class DatasetPreview(Answer):
    """What an upload would store."""

    name: str
    notes: list[str]
    variables: dict[str, VariableSummary]
    new_rows: int
    revised_rows: int
    files: list[FileReport]
    rows: list[PreviewRow]
    """The earliest ten of the upload, before quality control."""


class SeriesPage(Answer):
    variable: str
    unit: str | None
    time: list[datetime]
    values: list[float]
    next: str | None
    """Pass as `cursor` for the next page; null on the last."""
