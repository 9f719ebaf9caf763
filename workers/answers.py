"""What a stored model answers without a job."""

import math
from collections.abc import Sequence

from schemas.fits import Convention
from schemas.models import Exceedance, ReturnLevels
from wavetail.errors import Caution, InputError
from wavetail.extremes.cautions import extrapolation_cautions, null_cautions, physical_cautions
from wavetail.extremes.model import ReturnLevel
from workers.models import StoredModel

# These were about the periods that the job asked for.
_PERIOD_CODES = ("extrapolation", "outside-model", "unbounded-interval")


def return_levels(
    model: StoredModel,
    periods: Sequence[float] = (),
    month: int | None = None,
    convention: Convention | None = None,
    interval: str | None = None,
    confidence: float | None = None,
) -> ReturnLevels:
    """Whatever is not given is as in the job that made the model, so the job's own levels come back exactly."""
    result, asked = model.result, model.result.provenance.request
    fit = model.fit.for_month(month) if month else model.fit
    convention, confidence = convention or result.convention, confidence or result.confidence
    interval = fit.interval_method(interval or result.interval)
    periods = periods or [row.period for row in result.return_levels]
    try:
        levels = fit.return_levels(
            periods, convention, interval, confidence, asked.get("resamples", 1000), asked.get("seed", 0)
        )
    except InputError as error:
        raise InputError(str(error), "period" if error.field == "return_periods" else error.field) from error
    missing = [each for each in null_cautions(fit, levels) if interval != "none" or each.code != "unbounded-interval"]
    return ReturnLevels(
        model=result.model,
        unit=result.unit,
        convention=convention,
        interval=interval,
        confidence=confidence,
        return_levels=levels,
        warnings=[*lasting_cautions(model, levels), *missing],
    )


def exceedance(model: StoredModel, level: float, years: float, month: int | None = None) -> Exceedance:
    fit = model.fit.for_month(month) if month else model.fit
    found = fit.exceedance(level, years, model.result.convention)
    finite = math.isfinite(found.return_period)
    warnings = lasting_cautions(model, [ReturnLevel(found.return_period, level, level, level)] if finite else [])
    if not finite:
        message = (
            f"The model gives {level:g} no chance at all, so it has no return period. A fitted bound is "
            "uncertain: do not read this as a guarantee."
        )
        warnings.append(Caution("beyond-bound", message))
    if math.isinf(found.rate):
        warnings.append(Caution("always-exceeded", f"The model always exceeds {level:g}, so it has no rate."))
    if fit.trend_year is not None:
        message = (
            f"The return period is that of {fit.trend_year}. The probability is for a life that starts then, with the "
            "trend carried on as a straight line. For another start, refit with year."
        )
        warnings.append(Caution("trend-year", message))
    hours = fit.hours_beyond(level)
    if hours is not None and math.isnan(fit.level(found.rate)[0]):
        message = (
            f"{level:g} is met too often to be among the modelled extremes, so its rate and return period are "
            "rough. Use hours_per_year, or a simulation with this limit."
        )
        warnings.append(Caution("everyday-level", message))
    return Exceedance(
        model=model.result.model,
        level=level,
        years=years,
        convention=model.result.convention,
        hours_per_year=hours,
        warnings=warnings,
        **vars(found),
    )


def lasting_cautions(model: StoredModel, levels: Sequence[ReturnLevel]) -> list[Caution]:
    """The fit's warnings that hold for any period, and those that these levels give."""
    result = model.result
    cautions = {
        each.code: Caution(each.code, each.message) for each in result.warnings if each.code not in _PERIOD_CODES
    }
    longest = max((row.period for row in levels), default=0)
    for each in (
        *physical_cautions(result.variable, result.unit, levels),
        *extrapolation_cautions(result.sample.years_observed, longest),
    ):
        cautions[each.code] = each
    return list(cautions.values())
