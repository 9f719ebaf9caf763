"""Independent storm peaks over a threshold, and how strongly exceedances cluster."""

from dataclasses import dataclass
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

    @property
    def excesses(self) -> Floats:
        return sign_of(self.tail) * (self.values - self.threshold)


def storm_peaks(
    series: Series, threshold: float, separation: timedelta = DEFAULT_SEPARATION, tail: Tail = "upper"
) -> Peaks:
    """An exceedance is strictly beyond the threshold. One more than `separation` after the last starts a storm."""
    at = _exceedances(series, threshold, tail)
    exceedances = at.size
    if at.size:
        apart = np.diff(series.time[at]) > np.timedelta64(separation)
        at = at[group_argmax(sign_of(tail) * series.values[at], np.flatnonzero(np.append(True, apart)))]
    merged_share = (exceedances - at.size) / max(len(series), 1)
    return Peaks(series.time[at], series.values[at], threshold, series.years_observed, tail, merged_share)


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
