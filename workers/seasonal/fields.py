"""The fields of a `SeasonalGevResult`."""

from collections.abc import Iterator, Sequence
from functools import partial
from typing import Any

import numpy as np

from schemas.analyses.seasonal_gev import (
    LevelRecurrence,
    SeasonalDiagnostics,
    SeasonalGevRequest,
    SensitivityCase,
    WindowLevels,
)
from schemas.fits import ProbabilityPlot
from wavetail.errors import Caution, InputError
from wavetail.extremes.cautions import level_cautions
from wavetail.extremes.model import ReturnLevel
from wavetail.extremes.seasonal.cautions import (
    effect_cautions,
    one_storm_cautions,
    sample_cautions,
    search_cautions,
    seasonal_shape_cautions,
    tail_cautions,
)
from wavetail.extremes.seasonal.model import SeasonalFit
from wavetail.extremes.seasonal.resampling import anderson_darling
from wavetail.extremes.seasonal.terms import EFFECTS, without
from workers.analyses.gev import incomplete_blocks
from workers.context import Context
from workers.fitting import events, fit_fields
from workers.seasonal.comparisons import month_by_month, sensitivity, stationary, term_selection
from workers.seasonal.levels import Reader
from workers.seasonal.study import Study, load_covariate, study


def seasonal_fields(request: SeasonalGevRequest, context: Context, **resolved: Any) -> tuple[Study, dict[str, Any]]:
    """`resolved` names request fields that the caller settled."""
    series = context.series(request)
    covariate, covariate_version = load_covariate(request, context)
    if covariate is not None and request.covariate_dataset is None and covariate.name == series.name:
        raise InputError(f"{series.name} cannot be its own covariate. Name another variable.", "covariate")
    whole = study(series, covariate, request, partial(context.progress, 0.1))
    fit, sample = whole.fit, whole.fit.sample
    tests = whole.models.effect_tests(fit.solution)

    reader = Reader(fit, request, partial(context.progress, 0.3))
    tables: dict[str, list[Any]] = {
        "monthly": list(reader.monthly()),
        "days": list(reader.days()),
        "seasons": list(reader.seasons()),
        "years": list(reader.years()),
    }
    reader = Reader(fit, request, partial(context.progress, 0.6))
    cases, recurrence = list(sensitivity(whole, reader)), list(reader.recurrence())
    goodness = anderson_darling(fit.solution, request.seed)
    windows = [row for rows in tables.values() for row in rows]
    cautions = [
        *_sensitivity_cautions(whole, reader, cases),
        *search_cautions(whole.selection),
        *sample_cautions(whole.maxima, fit),
        *tail_cautions(fit, goodness),
        *effect_cautions(fit, tests, [each.year for each in tables["years"]]),
        *_null_cautions(windows, recurrence),
    ]
    if fit.reason:  # Otherwise the whole year's levels, which are beyond all these, get this check.
        levels = [
            ReturnLevel(row.period, row.level, 0, 0) for each in windows for row in each.return_levels if row.level
        ]
        cautions += level_cautions(series, fit.tail, levels)
    resolved["covariate_version"] = covariate_version
    return whole, {
        **fit_fields(fit, series, sample.values.size, request, context, cautions, **resolved),
        **tables,
        "parameters": fit.parameters,
        "standard_errors": fit.standard_errors,
        "neg_log_likelihood": fit.solution.neg_log_likelihood,
        "aic": fit.solution.aic,
        "terms": without(fit.solution.terms, *EFFECTS),
        "year": fit.stated_year if request.trend else None,
        "trend_origin": sample.trend_origin if request.trend else None,
        "covariate_mean": None if covariate is None else sample.covariate_mean,
        "likelihood_ratio_tests": tests,
        "recurrence": recurrence,
        "selection": whole.selection and term_selection(whole.selection),
        "stationary": stationary(reader),
        "month_by_month": list(month_by_month(reader)),
        "sensitivity": cases,
        "diagnostics": SeasonalDiagnostics(
            extremes=events(sample.time, sample.values, fit.tail == "lower"),
            bound=fit.bound,
            goodness_of_fit=goodness,
            probability_plot=_gumbel_plot(fit),
            incomplete_blocks=incomplete_blocks(whole.maxima),
            blocks_per_year=round(whole.maxima.blocks_per_year),
            cycle=list(reader.cycle()),
        ),
    }


def _gumbel_plot(fit: SeasonalFit) -> ProbabilityPlot:
    residuals = np.sort(fit.gumbel_residuals)
    positions = np.arange(1, residuals.size + 1) / (residuals.size + 1)
    return ProbabilityPlot(
        observed=residuals.tolist(),
        fitted=(-np.log(-np.log(positions))).tolist(),
        observed_probability=positions.tolist(),
        fitted_probability=np.exp(-np.exp(-residuals)).tolist(),
    )


def _sensitivity_cautions(whole: Study, reader: Reader, cases: Sequence[SensitivityCase]) -> Iterator[Caution]:
    longest = int(np.argmax(reader.request.return_periods))
    period, rate = reader.request.return_periods[longest], reader.rates[longest]
    removals = {
        case.label: level
        for case in cases
        if case.case in ("without-largest", "without-event")
        and (level := case.return_levels[longest].level) is not None
    }
    yield from one_storm_cautions(whole.fit, period, whole.fit.level(rate)[0], removals)
    yield from seasonal_shape_cautions(whole.fit, whole.models, period, rate)
    if lost := [f"{case.label}: {case.reason}" for case in cases if case.case == "without-event" and not case.size]:
        yield Caution("event-not-assessed", " ".join(lost))


def _null_cautions(windows: Sequence[WindowLevels], recurrence: Sequence[LevelRecurrence]) -> Iterator[Caution]:
    rows = [row for window in windows for row in window.return_levels if row.level is not None]
    if open_ended := sum(row.lower is None or row.upper is None for row in rows):
        yield Caution(
            "unbounded-seasonal-interval",
            f"The data do not bound {open_ended} of the levels by month, day, season or year, so a limit is null. "
            "Use fewer terms or a longer record.",
        )
    if missing := sum(window.reason is not None for window in windows):
        yield Caution(
            "null-levels", f"{missing} of the months, days, seasons and years lack levels: see each one's reason."
        )
    if never := [f"{row.level:g}" for row in recurrence if row.return_period is None]:
        yield Caution(
            "no-recurrence",
            f"There is no return period for {', '.join(never)}: the year has no levels, or the value is beyond the "
            "fitted bound. A fitted bound is uncertain, so do not read this as a guarantee.",
        )
