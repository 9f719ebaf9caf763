"""The risk over a design life, read from a design model."""

import math
from dataclasses import dataclass

from wavetail.methods.fit import Fit

_RISKS = (0.5, 0.2, 0.1, 0.05)


@dataclass(frozen=True)
class Encounter:
    """The chance of meeting one period's level at least once in the life, with its limits and its mean."""

    period: float
    level: float
    probability: float
    lower: float
    upper: float
    predictive: float


@dataclass(frozen=True)
class RiskLevel:
    """The level that is met with `probability` in the life."""

    probability: float
    period: float
    level: float
    lower: float
    upper: float
    predictive: float


@dataclass(frozen=True)
class LifeRisk:
    years: int
    unit: str | None
    encounters: list[Encounter]
    levels: list[RiskLevel]


def life_risk(fit: Fit, years: int) -> LifeRisk:
    """Storms arrive as a Poisson process, so a level of period T is met with the chance 1 - exp(-years / T)."""
    encounters = [
        Encounter(row.period, row.level, chance.probability, chance.lower, chance.upper, chance.predictive)
        for row in fit.levels
        if math.isfinite(row.level)
        for chance in [fit.exceedance(row.level, years)]
    ]
    rows = fit.return_levels([-years / math.log1p(-risk) for risk in _RISKS], convention="recurrence")
    levels = [RiskLevel(risk, **vars(row)) for risk, row in zip(_RISKS, rows, strict=True)]
    return LifeRisk(years, fit.level_unit, encounters, levels)
