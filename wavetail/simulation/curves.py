"""The bulk and the extremes on one scale of return periods (Minguez et al., Section 3), in years.

For the bulk that is 1 / (1 - F) steps, and for the extremes 1 / (1 - F) years.
"""

from dataclasses import dataclass

import numpy as np
from scipy.special import ndtr, ndtri

from wavetail.arrays import Floats
from wavetail.extremes.model import period_of_rate
from wavetail.simulation.mixture import Mixture
from wavetail.simulation.scores import Ranking

_LONGEST_YEARS = 1000
_POINTS = 120


@dataclass(frozen=True, eq=False)
class Curve:
    periods: Floats
    levels: Floats


def return_period_curves(model: Mixture, ranking: Ranking | None = None) -> dict[str, Curve]:
    """`point_in_time`, `extremes` and `spliced`; with the record's ranking, `record` and `observed_extremes` too."""
    regimes, steps = model.regimes, model.clustering.steps_a_year
    periods = np.geomspace(2 / steps, _LONGEST_YEARS, _POINTS)
    scores = -regimes.sign * ndtri(1 / (periods * steps))
    rates = np.geomspace(regimes.highest_rate, min(1 / _LONGEST_YEARS, regimes.highest_rate / 10), _POINTS)
    curves = {
        "point_in_time": Curve(periods, regimes.bulk.level(scores)),
        "extremes": Curve(period_of_rate(rates, "annual-probability"), model.level(rates)),
        "spliced": Curve(periods, model.point_in_time_level(scores)),
    }
    if ranking is not None:
        severity = regimes.sign * ranking.scores
        shown = np.unique(np.floor(severity / 0.04), return_index=True)[1]
        shown = shown[severity[shown] >= 0]
        curves["record"] = Curve(1 / (ndtr(-severity[shown]) * steps), ranking.values[shown])
    rates, levels = model.observations()
    if rates.size:
        curves["observed_extremes"] = Curve(period_of_rate(rates[-500:], "annual-probability"), levels[-500:])
    return curves
