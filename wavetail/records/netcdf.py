"""Time series in NetCDF files that follow the CF conventions."""

import re
import warnings
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from wavetail.arrays import Floats, Integers, Mask, Times
from wavetail.errors import InputError
from wavetail.records import calendar, grid, stations
from wavetail.records.limits import check_size
from wavetail.records.naming import Column, as_readings
from wavetail.records.netcdf_values import (
    attribute_numbers,
    flagged_bad,
    flags_of,
    is_flag,
    is_numeric,
    outside_valid_range,
    said,
    unpacked,
)
from wavetail.records.notes import Notes, shown
from wavetail.records.options import ReadOptions
from wavetail.records.rows import several_series
from wavetail.records.sites import datum_in, middle, site_at
from wavetail.records.source import FileFacts, Site, Source
from wavetail.records.variables import recognise

_NO_SERIES = re.compile(r"(?i)freq|^dir|bounds|bnds|^nv$|^nb$|string|strlen")
_PLACES = {"latitude", "longitude", "depth", "time"}
_NO_READING = re.compile(r"^(lat|lon|station(_id)?)$|(Latitude|Longitude|SourceIndex)$")
_MOST_LEVELS = 200
_NO_POSITION = 9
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
        choice = stations.choose(dataset, options, notes := Notes())
        return _Reader(dataset, options, notes, choice.indices, choice.rows).read()


@dataclass
class _Reader:
    dataset: Any
    options: ReadOptions
    notes: Notes
    chosen: dict[str, int]
    rows: dict[str, Integers]
    times: dict[str, Times] = field(default_factory=dict)

    def read(self) -> Source:
        clocks = self._clocks()
        series = [(each, axis) for each in self.dataset.variables.values() if (axis := self._time_axis(each, clocks))]
        if not series:
            raise InputError("No variable of numbers runs along the file's time.")
        rows = max(len(self.dataset.dimensions[axis]) for _, axis in series)
        check_size(rows, len(series))
        known = [each for each, _ in series if recognise(each.name) or recognise(said(each, "standard_name"))]
        waves = [each for each in known if (recognise(each.name) or ("",))[0] == "hs"]
        lead = (waves or known or [series[0][0]])[0]
        self.chosen |= grid.nearest(self.dataset, lead, self._open_axes(lead, clocks), self.options, self.notes)
        columns = [found for each, axis in series if (found := self._column(each, clocks[axis], clocks))]
        if self.options.timezone:
            self.notes.add("NetCDF times carry their own zone, so timezone was not used")
        variables = as_readings(columns, self.options, self.notes)
        level = next(
            (self.dataset.variables.get(each.column) for each in variables if each.name == "water_level"), None
        )
        facts = FileFacts("netcdf", rows, [clocks[axis].name for axis in self.times], "UTC", site=self._site(level))
        headers = [column.header for column in columns]
        return Source(facts, variables, headers, self.notes)

    def _clocks(self) -> dict[str, Any]:
        """The time variable of each dimension that has one."""
        found = [
            each
            for each in self.dataset.variables.values()
            if each.ndim
            and " since " in said(each, "units")
            and each.dimensions[-1] not in self.chosen
            and set(each.dimensions[:-1]) <= self.chosen.keys()
        ]
        if wanted := self.options.time_column:
            found = [each for each in found if each.name.casefold() == wanted.casefold()]
        if not found:
            raise InputError(
                f"No time variable {f'named {wanted} ' if wanted else ''}was found. It needs one dimension and "
                "units such as 'hours since 1970-01-01'.",
                "time_column" if wanted else None,
            )
        found.sort(key=lambda each: (said(each, "standard_name") == "time", each.name == each.dimensions[-1]))
        return {each.dimensions[-1]: each for each in found}

    def _time_axis(self, variable: Any, clocks: dict[str, Any]) -> str | None:
        """The time dimension of a variable that is a series of readings."""
        axes = [name for name in variable.dimensions if name in clocks]
        is_label = any(hasattr(variable, each) for each in ("instance_dimension", "cf_role"))
        if (
            len(axes) != 1
            or not is_numeric(variable)
            or is_label
            or is_flag(variable)
            or " since " in said(variable, "units")
        ):
            return None
        if _PLACES & {variable.name.casefold(), said(variable, "standard_name")} or _NO_READING.search(variable.name):
            return None
        if any(_NO_SERIES.search(name) or name.endswith("Frequency") for name in self._open_axes(variable, clocks)):
            self.notes.add("Spectra and other arrays were left out: {names}", variable.name)
            return None
        return axes[0]

    def _open_axes(self, variable: Any, clocks: dict[str, Any]) -> list[str]:
        sizes = zip(variable.dimensions, variable.shape, strict=True)
        return [name for name, size in sizes if size > 1 and name not in clocks and name not in self.chosen]

    def _time(self, clock: Any) -> Times:
        axis = clock.dimensions[-1]
        if axis not in self.times:
            unit, kind = said(clock, "units"), said(clock, "calendar") or "standard"
            counts = grid.floats(clock[tuple(self.chosen.get(name, slice(None)) for name in clock.dimensions)])
            if not (counts := counts[self.rows.get(axis, slice(None))]).size:
                raise InputError("The chosen station has no observations. Pick another.", "select")
            if (time := calendar.since(counts, unit, kind)) is None:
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
            at |= self._level(variable, clock.dimensions[-1], open_axes)
        time = self._time(clock)
        values = self._values(variable, clock.dimensions[-1], at)
        if "expver" in open_axes:  # ERA5 keeps its final and its preliminary months side by side.
            for version in range(len(self.dataset.dimensions["expver"])):
                values = np.where(
                    np.isnan(values), self._values(variable, clock.dimensions[-1], at | {"expver": version}), values
                )
        values = np.where(np.isnat(time), np.nan, values)
        standard, long, methods = (said(variable, each) for each in ("standard_name", "long_name", "cell_methods"))
        standard = "" if standard == "unknown" else standard  # As files converted from GRIB have it.
        name, unit, flagged = (
            shown(variable.name),
            shown(said(variable, "units")),
            self._flagged(variable, clock, at, values),
        )
        column = Column(
            name, name, time, values, unit, flagged, (standard or long)[:200], remark=f"{long} {methods}"[:400]
        )
        self._check_one_series(column, clock.dimensions[-1])
        return column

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
        index = tuple(slice(None) if name == time_axis else at.get(name, 0) for name in variable.dimensions)
        values = unpacked(variable, index)
        return values[self.rows[time_axis]] if time_axis in self.rows and time_axis in variable.dimensions else values

    def _flagged(self, variable: Any, clock: Any, at: dict[str, int], values: Floats) -> Mask:
        axis, flagged = clock.dimensions[-1], outside_valid_range(variable, values, self.notes)
        for flag in (*flags_of(self.dataset, variable), *flags_of(self.dataset, clock)):
            flagged |= flagged_bad(flag, self._values(flag, axis, at), self.options, self.notes)
        return flagged | self._off_position(axis, variable.name, values)

    def _off_position(self, axis: str, name: str, values: Floats) -> Mask | bool:
        """OceanSITES gives the position a dimension of its own, as long as the time's. A missing one spoils nothing."""
        flag = next((each for key, each in self.dataset.variables.items() if key.upper() == "POSITION_QC"), None)
        if flag is None or not is_numeric(flag) or flag.size not in (1, len(self.dataset.dimensions[axis])):
            return False
        codes = unpacked(flag, (...,)).ravel()
        codes = codes[self.rows[axis]] if axis in self.rows and codes.size > 1 else codes
        off = flagged_bad(flag, codes, self.options, self.notes) & (codes != _NO_POSITION) & np.isfinite(values)
        self.notes.add("POSITION_QC marks readings as off position: {counts}", name, np.count_nonzero(off))
        return off

    def _check_one_series(self, column: Column, axis: str) -> None:
        """Rows of several places or depths may share one dimension, with nothing to mark them as such."""
        order = np.argsort(column.time.view(np.int64), kind="stable")
        order = order[np.isfinite(column.values[order])]
        again = (np.diff(column.time[order].view(np.int64)) == 0) & (np.diff(column.values[order]) != 0)
        if order.size < 8 or np.count_nonzero(again) < 0.2 * order.size:
            return
        earlier, later = order[:-1][again], order[1:][again]
        for name, variable in self.dataset.variables.items():
            if variable.dimensions[:1] == (axis,) and name != column.header:
                cells = stations.texts(variable)[self.rows.get(axis, slice(None))]
                if cells.n_unique() <= order.size / 3 and (cells.gather(earlier) != cells.gather(later)).all():
                    raise several_series(name, cells.unique(maintain_order=True))
        raise InputError(f"{column.header} has several values at each time. Send one station's series.", "select")

    def _site(self, level: Any) -> Site:
        position = []
        for name in ("latitude", "longitude"):
            if (found := grid.axis(self.dataset, name)) is not None and is_numeric(found):
                along = next((each for each in found.dimensions if each not in self.chosen), "")
                position.append(middle(self._values(found, along, self.chosen)))
            else:
                position.append(middle(attribute_numbers(self.dataset, f"geospatial_{name[:3]}_min")))
        if level is None:
            return site_at(position[0], position[1], None)
        names = ("vertical_datum", "datum", "sea_level_datum", "geopotential_datum_name")
        stated = (said(each, name) for each in (level, self.dataset) for name in names)
        datum = next(filter(None, stated), None) or datum_in(said(level, name) for name in ("units", "long_name"))
        return site_at(position[0], position[1], datum)
