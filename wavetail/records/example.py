"""A synthetic buoy record for demonstrations. It describes no real sea."""

from dataclasses import replace
from datetime import datetime, timedelta

import numpy as np
from scipy.special import log_ndtr

from wavetail.arrays import Floats
from wavetail.records.record import Record, Series

_HOURS_A_YEAR = 8766
_TIDE = ((1.2, 12.4206012), (0.4, 12.0), (0.23, 12.6583475), (0.08, 23.9344697), (0.06, 25.8193417))  # Metres, hours.


def example_record(years: int = 25, seed: int = 4) -> Record:
    """Hourly waves, wind and water level from 2000, with seasons, persistent storms and a few outages."""
    from scipy.signal import lfilter  # Here, as the import would slow the start of every process.

    rng = np.random.default_rng(seed)
    hours = years * _HOURS_A_YEAR

    def weather(persistence: float) -> Floats:
        return lfilter([np.sqrt(1 - persistence**2)], [1, -persistence], rng.standard_normal(hours))

    winter = np.cos(2 * np.pi * (np.arange(hours) / _HOURS_A_YEAR - 0.04))
    hs = 0.3 + (1.45 + 0.45 * winter) * (-log_ndtr(-weather(0.985))) ** (1 / 1.5)
    columns = {
        "hs": (hs, "m"),
        "tp": (3.5 + 3.4 * np.sqrt(hs) * np.exp(0.12 * weather(0.9)), "s"),
        "wave_direction": ((290 + 130 * weather(0.98) / (1 + 0.25 * hs)) % 360, "deg"),
        "wind_speed": (5.2 * hs**0.65 * np.exp(0.3 * weather(0.9) / np.sqrt(1 + hs)), "m/s"),
    }
    observed = np.ones(hours, dtype=bool)
    for start in rng.integers(0, hours, years // 2):
        observed[start : start + rng.integers(24, 1500)] = False
    hour = np.arange(hours)
    tide = sum(size * np.cos(2 * np.pi * hour / period) for size, period in _TIDE)
    surge = 0.06 * (hs - hs.mean()) + 0.1 * weather(0.97)
    columns["water_level"] = (2.2 + 0.003 * hour / _HOURS_A_YEAR + tide + surge, "m")
    variables = {}
    for name, (values, unit) in columns.items():
        series = Series.regular(values.round(2), timedelta(hours=1), datetime(2000, 1, 1)).take(observed)
        variables[name] = replace(series, name=name, column=name, unit=unit)
    return Record(variables, ["Synthetic example: these values describe no real sea"])
