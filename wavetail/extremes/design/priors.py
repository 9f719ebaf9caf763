"""What is believed of a tail before its record is seen. docs/methods/design.md gives the basis of each figure."""

from dataclasses import dataclass

import numpy as np

from wavetail.arrays import Floats
from wavetail.extremes.model import Tail


@dataclass(frozen=True)
class Normal:
    mean: float
    sd: float


_SHAPES = {
    "hs": Normal(-0.06, 0.08),
    "hmax": Normal(-0.06, 0.08),
    "wind_speed": Normal(-0.08, 0.08),
    "current_speed": Normal(-0.08, 0.1),
    "water_level": Normal(0.03, 0.15),
    "surge": Normal(0.0, 0.1),
}
_UNKNOWN_SHAPE = Normal(0.0, 0.2)
_FLOORED_SHAPE = Normal(-0.25, 0.2)
_NEGATIVE_SURGE_SHAPE = Normal(-0.15, 0.12)


@dataclass(frozen=True)
class SecondPopulation:
    """Its `chance`, the logarithm of its storms a year over the threshold, and that of its scale over the first's.

    `focus` is how closely it keeps to the cyclones' time of year, and `any_month` the chance that it does not.
    """

    chance: float = 0.25
    log_rate: Normal = Normal(float(np.log(0.5)), 0.8)
    log_ratio: Normal = Normal(float(np.log(3.0)), 0.38)
    focus: float = 2.5
    any_month: float = 0.2


# A surge grows as the square of the wind, so a cyclone stands out further than in waves. For the same reason the
# stormiest month's own surges stand out, and must not be taken for another kind of storm.
SECOND_POPULATION_OF_SURGES = SecondPopulation(0.2, log_ratio=Normal(float(np.log(3.5)), 0.38), focus=5, any_month=0.02)


def second_population_of_waves(threshold: float, scale: float) -> SecondPopulation:
    """For Hs, given the threshold and the usual excess over it in metres.

    Only the storm belts of high latitudes bring a dozen storms a year over 4 m, and tropical cyclones seldom rule
    there. Nor is a cyclone's sea in proportion to the winter storms': it stands out less where those are large.
    """
    usual = SecondPopulation()
    ratio = Normal(usual.log_ratio.mean - 0.6 * float(np.log(np.clip(scale, 0.5, 3))), 0.33)
    return SecondPopulation(0.3 * (4 / float(np.clip(threshold, 4, 7))) ** 4, usual.log_rate, ratio)


# The first population's season is two harmonics in the logarithm of its rate, sharper for the larger storms.
HARMONICS = (Normal(0, 1.5), Normal(0, 1.5), Normal(0, 0.5), Normal(0, 0.5))
SHARPENING = Normal(0.15, 0.15)

_LEAD = 2 * np.pi * 4.3 / 12
MID_MONTHS = 2 * np.pi * (np.arange(12) + 0.5) / 12
_bells = np.exp(np.multiply.outer([1.0, 3.0, 7.0], np.cos(MID_MONTHS[:, None] - MID_MONTHS))).reshape(-1, 12)
SECOND_SEASONS = 0.99 * _bells / _bells.sum(axis=1, keepdims=True) + 0.01 / 12
"""Its possible shares by month: a broad, a middling and a narrow season, centred on each month."""


def second_season_prior(first: complex, second: SecondPopulation) -> Floats:
    """The chance of each of `SECOND_SEASONS`. `first` is the mean of the storms' places on the circle of the year.

    In either hemisphere, cyclones peak in late summer and autumn, some four months before the winter storms. That
    is favoured as far as the first population has a season at all.
    """
    bell = np.exp(second.focus * min(abs(first) / 0.2, 1) * np.cos(MID_MONTHS - np.angle(first) + _LEAD))
    return np.outer([0.2, 0.4, 0.4], (1 - second.any_month) * bell / bell.sum() + second.any_month / 12).ravel()


def shape_prior_of(quantity: str, tail: Tail, floored: bool = False) -> Normal:
    """`floored` says that the tail runs towards a natural bound, as calms run towards zero."""
    if tail == "upper":
        return _SHAPES.get(quantity, _UNKNOWN_SHAPE)
    if floored:
        return _FLOORED_SHAPE
    return {"surge": _NEGATIVE_SURGE_SHAPE, "water_level": _SHAPES["surge"]}.get(quantity, _UNKNOWN_SHAPE)
