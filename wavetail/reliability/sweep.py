"""Beta against one constant or the mean of one variable, and the value of it that meets a target.

Every value is assessed on the same random numbers, so a sampled curve is smooth enough to solve. That of subset
simulation stays rough, as its chains part ways, and is solved only to a small part of its interval.
"""

import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cache
from itertools import pairwise

from scipy.optimize import brentq

from wavetail.errors import Caution, InputError
from wavetail.reliability.assessment import Plan, Progress, assess
from wavetail.reliability.estimate import Estimate, Method
from wavetail.reliability.limit_state import LimitState

SEARCH_EVALUATIONS = 30
"""About how many more assessments a target costs."""

_EXTENSIONS = 7
_HUGE_BETA = 40.0
_MISS = 0.03
_ROUGHNESS = 0.15


@dataclass(frozen=True)
class Curve:
    """One method's estimate at each value. `value` meets the target, and `lower` and `upper` are its limits."""

    estimates: list[Estimate]
    value: float = math.nan
    lower: float = math.nan
    upper: float = math.nan
    cautions: list[Caution] = field(default_factory=list)
    at_target: Estimate | None = None


def sweep(
    limit_state: LimitState,
    plan: Plan,
    constant: str,
    values: Sequence[float],
    target_beta: float | None = None,
    progress: Progress = float,
    *,
    keep_cov: bool = False,
) -> dict[Method, Curve]:
    """`values` are two or more, in rising order. A target that they do not bracket is sought beyond them.

    If `constant` names a variable, its mean is moved. Its sd stays, or with `keep_cov` its coefficient of variation.
    """
    stages = len(values) + (target_beta is not None) * len(plan.methods)

    def at(value: float, chosen: Plan, stage: int) -> dict[Method, Estimate]:
        progress(stage / stages)
        try:
            moved = limit_state.with_value(constant, value, keep_cov)
        except InputError:
            if value in values:
                raise
            return dict.fromkeys(
                chosen.methods, Estimate()
            )  # The search has left the means that the variable can have.
        return assess(moved, chosen, lambda _: progress(stage / stages))

    def curve(method: Method, stage: int) -> Curve:
        known = {value: row[method] for value, row in zip(values, rows, strict=True)}
        alone, label = replace(plan, methods=(method,)), f"{method}, sweep of {constant}"
        estimate = cache(lambda value: known.get(value) or at(value, alone, stage)[method])
        found = Curve(list(known.values()))
        if target_beta is not None:
            found = _meet(estimate, values, target_beta, label, rough=method == "subset")
        return replace(found, cautions=[*found.cautions, *_point_cautions(known, found.at_target, label)])

    rows = [at(value, plan, stage) for stage, value in enumerate(values)]
    return {method: curve(method, stage) for stage, method in enumerate(plan.methods, len(values))}


def _point_cautions(known: Mapping[float, Estimate], at_target: Estimate | None, label: str) -> Iterator[Caution]:
    if gaps := [value for value, each in known.items() if not math.isfinite(each.beta)]:
        reasons = dict.fromkeys(caution.code for value in gaps for caution in known[value].cautions)
        places = ", ".join(f"{value:.4g}" for value in gaps)
        yield Caution("sweep-gap", f"{label}: there is no beta at {places} ({', '.join(reasons) or 'out of range'}).")
    if undefined := [value for value, each in known.items() if each.undefined]:
        message = f"{label}: the limit state is undefined on some samples at {len(undefined)} values. Read the limits."
        yield Caution("undefined-samples", message)
    for caution in at_target.cautions if at_target else ():
        yield Caution(caution.code, f"{label}, at the target: {caution.message}")


def _meet(
    estimate: Callable[[float], Estimate], values: Sequence[float], target: float, label: str, rough: bool
) -> Curve:
    estimates = [estimate(value) for value in values]
    sampled = any(each.samples for each in estimates)

    def solve(quantity: str) -> float:
        def gap(value: float) -> float:
            found = estimate(value)
            miss: float = getattr(found, quantity) - target
            is_noise = (
                rough and value not in values and abs(miss) < _ROUGHNESS * (found.beta_upper - found.beta_lower) < 1
            )
            return 0.0 if is_noise else miss

        return _root(gap, values, 1e-3 if sampled else 1e-8)

    value = solve("beta")
    if math.isnan(value):
        message = f"{label}: no value was found at which beta is {target:.4g}. Move the range, or use another method."
        return Curve(estimates, cautions=[Caution("target-not-met", message)])
    cautions = []
    if not values[0] <= value <= values[-1]:
        message = f"{label}: the target is met at {value:.4g}, outside the range swept. Check the formula holds there."
        cautions.append(Caution("target-outside-sweep", message))
    elif len(_brackets(values, [each.beta - target for each in estimates])) > 1:
        message = f"{label}: beta crosses its target more than once, and the lowest value is given. Read the curve."
        cautions.append(Caution("several-solutions", message))
    if not sampled:
        return Curve(estimates, value, cautions=cautions, at_target=estimate(value))
    safe, bold = solve("beta_lower"), solve("beta_upper")
    lower, upper = (safe, bold) if safe < value or bold > value else (bold, safe)
    if math.isnan(lower + upper):
        message = f"{label}: the samples do not bound the value, so a limit is null. Use more samples."
        cautions.append(Caution("unbounded-interval", message))
    return Curve(estimates, value, min(lower, value), max(upper, value), cautions, estimate(value))


def _brackets(values: Sequence[float], gaps: Sequence[float]) -> list[tuple[float, float]]:
    known = [(value, gap) for value, gap in zip(values, gaps, strict=True) if not math.isnan(gap)]
    return [(left, right) for (left, a), (right, b) in pairwise(known) if (a < 0) != (b < 0)]


def _root(gap: Callable[[float], float], values: Sequence[float], tolerance: float) -> float:
    """The lowest zero of `gap`, to a share of its bracket. NaN if there is none, or if `gap` jumps across it."""
    grid = list(values)
    for _ in range(_EXTENSIONS + 1):
        gaps = [min(max(gap(value), -_HUGE_BETA), _HUGE_BETA) for value in grid]
        if brackets := _brackets(grid, gaps):
            break
        known, span = [abs(each) for each in gaps if not math.isnan(each)], grid[-1] - grid[0]
        if not known or known[0] == known[-1]:
            grid = [grid[0] - span / 2, *grid, grid[-1] + span / 2]
        elif known[0] > known[-1]:
            grid = [*grid, grid[-1] + span]
        else:  # A positive constant is first brought near zero, where the formula may have a pole.
            grid = [grid[0] / 8 if 0 < values[0] / 50 < grid[0] <= span else grid[0] - span, *grid]
    else:
        return math.nan
    left, right = brackets[0]

    def finite_gap(value: float) -> float:
        # A value with no answer ends the search as if it were the root, and then fails the check below.
        return 0.0 if math.isnan(found := gap(value)) else min(max(found, -_HUGE_BETA), _HUGE_BETA)

    precision = max(tolerance * (right - left), 1e-300)
    root = brentq(finite_gap, left, right, xtol=precision, maxiter=SEARCH_EVALUATIONS, disp=False)
    return root if abs(gap(root)) < _MISS else math.nan
