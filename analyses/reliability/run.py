import math
from collections.abc import Collection, Iterator
from dataclasses import replace

import numpy as np

from analyses.context import Context
from analyses.reliability.limit_states import Models, build, echo
from schemas.analyses.reliability import (
    CorrelationEcho,
    FailureEstimate,
    JointEcho,
    ModelVariable,
    ReliabilityRequest,
    ReliabilityResult,
    SweepCurve,
    SweepPoint,
    SweepRequest,
    SweepResult,
)
from wavetail.errors import InputError
from wavetail.methods.model_uncertainty import model_cautions
from wavetail.reliability.assessment import Assessment, Plan, Tally, add_up
from wavetail.reliability.cautions import answer_cautions, doubts, problem_cautions, recommend
from wavetail.reliability.estimate import Estimate, Method, beta_of
from wavetail.reliability.limit_state import LimitState
from wavetail.reliability.periods import period_cautions, reference_period
from wavetail.reliability.space import Space
from wavetail.reliability.sweep import SEARCH_EVALUATIONS, Curve, sweep
from wavetail.reliability.variables import moments_of

# In the units of Assessment.work, each very roughly a nanosecond.
MAX_WORK = 10**12
MAX_SWEEP_WORK = 10**11
# The share of the progress that comes before a sweep is one over this.
_SWEEP_STAGES = 5


def check(request: ReliabilityRequest) -> None:
    assessment = Assessment(build(request), _plan(request))
    _check_work(assessment.work, MAX_WORK, "samples")
    if not (asked := request.sweep):
        return
    if asked.constant not in request.constants.keys() & assessment.limit_state.names_used:
        raise InputError(
            f"{asked.constant!r} is not a constant of the limit state. Put it in constants, and use it in the formula.",
            "sweep/constant",
        )
    runs = len(_sweep_values(request, asked)) + SEARCH_EVALUATIONS * (_target_beta(asked) is not None)
    _check_work(runs * replace(assessment, plan=_sweep_plan(request, asked)).work, MAX_SWEEP_WORK, "sweep/samples")


def _check_work(work: float, ceiling: float, field: str) -> None:
    if work > ceiling:
        raise InputError(
            f"This is {work / ceiling:.2f} times the most work that one job may do. Use fewer samples or methods: "
            "importance-sampling needs few samples for any probability.",
            field,
        )


def run(request: ReliabilityRequest, context: Context) -> ReliabilityResult:
    models = _models(request, context)
    limit_state = build(request, models)
    assessment, space = Assessment(limit_state, _plan(request)), limit_state.space
    with context.stage(0, _SWEEP_STAGES if request.sweep else 1):
        tally = _sample(assessment, context)
    estimates = assessment.conclude(tally)
    counted = assessment.counted(tally) if "monte-carlo" in tally.sums else None
    doubted, cautions = doubts(estimates, counted), list(answer_cautions(estimates, counted))
    best = recommend(estimates, doubted)
    answer, swept = estimates[best] if best else Estimate(), None
    if request.sweep:
        curves = _sweep(request, request.sweep, limit_state, context)
        swept = _sweep_result(request, request.sweep, curves, doubted)
        said = tuple(each.message for each in cautions)
        cautions += [each for curve in curves.values() for each in curve.cautions if not each.message.endswith(said)]
    cautions += problem_cautions(limit_state)
    cautions += period_cautions(limit_state)
    cautions += model_cautions(
        limit_state, {name: each.fit for name, each in models.items()}, (swept and swept.target_pf) or answer.pf
    )
    return ReliabilityResult(
        beta=answer.beta,
        pf=answer.pf,
        recommended=best,
        period=reference_period(limit_state),
        confidence=request.confidence,
        methods=estimates,
        sweep=swept,
        variables={name: echo(space.variables[name], models.get(name)) for name in request.variables},
        joint=list(_joint(space)),
        correlation=[
            CorrelationEcho(variables=[given.first, given.second], rho=given.rho, score_rho=scores.rho)
            for given, scores in zip(space.correlations, space.score_correlations, strict=True)
        ],
        warnings=cautions,
        provenance=context.provenance(request),
    )


def _sample(assessment: Assessment, context: Context) -> Tally:
    if len(parts := assessment.parts) > 1:
        return add_up(context.split(len(parts), Tally))
    return assessment.sample(assessment.plan.batches, context.progress)


def part(request: ReliabilityRequest, index: int, context: Context) -> Tally:
    assessment = Assessment(build(request, _models(request, context)), _plan(request))
    return assessment.sample(assessment.parts[index], context.progress)


def _models(request: ReliabilityRequest, context: Context) -> Models:
    variables = request.variables.items()
    return {name: context.model(each.model) for name, each in variables if isinstance(each, ModelVariable)}


def _plan(request: ReliabilityRequest) -> Plan:
    methods = tuple(dict.fromkeys(request.methods))
    return Plan(methods, request.samples, request.seed, request.confidence, request.regression_tolerance)


def _joint(space: Space) -> Iterator[JointEcho]:
    for names, wave in space.waves.items():
        mean, sd = moments_of(wave.height)
        yield JointEcho(names=list(names), mean_height=mean, rms_height=math.hypot(mean, sd))


def _sweep_plan(request: ReliabilityRequest, asked: SweepRequest) -> Plan:
    return replace(_plan(request), samples=asked.samples or min(request.samples, 1_000_000))


def _sweep_values(request: ReliabilityRequest, asked: SweepRequest) -> list[float]:
    centre = request.constants[asked.constant]
    reach = abs(centre) / 2 or 1.0
    ends = (centre - reach, centre + reach) if asked.start is None or asked.stop is None else (asked.start, asked.stop)
    # Rounded, so that a step of 0.1 gives 0.3 and not 0.30000000000000004.
    return sorted(set(asked.values or (float(f"{each:.15g}") for each in np.linspace(*ends, asked.points))))


def _target_beta(asked: SweepRequest) -> float | None:
    return asked.target_beta if asked.target_pf is None else beta_of(asked.target_pf)


def _sweep(
    request: ReliabilityRequest, asked: SweepRequest, limit_state: LimitState, context: Context
) -> dict[Method, Curve]:
    def progress(done: float) -> None:
        context.progress((1 + (_SWEEP_STAGES - 1) * done) / _SWEEP_STAGES)

    plan, values = _sweep_plan(request, asked), _sweep_values(request, asked)
    return sweep(limit_state, plan, asked.constant, values, _target_beta(asked), progress)


def _sweep_result(
    request: ReliabilityRequest, asked: SweepRequest, curves: dict[Method, Curve], doubted: Collection[Method]
) -> SweepResult:
    values, target = _sweep_values(request, asked), _target_beta(asked)
    solved = {method: curve.at_target for method, curve in curves.items() if curve.at_target}
    best = recommend(solved, doubted)
    return SweepResult(
        constant=asked.constant,
        target_beta=target,
        target_pf=None if target is None else asked.target_pf or Estimate(beta=target).pf,
        value=curves[best].value if best else None,
        recommended=best,
        methods={method: _curve(values, curve) for method, curve in curves.items()},
    )


def _curve(values: list[float], curve: Curve) -> SweepCurve:
    points = [
        SweepPoint(value=value, **dict(FailureEstimate.model_validate(estimate)))
        for value, estimate in zip(values, curve.estimates, strict=True)
    ]
    return SweepCurve(points=points, value=curve.value, lower=curve.lower, upper=curve.upper)
