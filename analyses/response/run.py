from collections.abc import Iterator, Sequence
from datetime import timedelta
from itertools import islice
from typing import Any

import numpy as np

from analyses.context import Context
from analyses.response.conditions import conditions_of, located, plan
from analyses.response.uploaded import MAX_READINGS, Upload, find_upload
from schemas.analyses.response import (
    LevelProbability,
    ProbabilityLevel,
    ResponseCondition,
    ResponseEstimate,
    ResponseRequest,
    ResponseResult,
    ResponseSample,
    UpcrossingRate,
)
from wavetail.errors import Caution, InputError
from wavetail.extremes import estimation
from wavetail.response.cautions import answer_cautions, first_of_each, refusal_cautions, sample_cautions, study_cautions
from wavetail.response.failure import TargetLevel
from wavetail.response.processes import Autoregressive
from wavetail.response.simulation import PART_DRAWS, Simulation
from wavetail.response.study import (
    Condition,
    Method,
    Options,
    fit_condition,
    long_term,
    mean_upcrossing_rates,
    round_levels,
    tail_span,
    time_shares,
)
from wavetail.response.system import System
from wavetail.response.tally import Histories, Tally

_CURVE_POINTS = 80

_Source = Simulation | Upload


def run(request: ResponseRequest, context: Context) -> ResponseResult:
    sources = _sources(request, context)
    weights = time_shares([state.weight for state in request.sea_states] or [1.0])
    conditions, samples, cautions = [], [], []
    for index, (spec, histories) in enumerate(_histories(request, sources, context)):
        # A request with sea states has an exposure, so every condition gets the same one.
        exposure = request.exposure or request.duration or timedelta(seconds=histories.duration)
        seconds = exposure.total_seconds()
        with located(request, index):
            condition = fit_condition(histories, request.methods, _options(request, spec, seconds), weights[index])
            _require_a_fit(condition, spec)
        name = request.sea_states[index].name if request.sea_states else None
        conditions.append(condition)
        samples.append(_sample(name, histories, condition, seconds))
        prefix = f"Sea state {name or index + 1}: " if request.sea_states else ""
        for each in _condition_cautions(spec, histories, condition, seconds):
            cautions.append(Caution(each.code, prefix + each.message))

    methods, levels, more = _estimates(request, conditions, samples, seconds)
    first = sources[0]
    return ResponseResult(
        methods=methods,
        exposure=seconds,
        confidence=request.confidence,
        response=first.label if isinstance(first, Upload) else _formula_text(conditions_of(request)[0]),
        unit=first.unit if isinstance(first, Upload) else None,
        samples=samples,
        upcrossing_rates=[
            UpcrossingRate(**dict(zip(UpcrossingRate.model_fields, row, strict=True)))
            for row in mean_upcrossing_rates(conditions).tolist()
        ],
        warnings=[*first_of_each(cautions), *more],
        provenance=context.provenance(request, exposure=exposure, levels=levels, **_resolved(request, sources)),
    )


check = plan


def part(request: ResponseRequest, index: int, context: Context) -> Tally:
    parts = [(state, each, own) for state, each in enumerate(plan(request)) if each for own in range(each.parts)]
    state, simulation, own = parts[index]
    with located(request, state):
        return simulation.part(own, context.progress)


def _sources(request: ResponseRequest, context: Context) -> list[_Source]:
    sources: list[_Source] = []
    for index, (spec, simulation) in enumerate(zip(conditions_of(request), plan(request), strict=True)):
        with located(request, index):
            sources.append(simulation or find_upload(spec, context))
        if sum(each.readings for each in sources if isinstance(each, Upload)) > MAX_READINGS:
            raise InputError(f"The channels hold more than {MAX_READINGS:,} readings. Use fewer.", "datasets")
    return sources


def _histories(
    request: ResponseRequest, sources: Sequence[_Source], context: Context
) -> Iterator[tuple[ResponseCondition, Histories]]:
    """One condition at a time, so that only one tally is held."""
    simulations = [each for each in sources if isinstance(each, Simulation)]
    long = sum(each.draws for each in simulations) > PART_DRAWS
    tallies = context.split(sum(each.parts for each in simulations), Tally) if long else None
    for index, (spec, source) in enumerate(zip(conditions_of(request), sources, strict=True)):
        with context.stage(index, len(sources)), located(request, index):
            if isinstance(source, Upload):
                histories = source.tally(context)
            else:
                histories = source.gather(islice(tallies, source.parts)) if tallies else source.run(context.progress)
        yield spec, histories


def _options(request: ResponseRequest, spec: ResponseCondition, exposure: float) -> Options:
    separation = None if spec.separation is None else spec.separation.total_seconds()
    return Options(
        exposure, request.confidence, request.resamples, request.seed, spec.tail_marker, spec.threshold, separation
    )


def _require_a_fit(condition: Condition, spec: ResponseCondition) -> None:
    """A refusal ends the job if the caller's own setting caused it, or if no method is left."""
    for error in condition.refusals.values():
        own = error.field in ("tail_marker", "threshold") and getattr(spec, error.field) is not None
        if own or not condition.models:
            raise InputError(str(error), "combine" if error.field == "variable" else error.field)


def _condition_cautions(
    spec: ResponseCondition, histories: Histories, condition: Condition, exposure: float
) -> Iterator[Caution]:
    yield from refusal_cautions(condition)
    smooth = not spec.components or any(each.process in ("oscillator", "spectrum") for each in spec.components.values())
    yield from sample_cautions(histories, condition, exposure, smooth)


def _sample(name: str | None, histories: Histories, condition: Condition, exposure: float) -> ResponseSample:
    return ResponseSample(
        name=name,
        weight=condition.weight,
        realizations=histories.maxima.size,
        duration=histories.duration,
        step=histories.step,
        steps=histories.steps,
        mean=histories.tally.mean,
        sd=histories.tally.sd,
        max=histories.highest,
        cycles=round(condition.counted.cycles),
        parameters={
            method: model.parameters(condition.weight * exposure) for method, model in condition.models.items()
        },
    )


def _estimates(
    request: ResponseRequest, conditions: Sequence[Condition], samples: Sequence[ResponseSample], exposure: float
) -> tuple[dict[Method, ResponseEstimate], list[float], list[Caution]]:
    """Each method's answers, the levels that they are for, and their warnings."""
    models = long_term(conditions, request.methods)
    if not models:
        raise InputError("No method can fit every sea state. Use longer histories or more of them.", "sea_states")
    low, high = tail_span(models.values(), exposure, min(request.target_probabilities, default=1e-4))
    levels = request.levels or round_levels(low, high)
    drawn = np.linspace(low, high + 0.05 * (high - low), _CURVE_POINTS)
    estimates = {method: _no_estimate(levels, request.target_probabilities) for method in request.methods}
    targets: dict[Method, list[TargetLevel]] = {}
    cautions: list[Caution] = []
    for method, model in models.items():
        rows = model.failure_probabilities(levels, exposure)
        targets[method] = model.target_levels(request.target_probabilities, exposure)
        cautions += answer_cautions(method, model, rows, targets[method])
        estimates[method] = ResponseEstimate(
            parameters=samples[0].parameters[method] if len(samples) == 1 else {},
            failure_probabilities=rows,
            target_levels=targets[method],
            curve=model.failure_probabilities(drawn, exposure),
        )
    cautions += study_cautions(conditions, exposure, targets, min(each.mean for each in samples))
    return estimates, levels, cautions


def _no_estimate(levels: Sequence[float], probabilities: Sequence[float]) -> ResponseEstimate:
    return ResponseEstimate(
        parameters={},
        failure_probabilities=[LevelProbability(level=each, pf=None, lower=None, upper=None) for each in levels],
        target_levels=[ProbabilityLevel(probability=p, level=None, lower=None, upper=None) for p in probabilities],
        curve=[],
    )


def _formula_text(spec: ResponseCondition) -> str:
    return spec.combine or next(iter(spec.components))


def _resolved(request: ResponseRequest, sources: Sequence[_Source]) -> dict[str, Any]:
    """The versions of datasets and the sizes of simulations that were settled here."""

    def settled(source: _Source) -> dict[str, Any]:
        if isinstance(source, Upload):
            return source.versions
        step = timedelta(seconds=source.system.step)
        return {"step": step, "duration": source.steps * step, "realizations": source.realizations}

    if not request.sea_states:
        return settled(sources[0])
    states = zip(request.sea_states, sources, strict=True)
    return {"sea_states": [state.model_copy(update=settled(source)) for state, source in states]}


def warm_up() -> None:
    estimation.warm_up()
    simulation = Simulation(System({"X": Autoregressive(0.5)}, 1.0), lambda values: values["X"], 100, 20)
    fit_condition(simulation.run(), ["upcrossing"], Options(100.0, resamples=2))
