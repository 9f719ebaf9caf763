"""A structure at a site, written out as an ordinary limit state."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from wavetail.errors import InputError
from wavetail.methods.fit import Fit
from wavetail.methods.model_uncertainty import life_extreme
from wavetail.methods.structure_options import StructureOptions
from wavetail.records.units import factor
from wavetail.records.variables import QUANTITIES
from wavetail.reliability import structures
from wavetail.reliability.estimate import beta_of
from wavetail.reliability.formula import parse
from wavetail.reliability.limit_state import LimitState
from wavetail.reliability.naming import marginal
from wavetail.reliability.nataf import Correlation
from wavetail.reliability.space import Space
from wavetail.reliability.variables import Variable
from wavetail.waves.association import SPREAD
from wavetail.waves.periods import PeriodRelation

_PEAK_OVER_SPECTRAL = 1.1
"""Tp over Tm-1,0, which EurOtop gives for a spectrum with one peak."""


@dataclass(frozen=True)
class Expansion:
    """`fits` are the variables that come from a model, and `named` the others, as a request gives them."""

    formula: structures.Structure
    fits: Mapping[str, Fit]
    named: Mapping[str, Mapping[str, Any]]
    constants: Mapping[str, float]
    years: float
    correlations: list[Correlation]

    def with_size(self, size: float) -> "Expansion":
        return replace(self, constants={**self.constants, self.formula.size: size})

    def limit_state(self) -> LimitState:
        variables: dict[str, Variable] = {name: marginal(**given) for name, given in self.named.items()}
        variables |= {name: life_extreme(fit, self.years) for name, fit in self.fits.items()}
        margins = {name: parse(text, [*variables, *self.constants]) for name, text in self.formula.margins.items()}
        return LimitState(Space(variables, correlations=self.correlations), margins, self.constants, "parallel")

    def as_request(self, models: Mapping[str, str]) -> dict[str, Any]:
        """The fields of a reliability request. `models` gives the id under which each of `fits` is stored."""
        margins, is_system = dict(self.formula.margins), len(self.formula.margins) > 1
        return {
            "variables": {**{name: {"model": models[name], "years": self.years} for name in self.fits}, **self.named},
            "constants": dict(self.constants),
            "correlation": [{"variables": [each.first, each.second], "rho": each.rho} for each in self.correlations],
            "limit_state": margins if is_system else next(iter(margins.values())),
            "system": "parallel" if is_system else "series",
        }


def formula_of(options: StructureOptions, has_water_model: bool) -> structures.Structure:
    """Refuses options that lack what the structure needs."""
    if has_water_model and options.water_level is not None:
        raise InputError("Give a fixed water level or a model of it, not both.", "water_level")
    needs_water = options.structure != "rock" or options.toe_level is not None
    if needs_water and options.water_level is None and not has_water_model:
        raise InputError(
            "Give the still water level in the storm, or a model of it. 0 gives the freeboard.", "water_level"
        )
    if options.water_level is not None and options.toe_level is not None and options.toe_level >= options.water_level:
        raise InputError("The toe must be below the water. Give its level, such as -12, not the depth.", "toe_level")
    if options.structure == "wall":
        return structures.wall()
    if options.slope is None:
        raise InputError("Give the slope as its cotangent: 2 for a slope of 1 in 2.", "slope")
    return structures.slope(options.roughness == 1) if options.structure == "slope" else structures.rock(options.slope)


def expand(
    formula: structures.Structure,
    options: StructureOptions,
    waves: Fit,
    water: Fit | None,
    periods: PeriodRelation | None,
) -> Expansion:
    """The size is left at 0. `periods` is needed if the formula has a period."""
    fits, correlations = {"Hs": waves}, []
    constants = {formula.size: 0.0, **{name: float(getattr(options, name)) for name in formula.inputs}}
    named = {
        name: {"distribution": "normal", "mean": mean, "sd": sd} for name, (mean, sd) in formula.coefficients.items()
    }
    if formula.size == "crest" and water:
        fits["water"] = water
        correlations = [Correlation("Hs", "water", options.correlation)] if options.correlation else []
    elif formula.size == "crest":
        constants["water"] = options.water_level or 0.0
    if formula.period and periods:
        hs = float(life_extreme(waves, options.design_life).value(np.array([beta_of(options.target_pf)]))[0])
        constants["period_a"], constants["period_b"], sigma = _power_law(periods, formula.period, hs)
        named["period_scatter"] = {"distribution": "lognormal", "mu": 0.0, "sigma": sigma}
    return Expansion(formula, fits, named, constants, options.design_life, correlations)


def _power_law(periods: PeriodRelation, wanted: str, hs: float) -> tuple[float, float, float]:
    """a, b and the sd of ln T in T = a Hs^b, which touches the sea state's median period and its high one at `hs`.

    The long periods are matched, as it is they that overtop and that move stone.
    """
    kind, ratio = ("tz", 1.0) if wanted == "tz" else ("tp", 1 / _PEAK_OVER_SPECTRAL)
    lower, median, higher, high = (
        ratio * periods.converted([hs / 1.1, hs, hs * 1.1, hs], kind, [0, 0, 0, SPREAD])
    ).tolist()
    exponent = round(math.log(higher / lower) / math.log(1.1**2), 4)
    return round(median / hs**exponent, 4), exponent, round(max(math.log(high / median) / SPREAD, 1e-3), 4)


def check_models(waves: Fit, water: Fit | None) -> None:
    _check_model(waves, "model", "hs", "significant wave height")
    if water:
        _check_model(water, "water_level_model", "water_level", "water level")


def _check_model(fit: Fit, field: str, quantity: str, words: str) -> None:
    if fit.variable in QUANTITIES and fit.variable != quantity:
        raise InputError(f"This is a model of {fit.variable}. Give one of the {words}.", field)
    if fit.unit and factor(fit.unit, "m") != 1:
        raise InputError(f"This model is in {fit.unit}. Give one of the {words} in metres.", field)
    if fit.failure:
        raise InputError(f"This fit failed, so nothing can be sized on it. {fit.failure}", field)
    if fit.model.tail != "upper":
        raise InputError(f"This is a model of the lowest values. Give one of the highest {words}.", field)
