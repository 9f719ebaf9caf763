"""The parts of a question put to a fit: the periods asked for, and the chance of a level with its warnings."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from datetime import timedelta

import numpy as np
from numpy.typing import ArrayLike

from wavetail.clock import YEAR
from wavetail.errors import Caution, InputError
from wavetail.extremes.model import Exceedance, FittedModel
from wavetail.notation import parse_duration
from wavetail.wording import amount


@dataclass(frozen=True)
class Chance(Exceedance):
    """`lower` and `upper` are limits of the probability, and `predictive` its mean. They are NaN if unknown."""

    lower: float
    upper: float
    predictive: float
    hours_per_year: float | None
    warnings: list[Caution]


def periods_in_years(periods: ArrayLike) -> list[float]:
    try:
        listed = np.atleast_1d(np.asarray(periods, object)).tolist()
        return [parse_duration(each) / YEAR if isinstance(each, str | timedelta) else float(each) for each in listed]
    except (TypeError, ValueError) as error:
        raise InputError('Give periods as numbers of years, or as durations such as "3h".', "periods") from error


def exceedance_cautions(
    model: FittedModel, level: float, unit: str | None, found: Exceedance, hours: float | None
) -> Iterator[Caution]:
    value = amount(level, unit, 6)
    if not math.isfinite(found.return_period):
        yield Caution(
            "beyond-bound",
            f"The model gives {value} no chance at all, so it has no return period. A fitted bound is "
            "uncertain: do not read this as a guarantee.",
        )
    if math.isinf(found.rate):
        yield Caution("always-exceeded", f"The model always exceeds {value}, so it has no rate.")
    if model.trend_year is not None:
        yield Caution(
            "trend-year",
            f"The return period is that of {model.trend_year}. The probability is for a life that starts then, with "
            "the trend carried on as a straight line. For another start, refit with year.",
        )
    if hours is not None and math.isnan(model.level(found.rate)[0]):
        yield Caution(
            "everyday-level",
            f"{value} is met too often to be among the modelled extremes, so its rate and return period are "
            "rough. Use hours_per_year, or a simulation with this limit.",
        )
