"""A sweep whose answer is checked where it is read: at the target, or else at both ends."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass, replace

from wavetail.errors import Caution
from wavetail.reliability.agreement import FITTED, recommend
from wavetail.reliability.assessment import Plan, Progress
from wavetail.reliability.estimate import Method
from wavetail.reliability.limit_state import LimitState
from wavetail.reliability.review import CHECK_SAMPLES, review
from wavetail.reliability.sweep import Curve, sweep


@dataclass(frozen=True)
class CheckedSweep:
    """`recommended` is the method whose value meets the target. `curves` include a check's if one had to take over."""

    curves: dict[Method, Curve]
    recommended: Method | None
    cautions: list[Caution]


def checked_sweep(
    limit_state: LimitState,
    plan: Plan,
    name: str,
    values: Sequence[float],
    target_beta: float | None = None,
    progress: Progress = float,
    *,
    keep_cov: bool = False,
    doubted: Collection[Method] = (),
) -> CheckedSweep:
    """As `sweep`. The `doubted` methods are swept, but recommended only if no other method meets the target."""
    curves = sweep(limit_state, plan, name, values, target_beta, progress, keep_cov=keep_cov)
    solved = {method: curve.at_target for method, curve in curves.items() if curve.at_target}
    if best := recommend(solved, doubted) or recommend(solved):
        places = {curves[best].value: {best: solved[best]}}
    else:
        places = {values[at]: {method: curve.estimates[at] for method, curve in curves.items()} for at in (0, -1)}
    cautions = []
    for value, estimates in places.items():
        there = limit_state.with_value(name, value, keep_cov)
        found = review(there, plan, estimates, estimates.get("monte-carlo"), lambda _: progress(1))
        said = [each for each in found.cautions if each.code in ("methods-disagree", "unchecked-extrapolation")]
        cautions += [Caution(each.code, f"With {name} at {value:.4g}: {each.message}") for each in said]
        if (better := found.recommended) and better not in curves:
            small = replace(plan, methods=(better,), samples=CHECK_SAMPLES[better])
            curves |= sweep(limit_state, small, name, values, target_beta, lambda _: progress(1), keep_cov=keep_cov)
        if best and better != best:
            best = better if better and curves[better].at_target else None
    if fitted := [method for method in curves if method in FITTED]:
        message = (
            f"In the sweep, the intervals of {' and '.join(fitted)} hold the sampling error alone, and leave out the "
            "misfit of the curve or plane. Sweep with importance-sampling for an interval that holds the whole error."
        )
        cautions.append(Caution("partial-interval", message))
    return CheckedSweep(curves, best, [*(each for curve in curves.values() for each in curve.cautions), *cautions])
