"""Tidal planes, from a prediction over a nodal cycle."""

import numpy as np

from wavetail.arrays import Floats, Integers
from wavetail.tides.cycles import Prediction
from wavetail.tides.harmonics import Tide

PLANES = ("HAT", "MHWS", "MHHW", "MSL", "MLLW", "MLWS", "LAT")
MAINLY_DIURNAL = 1.5

_TIDAL_DAY = 149  # In steps of the prediction: 24 hours and 50 minutes.
_EVERY = 6


def tidal_planes(tide: Tide, epoch: Prediction, mean_level: float) -> dict[str, float]:
    """The planes are read off the predicted curve, so that they hold where shallow water distorts it.

    Springs are the tidal days on which M2 and S2 are in phase, and both of their high waters count. Where the tide is
    mainly diurnal they are the days on which K1 and O1 are, and their one high water counts.
    """
    diurnal = tide.form_factor > MAINLY_DIURNAL
    time = epoch.time[::_EVERY]

    def passes(angle: Floats) -> Integers:
        """The steps at which an angle rises through zero."""
        cycles = np.unwrap(angle) / (2 * np.pi)
        whole = np.arange(np.ceil(cycles[0]), cycles[-1])
        return np.interp(whole, cycles, _EVERY * np.arange(cycles.size)).round().astype(np.int64)

    def phase(name: str) -> Floats:
        return np.angle(tide.only([name]).phasors(time))

    lunar = phase("M2")
    springs = passes(phase("K1") - phase("O1") if diurnal else phase("S2") - lunar)

    def high_waters(sign: float) -> tuple[float, float, float]:
        # Each half-day runs from one trough of M2 to the next, so that no high water is cut in two.
        troughs = passes(lunar + (np.pi if sign > 0 else 0))
        halves = np.maximum.reduceat(sign * epoch.heights, troughs)[:-1]
        days = np.maximum(halves[:-1], halves[1:])
        at = np.clip(np.searchsorted(troughs, springs - _TIDAL_DAY * 3 // 4), 0, days.size - 1)
        at_springs = days[at] if diurnal else (halves[at] + halves[at + 1]) / 2
        return sign * halves.max(), sign * at_springs.mean(), sign * days.mean()

    heights = [*high_waters(1), 0.0, *high_waters(-1)[::-1]]
    return {name: float(mean_level + height) for name, height in zip(PLANES, heights, strict=True)}
