"""Whether the skew surge depends on the height of the tide, or on the season."""

from dataclasses import dataclass, replace

import numpy as np
from scipy.special import ndtr

from wavetail.arrays import Floats, Integers, Times
from wavetail.clock import month_of
from wavetail.extremes.design.sample import local_peaks
from wavetail.extremes.storms import DEFAULT_SEPARATION
from wavetail.tides.cycles import SkewSurges, Turns

SIGNIFICANT = 0.01

_STORMS_A_YEAR, _FEWEST_STORMS = 4, 25
_STEEPEST, _FURTHEST_SCORE = 0.5, 2.5
# In standard deviations of the skew surge. High waters that differ by less are too alike to shape it.
_LEAST_SPREAD = 0.25


@dataclass(frozen=True, eq=False)
class TideDependence:
    """A tide's surge is exp(slope * score) times one that is independent of the tide.

    The score is the number of standard deviations by which the high water stands above the mean of its calendar
    month, so that the seasons play no part. The slope is 0 unless the `p_value` of independence is under 1%, and the
    high waters differ enough to matter.
    """

    monthly_means: Floats
    spread: float
    slope: float = 0.0
    p_value: float = 1.0

    def scores(self, time: Times, tides: Floats) -> Floats:
        return np.clip(
            (tides - self.monthly_means[month_of(time) - 1]) / self.spread, -_FURTHEST_SCORE, _FURTHEST_SCORE
        )

    def factors(self, time: Times, tides: Floats) -> Floats:
        return np.exp(self.slope * self.scores(time, tides))

    def removed(self, skew: SkewSurges) -> SkewSurges:
        """The surges as they would have been on an average tide."""
        return replace(skew, surges=skew.surges / self.factors(skew.time, skew.tides))


def tide_dependence(skew: SkewSurges, epoch: Turns) -> TideDependence:
    """Independent storms peak on average tides. The slope is the one that makes the largest storms do so."""
    months = month_of(epoch.time) - 1
    means = np.bincount(months, epoch.heights) / np.bincount(months)
    independent = TideDependence(means, float(np.std(epoch.heights - means[months])))
    scores = independent.scores(skew.time, skew.tides)

    def lean(slope: float) -> float:
        """The storms' mean score, in standard errors."""
        storms = _largest_storms(replace(independent, slope=slope).removed(skew))
        return float((scores[storms].mean() - scores.mean()) / scores.std() * np.sqrt(storms.size))

    p_value = float(2 * ndtr(-abs(lean(0))))
    depends = p_value < SIGNIFICANT and independent.spread > _LEAST_SPREAD * skew.surges.std()
    low, high = (-_STEEPEST, _STEEPEST) if depends else (0.0, 0.0)
    while high - low > 0.002:
        middle = (low + high) / 2
        low, high = (middle, high) if lean(middle) > 0 else (low, middle)
    return replace(independent, slope=(low + high) / 2, p_value=p_value)


def season_p_value(skew: SkewSurges) -> float:
    """Rayleigh's test that the largest storms fall evenly over the seasons that were observed."""
    places = np.exp(2j * np.pi * month_of(skew.time) / 12)
    places -= places.mean()
    storms = _largest_storms(skew)
    return float(np.exp(-(abs(places[storms].sum()) ** 2) / (storms.size * np.mean(np.abs(places) ** 2))))


def _largest_storms(skew: SkewSurges) -> Integers:
    peaks = local_peaks(skew.time, skew.surges, DEFAULT_SEPARATION)
    return peaks[np.argsort(-skew.surges[peaks])[: max(round(_STORMS_A_YEAR * skew.years_observed), _FEWEST_STORMS)]]
