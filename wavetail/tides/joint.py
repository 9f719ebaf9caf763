"""The skew-surge joint probability method (Batstone and others, 2013): every surge on every tide.

The rate of storms that pass z is theta(z) times the sum over months of the mean, over that month's high waters H in a
nodal cycle, of G(z - H). G is the yearly rate of the month's tides whose skew surge passes a value. It is counted up to
the surge model's threshold, and is the model's above. theta is the extremal index of the total level.

All heights here are those of an upper tail, about the mean level.
"""

from dataclasses import dataclass

import numpy as np

from wavetail.arrays import Floats, Integers
from wavetail.clock import month_of
from wavetail.extremes.design.model import DesignFit
from wavetail.extremes.design.sample import local_peaks
from wavetail.extremes.model import sign_of
from wavetail.extremes.storms import DEFAULT_SEPARATION
from wavetail.tides.cycles import EPOCH_YEARS, SkewSurges, Turns
from wavetail.tides.dependence import TideDependence
from wavetail.tides.seasons import seasonal_populations

DRAWS = 1024

# Heights above the threshold, in scales of the surge's tail: close where design levels lie, and ever wider beyond.
_SURGE_STEPS = 4 * np.sinh(np.append(np.arange(0, 4, 0.0125), np.arange(4, 9, 0.1)))
_LEVEL_STEPS = 4 * np.sinh(np.append(np.arange(0, 3.2, 0.06), np.arange(3.2, 8, 0.3)))
_TIDE_BINS = 120
_FEWEST_STORMS = 3
_LEAST_MONTHS_OBSERVED = 0.3


@dataclass(frozen=True, eq=False)
class JointRates:
    """Storms a year beyond each of the rising `levels`: levels by posterior draws."""

    levels: Floats
    rates: Floats
    extremal_index: float


def joint_rates(skew: SkewSurges, epoch: Turns, dependence: TideDependence, surge: DesignFit) -> JointRates:
    """`skew` has its dependence on the tide removed, and `surge` is fitted to it."""
    threshold, scale = sign_of(surge.tail) * surge.threshold, surge.parameters["scale"]
    factors = dependence.factors(epoch.time, epoch.heights)
    replayed = _replayed_storms(skew, epoch, factors)
    levels = _levels(replayed, float(epoch.heights.max() + threshold), scale)
    surges = np.append(np.linspace(skew.surges.min(), threshold, 200, endpoint=False), threshold + scale * _SURGE_STEPS)
    weights = meeting_weights(levels, surges, epoch, factors)

    months, over = month_of(skew.time) - 1, skew.surges > threshold
    storms = np.intersect1d(local_peaks(skew.time, skew.surges, DEFAULT_SEPARATION), np.flatnonzero(over))
    tides_a_storm = over.sum() / storms.size
    common = _counts_beyond(surges, skew.surges[~over], months[~over])
    severe = tides_a_storm * _counts_beyond(surges, skew.surges[storms], months[storms])

    # With the record's own storms in place of the model, the sum should give the storms of the replay. What it lacks
    # for that is theta. Where only a few storms are left, the last theta is kept.
    summed = np.einsum("mzx,mx->z", weights, common + severe) * EPOCH_YEARS
    counted = replayed.size - np.searchsorted(replayed, levels, "right")
    known = counted >= _FEWEST_STORMS * EPOCH_YEARS
    theta = np.interp(levels, levels[known], counted[known] / summed[known])

    years = np.bincount(months, minlength=12) / np.bincount(month_of(epoch.time) - 1) * EPOCH_YEARS
    seen = years >= _LEAST_MONTHS_OBSERVED
    weights[~seen] = weights[seen].mean(axis=0)  # A month that was never observed is taken to be like the others.
    common = np.where(seen[:, None], common, common.sum(axis=0)) / np.where(seen, years, years.sum())[:, None]
    # The surge model counts a day as observed even if one of its tides was missed.
    each_storm = tides_a_storm * surge.years / skew.years_observed
    rates = sum(
        np.einsum("mzx,mx->zx", weights, shares) @ (each_storm * tail[:, :DRAWS])
        for shares, tail in seasonal_populations(surge, skew, np.maximum(surges, threshold))
    )
    # The common surges are as uncertain in number as the storms over the threshold.
    number = surge.upper_rates(np.array([threshold]))[0, :DRAWS]
    rates += np.outer(np.einsum("mzx,mx->z", weights, common), number / np.median(number))
    rates = np.maximum.accumulate((theta[:, None] * rates)[::-1])[::-1]
    return JointRates(levels, rates, float(theta[-1]))


def meeting_weights(levels: Floats, surges: Floats, epoch: Turns, factors: Floats) -> Floats:
    """Months by levels by surges. Summed against G at `surges`, it is the month's mean of G(level - high water)."""
    weights = np.zeros((12, levels.size, surges.size))
    rows, months = np.arange(levels.size)[:, None], month_of(epoch.time) - 1
    for month in range(12):
        heights, own_factors = epoch.heights[months == month], factors[months == month]
        bins = np.digitize(heights, np.linspace(heights.min(), heights.max(), _TIDE_BINS))
        _, bins, counts = np.unique(bins, return_inverse=True, return_counts=True)
        needed = (levels[:, None] - np.bincount(bins, heights) / counts) / (np.bincount(bins, own_factors) / counts)
        place = np.interp(needed, surges, np.arange(surges.size))
        below = np.minimum(place.astype(int), surges.size - 2)
        np.add.at(weights[month], (rows, below), (below + 1 - place) * counts / heights.size)
        np.add.at(weights[month], (rows, below + 1), (place - below) * counts / heights.size)
    return weights


def _replayed_storms(skew: SkewSurges, epoch: Turns, factors: Floats) -> Floats:
    """The sorted storm peaks of the record's surges, replayed in their own seasons on each year of the nodal cycle."""
    firsts = epoch.first_of_years(epoch.time[0].astype("datetime64[Y]") + np.arange(EPOCH_YEARS))
    years = skew.time.astype("datetime64[Y]").astype(np.int64)
    peaks = []
    for shift in range(EPOCH_YEARS):
        at = (firsts[(years + shift) % EPOCH_YEARS] + skew.place_in_year) % epoch.heights.size
        total = epoch.heights[at] + factors[at] * skew.surges
        peaks.append(total[local_peaks(skew.time, total, DEFAULT_SEPARATION)])
    return np.sort(np.concatenate(peaks))


def _levels(replayed: Floats, knee: float, scale: float) -> Floats:
    """Above `knee` no level is reached without a modelled storm."""
    usual = min(float(np.quantile(replayed, 0.7)), knee - scale)
    lowest = np.linspace(min(replayed[0], usual - scale), usual, 12, endpoint=False)
    return np.concatenate([lowest, np.linspace(usual, knee, 32, endpoint=False), knee + scale * _LEVEL_STEPS])


def _counts_beyond(surges: Floats, values: Floats, months: Integers) -> Floats:
    """Months by `surges`."""
    by_month = [np.sort(values[months == month]) for month in range(12)]
    return np.array([each.size - np.searchsorted(each, surges) for each in by_month], dtype=np.float64)
