"""Limits of a probability at a given level, read off the limits of the level at given probabilities."""

from dataclasses import dataclass

import numpy as np
from scipy.interpolate import PchipInterpolator

from wavetail.arrays import Floats
from wavetail.errors import InputError
from wavetail.extremes.gev import GevFit
from wavetail.extremes.pot import PotFit

# exp(-100) is the rarest event that a request can ask about: 1e-30 over 1e13 blocks.
_RAREST, _KNOTS = 100.0, 40
# Beyond this many values a profile takes seconds and differs little from the delta method.
_LARGEST_PROFILED = 20_000


@dataclass(frozen=True, eq=False)
class LevelBand:
    """The reduced variates at which the lower and the upper limit of the level reach a given level."""

    lower: PchipInterpolator
    upper: PchipInterpolator

    @classmethod
    def of(cls, fit: GevFit | PotFit, rate: float, start: float, confidence: float) -> "LevelBand":
        """`rate` is the fit's rate at a variate of 0, and `start` is the lowest variate needed."""
        variates = 2 * np.sinh(np.linspace(np.arcsinh(start / 2), np.arcsinh(_RAREST / 2), _KNOTS))
        interval = "delta" if fit.estimate.sample.size > _LARGEST_PROFILED and "delta" in fit.intervals else None
        rows = fit.return_levels(np.exp(variates) / rate, "recurrence", interval, confidence)
        lower, upper = np.array([(row.lower, row.upper) for row in rows]).T
        return cls(_inverse(lower, variates), _inverse(upper, variates))

    def variates(self, levels: Floats, fitted: Floats) -> Floats:
        """Three rows: `fitted`, and the variates of the lower and the upper limit of the probability."""
        rarest = np.where(levels > self.lower.x[-1], np.inf, _read(self.lower, levels))
        return np.array([fitted, np.fmax(rarest, fitted), np.fmin(_read(self.upper, levels), fitted)])


def _read(curve: PchipInterpolator, levels: Floats) -> Floats:
    """Straight on under the first knot, and level beyond the last."""
    first, second = curve.x[:2]
    slope = (curve(second) - curve(first)) / (second - first)
    return curve(np.clip(levels, first, curve.x[-1])) + slope * np.minimum(levels - first, 0)


def _inverse(levels: Floats, variates: Floats) -> PchipInterpolator:
    """Through the finite levels that rise above all before them."""
    highest = np.fmax.accumulate(np.where(np.isfinite(levels), levels, -np.inf))
    rising = highest > np.append(-np.inf, highest[:-1])
    if rising.sum() < 2:
        raise InputError("The extremes are too few or too much alike to give an interval. Use more data.", "duration")
    return PchipInterpolator(levels[rising], variates[rising])
