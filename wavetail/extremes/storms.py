"""Independent storm peaks over a threshold, and how strongly exceedances cluster."""

from dataclasses import dataclass, replace
from datetime import timedelta

import numpy as np

from wavetail.arrays import Floats, Integers, Times
from wavetail.extremes.blocks import group_argmax
from wavetail.extremes.model import Tail, sign_of
from wavetail.records.record import Series

DEFAULT_SEPARATION = timedelta(hours=72)


@dataclass(frozen=True, eq=False)
class Peaks:
    """Each storm's most extreme reading. Values and threshold are in the variable's own sign."""

    time: Times
    values: Floats
    threshold: float
    years_observed: float
    tail: Tail = "upper"
    merged_share: float = 0.0
    """The share of all readings that are exceedances other than a peak. Near 1, storms have run together."""
    longest: timedelta = timedelta()
    """From the first exceedance to the last, in the storm where that is longest."""
    rounding: float = 0.0
    """The step that the values are rounded to, once `allowing_for_rounding` has placed the threshold."""

    @property
    def excesses(self) -> Floats:
        return sign_of(self.tail) * (self.values - self.threshold)

    @property
    def unrounded_excesses(self) -> Floats:
        """Equal values are spread over the step that they were rounded from, thinning out as an exponential does."""
        excesses = self.excesses
        if not self.rounding:
            return excesses
        ordered = np.sort(excesses)
        _, first, counts = np.unique(ordered, return_index=True, return_counts=True)
        shares = (np.arange(ordered.size) - np.repeat(first, counts) + 0.5) / np.repeat(counts, counts)
        scale = max(float(ordered.mean()), self.rounding)
        within = -scale * np.log1p(shares * np.expm1(-self.rounding / scale))
        return np.maximum(ordered - self.rounding / 2, 0) + within

    def allowing_for_rounding(self, step: float) -> "Peaks":
        """A reading of 6 on a step of 0.5 stands for 5.75 to 6.25, so the storms from 6 up are those over 5.75."""
        if not self.values.size:
            return self
        # The least value on the readings' grid that passes the threshold, whether or not a storm has it.
        least = float(self.excesses.min())
        least -= step * max(np.ceil(least / step - 1e-4) - 1, 0)
        threshold = float(f"{self.threshold + sign_of(self.tail) * (least - step / 2):.12g}")
        return replace(self, threshold=threshold, rounding=step)


def storm_peaks(
    series: Series, threshold: float, separation: timedelta = DEFAULT_SEPARATION, tail: Tail = "upper"
) -> Peaks:
    """An exceedance is strictly beyond the threshold. One more than `separation` after the last starts a storm."""
    at = _exceedances(series, threshold, tail)
    exceedances, longest = at.size, timedelta()
    if at.size:
        apart = np.diff(series.time[at]) > np.timedelta64(separation)
        first = np.flatnonzero(np.append(True, apart))
        longest = np.max(series.time[at[np.append(first[1:], at.size) - 1]] - series.time[at[first]]).item()
        at = at[group_argmax(sign_of(tail) * series.values[at], first)]
    merged_share = (exceedances - at.size) / max(len(series), 1)
    if series.stated_years:  # The calm weather that was left out counts too.
        merged_share *= min(series.years_covered / series.stated_years, 1)
    return Peaks(series.time[at], series.values[at], threshold, series.years_observed, tail, merged_share, longest)


def extremal_index(series: Series, threshold: float, tail: Tail = "upper") -> float:
    """About 1 / the mean number of readings in a cluster of exceedances.

    Gaps between exceedances are counted in readings, so time that was not observed does not lengthen them.
    """
    return intervals_estimator(np.diff(_exceedances(series, threshold, tail)).astype(np.float64))


def intervals_estimator(gaps: Floats) -> float:
    """Ferro and Segers' extremal index, from the gaps between exceedances in readings. NaN with no gaps."""
    if gaps.size == 0:
        return np.nan
    if gaps.max() <= 2:
        return min(1.0, float(2 * gaps.mean() ** 2 / np.mean(gaps**2)))
    return min(1.0, float(2 * np.mean(gaps - 1) ** 2 / np.mean((gaps - 1) * (gaps - 2))))


def _exceedances(series: Series, threshold: float, tail: Tail) -> Integers:
    return np.flatnonzero(series.values > threshold if tail == "upper" else series.values < threshold)
