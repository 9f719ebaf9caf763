"""The sweep of a reliability request: its checks, its values and its result."""

from collections.abc import Collection
from dataclasses import replace

import numpy as np

from schemas.analyses.reliability import (
    FailureEstimate,
    ReliabilityRequest,
    SweepCurve,
    SweepPoint,
    SweepRequest,
    SweepResult,
)
from schemas.distributions import NamedDistribution
from wavetail.errors import Caution, InputError
from wavetail.reliability.assessment import Assessment, Plan, Progress, assess
from wavetail.reliability.bounded import Truncated
from wavetail.reliability.checked_sweep import checked_sweep
from wavetail.reliability.estimate import Estimate, Method, beta_of
from wavetail.reliability.factors import partial_factors
from wavetail.reliability.limit_state import LimitState
from wavetail.reliability.sweep import SEARCH_EVALUATIONS, Curve


class Sweep:
    """Making one refuses what cannot be swept. `plan` is the request's own."""

    def __init__(self, request: ReliabilityRequest, asked: SweepRequest, limit_state: LimitState, plan: Plan) -> None:
        self._request, self._asked, self._limit_state = request, asked, limit_state
        self._plan = replace(plan, samples=asked.samples or min(request.samples, 1_000_000))
        self._target = asked.target_beta if asked.target_pf is None else beta_of(asked.target_pf)
        centre, self._keep_cov = self._mean() if asked.variable else (self._constant(), False)
        reach = abs(centre) / 2 or 1.0
        ends = (
            (centre - reach, centre + reach) if asked.start is None or asked.stop is None else (asked.start, asked.stop)
        )
        # Rounded, so that a step of 0.1 gives 0.3 and not 0.30000000000000004.
        self._values = sorted(set(asked.values or (float(f"{each:.15g}") for each in np.linspace(*ends, asked.points))))

    @property
    def work(self) -> float:
        runs = len(self._values) + SEARCH_EVALUATIONS * (self._target is not None)
        return runs * Assessment(self._limit_state, self._plan).work

    def check_ends(self) -> None:
        for value in (self._values[0], self._values[-1]):
            try:
                self._at(value)
            except InputError as error:
                raise InputError(f"{self._asked.name} cannot have a mean of {value:g}. {error}", "sweep") from None

    def run(self, doubted: Collection[Method], progress: Progress) -> tuple[SweepResult, list[Caution]]:
        asked, target = self._asked, self._target
        found = checked_sweep(
            self._limit_state,
            self._plan,
            asked.name,
            self._values,
            target,
            progress,
            keep_cov=self._keep_cov,
            doubted=doubted,
        )
        value, factors = found.curves[found.recommended].value if found.recommended else None, {}
        if value is not None:
            there = self._at(value)
            factors = partial_factors(there, assess(there, Plan(("form",))), self._request.characteristic)
        result = SweepResult(
            constant=asked.name,
            keep=("cov" if self._keep_cov else "sd") if asked.variable else None,
            target_beta=target,
            target_pf=None if target is None else asked.target_pf or Estimate(beta=target).pf,
            value=value,
            recommended=found.recommended,
            methods={method: self._curve(curve) for method, curve in found.curves.items()},
            partial_factors=factors,
        )
        return result, found.cautions

    def _at(self, value: float) -> LimitState:
        return self._limit_state.with_value(self._asked.name, value, self._keep_cov)

    def _constant(self) -> float:
        name, constants = self._asked.name, self._request.constants
        if name not in constants.keys() & self._limit_state.names_used:
            remedy = "Put it in constants, and use it in the formula."
            if name in self._request.variables:
                remedy = "To move its mean, give it as the sweep's variable."
            raise InputError(f"{name!r} is not a constant of the limit state. {remedy}", "sweep/constant")
        return constants[name]

    def _mean(self) -> tuple[float, bool]:
        """The variable's mean, and whether it keeps its coefficient of variation."""
        name, given = self._asked.name, self._request.variables.get(self._asked.name)
        if not isinstance(given, NamedDistribution) or name not in self._limit_state.names_used:
            raise InputError(
                f"{name!r} is not a named distribution that the limit state uses. To move a stored model, add a "
                "constant to it in the formula and sweep that.",
                "sweep/variable",
            )
        variable = self._limit_state.space.variables[name]
        mean, sd = (variable.whole if isinstance(variable, Truncated) else variable).moments()
        if not np.isfinite(sd):
            raise InputError(f"{name} has no finite sd, so its mean cannot be moved.", "sweep/variable")
        # An exponential distribution that starts at 0 has a cov of 1 whatever its mean.
        by_cov = given.cov is not None or (given.distribution == "exponential" and mean == sd and given.sd is None)
        return mean, self._asked.keep == "cov" if self._asked.keep else by_cov

    def _curve(self, curve: Curve) -> SweepCurve:
        points = [
            SweepPoint(value=value, **dict(FailureEstimate.model_validate(estimate)))
            for value, estimate in zip(self._values, curve.estimates, strict=True)
        ]
        return SweepCurve(points=points, value=curve.value, lower=curve.lower, upper=curve.upper)
