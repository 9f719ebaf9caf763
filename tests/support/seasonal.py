"""Maxima drawn from a known seasonal GEV."""

import numpy as np
from scipy.stats import genextreme

from wavetail.extremes.seasonal.sample import SeasonalSample


def parameters(fraction):
    angle = 2 * np.pi * np.asarray(fraction)
    return 4 + 1.2 * np.cos(angle) + 0.4 * np.sin(angle), 0.8 + 0.3 * np.cos(angle), 0.12


def law(fraction, shift=0.0):
    location, scale, shape = parameters(fraction)
    return genextreme(-shape, location + shift, scale)


def drawn_sample(years=40, seed=0, trend=0.0, months=range(1, 13)):
    """One maximum a month from 1980, at a random time in it. `trend` is in the location, per year."""
    rng = np.random.default_rng(seed)
    month = np.array([12 * year + each - 1 for year in range(years) for each in months])
    dates = 1980 + (month + rng.uniform(0.1, 0.85, month.size)) / 12
    year = (dates // 1 - 1970).astype("datetime64[Y]")
    time = year.astype("datetime64[us]") + (dates % 1 * 365 * 86400e6).astype("timedelta64[us]")
    return SeasonalSample(time, law(dates % 1, trend * (dates - 1980)).rvs(random_state=rng), dates)


TERMS = ("location-annual", "scale-annual", "shape")
