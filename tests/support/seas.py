"""Steady synthetic records, and the ways to spoil them."""

from dataclasses import replace
from datetime import datetime, timedelta
from functools import cache

import numpy as np
from scipy.signal import lfilter

from wavetail.records.record import Series


@cache
def steady_sea(years=25, seed=0):
    """Three-hourly Hs from 1980, seasonal and persistent."""
    count = years * 2922
    scores = lfilter([np.sqrt(1 - 0.93**2)], [1, -0.93], np.random.default_rng(seed).standard_normal(count))
    heights = (1 + 0.3 * np.cos(2 * np.pi * np.arange(count) / 2922)) * 1.5 * np.exp(0.45 * scores)
    return replace(Series.regular(heights.round(3), timedelta(hours=3), datetime(1980, 1, 1)), name="hs", unit="m")


def daily_level(years, offsets=lambda years: 0):
    """N(0, 0.1) m from 1990, plus a function of the years elapsed."""
    days = np.arange(round(365.25 * years))
    values = np.random.default_rng(1).normal(0, 0.1, days.size) + offsets(days / 365.25)
    return replace(Series.regular(values, timedelta(days=1), datetime(1990, 1, 1)), name="water_level", unit="m")


def with_values(series, values):
    return replace(series, values=values)


def after(series, date):
    return series.time >= np.datetime64(date)


def warned(fit):
    return {each.code: each.message for each in fit.warnings}
