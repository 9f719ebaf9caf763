"""From a gauge to the model of its extreme levels."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Literal

import numpy as np

from wavetail.arrays import Floats
from wavetail.errors import Caution, InputError
from wavetail.extremes.design.fitting import fit_design
from wavetail.extremes.design.history import DOUBTFUL, chance_of_record, history_cautions
from wavetail.extremes.design.model import DesignFit
from wavetail.extremes.design.sample import History, local_peaks
from wavetail.extremes.model import Tail, sign_of
from wavetail.extremes.storms import DEFAULT_SEPARATION
from wavetail.tides.cycles import SkewSurges
from wavetail.tides.dependence import TideDependence, tide_dependence
from wavetail.tides.gauge import Gauge
from wavetail.tides.joint import joint_rates
from wavetail.tides.model import SeaLevelFit
from wavetail.tides.outlook import Outlook

HistoryOf = Literal["level", "surge"]

_PEAKS_A_YEAR = 4
_TIDE_ERROR = 0.002  # Of the range: the extreme tides differ between nodal cycles, and between analyses.
_HISTORY_RATES = np.geomspace(1, 1e-4, 30)


@dataclass(frozen=True, eq=False)
class JointFit:
    """`model` holds for the base year. `skew` is as it was observed."""

    model: SeaLevelFit
    surge: DesignFit
    skew: SkewSurges
    dependence: TideDependence
    extremal_index: float
    history_of: HistoryOf | None

    def history_cautions(self, history: History) -> Iterator[Caution]:
        tail = self.model.tail
        peaks = sign_of(tail) * self.model.peaks if self.history_of == "level" else self.surge.storm_values
        return history_cautions(history, peaks, self.model.years, tail)


def fit_sea_level(
    gauge: Gauge,
    *,
    tail: Tail = "upper",
    cyclones: bool | None = None,
    shape_prior: tuple[float, float] | None = None,
    history: History | None = None,
    history_of: HistoryOf | None = None,
    years_observed: float | None = None,
    seed: int = 0,
) -> JointFit:
    """`cyclones` and `shape_prior` are those of the skew surge. `history` is of levels or of skew surges.

    With `years_observed` the record holds every storm of so many years, as one of the stormy season alone does.
    """
    sign, mean = sign_of(tail), gauge.mean
    observed, epoch = gauge.skew_surges(tail), gauge.epoch.turns(tail)
    dependence = tide_dependence(observed, epoch)
    skew = dependence.removed(observed)
    totals = sign * mean.level + observed.tides + observed.surges
    peaks = np.sort(totals[local_peaks(observed.time, totals, DEFAULT_SEPARATION)])
    years = years_observed or observed.years_observed
    share = observed.years_observed / years
    history_of = (history_of or _meant_by(history, sign * peaks, years, tail)) if history else None

    def fitted(surges_known: History | None) -> JointFit:
        surges_known = replace(surges_known, years=share * surges_known.years) if surges_known else None
        daily = skew.daily(tail, gauge.level.unit)
        surge = fit_design(
            daily, tail=tail, cyclones=cyclones, shape_prior=shape_prior, history=surges_known, seed=seed, parts=False
        )
        joint = joint_rates(skew, epoch, dependence, surge)
        model = SeaLevelFit(
            tail=tail,
            base_levels=sign * mean.level + joint.levels,
            base_rates=(share * joint.rates).astype(np.float32),
            outlook=Outlook(mean.base_year, mean.base_year, error=mean.level_error),
            peaks=peaks[-max(round(_PEAKS_A_YEAR * years), 12) :],
            years=years,
            tide_error=_TIDE_ERROR * float(np.ptp(gauge.epoch.heights)),
        )
        return JointFit(model, surge, observed, dependence, joint.extremal_index, history_of)

    if history and history_of == "level":
        return fitted(_as_surges(history, fitted(None)))
    return fitted(history)


def _meant_by(history: History, peaks: Floats, years: float, tail: Tail) -> HistoryOf:
    """Levels, unless the record passes `above` so often that the history cannot be a full list of them."""
    return "surge" if chance_of_record(history, peaks, years, tail)[1] < DOUBTFUL else "level"


def _as_surges(history: History, first: JointFit) -> History:
    """Each level becomes the skew surge that is as rare."""
    sign = sign_of(first.model.tail)
    levels = first.model.level(_HISTORY_RATES)
    tides = levels - first.surge.level(_HISTORY_RATES * first.model.years / first.skew.years_observed)

    def surge(level: float) -> float:
        return level - float(np.interp(sign * level, sign * levels, tides))

    for index, ends in enumerate(history.storms):
        if max(sign * end for end in ends) < sign * history.above:
            raise InputError(
                f"The storm of {ends[0]:g} does not reach {history.above:g}, the level in above. Correct it, or leave "
                "it out.",
                f"history/storms/{index}",
            )
    return History(history.years, surge(history.above), [(surge(low), surge(high)) for low, high in history.storms])
