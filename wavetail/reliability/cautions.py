"""Which answer to trust, and warnings that come from looking at a problem and its answers together."""

import math
from collections.abc import Collection, Iterator, Mapping
from typing import get_args

import numpy as np

from wavetail.errors import Caution
from wavetail.extremes.model import sign_of
from wavetail.reliability.estimate import Estimate, Method
from wavetail.reliability.limit_state import LimitState
from wavetail.reliability.variables import Extreme

UNBIASED: tuple[Method, ...] = ("importance-sampling", "monte-carlo")

_FITTED: tuple[Method, ...] = ("enhanced-monte-carlo", "multilinear-regression", "normality-polynomial")
_TOLERATED_RATIO = 1.25


def recommend(estimates: Mapping[Method, Estimate], doubted: Collection[Method] = ()) -> Method | None:
    """The unbiased method with the narrowest interval, or else the most trusted, of those that are not doubted."""
    answered = [
        each
        for each in get_args(Method)
        if each in estimates and each not in doubted and math.isfinite(estimates[each].beta)
    ]
    if unbiased := [each for each in UNBIASED if each in answered]:
        return min(unbiased, key=lambda each: estimates[each].beta_upper - estimates[each].beta_lower)
    return answered[0] if answered else None


def doubts(estimates: Mapping[Method, Estimate], counted: Estimate | None) -> dict[Method, Caution]:
    """The methods whose answers an unbiased one contradicts.

    `counted` is Monte Carlo's answer if its samples were drawn, whether or not it was asked for. It comes before
    importance sampling, which can miss a region of failure.
    """
    found: dict[Method, Caution] = {}
    weighted = estimates.get("importance-sampling")
    references = {"monte-carlo": counted}
    if weighted and not (counted and _contradicts(counted, weighted)):
        references["importance-sampling"] = weighted
    for name, reference in references.items():
        for method, estimate in estimates.items():
            if not reference or method == "monte-carlo":
                continue
            if _contradicts(reference, estimate) or (method in _FITTED and _misfits(reference, estimate)):
                message = (
                    f"{method} gives a probability of {estimate.pf:.3g}, but {name} puts it between "
                    f"{reference.lower:.4g} and {reference.upper:.4g}. Use {name}."
                )
                found[method] = Caution("methods-disagree", message)
    return found


def answer_cautions(estimates: Mapping[Method, Estimate], counted: Estimate | None) -> Iterator[Caution]:
    for estimate in estimates.values():
        yield from estimate.cautions
    doubted = doubts(estimates, counted)
    yield from doubted.values()
    yield from _undefined_cautions(counted or estimates.get("importance-sampling"))
    best = recommend(estimates, doubted)
    if best in _FITTED and counted and (counted.failures or 0) < 10:
        yield Caution(
            "unchecked-extrapolation",
            f"{best} reaches beyond the samples, of which {counted.failures} failed. Its interval leaves out the error "
            "of its curve. Confirm it with importance-sampling.",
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
    if year := variable.model.trend_year:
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


def _contradicts(reference: Estimate, estimate: Estimate) -> bool:
    """Whether an answer lies well outside a sampled interval. The margin keeps chance alone from raising it."""
    chance = 1 + 1 / math.sqrt(reference.failures or 1)
    ratio = _TOLERATED_RATIO * chance
    return estimate.pf > reference.upper * ratio or estimate.pf < reference.lower / ratio


def _misfits(reference: Estimate, estimate: Estimate) -> bool:
    """Whether a fitted method's interval, which leaves out its bias, is clear of an unbiased one."""
    return estimate.lower > 1.05 * reference.upper or 1.05 * estimate.upper < reference.lower
