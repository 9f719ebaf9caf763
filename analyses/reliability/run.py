import math
from collections.abc import Iterator

from analyses.context import Context
from analyses.reliability.limit_states import Models, build, echo
from analyses.reliability.sweeps import Sweep
from schemas.analyses.reliability import (
    CorrelationEcho,
    JointEcho,
    ModelVariable,
    ReliabilityRequest,
    ReliabilityResult,
)
from wavetail.errors import InputError
from wavetail.methods.model_uncertainty import model_cautions
from wavetail.reliability.assessment import Assessment, Plan, Tally, add_up
from wavetail.reliability.cautions import problem_cautions
from wavetail.reliability.factors import partial_factors
from wavetail.reliability.periods import period_cautions, reference_period
from wavetail.reliability.review import review
from wavetail.reliability.space import Space
from wavetail.reliability.variables import moments_of

# In the units of Assessment.work, each very roughly a nanosecond.
MAX_WORK = 15 * 10**11
MAX_SWEEP_WORK = 15 * 10**10
# The share of the progress that comes before a sweep is one over this.
_SWEEP_STAGES = 5


def check(request: ReliabilityRequest) -> None:
    assessment = Assessment(build(request), _plan(request))
    _check_work(assessment.work, MAX_WORK, "samples")
    if request.sweep:
        sweep = Sweep(request, request.sweep, assessment.limit_state, assessment.plan)
        _check_work(sweep.work, MAX_SWEEP_WORK, "sweep/samples")
        sweep.check_ends()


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
    stages = _SWEEP_STAGES if request.sweep else 1
    with context.stage(0, stages):
        tally = _sample(assessment, context)
        counted = assessment.counted(tally) if "monte-carlo" in tally.sums else None
        found = review(limit_state, assessment.plan, assessment.conclude(tally), counted, lambda _: context.progress(1))
    answer, cautions, swept = found.answer, list(found.cautions), None
    if request.sweep:
        sweep = Sweep(request, request.sweep, limit_state, assessment.plan)
        swept, own = sweep.run(found.doubted, lambda done: context.progress((1 + (stages - 1) * done) / stages))
        said = tuple(each.message for each in cautions)
        cautions += [each for each in own if not each.message.endswith(said)]
    cautions += problem_cautions(limit_state)
    cautions += period_cautions(limit_state)
    cautions += model_cautions(
        limit_state, {name: each.fit for name, each in models.items()}, (swept and swept.target_pf) or answer.pf
    )
    return ReliabilityResult(
        beta=answer.beta,
        pf=answer.pf,
        recommended=found.recommended,
        period=reference_period(limit_state),
        confidence=request.confidence,
        methods=found.estimates,
        checks=found.checks,
        partial_factors=partial_factors(limit_state, found.estimates, request.characteristic),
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
