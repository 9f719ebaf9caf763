"""The skew-surge joint probability method in its plainest form, as a second opinion."""

import numpy as np

from wavetail.arrays import Floats
from wavetail.extremes.pot import PotFit, fit_pot
from wavetail.extremes.storms import Peaks
from wavetail.tides.cycles import EPOCH_YEARS, SkewSurges, Turns

_QUANTILE = 0.975
_TIDES = (np.arange(1000) + 0.5) / 1000


def classical_surge(skew: SkewSurges) -> PotFit:
    """A GPD by maximum likelihood, through every skew surge over their 97.5% quantile."""
    threshold = float(np.quantile(skew.surges, _QUANTILE))
    over = skew.surges > threshold
    return fit_pot(Peaks(skew.time[over], skew.surges[over], threshold, skew.years_observed))


def classical_levels(skew: SkewSurges, epoch: Turns, rates: Floats) -> Floats:
    """Upper-tail levels about the mean level, with no prior, no seasons and an extremal index of 1.

    A year stays under z with probability F(z) to the power of its tides, where F is the geometric mean over the nodal
    cycle of F_skew(z - high water).
    """
    surge, ranked, tides = classical_surge(skew), np.sort(skew.surges), np.quantile(epoch.heights, _TIDES)
    low, high = np.full(rates.size, tides[0]), tides[-1] + surge.level(np.minimum(rates, 1.0) / 10)
    for _ in range(30):
        levels = (low + high) / 2
        needed = levels[:, None] - tides
        modelled = surge.rate(np.maximum(needed, surge.threshold)) * skew.years_observed
        beyond = np.where(needed > surge.threshold, modelled, ranked.size - np.searchsorted(ranked, needed))
        found = -np.log1p(-beyond / (ranked.size + 1)).mean(axis=1) * epoch.heights.size / EPOCH_YEARS
        low, high = np.where(found > rates, levels, low), np.where(found > rates, high, levels)
    return low
