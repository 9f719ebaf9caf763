"""Design sea states: a model's Hs, with the periods, single waves and other variables that go with it."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import partial

import numpy as np

from wavetail.arrays import Floats
from wavetail.extremes.design.curves import PosteriorModel, rate_on
from wavetail.extremes.model import FittedModel, ReturnLevel
from wavetail.waves.association import SPREAD, Association
from wavetail.waves.periods import PeriodRelation
from wavetail.waves.storm_maxima import StormMaxima


@dataclass(frozen=True)
class Spread:
    """The 5%, 50% and 95% points among storms of one height."""

    low: float
    median: float
    high: float


@dataclass(frozen=True, kw_only=True)
class SeaState:
    """`period` is the first of `periods`. `unbroken_hs` is Hs, or the most that the depth can hold if that is less."""

    return_period: float
    hs: float
    hs_lower: float
    hs_upper: float
    unbroken_hs: float
    period: Spread
    periods: dict[str, Spread]
    hmax: float
    hmax_lower: float
    hmax_upper: float
    crest: float
    crest_lower: float
    crest_upper: float
    associated: dict[str, Spread]


@dataclass(frozen=True)
class Companions:
    """How each period, and each associated variable, goes with Hs."""

    periods: Mapping[str, PeriodRelation]
    associated: Mapping[str, Association]


def design_seas(
    model: FittedModel,
    levels: list[ReturnLevel],
    rates: Floats,
    confidence: float,
    maxima: StormMaxima,
    companions: Companions,
) -> list[SeaState]:
    """A sea state for each of the model's `levels`, which it gives at these yearly `rates`."""
    hs = np.array([[row.lower, row.level, row.upper] for row in levels]).T
    (wave_low, crest_low), (wave, crest), (wave_high, crest_high) = _single_waves(model, hs, rates, confidence, maxima)
    metres, scores = maxima.periods.metres, np.array([-SPREAD, 0, SPREAD])

    def spreads(relations: Mapping[str, PeriodRelation | Association], height: float) -> dict[str, Spread]:
        return {name: Spread(*each.at(height, scores).tolist()) for name, each in relations.items()}

    return [
        SeaState(
            return_period=row.period,
            hs=row.level,
            hs_lower=row.lower,
            hs_upper=row.upper,
            unbroken_hs=float(maxima.seabed.unbroken(metres * hs[1])[at] / metres),
            period=next(iter((periods := spreads(companions.periods, row.level)).values())),
            periods=periods,
            hmax=float(wave[at]),
            hmax_lower=float(np.minimum(wave_low, wave)[at]),
            hmax_upper=float(np.maximum(wave_high, wave)[at]),
            crest=float(crest[at]),
            crest_lower=float(np.minimum(crest_low, crest)[at]),
            crest_upper=float(np.maximum(crest_high, crest)[at]),
            associated=spreads(companions.associated, row.level),
        )
        for at, row in enumerate(levels)
    ]


def _single_waves(model: FittedModel, hs: Floats, rates: Floats, confidence: float, maxima: StormMaxima) -> Floats:
    """Lower limit, estimate and upper limit, by wave and crest, by rate. `hs` holds those three of Hs.

    A posterior gives its own limits on the rate of storms. Any other model is stretched to each limit of its Hs.
    """
    found = np.full((3, 2, rates.size), np.nan)
    found[1] = maxima.at_rates(model.rate, rates, hs[1])
    for side in (0, 2):
        if isinstance(model, PosteriorModel):
            curve = model.curves(confidence)[side]
            found[side] = maxima.at_rates(partial(rate_on, model.grid, curve), rates, hs[side])
            continue
        for at in np.flatnonzero((hs[side] > maxima.peaks[0]) & (hs[side] < maxima.peaks[-1])):
            stretched = partial(_stretched_rate, model, hs[side, at] / hs[1, at])
            found[side, :, at] = np.array(maxima.at_rates(stretched, rates, hs[side]))[:, at]
    # Where storms may be too few to give the rate at all, the lower limit follows that of Hs.
    with np.errstate(all="ignore"):
        found[0] = np.where(np.isnan(found[0]) & (hs[0] >= 0), found[1] * hs[0] / hs[1], found[0])
    return found


def _stretched_rate(model: FittedModel, stretch: float, peaks: Floats) -> Floats:
    return model.rate(peaks / stretch)
