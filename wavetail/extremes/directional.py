"""Storm peaks by direction, and how sector levels relate to the level for all directions.

A sector's storms are the peaks of the readings that came from it. A storm that veers counts in each sector
that it passes through, at the height it had there.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from datetime import timedelta
from typing import Any

import numpy as np
from numpy.typing import NDArray

from wavetail.arrays import Floats, Mask, Times
from wavetail.errors import InputError
from wavetail.examination import examine
from wavetail.extremes.model import FittedModel, Tail, sign_of
from wavetail.extremes.pairing import default_tolerance, is_direction, values_at
from wavetail.extremes.pot import MIN_PEAKS, PotDistribution
from wavetail.extremes.storms import DEFAULT_SEPARATION, Peaks, storm_peaks
from wavetail.extremes.threshold import choose_peaks, scan_thresholds
from wavetail.records.record import Series
from wavetail.records.variables import QUANTITIES

# With fewer, the only threshold on offer is the sector's calmest reading, and a tail model means nothing.
MIN_STORMS_TO_CHOOSE = 25
_STRAY, _AGREED = 60.0, 0.55


@dataclass(frozen=True)
class Sector:
    """Clockwise in degrees, from `start` up to but not including `end`. Equal ends make the whole circle."""

    start: float
    end: float

    def holds(self, bearings: Floats) -> Mask:
        bearings, start, end = bearings % 360, self.start % 360, self.end % 360
        return (bearings >= start) & (bearings < end) if start < end else (bearings >= start) | (bearings < end)


def equal_sectors(count: int) -> list[Sector]:
    if count == 1:
        return [Sector(0.0, 360.0)]
    edges = [round((index - 0.5) * 360 / count % 360, 9) for index in range(count)]
    return [Sector(start, end) for start, end in zip(edges, edges[1:] + edges[:1], strict=True)]


def tile_the_circle(sectors: Sequence[Sector]) -> bool:
    """Whether every bearing is in exactly one sector."""
    edges = np.array([edge for sector in sectors for edge in (sector.start, sector.end)])
    return bool(np.all(np.sum([sector.holds(edges) for sector in sectors], axis=0) == 1))


@dataclass(frozen=True, eq=False)
class DirectedSeries:
    """The readings that have a direction. Only their time counts as observed for a sector."""

    series: Series
    bearings: Floats

    def share(self, sector: Sector) -> float:
        """Of the observed time."""
        return float(np.average(sector.holds(self.bearings), weights=np.maximum(self.series.covered, 1)))

    def peaks(
        self,
        sector: Sector,
        threshold: float | None = None,
        separation: timedelta = DEFAULT_SEPARATION,
        tail: Tail = "upper",
        distribution: PotDistribution = "gpd",
    ) -> Peaks:
        """The sector's storms over `threshold`, or with none, over one chosen for this sector."""
        inside = sector.holds(self.bearings)
        if not inside.any():
            raise InputError("No reading comes from this sector.", "sectors")
        own = self.series.take(inside)
        if threshold is None:
            threshold = self._choose_threshold(inside, separation, tail, distribution)
        peaks = storm_peaks(own, threshold, separation, tail)
        if peaks.values.size < MIN_PEAKS:
            raise InputError(
                f"Too few storms: {peaks.values.size} over the threshold {threshold:g}, where a fit needs "
                f"{MIN_PEAKS}. Use wider sectors, or leave the threshold out to have one chosen for each.",
                "threshold",
            )
        if rounding := examine(self.series, tail).rounding:
            peaks = peaks.allowing_for_rounding(rounding.step)
        return replace(peaks, years_observed=self.series.years_observed)

    def _choose_threshold(
        self, inside: Mask, separation: timedelta, tail: Tail, distribution: PotDistribution
    ) -> float:
        # Time spent in other sectors was observed, and calm as far as this one goes.
        values = self.series.values
        calm = values[inside].min() if tail == "upper" else values[inside].max()
        masked = replace(self.series, values=np.where(inside, values, calm))
        varied = np.ptp(masked.values) > 0
        candidates = scan_thresholds(masked, separation, tail) if varied else []
        if not (candidates := [each for each in candidates if each.peaks.values.size >= MIN_STORMS_TO_CHOOSE]):
            raise InputError(
                f"Too few storms: the {inside.sum()} readings from this sector hold fewer than the "
                f"{MIN_STORMS_TO_CHOOSE} needed to choose a threshold. Use wider sectors.",
                "sectors",
            )
        return choose_peaks(masked, None, separation, tail, candidates, distribution).threshold


def with_directions(series: Series, direction: Series, tolerance: timedelta) -> DirectedSeries:
    """Directions beyond a full turn either way, such as the code 999, count as missing."""
    valid = np.abs(direction.values) <= 360
    unlabelled = direction.unit is None and direction.name not in QUANTITIES
    in_radians = direction.unit is None and 0 < np.abs(direction.values[valid]).max(initial=0) < 6.3
    if in_radians or not valid.any() or not (unlabelled or is_direction(direction)):
        raise InputError(
            f"{direction.name} runs from {direction.values.min():g} to {direction.values.max():g}"
            f"{f' {direction.unit}' if direction.unit else ''}, which is not a direction in degrees. Name one that is.",
            "direction",
        )
    bearings = values_at(direction.take(valid), series.time, tolerance)
    known = np.isfinite(bearings)
    if known.sum() < 2:
        raise InputError(
            f"{direction.name} has no readings within {tolerance} of those of {series.name}. Raise the tolerance.",
            "direction",
        )
    return DirectedSeries(series.take(known), bearings[known] % 360)


def combined_level(fits: Sequence[FittedModel], rate: float) -> float:
    """The level at which the sectors' rates add up to `rate`; NaN if a sector's model does not reach it.

    Adding counts a veering storm once in each sector, so it errs on the severe side.
    """
    sign = sign_of(fits[0].tail)
    low = np.max([sign * fit.level(rate)[0] for fit in fits])
    high = np.max([sign * fit.level(rate / len(fits))[0] for fit in fits])
    for _ in range(40):
        middle = (low + high) / 2
        low, high = (middle, high) if sum(fit.rate(sign * middle)[0] for fit in fits) > rate else (low, middle)
    return float(sign * (low + high) / 2)


def _surroundings(directed: DirectedSeries) -> tuple[NDArray[np.complex128], Callable[[NDArray[Any]], NDArray[Any]]]:
    """Each reading's energy, its value squared, along its bearing; and sums over the few hours around each.

    A current reverses with the tide, so only the half hour either side tells of its direction.
    """
    series = directed.series
    hours = min(max(3 * series.step, timedelta(hours=3)), timedelta(hours=6))
    reach = np.timedelta64(timedelta(minutes=30) if series.name == "current_speed" else hours)
    first, last = (
        np.searchsorted(series.time, series.time - reach),
        np.searchsorted(series.time, series.time + reach, "right"),
    )

    def around(values: NDArray[Any]) -> NDArray[Any]:
        sums = np.append(0, np.cumsum(values))
        return sums[last] - sums[first]

    energy = (series.values / (np.abs(series.values).max() or 1)) ** 2 + 1e-6
    return energy * np.exp(1j * np.radians(directed.bearings)), around


def _bearings(vectors: NDArray[np.complex128]) -> Floats:
    """Rounded, so that a steady bearing on a sector's edge stays on its side of it."""
    return np.degrees(np.angle(vectors)).round(3) % 360


def steadied(directed: DirectedSeries) -> DirectedSeries:
    """Each bearing becomes the energy-weighted circular mean of those within a few hours.

    One reading's direction can be far out, and at the height of a hurricane it often is.
    """
    vectors, around = _surroundings(directed)
    return DirectedSeries(directed.series, _bearings(around(vectors)))


def without_strays(directed: DirectedSeries) -> DirectedSeries:
    """A bearing far from those of the hours around it, where they broadly agree, takes their mean."""
    vectors, around = _surroundings(directed)
    others, energy = around(vectors) - vectors, around(np.abs(vectors)) - np.abs(vectors)
    agreed = (np.abs(others) > _AGREED * energy) & (around(np.ones(vectors.size)) > 2.5)
    stray = agreed & (np.abs(np.angle(vectors * others.conj())) > np.radians(_STRAY))
    return DirectedSeries(directed.series, np.where(stray, _bearings(others), directed.bearings))


def storm_directions(series: Series, direction: Series, times: Times) -> Floats:
    """The steadied bearing at each time; NaN where there is none within six hours."""
    return bearings_at(steadied(with_directions(series, direction, default_tolerance(direction))), times)


def bearings_at(directed: DirectedSeries, times: Times) -> Floats:
    return values_at(replace(directed.series, values=directed.bearings), times, timedelta(hours=6))


def usual_direction(variable: str) -> str:
    """The name of the direction that goes with a variable."""
    return {"wind_speed": "wind_direction", "current_speed": "current_direction"}.get(variable, "wave_direction")
