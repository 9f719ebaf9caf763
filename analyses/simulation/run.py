import operator
from collections.abc import Iterator
from dataclasses import dataclass
from functools import reduce

import numpy as np

from analyses.context import Context
from catalog.models import StoredModel
from schemas.analyses import simulation as schema
from schemas.analyses.simulation import SimulationRequest, SimulationResult
from wavetail.clock import YEAR, span_text
from wavetail.errors import InputError
from wavetail.extremes.model import rate_of_period
from wavetail.simulation import series, summary
from wavetail.simulation.checks import check_cautions, level_checks, record_checks, summary_cautions
from wavetail.simulation.climate import PROBABILITIES, Climate, Persistence
from wavetail.simulation.mixture import HOUR, Mixture
from wavetail.simulation.operability import downtime, spread, weather_windows
from wavetail.simulation.series import CENTURY, Simulator
from wavetail.simulation.summary import Summary
from wavetail.simulation.tally import WHOLE_YEAR

# About a second of work, counted in steps of a plain simulation.
_PART_STEPS = 132_000_000
_MOST_STEPS = 3e10
_LIMIT_COST, _WINDOW_COST = 0.15, 0.6


@dataclass(frozen=True, eq=False)
class _Part:
    """Only the first part measures persistence, and only if there is a record to compare it with."""

    summary: Summary
    persistence: Persistence | None


def mixture_of(stored: StoredModel) -> Mixture:
    if not isinstance(stored.fit.model, Mixture):
        raise InputError(
            f"Model '{stored.summary.id}' is a {stored.summary.kind}, and a simulation needs a mixture. Post "
            "/v1/analyses/mixture first, and give the model in its result.",
            "model",
        )
    return stored.fit.model


def _parts(request: SimulationRequest, model: Mixture) -> range:
    """The first century of each part. Every century has its own random numbers, so the split changes nothing."""
    cost = 1 + _LIMIT_COST * len(request.limits) + _WINDOW_COST * len(request.window_pairs)
    yearly = cost * (YEAR / model.step)
    if request.years * yearly > _MOST_STEPS:
        raise InputError(
            f"At a step of {span_text(model.step / YEAR)}, and with these limits and windows, a simulation is at most "
            f"{int(_MOST_STEPS / yearly)} years. Ask for fewer years or windows, or fit the mixture at a longer step.",
            "years",
        )
    return range(0, -(-request.years // CENTURY), max(1, int(_PART_STEPS / (CENTURY * yearly))))


def part(request: SimulationRequest, index: int, context: Context) -> _Part:
    model = mixture_of(context.model(request.model))
    parts = _parts(request, model)
    years = min(parts.step * CENTURY, request.years - parts[index] * CENTURY)
    found = summary.simulate(
        model, years, request.seed, request.limits, request.window_pairs, parts[index], context.progress
    )
    compared = index == 0 and model.record is not None
    return _Part(found, summary.simulated_persistence(model, years, request.seed) if compared else None)


def run(request: SimulationRequest, context: Context) -> SimulationResult:
    stored = context.model(request.model)
    model, convention = mixture_of(stored), request.convention or stored.result.convention
    rate_of_period(request.return_periods, convention)  # Refuses a bad period before any work is done.
    count = len(_parts(request, model))
    outputs = context.split(count, _Part) if count > 1 else iter([part(request, 0, context)])
    first = next(outputs)
    whole = reduce(operator.add, (each.summary for each in outputs), first.summary)
    table = Simulator(model, request.seed).table
    quantiles = summary.quantiles(table, whole.counts, PROBABILITIES)
    levels = summary.simulated_levels(
        whole.annual_maxima, model.tail, request.return_periods, convention, request.confidence
    )
    means = summary.monthly_means(table, whole.counts)
    simulated = first.persistence and Climate(quantiles, 0.0, means, whole.annual_maxima, first.persistence)
    checks = dict(
        levels=list(level_checks(model, whole.annual_maxima, request.return_periods, convention)),
        **(record_checks(model.record, simulated, model.step) if model.record and simulated else {}),
    )
    return SimulationResult(
        model=request.model,
        variable=stored.result.variable,
        unit=stored.result.unit,
        tail=model.tail,
        years=request.years,
        step=model.step,
        convention=convention,
        confidence=request.confidence,
        return_levels=levels,
        quantiles=[
            schema.SimulatedQuantile(probability=probability, value=value)
            for probability, value in zip(PROBABILITIES, quantiles, strict=True)
        ],
        downtime=_downtime(request, whole, model.step / HOUR),
        windows=_windows(request, whole, model.step / HOUR),
        checks=checks,
        annual_maxima=whole.annual_maxima.tolist(),
        warnings=[
            *(each for each in stored.fit.lasting_cautions(levels) if each.code != "no-interval"),
            *check_cautions(checks, model, request.years),
            *summary_cautions(model, whole, levels, bool(request.limits or request.windows)),
        ],
        provenance=context.provenance(request, convention=convention).model_copy(
            update={"dataset": stored.summary.dataset, "version": stored.summary.version}
        ),
    )


def _steps(whole: Summary) -> list[int]:
    """The steps simulated in each calendar month, then in all."""
    return [*whole.counts.sum(axis=1).tolist(), int(whole.counts.sum())]


def _downtime(request: SimulationRequest, whole: Summary, hours: float) -> Iterator[schema.Downtime]:
    for limit, tally in zip(request.limits, whole.downtime, strict=True):
        rows = [
            {"month": row + 1, "share": np.dot(*tally.row(row)) / steps, **vars(spread(*tally.row(row), hours))}
            for row, steps in enumerate(_steps(whole))
        ]
        yield schema.Downtime(limit=limit, annual=rows[WHOLE_YEAR], monthly=rows[:WHOLE_YEAR])


def _windows(request: SimulationRequest, whole: Summary, hours: float) -> Iterator[schema.WeatherWindows]:
    for (limit, duration), windows in zip(request.window_pairs, whole.windows, strict=True):
        rows = [
            {
                "month": row + 1,
                "count": spread(*windows.counts.row(row)),
                "probability": windows.ready_steps(row) / steps,
                "waiting_hours": windows.waiting(row, hours),
            }
            for row, steps in enumerate(_steps(whole))
        ]
        yield schema.WeatherWindows(limit=limit, duration=duration, annual=rows[WHOLE_YEAR], monthly=rows[:WHOLE_YEAR])


def warm_up() -> None:
    series.warm_up()
    stopped, edges = np.zeros(12, bool), np.arange(13)
    downtime(stopped, edges)
    weather_windows(stopped, edges, 1)
