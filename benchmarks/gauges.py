"""Synthetic tide gauges whose true return levels are known."""

from dataclasses import dataclass
from datetime import datetime, timedelta

import numpy as np
from scipy.signal import lfilter
from scipy.special import log_ndtr

from wavetail.arrays import Floats
from wavetail.extremes.design.sample import local_peaks
from wavetail.extremes.storms import DEFAULT_SEPARATION
from wavetail.records.record import Series
from wavetail.tides.astronomy import catalogue
from wavetail.tides.harmonics import Tide

LATITUDE = 45.0
_HOURS_A_YEAR = 8766
_START = datetime(2001, 1, 1)


@dataclass(frozen=True)
class Coast:
    """Amplitudes are in metres. The surge is a persistent weather, skewed upwards and `stormier` in winter.

    It has no generalised Pareto tail and no skew surge in it, so it is not the model that is fitted. `damping` shrinks
    it on a high tide, by that share for each metre.
    """

    amplitudes: dict[str, float]
    surge: float
    stormier: float = 0.3
    damping: float = 0.0

    @property
    def tide(self) -> Tide:
        names = catalogue().names
        sizes = np.array([self.amplitudes.get(name, 0.0) for name in names])
        return Tide(sizes * np.exp(1j * np.arange(len(names))), LATITUDE)

    def record(self, years: float, seed: int, step: timedelta = timedelta(hours=1)) -> Series:
        count = round(years * _HOURS_A_YEAR * (timedelta(hours=1) / step))
        time = Series.regular(np.zeros(count), step, _START).time
        values = self._levels(self.tide.heights(time), step, np.random.default_rng(seed))
        return Series(time, values, "water_level", "water_level", "m")

    def true_levels(self, periods: list[float], cycles: int, sign: float = 1.0) -> Floats:
        """Counted over `cycles` times 19 years. A parabola through each peak's hours gives the top between them."""
        time = self.record(19, 0).time
        tide, rng, peaks = self.tide.heights(time), np.random.default_rng(2**40), []
        for _ in range(cycles):
            level = sign * self._levels(tide, timedelta(hours=1), rng)
            at = np.clip(local_peaks(time, level, DEFAULT_SEPARATION), 1, level.size - 2)
            before, top, after = (sign * tide[at + offset] for offset in (-1, 0, 1))
            bend = 2 * top - before - after
            between = np.where(np.abs(after - before) < bend, (after - before) ** 2 / (8 * np.maximum(bend, 1e-9)), 0)
            peaks.append(level[at] + between)
        falling = np.sort(np.concatenate(peaks))[::-1]
        return sign * falling[np.round(19 * cycles / np.array(periods)).astype(int) - 1]

    def _levels(self, tide: Floats, step: timedelta, rng: np.random.Generator) -> Floats:
        hours = step / timedelta(hours=1)
        memory = np.exp(-hours / 14)
        # Two stages, so that the weather is smooth from hour to hour.
        gain = np.sqrt((1 - memory**2) ** 3 / (1 + memory**2))
        weather = lfilter([gain], np.poly([memory, memory]), rng.standard_normal(tide.size))
        winter = np.cos(2 * np.pi * np.arange(tide.size) * hours / _HOURS_A_YEAR)
        skewed = 0.5 * weather + 0.6 * ((-log_ndtr(-weather)) ** 0.9 - 0.96)
        return tide + self.surge * (1 + self.stormier * winter) * skewed * (1 - self.damping * tide)


_SHELF = {"M2": 2.0, "S2": 0.65, "N2": 0.38, "K2": 0.18, "K1": 0.1, "O1": 0.09, "M4": 0.12, "SA": 0.07}
COASTS = {
    "semi-diurnal": Coast(_SHELF, 0.13),
    "semi-diurnal, stormy": Coast({name: 0.4 * size for name, size in _SHELF.items()}, 0.2),
    "mixed": Coast({"M2": 0.58, "S2": 0.14, "N2": 0.12, "K1": 0.37, "O1": 0.23, "P1": 0.12, "SA": 0.04}, 0.07),
    "diurnal": Coast({"K1": 0.65, "O1": 0.6, "P1": 0.21, "Q1": 0.12, "M2": 0.07, "S2": 0.04, "SA": 0.09}, 0.1),
    "nearly tideless": Coast({"M2": 0.03, "S2": 0.01, "K1": 0.015, "O1": 0.015, "SA": 0.06}, 0.16),
}
