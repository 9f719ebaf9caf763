"""What a seasonal fit is set beside: other terms, fits with no seasons, and fits of part of the record."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Any

import numpy as np

from schemas.analyses.seasonal_gev import (
    ComparedModel,
    MonthFit,
    PlainFit,
    SelectionStep,
    SensitivityCase,
    ShiftedLevel,
    ShiftedMonth,
    TermSelection,
)
from wavetail.arrays import Mask
from wavetail.errors import InputError
from wavetail.extremes.blocks import BlockMaxima
from wavetail.extremes.gev import fit_gev
from wavetail.extremes.model import FittedModel
from wavetail.extremes.seasonal.model import SeasonalFit
from wavetail.extremes.seasonal.search import Failure, Selection, Solution
from wavetail.extremes.seasonal.sensitivity import refit_case, sensitivity_cases
from wavetail.records.record import Series
from workers.partners import null_levels
from workers.seasonal.levels import Reader
from workers.seasonal.study import Study, study

_FEWEST_FOR_OWN_FIT = 10


def term_selection(selection: Selection) -> TermSelection:
    def described(model: Solution | Failure) -> dict[str, Any]:
        if isinstance(model, Failure):
            return {"terms": model.terms, "failure": model.reason}
        return {"terms": model.terms, "neg_log_likelihood": model.neg_log_likelihood, "aic": model.aic}

    return TermSelection(
        path=[SelectionStep(action=each.action, term=each.term, **described(each.solution)) for each in selection.path],
        compared=[ComparedModel(**described(each)) for each in selection.compared],
    )


def stationary(reader: Reader) -> PlainFit:
    sample = reader.fit.sample
    observed_months = np.count_nonzero(list(sample.month_counts.values()))
    if reader.fit.reason and observed_months < 12 and not sample.annual:
        return PlainFit(return_levels=null_levels(reader.request.return_periods), reason=reader.fit.reason)
    return PlainFit(**_plain_fit(reader, sample.months > 0, 1 if sample.annual else 12))


def month_by_month(reader: Reader) -> Iterator[MonthFit]:
    for month in reader.months:
        yield MonthFit(month=month, **_plain_fit(reader, reader.fit.sample.months == month, 1))


def _plain_fit(reader: Reader, chosen: Mask, per_year: int) -> dict[str, Any]:
    sample, size = reader.fit.sample, int(chosen.sum())
    try:
        if size < _FEWEST_FOR_OWN_FIT:
            raise InputError(f"Too few maxima: {size}, where a GEV of their own needs {_FEWEST_FOR_OWN_FIT}.")
        fit = fit_gev(BlockMaxima(sample.time[chosen], sample.values[chosen], per_year, size / per_year, sample.tail))
    except InputError as error:
        return {"return_levels": null_levels(reader.request.return_periods), "reason": str(error)}
    return {
        "parameters": fit.parameters,
        "neg_log_likelihood": fit.neg_log_likelihood,
        "aic": 2 * fit.neg_log_likelihood + 6,
        "return_levels": reader.levels(fit),
    }


def sensitivity(whole: Study, reader: Reader) -> Iterator[SensitivityCase]:
    request = reader.request

    def analyse(series: Series) -> SeasonalFit:
        fit = whole.fit if series is whole.series else study(series, whole.covariate, request, reader.tick).fit
        return replace(fit, year=whole.fit.stated_year)

    def shifted(model: FittedModel, base: FittedModel) -> list[ShiftedLevel]:
        rows = zip(request.return_periods, model.level(reader.rates), base.level(reader.rates), strict=True)
        return [ShiftedLevel(period=period, level=level, change=level - was) for period, level, was in rows]

    events = [(each.name or f"the event of {each.start:%Y-%m-%d}", (each.start, each.end)) for each in request.events]
    for case in sensitivity_cases(whole.series, whole.fit, events, request.window):
        named = SensitivityCase(case=case.kind, label=case.label, start=case.start, end=case.end)
        fit = refit_case(whole.series, case, analyse)
        if isinstance(fit, str):
            nulls = [ShiftedLevel(period=period, level=None, change=None) for period in request.return_periods]
            yield named.model_copy(update={"return_levels": nulls, "reason": fit})
            continue
        monthly = [
            ShiftedMonth(month=month, return_levels=shifted(fit.for_month(month), whole.fit.for_month(month)))
            for month in reader.months
        ]
        found = {"size": fit.sample.values.size, "terms": list(fit.solution.terms), "reason": fit.reason}
        yield named.model_copy(update={**found, "return_levels": shifted(fit, whole.fit), "monthly": monthly})
