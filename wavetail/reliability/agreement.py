"""Holding answers against unbiased ones: which to believe, and which are contradicted."""

import math
from collections.abc import Collection, Mapping
from typing import get_args

from wavetail.errors import Caution
from wavetail.reliability.estimate import Estimate, Method

UNBIASED: tuple[Method, ...] = ("importance-sampling", "monte-carlo", "subset")
FITTED: tuple[Method, ...] = ("enhanced-monte-carlo", "multilinear-regression", "normality-polynomial")

Estimates = Mapping[Method, Estimate]

_TOLERATED_RATIO, _CHECKED_RATIO = 1.25, 1.5
# Two unbiased answers this many standard errors apart differ by chance once in 2,000 runs.
_STANDARD_ERRORS = 3.5


def recommend(estimates: Mapping[Method, Estimate], doubted: Collection[Method] = ()) -> Method | None:
    """The unbiased method with the narrowest interval, or else the most trusted, of those that are not doubted."""
    answered = [
        each
        for each in get_args(Method)
        if each in estimates and each not in doubted and math.isfinite(estimates[each].beta)
    ]
    if unbiased := [each for each in UNBIASED if each in answered]:
        return min(unbiased, key=lambda each: _width(estimates[each]))
    return answered[0] if answered else None


def doubts(estimates: Estimates, counted: Estimate | None, checks: Estimates | None = None) -> dict[Method, Caution]:
    """The methods whose answers an unbiased one contradicts.

    `counted` is Monte Carlo's answer if its samples were drawn, whether or not it was asked for. `checks` are unbiased
    answers that were not asked for. They allow an answer a wider margin, unless it has a warning of its own.
    """
    sampled = _sampled(estimates, counted, checks)
    overruled = _overruled(sampled)
    trusted = {name: each for name, each in sampled.items() if name not in overruled}
    standard = yardstick(estimates, counted, checks)
    found: dict[Method, Caution] = {}
    for method, estimate in estimates.items():
        if method in UNBIASED:
            wrong = method in overruled
        else:
            wrong = bool(standard and _far_out(standard[1], estimate)) or any(
                ((name not in (checks or {}) or estimate.cautions) and _contradicts(reference, estimate))
                or (method in FITTED and _misfits(reference, estimate))
                for name, reference in trusted.items()
            )
        if wrong and standard:
            name, reference = standard
            source = f"a check by {name}" if name in (checks or {}) else name
            cause = ", so it has probably missed a region of failure" * (
                method in UNBIASED and estimate.pf < reference.pf
            )
            message = (
                f"{method} gives a probability of {estimate.pf:.3g}, but {source} puts it between "
                f"{reference.lower:.4g} and {reference.upper:.4g}{cause}. Use {name}."
            )
            found[method] = Caution("methods-disagree", message)
    return found


def yardstick(
    estimates: Estimates, counted: Estimate | None, checks: Estimates | None = None
) -> tuple[Method, Estimate] | None:
    """The narrowest unbiased answer that no other overrules, or else the lowest bound."""
    sampled = _sampled(estimates, counted, checks)
    overruled = _overruled(sampled)
    trusted = [(name, each) for name, each in sampled.items() if name not in overruled]
    return min(trusted, key=lambda pair: (_width(pair[1]), pair[1].upper), default=None)


def _width(estimate: Estimate) -> float:
    return estimate.beta_upper - estimate.beta_lower


def _sampled(estimates: Estimates, counted: Estimate | None, checks: Estimates | None) -> dict[Method, Estimate]:
    """The unbiased answers that have an interval."""
    every: dict[Method, Estimate | None] = {**(checks or {}), "monte-carlo": counted, **estimates}
    return {name: each for name in UNBIASED if (each := every.get(name)) and not math.isnan(each.beta_lower)}


def _overruled(sampled: Estimates) -> set[Method]:
    """Monte Carlo cannot miss a region of failure. The others can, so of two that differ, the higher is believed."""
    counted = sampled.get("monte-carlo")
    refuted = {
        name for name, each in sampled.items() if counted and each is not counted and _contradicts(counted, each)
    }
    return refuted | {
        name
        for name, each in sampled.items()
        if each is not counted and any(_clearly_above(sampled[other], each) for other in sampled.keys() - refuted)
    }


def _clearly_above(higher: Estimate, lower: Estimate) -> bool:
    if lower.pf == 0:
        return higher.lower > lower.upper
    return higher.pf > lower.pf * math.exp(0.01 + _STANDARD_ERRORS * math.hypot(higher.variation, lower.variation))


def within_twofold(reference: Estimate, estimate: Estimate) -> bool:
    """Whether a sampled interval shows an answer to be right within a factor of two."""
    # The upper limit takes undefined samples as failures, which the estimates do not.
    upper = (
        reference.pf / reference.lower * reference.pf if reference.undefined and reference.lower else reference.upper
    )
    return upper / 2 <= estimate.pf <= 2 * reference.lower


def _far_out(reference: Estimate, estimate: Estimate) -> bool:
    """Whether an answer is surely wrong by half as much again, or is outside the interval and may be wrong twofold."""
    if estimate.pf < reference.lower / _CHECKED_RATIO or estimate.pf > reference.upper * _CHECKED_RATIO:
        return True
    outside = estimate.pf < reference.lower or estimate.pf > reference.upper
    return outside and not within_twofold(reference, estimate)


def _contradicts(reference: Estimate, estimate: Estimate) -> bool:
    """Whether an answer lies well outside a sampled interval. The margin keeps chance alone from raising it."""
    chance = 1 + 1 / math.sqrt(reference.failures or 1)
    ratio = _TOLERATED_RATIO * chance
    return estimate.pf > reference.upper * ratio or estimate.pf < reference.lower / ratio


def _misfits(reference: Estimate, estimate: Estimate) -> bool:
    """Whether a fitted method's interval, which leaves out its bias, is clear of an unbiased one."""
    return estimate.lower > 1.05 * reference.upper or 1.05 * estimate.upper < reference.lower
