"""Choosing one place in a NetCDF file that holds several."""

from typing import Any

import numpy as np

from wavetail.arrays import Floats
from wavetail.errors import InputError
from wavetail.records.limits import check_size
from wavetail.records.notes import Notes, listed
from wavetail.records.options import ReadOptions

_EARTH_KM = 6371.0
_FARTHEST_STATION_KM = 200
_AXES = {"latitude": ("lat", "degrees_north", "degree_north"), "longitude": ("lon", "degrees_east", "degree_east")}


def floats(array: Any) -> Floats:
    return np.ma.filled(np.ma.asarray(array, dtype=np.float64), np.nan)


def axis(dataset: Any, name: str) -> Any:
    """The latitude or longitude variable, or None."""
    for each in dataset.variables.values():
        said = (each.name, getattr(each, "standard_name", ""), getattr(each, "units", ""))
        if {str(word).casefold() for word in said} & {name, *_AXES[name]}:
            return each
    return None


def selected(dataset: Any, options: ReadOptions) -> dict[str, int]:
    """The index in each dimension that `select` names: by its coordinate's value, or else by position from 0."""
    chosen = {}
    for name, wanted in options.select.items():
        found = next((each for each in dataset.dimensions if each.casefold() == name.casefold()), None)
        if found is None:
            raise InputError(
                f"There is no dimension '{name}'. Choose from: {listed(dataset.dimensions, 30)}.", "select"
            )
        check_size(size := len(dataset.dimensions[found]), 1)
        coordinate = dataset.variables.get(found)
        values = coordinate[:] if coordinate is not None and coordinate.ndim == 1 else range(size)
        labels = [str(value).removesuffix(".0") for value in values]
        if wanted.removesuffix(".0") not in labels:
            raise InputError(f"{found} has no value '{wanted}'. Choose from: {listed(labels, 12)}.", "select")
        chosen[found] = labels.index(wanted.removesuffix(".0"))
    return chosen


def nearest(dataset: Any, variable: Any, open_axes: list[str], options: ReadOptions, notes: Notes) -> dict[str, int]:
    """The indices of the point nearest to the options' position, in those of `open_axes` that are places."""
    latitude, longitude = axis(dataset, "latitude"), axis(dataset, "longitude")
    if latitude is None or longitude is None:
        return {}
    axes = [
        name for name in variable.dimensions if name in open_axes and name in latitude.dimensions + longitude.dimensions
    ]
    if not axes:
        return {}
    shape = [len(dataset.dimensions[name]) for name in axes]
    check_size(int(np.prod(shape, dtype=object)), 1)
    north, east = (np.broadcast_to(_along(each, axes), shape) for each in (latitude, longitude))
    extent = (
        f"latitude {np.nanmin(north):g} to {np.nanmax(north):g}, longitude {np.nanmin(east):g} to {np.nanmax(east):g}"
    )
    if options.latitude is None or options.longitude is None:
        field = "latitude" if options.latitude is None else "longitude"
        raise InputError(
            f"The file holds {north.size} points ({extent}). Choose one with latitude and longitude.", field
        )
    distance = _kilometres(north, east, options.latitude, options.longitude)
    at = np.unravel_index(np.nanargmin(distance), shape)
    spacing = _kilometres(north, east, north[at], east[at])
    if distance[at] > 1.5 * np.nanmin(spacing, where=spacing > 0.01, initial=np.inf):
        raise InputError(
            f"That position is outside the file's points ({extent}). Check latitude and longitude.", "latitude"
        )
    point = dict(zip(axes, map(int, at), strict=True))
    if np.isnan(floats(variable[tuple(point.get(name, slice(None)) for name in variable.dimensions)])).all():
        wet = np.isfinite(floats(variable[tuple(slice(None) if name in axes else 0 for name in variable.dimensions)]))
        if wet.any():
            near = np.unravel_index(np.nanargmin(np.where(wet, distance, np.nan)), shape)
            raise InputError(
                f"The nearest point has no {variable.name}, and may be on land. The nearest that has is at "
                f"latitude={north[near]:g} and longitude={east[near]:g}.",
                "latitude",
            )
    place = f"latitude {north[at]:g}, longitude {east[at]:g}, {distance[at]:.0f} km away"
    notes.add("The nearest point was read: {names}", place)
    return point


def nearest_station(north: Any, east: Any, along: str, latitude: float, longitude: float) -> tuple[int, str]:
    """Its index, and where it is. A position that is far from all the stations is more likely a mistake."""
    norths, easts = _along(north, [along]), _along(east, [along])
    distance = _kilometres(norths, easts, latitude, longitude)
    at = int(np.nanargmin(distance))
    place = f"latitude {norths[at]:g}, longitude {easts[at]:g}, {distance[at]:.0f} km away"
    if distance[at] > _FARTHEST_STATION_KM:
        raise InputError(f"The nearest station is at {place}. Check latitude and longitude.", "latitude")
    return at, place


def _along(coordinate: Any, axes: list[str]) -> Floats:
    """A coordinate's values, with one array axis for each of `axes`."""
    values = floats(coordinate[tuple(slice(None) if name in axes else 0 for name in coordinate.dimensions)])
    own = [name for name in coordinate.dimensions if name in axes]
    values = values.transpose([own.index(name) for name in axes if name in own])
    return np.expand_dims(values, [n for n, name in enumerate(axes) if name not in own])


def _kilometres(north: Floats, east: Floats, latitude: float, longitude: float) -> Floats:
    """Great-circle distances, by the haversine formula."""
    one, other, apart = np.radians(north), np.radians(latitude), np.radians(east - longitude)
    chord = np.sin((one - other) / 2) ** 2 + np.cos(one) * np.cos(other) * np.sin(apart / 2) ** 2
    return 2 * _EARTH_KM * np.arcsin(np.sqrt(np.clip(chord, 0, 1)))
