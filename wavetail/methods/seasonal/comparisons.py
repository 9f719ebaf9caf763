"""What a seasonal fit is set beside: other terms, fits with no seasons, and fits of part of the record."""

import math
from collections.abc import Iterator
from dataclasses import replace
from typing import Any

import numpy as np

from wavetail.arrays import Mask
from wavetail.errors import InputError
from wavetail.extremes.blocks import BlockMaxima
from wavetail.extremes.gev import fit_gev
from wavetail.extremes.model import FittedModel
from wavetail.extremes.seasonal.model import SeasonalFit
from wavetail.extremes.seasonal.search import Failure, Selection, Solution
from wavetail.extremes.seasonal.sensitivity import refit_case, sensitivity_cases
from wavetail.methods.fit import null_levels
from wavetail.methods.seasonal.fitting import Fitting, fit_maxima
from wavetail.methods.seasonal.levels import Calendar
from wavetail.records.record import Series

_FEWEST_FOR_OWN_FIT = 10


def term_selection(selection: Selection) -> dict[str, Any]:
    def described(model: Solution | Failure) -> dict[str, Any]:
        if isinstance(model, Failure):
            return {"terms": model.terms, "failure": model.reason}
        return {"terms": model.terms, "neg_log_likelihood": model.neg_log_likelihood, "aic": model.aic}

    return {
        "path": [dict(action=each.action, term=each.term, **described(each.solution)) for each in selection.path],
        "compared": [described(each) for each in selection.compared],
    }


def stationary(calendar: Calendar) -> dict[str, Any]:
    sample = calendar.fit.sample
    observed_months = np.count_nonzero(list(sample.month_counts.values()))
    if calendar.fit.reason and observed_months < 12 and not sample.annual:
        return {"return_levels": null_levels(calendar.options.return_periods), "reason": calendar.fit.reason}
    return _plain_fit(calendar, sample.months > 0, 1 if sample.annual else 12)


def month_by_month(calendar: Calendar) -> Iterator[dict[str, Any]]:
    for month in calendar.months:
        yield dict(month=month, **_plain_fit(calendar, calendar.fit.sample.months == month, 1))


def _plain_fit(calendar: Calendar, chosen: Mask, per_year: int) -> dict[str, Any]:
    sample, size = calendar.fit.sample, int(chosen.sum())
    try:
        if size < _FEWEST_FOR_OWN_FIT:
            raise InputError(f"Too few maxima: {size}, where a GEV of their own needs {_FEWEST_FOR_OWN_FIT}.")
        fit = fit_gev(BlockMaxima(sample.time[chosen], sample.values[chosen], per_year, size / per_year, sample.tail))
    except InputError as error:
        return {"return_levels": null_levels(calendar.options.return_periods), "reason": str(error)}
    return {
        "parameters": fit.parameters,
        "neg_log_likelihood": fit.neg_log_likelihood,
        "aic": 2 * fit.neg_log_likelihood + 6,
        "return_levels": calendar.levels(fit),
    }


def sensitivity(whole: Fitting, calendar: Calendar) -> Iterator[dict[str, Any]]:
    options = calendar.options

    def analyse(series: Series) -> SeasonalFit:
        fit = whole.fit if series is whole.series else fit_maxima(series, whole.covariate, options, calendar.tick).fit
        return replace(fit, year=whole.fit.stated_year)

    def shifted(model: FittedModel, base: FittedModel) -> list[dict[str, Any]]:
        rows = zip(options.return_periods, model.level(calendar.rates), base.level(calendar.rates), strict=True)
        return [{"period": period, "level": level, "change": level - was} for period, level, was in rows]

    events = [(each.name or f"the event of {each.start:%Y-%m-%d}", (each.start, each.end)) for each in options.events]
    for case in sensitivity_cases(whole.series, whole.fit, events, options.window):
        named = {"case": case.kind, "label": case.label, "start": case.start, "end": case.end}
        fit = refit_case(whole.series, case, analyse)
        if isinstance(fit, str):
            nulls = [{"period": period, "level": math.nan, "change": math.nan} for period in options.return_periods]
            yield {**named, "return_levels": nulls, "reason": fit}
            continue
        monthly = [
            {"month": month, "return_levels": shifted(fit.for_month(month), whole.fit.for_month(month))}
            for month in calendar.months
        ]
        found = {"size": fit.sample.values.size, "terms": list(fit.solution.terms), "reason": fit.reason}
        yield {**named, **found, "return_levels": shifted(fit, whole.fit), "monthly": monthly}
