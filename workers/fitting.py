"""The parts of a result that the fits of a record share."""

from collections.abc import Iterable
from typing import Any

import numpy as np

from schemas.fits import Event, FitRequest, ProbabilityPlot, Sample
from wavetail.arrays import Floats, Times
from wavetail.clock import as_datetime
from wavetail.errors import Caution
from wavetail.extremes.cautions import fit_cautions, level_cautions, null_cautions, record_cautions
from wavetail.extremes.gev import GevFit
from wavetail.extremes.goodness import anderson_darling
from wavetail.extremes.model import FittedModel
from wavetail.extremes.pot import PotFit
from wavetail.records.record import Series
from workers.context import Context

_MOST_POINTS = 5000


def fit_fields(
    fit: FittedModel,
    series: Series,
    size: int,
    request: FitRequest,
    context: Context,
    cautions: Iterable[Caution] = (),
    **resolved: Any,
) -> dict[str, Any]:
    """The fields of a `FitResult` other than its parameters: levels, warnings, sample and provenance.

    `size` counts the fitted sample. `resolved` names the request fields that the analysis settled itself.
    """
    convention = request.convention or fit.default_convention
    interval = fit.interval_method(request.interval)
    levels = fit.return_levels(
        request.return_periods, convention, interval, request.confidence, request.resamples, request.seed
    )
    first, last = (as_datetime(time) if series.dated else None for time in series.time[[0, -1]])
    return {
        "variable": series.name,
        "unit": series.unit,
        "tail": fit.tail,
        "sample": Sample(size=size, years_observed=series.years_observed, first=first, last=last),
        "convention": convention,
        "interval": interval,
        "confidence": request.confidence,
        "return_levels": levels,
        "warnings": [
            *level_cautions(series, fit.tail, levels),
            *cautions,
            *record_cautions(series, fit.tail, max(request.return_periods)),
            *null_cautions(fit, levels),
        ],
        "provenance": context.provenance(request, convention=convention, interval=interval, **resolved),
    }


def estimate_fields(fit: GevFit | PotFit) -> dict[str, Any]:
    return {
        "parameters": fit.parameters,
        "standard_errors": fit.standard_errors,
        "neg_log_likelihood": fit.neg_log_likelihood,
        "estimator": fit.estimate.estimator,
    }


def check_fit(
    fit: GevFit | PotFit, time: Times, values: Floats, estimator: str | None, seed: int
) -> tuple[dict[str, Any], list[Caution]]:
    """The fields of `FitDiagnostics`, and the warnings they give. `estimator` is the one asked for."""
    goodness = anderson_darling(fit.estimate, seed)
    rates, observed = fit.observations()
    shown = np.arange(observed.size)
    if observed.size > _MOST_POINTS:  # Thin the bulk, and keep the tail whole.
        shown = np.unique(observed.size - np.geomspace(1, observed.size, _MOST_POINTS).round().astype(int))
    plot = ProbabilityPlot(
        observed=observed[shown].tolist(),
        fitted=fit.level(rates[shown]).tolist(),
        observed_probability=fit.probability(rates[shown]).tolist(),
        fitted_probability=fit.probability(fit.rate(observed[shown])).tolist(),
    )
    diagnostics = {
        "extremes": events(time, values, fit.tail == "lower"),
        "bound": fit.bound,
        "probability_plot": plot,
        "goodness_of_fit": goodness,
    }
    fell_back = estimator is None and fit.estimate.estimator != "mle"
    return diagnostics, list(fit_cautions(fit, goodness, fell_back))


def events(time: Times, values: Floats, lowest: bool = False) -> list[Event]:
    """In time order. Of a very large sample, only the most extreme."""
    shown = np.sort(np.argsort(values if lowest else -values, kind="stable")[:_MOST_POINTS])
    return [Event(time=as_datetime(time[index]), value=values[index]) for index in shown]
