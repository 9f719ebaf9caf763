"""The value of one variable at the times of another."""

import re
from datetime import timedelta

import numpy as np

from wavetail.arrays import Floats, Times
from wavetail.records.record import Series

_SHORTEST_DEFAULT, _LONGEST_DEFAULT = timedelta(hours=1), timedelta(hours=12)
_DEGREES = re.compile(r"(deg(rees?)?|grados?|°|º)[ _.]?(t|true|n|north|m|mag|magnetic)?", re.IGNORECASE)


def is_direction(series: Series) -> bool:
    """By its name, or by a unit of degrees that is not a temperature's."""
    return series.name.endswith("_direction") or bool(_DEGREES.fullmatch(series.unit or ""))


def default_tolerance(series: Series) -> timedelta:
    """Half the sampling step, from 1 to 12 hours."""
    return min(max(series.step / 2, _SHORTEST_DEFAULT), _LONGEST_DEFAULT)


def values_at(series: Series, time: Times, tolerance: timedelta) -> Floats:
    """The nearest reading to each time, the earlier of two as near; NaN where none is within `tolerance`."""
    after = np.minimum(np.searchsorted(series.time, time), len(series) - 1)
    before = np.maximum(after - 1, 0)
    nearest = np.where(time - series.time[before] <= series.time[after] - time, before, after)
    return np.where(np.abs(series.time[nearest] - time) <= np.timedelta64(tolerance), series.values[nearest], np.nan)
