"""A storm climate whose single waves are known by brute force, with none of Wavetail's own code."""

from datetime import datetime, timedelta

import numpy as np

from wavetail.records.record import Series

STORMS_A_YEAR, _SLOT = 30, 292
_HOURS = np.arange(-40, 41)


def peak_at(rate):
    """Storm peaks are 3 m plus a GPD of scale 1.1 m and shape -0.08."""
    return 3 + 1.1 * ((STORMS_A_YEAR / rate) ** -0.08 - 1) / -0.08


def _storms(rng, peaks):
    """Hourly Hs and Tz of triangular storms, which differ in length and steepness. The high ones are shorter."""
    half = 45 * (peaks[:, None] / 5) ** -0.5 * rng.lognormal(0, 0.35, (peaks.size, 1))
    hs = np.maximum(peaks[:, None] * (1 - np.abs(_HOURS) / half), 0.5)
    return hs, 3.7 * hs**0.45 * rng.lognormal(0, 0.05, (peaks.size, 1))


def record(years, seed):
    rng = np.random.default_rng(seed)
    count = years * STORMS_A_YEAR
    hs = rng.uniform(0.3, 1.2, (count, _SLOT))
    tz = rng.uniform(4, 7, hs.shape)
    hs[:, : _HOURS.size], tz[:, : _HOURS.size] = _storms(rng, peak_at(STORMS_A_YEAR * rng.random(count)))
    time = Series.regular(hs.ravel(), timedelta(hours=1), datetime(1990, 1, 1)).time
    return {"hs": Series(time, hs.ravel(), "hs", "hs", "m"), "tz": Series(time, tz.ravel(), "tz", "tz", "s")}


def true_wave_and_crest(period, years=40_000):
    """Draws the highest wave and crest of every hour of the two highest storms a year."""
    rng = np.random.default_rng(0)
    hs, tz = _storms(rng, peak_at(2 * (np.arange(2 * years) + 0.5) / (2 * years)))
    rarity = -np.log(-np.expm1(np.log(rng.random(hs.shape)) * tz / 3600))
    steep = 2 * np.pi * hs / (9.81 * (1.0734 * tz) ** 2)
    waves = 0.681 * hs * rarity ** (1 / 2.126)
    crests = (0.3536 + 0.2568 * steep) * hs * rarity ** (1 / (2 - 1.7912 * steep))
    return [float(np.sort(each.max(axis=1))[-round(years / period)]) for each in (waves, crests)]
