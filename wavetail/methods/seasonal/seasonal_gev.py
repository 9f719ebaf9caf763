"""A seasonal GEV, with its levels through the year, its comparisons and its warnings."""

import math
from collections.abc import Iterator, Sequence
from functools import partial
from typing import Any

import numpy as np

from wavetail.errors import Caution
from wavetail.extremes.credibility import level_cautions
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
from wavetail.methods.diagnostics import events
from wavetail.methods.fit import Fit, conclude
from wavetail.methods.gev import incomplete_blocks
from wavetail.methods.seasonal.comparisons import month_by_month, sensitivity, stationary, term_selection
from wavetail.methods.seasonal.fitting import Fitting, fit_maxima
from wavetail.methods.seasonal.levels import Calendar
from wavetail.methods.seasonal.options import SeasonalGevOptions
from wavetail.methods.variables import Variables
from wavetail.progress import Progress, unwatched
from wavetail.records.record import Series


def seasonal_gev(
    variables: Variables, options: SeasonalGevOptions, progress: Progress = unwatched, covariate: Series | None = None
) -> Fit:
    """Return levels by month, day or season from monthly maxima, with an optional trend or covariate.

    `covariate` is for one that is not among the variables.
    """
    series = variables.selected(options)
    if options.covariate and covariate is None:
        covariate = variables.beside(options, "covariate", options.covariate, options.covariate)
    whole = fit_maxima(series, covariate, options, partial(progress, 0.1))
    fit, sample = whole.fit, whole.fit.sample
    tests = whole.models.effect_tests(fit.solution)

    calendar = Calendar(fit, options, partial(progress, 0.3))
    tables: dict[str, list[Any]] = {
        "monthly": list(calendar.monthly()),
        "days": list(calendar.days()),
        "seasons": list(calendar.seasons()),
        "years": list(calendar.years()),
    }
    calendar = Calendar(fit, options, partial(progress, 0.6))
    cases, recurrence = list(sensitivity(whole, calendar)), list(calendar.recurrence())
    goodness = anderson_darling(fit.solution, options.seed)
    windows = [row for rows in tables.values() for row in rows]
    cautions = [
        *_sensitivity_cautions(whole, calendar, cases),
        *search_cautions(whole.selection),
        *sample_cautions(whole.maxima, fit, series.unit),
        *tail_cautions(fit, goodness, series.unit),
        *effect_cautions(fit, tests, [each["year"] for each in tables["years"]]),
        *_null_cautions(windows, recurrence),
    ]
    if fit.reason:  # Otherwise the whole year's levels, which are beyond all these, get this check.
        levels = [row for each in windows for row in each["return_levels"] if row.level and math.isfinite(row.level)]
        cautions += level_cautions(series, fit.tail, levels)
    details: dict[str, Any] = {
        **tables,
        "parameters": fit.parameters,
        "standard_errors": fit.standard_errors,
        "neg_log_likelihood": fit.solution.neg_log_likelihood,
        "aic": fit.solution.aic,
        "terms": without(fit.solution.terms, *EFFECTS),
        "year": fit.stated_year if options.trend else None,
        "trend_origin": sample.trend_origin if options.trend else None,
        "covariate_mean": None if covariate is None else sample.covariate_mean,
        "likelihood_ratio_tests": tests,
        "recurrence": recurrence,
        "selection": whole.selection and term_selection(whole.selection),
        "stationary": stationary(calendar),
        "month_by_month": list(month_by_month(calendar)),
        "sensitivity": cases,
        "diagnostics": {
            "extremes": events(sample.time, sample.values, fit.tail == "lower"),
            "bound": fit.bound,
            "goodness_of_fit": goodness,
            "probability_plot": _gumbel_plot(fit),
            "incomplete_blocks": incomplete_blocks(whole.maxima),
            "blocks_per_year": round(whole.maxima.blocks_per_year),
            "cycle": list(calendar.cycle()),
        },
    }
    found = conclude(fit, series, sample.values.size, options, cautions).adding(**details)
    return found.without("trend") if options.trend else found


def _gumbel_plot(fit: SeasonalFit) -> dict[str, Any]:
    residuals = np.sort(fit.gumbel_residuals)
    positions = np.arange(1, residuals.size + 1) / (residuals.size + 1)
    return {
        "observed": residuals.tolist(),
        "fitted": (-np.log(-np.log(positions))).tolist(),
        "observed_probability": positions.tolist(),
        "fitted_probability": np.exp(-np.exp(-residuals)).tolist(),
    }


def _sensitivity_cautions(whole: Fitting, calendar: Calendar, cases: Sequence[dict[str, Any]]) -> Iterator[Caution]:
    longest = int(np.argmax(calendar.options.return_periods))
    period, rate = calendar.options.return_periods[longest], calendar.rates[longest]
    removals = {
        case["label"]: level
        for case in cases
        if case["case"] in ("without-largest", "without-event")
        and math.isfinite(level := case["return_levels"][longest]["level"])
    }
    yield from one_storm_cautions(whole.fit, period, whole.fit.level(rate)[0], removals, whole.series.unit)
    yield from seasonal_shape_cautions(whole.fit, whole.models, period, rate, whole.series.unit)
    if lost := [
        f"{each['label']}: {each['reason']}" for each in cases if each["case"] == "without-event" and "size" not in each
    ]:
        yield Caution("event-not-assessed", " ".join(lost))


def _null_cautions(windows: Sequence[dict[str, Any]], recurrence: Sequence[dict[str, Any]]) -> Iterator[Caution]:
    rows = [row for window in windows for row in window["return_levels"] if math.isfinite(row.level)]
    if open_ended := sum(not math.isfinite(row.upper - row.lower) for row in rows):
        yield Caution(
            "unbounded-seasonal-interval",
            f"The data do not bound {open_ended} of the levels by month, day, season or year, so a limit is null. "
            "Use fewer terms or a longer record.",
        )
    if missing := sum(window["reason"] is not None for window in windows):
        yield Caution(
            "null-levels", f"{missing} of the months, days, seasons and years lack levels: see each one's reason."
        )
    if never := [f"{row['level']:g}" for row in recurrence if not math.isfinite(row["return_period"])]:
        yield Caution(
            "no-recurrence",
            f"There is no return period for {', '.join(never)}: the year has no levels, or the value is beyond the "
            "fitted bound. A fitted bound is uncertain, so do not read this as a guarantee.",
        )
