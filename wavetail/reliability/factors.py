"""Partial safety factors: how far each variable at the design point lies from its characteristic value."""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Literal

import numpy as np

from wavetail.reliability.estimate import Estimate, Method
from wavetail.reliability.limit_state import LimitState


@dataclass(frozen=True)
class PartialFactor:
    """A load's design value is `factor` times its characteristic value, and a resistance's is that value over
    `factor`. There is no factor, NaN, unless the two values have the same sign."""

    role: Literal["load", "resistance"]
    characteristic: float
    design_value: float
    factor: float
    alpha: float


def partial_factors(
    limit_state: LimitState, estimates: Mapping[Method, Estimate], characteristic: Mapping[str, float] | None = None
) -> dict[str, PartialFactor]:
    """From the first method with a design point. A characteristic value that is not given is the variable's mean, or
    its median if it has no mean or is one of a pair of waves."""
    order: tuple[Method, ...] = ("form", "sorm", "multilinear-regression")
    source = next((each for each in map(estimates.get, order) if each and each.design_point), Estimate())
    if not (source.design_point and source.alpha):
        return {}
    space, used = limit_state.space, limit_state.names_used
    means = {name: mean for name, each in space.variables.items() if math.isfinite(mean := each.moments()[0])}
    usual = {**space.point(np.zeros(space.size)), **means, **(characteristic or {})}
    return {
        name: _factor(usual[name], value, source.alpha[name])
        for name, value in source.design_point.items()
        if name in used
    }


def _factor(characteristic: float, design_value: float, alpha: float) -> PartialFactor:
    # A negative variable is a load if it is its size that does the harm.
    is_load = (alpha >= 0) == (characteristic >= 0)
    ratio = design_value / characteristic if design_value * characteristic > 0 else math.nan
    return PartialFactor(
        "load" if is_load else "resistance", characteristic, design_value, ratio if is_load else 1 / ratio, alpha
    )
