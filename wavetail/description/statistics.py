"""Statistics and frequency tables, weighted by observed time."""

import math
from dataclasses import dataclass

import numpy as np

from wavetail.arrays import Floats, Integers

_QUANTILES = (0.5, 0.9, 0.99)


@dataclass(frozen=True)
class Summary:
    """NaN where nothing was observed."""

    hours: float
    mean: float = math.nan
    sd: float = math.nan
    min: float = math.nan
    median: float = math.nan
    p90: float = math.nan
    p99: float = math.nan
    max: float = math.nan


def summaries(values: Floats, hours: Floats, groups: Integers, count: int) -> list[Summary]:
    """One for each group from 0 to `count` - 1. `values` must be in rising order."""
    return [_summary(values[inside], hours[inside]) for inside in (groups == group for group in range(count))]


def _summary(values: Floats, hours: Floats) -> Summary:
    if not values.size:
        return Summary(0.0)
    before, mean = np.cumsum(hours), float(np.average(values, weights=hours))
    median, p90, p99 = values[np.searchsorted(before, before[-1] * (np.array(_QUANTILES) - 1e-12))].tolist()
    sd = math.sqrt(np.average((values - mean) ** 2, weights=hours))
    return Summary(float(before[-1]), mean, sd, float(values[0]), median, p90, p99, float(values[-1]))


def round_edges(low: float, high: float, most: int) -> Floats:
    """At most about `most` classes of a round width, from at or under `low` to above `high`."""
    wanted = (high - low) / most or abs(high) or 1.0
    unit = 10.0 ** math.floor(math.log10(wanted))
    width = next(each * unit for each in (1, 2, 5, 10) if each * unit >= wanted)
    steps = np.arange(math.floor(low / width + 1e-9), math.floor(high / width + 1e-9) + 2)
    return np.array([float(f"{each:.12g}") for each in steps * width])


def classes(values: Floats, edges: Floats) -> Integers:
    """A class holds its lower edge and not its upper. The last also takes whatever lies beyond it."""
    return np.clip(np.searchsorted(edges, values, "right") - 1, 0, edges.size - 2)


def cross_table(rows: Integers, columns: Integers, hours: Floats, shape: tuple[int, int]) -> Floats:
    """The hours in each pair of classes."""
    return np.bincount(rows * shape[1] + columns, hours, shape[0] * shape[1]).astype(np.float64).reshape(shape)


def shares_above(values: Floats, hours: Floats, levels: Floats, groups: Integers, count: int) -> Floats:
    """Levels by groups: the share of each group's time that is strictly above the level."""
    table = cross_table(np.searchsorted(levels, values), groups, hours, (levels.size + 1, count))
    above = np.cumsum(table[::-1], axis=0)[::-1]
    with np.errstate(invalid="ignore"):
        return above[1:] / above[0]
