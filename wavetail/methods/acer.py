"""Return levels from conditional exceedance rates: ACER, and enhanced Monte Carlo, which is its case k = 1."""

from collections.abc import Iterable
from typing import Annotated, Any

import numpy as np
from pydantic import Field

from wavetail.errors import Caution, InputError
from wavetail.examination import examine
from wavetail.examination.cautions import storms_only_text
from wavetail.extremes.acer import AcerFit, fit_acer, other_markers
from wavetail.extremes.acer_cautions import acer_cautions, dependence_cautions, marker_cautions
from wavetail.extremes.model import rate_of_period
from wavetail.extremes.rates import Rates
from wavetail.extremes.survey import Survey
from wavetail.extremes.tail_curve import TailClass
from wavetail.extremes.tail_index import MIN_ORDER_STATISTICS, OrderStatistics, TailIndex, TailIndexMethod
from wavetail.methods.fit import Fit, conclude
from wavetail.methods.options import FitOptions
from wavetail.methods.variables import Variables
from wavetail.notation import duration_text
from wavetail.progress import Progress, unwatched

_PLOT_POINTS = 200
_REASONS = {
    "converged": "Case (i): Hill's estimator is constant over the top quarter of the readings, so it is used as it is.",
    "converged-in-tail": "Case (ii): Hill's estimator is constant only over the top tenth, so it is read there.",
    "not-converged": "Case (iii): Hill's estimator drifts with the level, so its trend is extrapolated.",
}


class EmcOptions(FitOptions):
    tail_marker: float | None = None
    tail_class: TailClass = "gumbel"
    tail_index: TailIndexMethod | None = None
    order_statistics: Annotated[int, Field(ge=10)] | None = None
    log_transform: bool = False


class AcerOptions(EmcOptions):
    k: Annotated[int, Field(ge=1, le=10_000)] | None = None


def acer(variables: Variables, options: AcerOptions, progress: Progress = unwatched) -> Fit:
    """Return levels from every reading, with no declustering. Suits short records and fast sampling."""
    series = variables.selected(options)
    if examine(series, options.tail).storms_only:
        remedy = "ACER needs the calm weather too. Use design or pot, with years_observed."
        raise InputError(f"{storms_only_text(series, options.tail)} {remedy}", "variable")
    survey = Survey(series, options.k, options.tail, options.log_transform)
    model, fit = _fit_rates(options, survey, progress, automatic_k=options.k is None, k=survey.chosen.k)
    return fit.adding(parameters=model.parameters, k=survey.chosen.k)


def emc(variables: Variables, options: EmcOptions, progress: Progress = unwatched) -> Fit:
    """Extrapolates the tail of a sample of independent values."""
    survey = Survey(variables.selected(options), 1, options.tail, options.log_transform, others=False)
    model, fit = _fit_rates(options, survey, progress)
    return fit.adding(parameters=model.curve.parameters)


def _fit_rates(
    options: EmcOptions, survey: Survey, progress: Progress, automatic_k: bool = False, **resolved: Any
) -> tuple[AcerFit, Fit]:
    fit = fit_acer(survey, options.tail_marker, options.tail_class, options.tail_index, options.order_statistics)
    progress(0.3)
    rate = float(rate_of_period(max(options.return_periods), options.convention or fit.default_convention)[0])
    others = other_markers(fit, survey)
    progress(0.5)
    estimator = fit.tail_index.estimator if fit.tail_index else "none"
    cautions = _cautions(options, survey, fit, others, rate)
    resolved["tail_index"] = options.tail_index or estimator
    if not options.log_transform:  # The logarithm of an exponential need not be the same number again.
        resolved["tail_marker"] = fit.tail_marker
    diagnostics = dict(
        step=duration_text(fit.step),
        band="student-t" if fit.counted.yearly else "poisson",
        blocks=fit.counted.windows.size,
        automatic_k=automatic_k,
        automatic_marker=options.tail_marker is None,
        exceedances=int(fit.counted.total[0]),
        on_bounds=list(fit.curve.on_bounds),
        curves=[_curve(fit, each, options.confidence) for each in survey.curves],
        fit=dict(**_curve(fit, fit.counted, options.confidence), fitted=fit.curve.rate(fit.counted.levels).tolist()),
        marker_sensitivity=[_evidence(each, rate) for each in others],
        tail_index=_estimate(fit.tail_index) if fit.tail_index else None,
        **_index_plots(survey.tail_sample.whole),
    )
    return fit, conclude(fit, survey.series, survey.ordered.size, options, cautions, **resolved).adding(
        tail_marker=fit.tail_marker,
        tail_class=options.tail_class,
        tail_index=estimator,
        log_transform=options.log_transform,
        diagnostics=diagnostics,
    )


def _cautions(
    options: EmcOptions, survey: Survey, fit: AcerFit, others: list[AcerFit], rate: float
) -> Iterable[Caution]:
    if fit.counted.k == 1:
        yield from dependence_cautions(survey.series, options.tail)
    yield from acer_cautions(fit, survey)
    yield from marker_cautions(fit, others, rate, survey.series.median, survey.series.unit)
    allowed_for = fit.form_error and options.interval != "band"
    if fit.counted.k > 1 and not allowed_for and rate * survey.series.years_observed < 1:
        yield Caution(
            "narrow-interval",
            "The interval takes the curve's form as right. On simulated seas such 95% intervals held the truth only "
            "about two times in three: compare with other methods.",
        )
    if not all(0 < fit.parameters[name] < np.inf for name in "qa"):
        yield Caution("parameter-overflow", "q or a is beyond floating point, so is null or 0. The levels stand.")


def _curve(fit: AcerFit, rates: Rates, confidence: float) -> dict[str, Any]:
    lower, upper = rates.band(confidence)
    seen = rates.total > 0
    return {
        "k": rates.k,
        "windows": int(rates.windows.sum()),
        "levels": fit.in_unit(rates.levels[seen]).tolist(),
        "rates": rates.rates[seen].tolist(),
        "lower": np.maximum(lower[seen], 0).tolist(),
        "upper": upper[seen].tolist(),
    }


def _evidence(fit: AcerFit, rate: float) -> dict[str, Any]:
    return {
        "tail_marker": fit.tail_marker,
        "exceedances": int(fit.counted.total[0]),
        "c": fit.curve.c,
        "level": fit.level(rate)[0],
    }


def _estimate(index: TailIndex) -> dict[str, Any]:
    return {
        "c": index.c,
        "estimator": index.estimator,
        "order_statistics": index.order_statistics,
        "standard_error": float(np.linalg.norm(index.influence)),
        "convergence": index.convergence,
        "reason": _REASONS.get(index.convergence or ""),
    }


def _index_plots(sample: OrderStatistics) -> dict[str, Any]:
    ranks = np.unique(np.geomspace(1, max(sample.logs.size, 1), _PLOT_POINTS).astype(np.int64))[: sample.logs.size]
    counts = ranks[ranks >= MIN_ORDER_STATISTICS]
    with np.errstate(all="ignore"):
        hill, zipf = (sample.hill(counts).tolist(), sample.zipf(counts).tolist()) if counts.size else ([], [])
    return {
        "hill_plot": {"order_statistics": counts.tolist(), "hill": hill, "zipf": zipf},
        "weibull_plot": {"log_value": sample.logs[ranks - 1].tolist(), "variate": sample.variates[ranks - 1].tolist()},
    }
