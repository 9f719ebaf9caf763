"""Time series in NetCDF files that follow the CF conventions."""

import re
import warnings
from dataclasses import dataclass, field
from typing import Any

import numpy as np
import polars as pl

from wavetail.arrays import Floats, Mask, Times
from wavetail.errors import InputError
from wavetail.records import calendar, grid
from wavetail.records.flags import BAD_CODES, BAD_WORDS
from wavetail.records.limits import check_size
from wavetail.records.naming import Column, as_readings
from wavetail.records.notes import Notes, shown
from wavetail.records.numbers import as_floats
from wavetail.records.options import ReadOptions
from wavetail.records.source import FileFacts, Source
from wavetail.records.variables import recognise

_FLAG_NAME = re.compile(r"(?i)_qc(_\w+)?$|quality_control|flag|_dm$")
_NO_SERIES = re.compile(r"(?i)freq|^dir|bounds|bnds|^nv$|^nb$|string|strlen")
_PLACES = {"latitude", "longitude", "depth", "time"}
_NO_READING = re.compile(r"^(lat|lon)$|(Latitude|Longitude|SourceIndex)$")
_MOST_LEVELS = 200
_PADDING = 1 << 16


def read_netcdf(content: bytes, options: ReadOptions) -> Source:
    try:
        return _read(content, options)
    except OSError:
        if not content.startswith(b"CDF"):
            raise
    # The library looks past the end of a classic file that is mostly header, so that needs padding.
    # If the padding shows in the values, the file was cut off.
    one, other = (_read(content + filler * _PADDING, options) for filler in (b"\0", b"\x41"))
    for first, second in zip(one.variables, other.variables, strict=True):
        if not (np.array_equal(first.values, second.values) and np.array_equal(first.time, second.time)):
            raise EOFError("it ends too soon")
    return one


def _read(content: bytes, options: ReadOptions) -> Source:
    import netCDF4

    with warnings.catch_warnings(), netCDF4.Dataset("upload.nc", memory=content) as dataset:
        warnings.simplefilter("ignore")
        return _Reader(dataset, options, Notes(), grid.selected(dataset, options)).read()


def _said(variable: Any, attribute: str) -> str:
    return str(getattr(variable, attribute, ""))


def _is_flag(variable: Any) -> bool:
    return hasattr(variable, "flag_meanings") or bool(_FLAG_NAME.search(variable.name))


@dataclass
class _Reader:
    dataset: Any
    options: ReadOptions
    notes: Notes
    chosen: dict[str, int]
    times: dict[str, Times] = field(default_factory=dict)

    def read(self) -> Source:
        clocks = self._clocks()
        series = [(each, axis) for each in self.dataset.variables.values() if (axis := self._time_axis(each, clocks))]
        if not series:
            raise InputError("No variable of numbers runs along the file's time.")
        rows = max(len(self.dataset.dimensions[axis]) for _, axis in series)
        check_size(rows, len(series))
        known = [each for each, _ in series if recognise(each.name) or recognise(_said(each, "standard_name"))]
        waves = [each for each in known if (recognise(each.name) or ("",))[0] == "hs"]
        lead = (waves or known or [series[0][0]])[0]
        self.chosen |= grid.nearest(self.dataset, lead, self._open_axes(lead, clocks), self.options, self.notes)
        columns = [found for each, axis in series if (found := self._column(each, clocks[axis], clocks))]
        if self.options.timezone:
            self.notes.add("NetCDF times carry their own zone, so timezone was not used")
        facts = FileFacts("netcdf", rows, [clocks[axis].name for axis in self.times], "UTC")
        headers = [column.header for column in columns]
        return Source(facts, as_readings(columns, self.options, self.notes), headers, self.notes)

    def _clocks(self) -> dict[str, Any]:
        """The time variable of each dimension that has one."""
        found = [
            each for each in self.dataset.variables.values() if each.ndim == 1 and " since " in _said(each, "units")
        ]
        if wanted := self.options.time_column:
            found = [each for each in found if each.name.casefold() == wanted.casefold()]
        if not found:
            raise InputError(
                f"No time variable {f'named {wanted} ' if wanted else ''}was found. It needs one dimension and "
                "units such as 'hours since 1970-01-01'.",
                "time_column" if wanted else None,
            )
        found.sort(key=lambda each: (_said(each, "standard_name") == "time", each.name == each.dimensions[0]))
        return {each.dimensions[0]: each for each in found}

    def _time_axis(self, variable: Any, clocks: dict[str, Any]) -> str | None:
        """The time dimension of a variable that is a series of readings."""
        axes = [name for name in variable.dimensions if name in clocks]
        numeric = isinstance(variable.dtype, np.dtype) and variable.dtype.kind in "iuf"
        if len(axes) != 1 or not numeric or _is_flag(variable) or " since " in _said(variable, "units"):
            return None
        if _PLACES & {variable.name.casefold(), _said(variable, "standard_name")} or _NO_READING.search(variable.name):
            return None
        if any(_NO_SERIES.search(name) or name.endswith("Frequency") for name in self._open_axes(variable, clocks)):
            self.notes.add("Spectra and other arrays were left out: {names}", variable.name)
            return None
        return axes[0]

    def _open_axes(self, variable: Any, clocks: dict[str, Any]) -> list[str]:
        sizes = zip(variable.dimensions, variable.shape, strict=True)
        return [name for name, size in sizes if size > 1 and name not in clocks and name not in self.chosen]

    def _time(self, clock: Any) -> Times:
        axis = clock.dimensions[0]
        if axis not in self.times:
            unit, kind = _said(clock, "units"), _said(clock, "calendar") or "standard"
            if (time := calendar.since(grid.floats(clock[:]), unit, kind)) is None:
                raise InputError(
                    f"The times, in '{shown(unit)}' on the {shown(kind)} calendar, cannot be read. "
                    "Convert them to days, hours or seconds on the standard calendar."
                )
            self.notes.add("{count} rows with no readable time were left out", count=np.count_nonzero(np.isnat(time)))
            self.times[axis] = time
        return self.times[axis]

    def _column(self, variable: Any, clock: Any, clocks: dict[str, Any]) -> Column | None:
        at = dict(self.chosen)
        if open_axes := self._open_axes(variable, clocks):
            at |= self._level(variable, clock.dimensions[0], open_axes)
        time = self._time(clock)
        values = self._values(variable, clock.dimensions[0], at)
        if "expver" in open_axes:  # ERA5 keeps its final and its preliminary months side by side.
            for version in range(len(self.dataset.dimensions["expver"])):
                values = np.where(
                    np.isnan(values), self._values(variable, clock.dimensions[0], at | {"expver": version}), values
                )
        values = np.where(np.isnat(time), np.nan, values)
        flags = [self._bad(flag, clock.dimensions[0], at) for flag in (*self._flags(variable), *self._flags(clock))]
        flagged = np.logical_or.reduce([np.broadcast_to(bad, values.shape) for bad in flags]) if flags else None
        name = shown(variable.name)
        description = _said(variable, "standard_name") or _said(variable, "long_name")
        return Column(name, name, time, values, shown(_said(variable, "units")), flagged, description[:200])

    def _level(self, variable: Any, time_axis: str, open_axes: list[str]) -> dict[str, int]:
        """The one depth or height at which a variable has values."""
        axis = open_axes[0]
        size = len(self.dataset.dimensions[axis])
        levels = list(range(min(size, _MOST_LEVELS)))
        if len(open_axes) == 1 and size <= _MOST_LEVELS:
            at = (self.chosen | {axis: level} for level in levels)
            levels = [each[axis] for each in at if np.isfinite(self._values(variable, time_axis, each)).any()]
            if len(levels) <= 1 or axis == "expver":
                return {axis: levels[0] if levels else 0}
        if len(open_axes) == 1 and re.search(r"(?i)dep|height|lev|^z$", axis):
            named = (self.dataset.variables.get(name) for name in (axis, "DEPH", "depth"))
            depth = next((each for each in named if each is not None and axis in each.dimensions), None)
            if depth is not None:
                depths = grid.floats(depth[tuple(slice(None) if name == axis else 0 for name in depth.dimensions)])
                self.notes.add(
                    f"Of several levels, the one nearest the surface was read for {{names}}. "
                    f"For another, set select={shown(axis)}:value",
                    variable.name,
                )
                return {axis: min(levels, key=lambda level: np.nan_to_num(abs(depths[level]), nan=np.inf))}
        raise InputError(
            f"{shown(variable.name)} holds {size} series along {shown(axis)}. Pick one with "
            f"select={shown(axis)}:value, which is the coordinate's value or, if it has none, the position from 0.",
            "select",
        )

    def _values(self, variable: Any, time_axis: str, at: dict[str, int]) -> Floats:
        read = np.ma.atleast_1d(
            variable[tuple(slice(None) if name == time_axis else at.get(name, 0) for name in variable.dimensions)]
        )
        if read.dtype == np.float32:
            return as_floats(pl.Series(np.ma.filled(read, np.nan)))
        values = grid.floats(read)
        if scale := abs(float(np.ravel(getattr(variable, "scale_factor", 0))[0])):
            # Unpacking leaves binary noise far below the packing's own step.
            return np.round(values, int(np.clip(2 - np.floor(np.log10(scale)), 0, 30)))
        return values

    def _flags(self, variable: Any) -> list[Any]:
        names = [
            *_said(variable, "ancillary_variables").split(),
            f"{variable.name}_QC",
            f"{variable.name}_quality_control",
        ]
        found = [self.dataset.variables[name] for name in dict.fromkeys(names) if name in self.dataset.variables]
        flags = [each for each in found if _is_flag(each) and np.dtype(each.dtype).kind in "iuf"]
        # Secondary flags and bit masks give the reasons for a primary flag, and no verdict of their own.
        return [
            each
            for each in flags
            if not re.search(r"(?i)secondary|_tests$", each.name) and not hasattr(each, "flag_masks")
        ]

    def _bad(self, flag: Any, time_axis: str, at: dict[str, int]) -> Mask:
        meanings = _said(flag, "flag_meanings").casefold().split()
        codes = re.findall(r"-?\d+", " ".join(map(str, np.ravel(getattr(flag, "flag_values", [])))).replace(".0", ""))
        bad = list(BAD_CODES)
        if self.options.bad_flags is not None:
            bad = [code for code in self.options.bad_flags if code.isdecimal()]
        elif meanings and len(meanings) == len(codes):
            bad = [
                code for code, meaning in zip(codes, meanings, strict=True) if set(meaning.split("_")) & set(BAD_WORDS)
            ]
        return np.isin(self._values(flag, time_axis, at), [int(code) for code in bad])
