"""Choosing one station in a NetCDF file, in each of the layouts of appendix H of the CF conventions, and ERDDAP's."""

import re
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np
import polars as pl

from wavetail.arrays import Floats, Integers
from wavetail.errors import InputError
from wavetail.records import grid
from wavetail.records.limits import check_size
from wavetail.records.netcdf_values import is_numeric, said
from wavetail.records.notes import Notes, listed, shown
from wavetail.records.options import ReadOptions

_STATION = re.compile(r"(?i)(n_?|num_?)?(stations?|stn|sites?|platform|buoy|timeseries)_?(name|id|code|number)?s?")


@dataclass(frozen=True)
class Choice:
    """The index to take in some dimensions, and the rows to keep along others."""

    indices: dict[str, int] = field(default_factory=dict)
    rows: dict[str, Integers] = field(default_factory=dict)


def choose(dataset: Any, options: ReadOptions, notes: Notes) -> Choice:
    """All that `select` names, and the station, which a position may choose too."""
    select, indices, rows = dict(options.select), {}, {}
    time_axes = _time_axes_of(dataset)
    owners, axis = _ragged(dataset)
    names = _naming_variables(dataset, axis, time_axes)
    axis = axis or next((each.dimensions[0] for each in names), None)
    axis = axis or next(
        (each for each in dataset.dimensions if _STATION.fullmatch(each) and each not in time_axes), None
    )
    if axis:
        names = [each for each in names if each.dimensions[0] == axis]
        keys = {axis.casefold(), *(each.name.casefold() for each in names)}
        asked = [
            (name, select.pop(name)) for name in options.select if name.casefold() in keys or _STATION.fullmatch(name)
        ]
        labels = _labels(dataset, axis, names, asked[0] if asked else None)
        chosen = _chosen(dataset, axis, labels, asked[0][1] if asked else None, options, notes)
        if axis in time_axes:
            rows[axis] = np.flatnonzero((labels == labels[chosen]).to_numpy())
        else:
            indices[axis] = chosen
            rows = {samples: np.flatnonzero(owner == chosen) for samples, owner in owners.items()}
    for name, variable in dataset.variables.items():
        wanted = next((each for each in select if each.casefold() == name.casefold()), None)
        if wanted and variable.ndim and (along := variable.dimensions[0]) in time_axes:
            matching = np.flatnonzero((texts(variable) == select.pop(wanted).removesuffix(".0")).to_numpy())
            rows[along] = np.intersect1d(rows.get(along, matching), matching)
            if not rows[along].size:
                choices = listed(texts(variable).unique(maintain_order=True).head(100), 12)
                raise InputError(f"No row has that {shown(name)}. Choose from: {choices}.", "select")
    return Choice(indices | grid.selected(dataset, replace(options, select=select)), rows)


def texts(variable: Any) -> pl.Series:
    """A variable of numbers, strings or characters, as one text for each step along its first dimension."""
    check_size(variable.shape[0], 1)
    values = np.ma.getdata(variable[:])
    if values.dtype.kind == "S" and values.ndim == 2:
        values = np.ascontiguousarray(np.ma.filled(variable[:], b"")).view(f"S{values.shape[1]}")[:, 0]
    values = values.reshape(len(values), -1)[:, 0]
    if values.dtype.kind == "S":
        values = np.char.decode(values, errors="replace")
    cells = pl.Series(values.tolist() if values.dtype.kind == "O" else values.astype(values.dtype.newbyteorder("=")))
    return cells.cast(pl.String).str.strip_chars().str.replace(r"\.0$", "")


def _ragged(dataset: Any) -> tuple[dict[str, Floats], str | None]:
    """The station that each observation belongs to, for each dimension of observations, and the stations' dimension."""
    owners, axis = {}, None
    for variable in (each for each in dataset.variables.values() if each.ndim == 1):
        if (samples := said(variable, "sample_dimension")) in dataset.dimensions:
            check_size(size := len(dataset.dimensions[samples]), 1)
            ends = np.cumsum(np.nan_to_num(grid.floats(variable[:])))
            owners[samples] = np.searchsorted(ends, np.arange(size), "right").astype(np.float64)
            axis = variable.dimensions[0]
        elif (instances := said(variable, "instance_dimension")) in dataset.dimensions:
            check_size(variable.size, 1)
            owners[variable.dimensions[0]], axis = grid.floats(variable[:]), instances
    return owners, axis


def _naming_variables(dataset: Any, axis: str | None, time_axes: set[str]) -> list[Any]:
    """The variables that name stations, the one that CF marks as their identifier first."""
    found = [
        each
        for each in dataset.variables.values()
        if (said(each, "cf_role") == "timeseries_id" or _STATION.fullmatch(each.name))
        # One name is a single row of characters.
        and each.ndim == 1 + (each.dtype == "S1")
        and axis in (None, each.dimensions[0])
        and not hasattr(each, "instance_dimension")
        # A series called buoy is a measurement.
        and not (each.dimensions[0] in time_axes and is_numeric(each) and each.dtype.kind == "f")
    ]
    return sorted(
        found, key=lambda each: (each.dimensions[0] in time_axes, not said(each, "cf_role"), is_numeric(each))
    )


def _labels(dataset: Any, axis: str, names: list[Any], asked: tuple[str, str] | None) -> pl.Series:
    """Of the ways that the stations are named, the one that was asked in. With no names, they count from 0."""
    check_size(size := len(dataset.dimensions[axis]), 1)
    names = sorted(names, key=lambda each: not asked or each.name.casefold() != asked[0].casefold())
    namings = [texts(each) for each in names]
    if not any(map(is_numeric, names)) and not any(each.str.contains(r"^\d+$").any() for each in namings):
        namings.append(pl.int_range(size, eager=True).cast(pl.String))
    return next((each for each in namings if asked and _matches(each, asked[1]).any()), namings[0])


def _matches(labels: pl.Series, wanted: str) -> pl.Series:
    return labels.str.to_lowercase() == wanted.lower().removesuffix(".0")


def _chosen(dataset: Any, axis: str, labels: pl.Series, wanted: str | None, options: ReadOptions, notes: Notes) -> int:
    distinct = labels.unique(maintain_order=True)
    choices = listed(distinct.head(100), 12)
    if wanted is not None:
        if not (matching := _matches(labels, wanted)).any():
            raise InputError(f"There is no station '{shown(wanted)}'. Choose from: {choices}.", "select")
        return int(matching.arg_max() or 0)
    if len(distinct) == 1 and (len(labels) == 1 or axis in _time_axes_of(dataset)):
        return 0
    north, east = (grid.axis(dataset, name) for name in ("latitude", "longitude"))
    is_placed = all(each is not None and axis in each.dimensions for each in (north, east))
    if not is_placed or options.latitude is None or options.longitude is None:
        raise InputError(
            f"The file holds {max(len(distinct), 2)} stations: {choices}. Pick one with "
            f"select=station:{shown(labels[0])}{', or with latitude and longitude' * is_placed}.",
            "select",
        )
    index, place = grid.nearest_station(north, east, axis, options.latitude, options.longitude)
    notes.add("The nearest station was read: {names}", f"{labels[index]}, at {place}")
    return index


def _time_axes_of(dataset: Any) -> set[str]:
    return {
        each.dimensions[-1] for each in dataset.variables.values() if each.ndim and " since " in said(each, "units")
    }
