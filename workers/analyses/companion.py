import numpy as np

from schemas.analyses.companion import (
    CompanionCrossCheck,
    CompanionMonth,
    CompanionPair,
    CompanionRequest,
    CompanionResult,
)
from schemas.base import Caution
from schemas.fits import ReturnLevel
from wavetail.arrays import Floats
from wavetail.clock import as_datetime
from wavetail.errors import InputError
from wavetail.extremes.companion import own_seasonal_fit, regress
from wavetail.extremes.model import rate_of_period
from wavetail.extremes.pairing import default_tolerance, is_direction, values_at
from wavetail.extremes.seasonal.model import SeasonalFit, warm_up
from wavetail.records.record import Series
from workers.context import Context
from workers.kind import Analysis
from workers.partners import load_partner
from workers.seasonal.fields import seasonal_fields
from workers.seasonal.relations import companion_cautions, relate


def run(request: CompanionRequest, context: Context) -> CompanionResult:
    partner = _load_companion(request, context)
    tolerance = default_tolerance(partner) if request.tolerance is None else request.tolerance
    study, fields = seasonal_fields(request, context, companion=partner.name, tolerance=tolerance)
    sample = study.fit.sample
    companions = values_at(partner, sample.time, tolerance)
    paired = np.isfinite(companions)
    _require_pairs(sample.values[paired], companions[paired], partner)
    try:
        own = own_seasonal_fit(sample, companions)
        cross_check = CompanionCrossCheck(terms=own.solution.terms, parameters=own.parameters)
    except InputError as error:
        own, cross_check = None, CompanionCrossCheck(reason=str(error))
    rates = rate_of_period(request.return_periods, fields["convention"])

    def own_levels(month: int | None) -> Floats:
        return np.full(rates.size, np.nan) if own is None else (own.for_month(month) if month else own).level(rates)

    residuals = np.full(companions.size, np.nan)
    levels = [ReturnLevel.model_validate(row) for row in fields["return_levels"]]
    all_year, residuals[paired] = relate(sample.values[paired], companions[paired], levels, own_levels(None), request)
    monthly = []
    for row in fields.pop("monthly"):
        chosen = paired & (sample.months == row.month)
        relation, residuals[chosen] = relate(
            sample.values[chosen], companions[chosen], row.return_levels, own_levels(row.month), request
        )
        monthly.append(CompanionMonth(**dict(row) | dict(relation) | {"reason": relation.reason or row.reason}))

    result = CompanionResult(
        **fields,
        companion=partner.name,
        companion_unit=partner.unit,
        monthly=monthly,
        all_year=all_year,
        cross_check=cross_check,
        observations=[
            CompanionPair(
                time=as_datetime(sample.time[i]), value=sample.values[i], companion=companions[i], residual=residuals[i]
            )
            for i in np.flatnonzero(paired)
        ],
    )
    result.warnings += map(Caution.model_validate, companion_cautions(result))
    return context.keep_model("companion", study.fit, result)


def _load_companion(request: CompanionRequest, context: Context) -> Series:
    of_wind = context.whole_series(request.dataset, request.version, request.variable).name == "wind_speed"
    partner = load_partner(request, context, "companion", request.companion, "hs" if of_wind else "wind_speed")
    if is_direction(partner):
        raise InputError(
            f"{partner.name} is a direction, which no regression can follow through north. Use the kind directional.",
            "companion",
        )
    return partner


def _require_pairs(maxima: Floats, companions: Floats, partner: Series) -> None:
    try:
        regress(maxima, companions, "linear")
    except InputError as error:
        raise InputError(
            f"{partner.name} cannot be related to the maxima. {error} Raise the tolerance, or name another companion.",
            "companion",
        ) from error


ANALYSIS = Analysis(
    kind="companion",
    title="Companion values",
    description="The wind, period or other value that comes with each month's design level, by regression.",
    request=CompanionRequest,
    result=CompanionResult,
    run=run,
    model=SeasonalFit,
    warm_up=warm_up,
    example={"dataset": "example", "variable": "hs", "companion": "wind_speed", "return_periods": [10, 50, 100]},
)
