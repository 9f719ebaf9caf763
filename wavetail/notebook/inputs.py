"""Series from what a notebook holds. pandas, polars and xarray objects are known by their attributes."""

import warnings
from collections.abc import Mapping
from dataclasses import replace
from datetime import datetime
from typing import Any, Literal

import numpy as np

from wavetail.arrays import Floats, Times
from wavetail.clock import TIME_TYPE, instant
from wavetail.errors import InputError
from wavetail.extremes.pairing import is_direction
from wavetail.methods.options import Options
from wavetail.notation import Step
from wavetail.records.naming import Column, as_readings
from wavetail.records.notes import Notes
from wavetail.records.options import ReadOptions
from wavetail.records.quality import passing, report, screen
from wavetail.records.readings import join
from wavetail.records.record import Record, Series
from wavetail.records.times import stepped
from wavetail.records.variables import split_header
from wavetail.records.vectors import formed

_TIME_NAMES = ("time", "date", "datetime", "timestamp", "valid_time", "year")


class Reading(Options):
    """`unit` is that of a lone series. `step` is the spacing of values that have no times."""

    unit: str | None = None
    step: Step | None = None
    qc: Literal["on", "off"] = "on"


class Gathered:
    """The series of one call. What is not a Wavetail series yet is named and checked as an upload would be."""

    def __init__(self, source: Any, values: Any, reading: Reading) -> None:
        self._reading, self._notes = reading, Notes()
        self.series = self._convert(source, values, "series", reading.unit)

    @property
    def notes(self) -> list[str]:
        return list(self._notes)

    def main(self, usual: str) -> str:
        if usual in self.series:
            return usual
        names = [name for name, each in self.series.items() if not is_direction(each)] or list(self.series)
        if len(names) > 1:
            raise InputError(f"variable: Say which is meant, from: {', '.join(names)}.", "variable")
        return names[0]

    def add(self, source: Any, argument: str) -> str:
        """Take in one more variable, and return its name."""
        found = self._convert(source, None, argument, None)
        if len(found) > 1:
            raise InputError(f"{argument}: Give one variable, not {', '.join(found)}.", argument)
        (series,) = found.values()
        name = argument if series.name in (*self.series, "value") else series.name
        self.series[name] = replace(series, name=name)
        return name

    def _convert(self, source: Any, values: Any, argument: str, unit: str | None) -> dict[str, Series]:
        if isinstance(source, Record):
            return dict(source.variables)
        if isinstance(source, Series):
            return {source.name: replace(source, unit=unit) if unit else source}
        if isinstance(source, tuple) and len(source) == 2 and values is None:
            source, values = source
        times, named = (source, _named(values, "values")) if values is not None else _split(source, argument)
        numbers = {header: _numbers(each, argument if values is None else "values") for header, each in named.items()}
        size = len(next(iter(numbers.values())))
        time = self._timeline(times, size, argument)
        if time.size != size:
            raise InputError(f"values: There are {size} values for {time.size} times.", "values")
        known, columns = ~np.isnat(time), []
        for header, each in named.items():
            (label, stated), attributes = split_header(header), getattr(each, "attrs", {})
            stated = (unit if len(named) == 1 else None) or attributes.get("units") or stated
            description, dated = attributes.get("standard_name", ""), times is not None
            columns.append(Column(header, label, time[known], numbers[header][known], stated, None, description, dated))
        found = {}
        variables = as_readings(columns, ReadOptions(qc=self._reading.qc), self._notes)
        for readings in filter(len, [*variables, *formed([variables], self._notes)]):
            screened = screen(join([readings], self._notes), self._notes)
            report(screened, self._notes)
            if len(series := passing(screened)):
                found[series.name] = series
        if not found:
            raise InputError(f"{argument}: No value is left. {' '.join(self.notes)}".strip(), argument)
        return found

    def _timeline(self, times: Any, size: int, argument: str) -> Times:
        if times is not None:
            return _times(times, argument)
        if self._reading.step is None:
            raise InputError(
                f"{argument}: These values have no times. Index them by time, pass (times, values), or give step, "
                'as in step="1y" for annual maxima.',
                argument,
            )
        return stepped(size, self._reading.step)


def holds_readings(value: Any) -> bool:
    return isinstance(value, Series | tuple) or bool(getattr(value, "shape", ()))


def _split(source: Any, argument: str) -> tuple[Any, dict[str, Any]]:
    """The times, if there are any, and the columns of numbers by their headers."""
    if hasattr(source, "dims"):
        source = source.squeeze()
        if len(source.sizes) != 1:
            raise InputError(
                f"{argument}: It varies along {', '.join(source.sizes)}. Select one place first.", argument
            )
        times = next((each for each in source.coords.values() if each.ndim and _are_times(each)), None)
        return times, dict(source.data_vars) if hasattr(source, "data_vars") else _named(source, argument)
    index = getattr(source, "index", None)
    times = index if _are_times(index) or _are_years(index) else None
    if not (hasattr(source, "columns") or isinstance(source, Mapping)):
        return times, _named(source, argument)
    columns = {str(name): source[name] for name in getattr(source, "columns", source)}
    if times is None:
        dated = [name for name, each in columns.items() if _are_times(each)]
        found = [name for name in dated or columns if name.casefold() in _TIME_NAMES] or dated
        if len(found) > 1:
            raise InputError(f"{argument}: {' and '.join(found)} could each be the time. Keep one.", argument)
        times = columns.pop(found[0]) if found else None
    if not (numeric := {name: each for name, each in columns.items() if _are_numbers(each)}):
        raise InputError(f"{argument}: No column holds numbers.", argument)
    return times, numeric


def _named(values: Any, argument: str) -> dict[str, Any]:
    if isinstance(values, str) or not hasattr(values, "__len__"):
        hint = "Read a file with wavetail.read." if isinstance(values, str) or hasattr(values, "suffix") else ""
        raise InputError(
            f"{argument}: Give a series or a frame, not a {type(values).__name__}. {hint}".strip(), argument
        )
    return {str(getattr(values, "name", None) or "value"): values}


def _are_times(values: Any) -> bool:
    return str(getattr(values, "dtype", "")).casefold().startswith(("date", "period", "timestamp"))


def _are_years(values: Any) -> bool:
    if not hasattr(values, "__len__") or (years := np.asarray(values)).dtype.kind not in "iu" or not years.size:
        return False
    return bool(years.min() >= 1500 and years.max() <= 2500 and np.unique(years).size == years.size) and (
        type(values).__name__ != "RangeIndex" or str(values.name).casefold() == "year"
    )


def _are_numbers(values: Any) -> bool:
    try:
        return bool(_numbers(values, "").size) and np.asarray(values).dtype.kind != "b"
    except InputError:
        return False


def _numbers(values: Any, argument: str) -> Floats:
    try:
        if _are_times(values):
            raise TypeError
        if hasattr(values, "iloc"):  # Its own missing value is no float.
            values = values.to_numpy(np.float64, na_value=np.nan)
        numbers = np.ma.filled(np.ma.asarray(values, np.float64), np.nan)
    except (TypeError, ValueError) as error:
        raise InputError(f"{argument}: The values must be numbers.", argument) from error
    if numbers.ndim != 1:
        raise InputError(f"{argument}: Give one value for each time, not an array of shape {numbers.shape}.", argument)
    return numbers


def _times(values: Any, argument: str) -> Times:
    """Times with no zone are taken as UTC, and whole numbers as calendar years."""
    if _are_years(values):
        return (np.asarray(values) - 1970).astype("datetime64[Y]").astype(TIME_TYPE)
    if hasattr(values, "to_timestamp") and not hasattr(values, "iloc"):
        values = values.to_timestamp()
    if getattr(getattr(values, "dtype", None), "tz", None):
        values = getattr(values, "dt", values).tz_convert(None)
    times = np.asarray(values)
    try:
        if times.dtype.kind not in "MOU" or times.ndim != 1:
            raise TypeError
        if times.dtype.kind == "O":
            times = np.array([instant(each) if isinstance(each, datetime) else each for each in times])
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # NumPy applies a written offset, and says that it keeps no zone.
            return times.astype(TIME_TYPE)
    except (TypeError, ValueError) as error:
        raise InputError(f"{argument}: The times must be dates and times, or ISO 8601 text.", argument) from error
