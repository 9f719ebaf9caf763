"""No answer stands unchecked: each is held against small independent samples, and gives way to them if it is wrong."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, replace

from wavetail.errors import Caution
from wavetail.reliability.agreement import FITTED, doubts, recommend, within_twofold, yardstick
from wavetail.reliability.assessment import Plan, Progress, assess
from wavetail.reliability.cautions import answer_cautions
from wavetail.reliability.estimate import Estimate, Method
from wavetail.reliability.limit_state import LimitState

CHECK_SAMPLES: dict[Method, int] = {"importance-sampling": 50_000, "subset": 200_000}
"""The two miss a region of failure for different reasons, so each is the other's check as well."""


@dataclass(frozen=True)
class Review:
    """`estimates` are those asked for, and a check too if it had to take over as `recommended`."""

    estimates: dict[Method, Estimate]
    checks: dict[Method, Estimate]
    doubted: dict[Method, Caution]
    recommended: Method | None
    cautions: list[Caution]

    @property
    def answer(self) -> Estimate:
        return self.estimates[self.recommended] if self.recommended else Estimate()


def review(
    limit_state: LimitState,
    plan: Plan,
    estimates: Mapping[Method, Estimate],
    counted: Estimate | None = None,
    progress: Progress = float,
) -> Review:
    """`estimates` are the plan's answers, and `counted` is Monte Carlo's if its samples were drawn."""
    checks: dict[Method, Estimate] = {}
    if any(_needs_check(method, each) for method, each in estimates.items()):
        for method in (each for each in CHECK_SAMPLES if each not in estimates):
            small = replace(plan, methods=(method,), samples=CHECK_SAMPLES[method], seed=plan.seed + 1)
            checks |= assess(limit_state, small, progress)
    doubted, found = doubts(estimates, counted, checks), dict(estimates)
    cautions = list(answer_cautions(estimates, counted, checks))
    if standard := yardstick(estimates, counted, checks):
        name, reference = standard
        found |= {method: _holding(each, reference) for method, each in estimates.items() if method in FITTED}
        best = recommend(found, doubted)
        if name not in found and (_is_vague(found[best], reference) if best else doubted):
            found[name] = reference
            cautions += reference.cautions
    return Review(found, checks, doubted, recommend(found, doubted), cautions)


def _needs_check(method: Method, estimate: Estimate) -> bool:
    """Monte Carlo cannot be biased, so it needs none unless it rests on very few failures."""
    if method == "monte-carlo":
        return estimate.pf > 0 and not within_twofold(estimate, estimate)
    return not math.isnan(estimate.beta)


def _is_vague(answer: Estimate, reference: Estimate) -> bool:
    """Whether an unbiased answer may be out twofold by its own account, while the reference is not."""
    return answer.variation > 0 and not within_twofold(answer, answer) and within_twofold(reference, reference)


def _holding(fitted: Estimate, reference: Estimate) -> Estimate:
    """A fitted curve's own interval leaves out its misfit. One that also spans an unbiased interval does not."""
    if math.isnan(fitted.beta):
        return fitted
    return replace(
        fitted,
        beta_lower=min(fitted.beta_lower, reference.beta_lower),
        beta_upper=max(fitted.beta_upper, reference.beta_upper),
    )
