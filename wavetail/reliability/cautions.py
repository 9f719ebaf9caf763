"""Warnings that come from looking at a problem and its answers together."""

import math
from collections.abc import Iterator

import numpy as np

from wavetail.errors import Caution
from wavetail.extremes.model import sign_of
from wavetail.reliability.agreement import UNBIASED, Estimates, doubts, recommend, within_twofold, yardstick
from wavetail.reliability.estimate import Estimate
from wavetail.reliability.limit_state import LimitState
from wavetail.reliability.variables import Extreme

__all__ = ["UNBIASED", "answer_cautions", "doubts", "problem_cautions", "recommend"]


def answer_cautions(
    estimates: Estimates, counted: Estimate | None, checks: Estimates | None = None
) -> Iterator[Caution]:
    for estimate in estimates.values():
        yield from estimate.cautions
    doubted = doubts(estimates, counted, checks)
    yield from doubted.values()
    sampled = (counted, *map({**(checks or {}), **estimates}.get, UNBIASED))
    yield from _undefined_cautions(next(filter(None, sampled), None))
    best, standard = recommend(estimates, doubted), yardstick(estimates, counted, checks)
    if best and best not in UNBIASED and not (standard and within_twofold(standard[1], estimates[best])):
        yield Caution(
            "unchecked-extrapolation",
            f"{best} reaches beyond what the samples can confirm, so it may be out by more than a factor of two. "
            "Confirm it with importance-sampling or subset, and more samples.",
        )
    if best and estimates[best].pf > 0.6:
        message = "Failure is more likely than not. Failure is g <= 0, so write the formula as resistance minus load."
        yield Caution("likely-failure", message)


def _undefined_cautions(estimate: Estimate | None) -> Iterator[Caution]:
    if estimate and estimate.undefined:
        yield Caution(
            "undefined-samples",
            f"The limit state is undefined on {estimate.undefined:,} of {estimate.samples:,} samples, as from the "
            "root of a negative number. Estimates leave them out. If they are failures the probability may reach "
            f"{estimate.upper:.3g}. Guard the formula with max() or if(), or use a distribution that stays in range.",
        )


def problem_cautions(limit_state: LimitState) -> Iterator[Caution]:
    space, used = limit_state.space, limit_state.names_used
    if unused := [name for name in (*space.variables, *limit_state.constants) if name not in used]:
        yield Caution("unused-name", f"The limit state does not use {', '.join(unused)}. Check the formula.")
    for name, variable in space.variables.items():
        if not math.isfinite(variable.moments()[1]):
            yield Caution("no-moments", f"The tail of {name} is so heavy that its sd, and perhaps its mean, is null.")
        if isinstance(variable, Extreme) and name in used:
            yield from _extreme_cautions(name, variable, _is_favourable(limit_state, name, variable))


def _is_favourable(limit_state: LimitState, name: str, variable: Extreme) -> bool:
    """Whether a more severe value raises every margin that it changes, with the other variables at their medians."""
    space = limit_state.space
    values = space.values(np.zeros((space.size, 2)))
    values[name] = variable.value(sign_of(variable.model.tail) * np.array([0.0, 3.0]))
    usual, severe = limit_state.margins_at(values).T
    return bool(np.any(severe > usual) and not np.any(severe < usual))


def _extreme_cautions(name: str, variable: Extreme, favourable: bool) -> Iterator[Caution]:
    upper = variable.model.tail == "upper"
    if variable.floor_probability > 0.01:
        yield Caution(
            "model-floor",
            f"The model of {name} gives no level milder than {variable.floor:.4g}, and "
            f"{100 * variable.floor_probability:.0f}% of periods hold no such event. They are taken at that level, "
            "which overstates the probability if the structure can fail there. If so, refit with a milder threshold.",
        )
    if year := variable.trend_year or variable.model.trend_year:
        yield Caution(
            "trend-year",
            f"The model of {name} has a trend, and is held at the year {year} for the whole period. If the trend is "
            "adverse the probability is too low: refit with year set to the end of the design life.",
        )
    if favourable:
        extreme, way, other = ("maximum", "higher", "lower") if upper else ("minimum", "lower", "upper")
        yield Caution(
            "favourable-extreme",
            f"{name} is a {extreme}, but a {way} value makes the structure safer, so the probability is too low. "
            f"Fit a model of the {other} tail.",
        )
