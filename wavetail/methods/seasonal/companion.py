"""A companion's regressions and design rows, on a seasonal fit, and the warnings they give."""

import calendar
import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import fields, replace
from typing import Any

import numpy as np

from wavetail.arrays import Floats
from wavetail.clock import as_datetime
from wavetail.errors import Caution, InputError
from wavetail.extremes.companion import SIGNIFICANCE, Prediction, own_seasonal_fit, regress, regressions
from wavetail.extremes.model import ReturnLevel, rate_of_period
from wavetail.extremes.pairing import default_tolerance, is_direction, values_at
from wavetail.extremes.seasonal.model import SeasonalFit
from wavetail.methods.fit import Fit
from wavetail.methods.seasonal.options import CompanionOptions
from wavetail.methods.seasonal.seasonal_gev import seasonal_gev
from wavetail.methods.variables import Variables
from wavetail.progress import Progress, unwatched
from wavetail.records.record import Series
from wavetail.records.variables import plausible_range
from wavetail.waves.periods import STEEPEST, in_metres, is_period, period_at_steepness, period_kind

_CURVE_POINTS = 20
# Each month has two residual tests, so at 5% most records would be warned about by chance.
_RESIDUAL_SIGNIFICANCE = 0.01
_TOO_STEEP = Caution(
    "steepness-limited",
    "The regression gave periods too short for their wave height, which are raised to those of the steepest possible "
    "sea. For design periods, use the kind sea-state.",
)


def companion(
    variables: Variables, options: CompanionOptions, progress: Progress = unwatched, covariate: Series | None = None
) -> Fit:
    """The wind, period or other value that comes with each month's design level, by regression."""
    usual = "hs" if variables.name(options.variable) == "wind_speed" else "wind_speed"
    other = variables.beside(options, "companion", options.companion, usual)
    if is_direction(other):
        raise InputError(
            f"{other.name} is a direction, which no regression can follow through north. Use the kind directional.",
            "companion",
        )
    tolerance = default_tolerance(other) if options.tolerance is None else options.tolerance
    fit = seasonal_gev(variables, options, progress, covariate)
    assert isinstance(fit.model, SeasonalFit)
    sample = fit.model.sample
    companions = values_at(other, sample.time, tolerance)
    paired = np.isfinite(companions)
    _require_pairs(sample.values[paired], companions[paired], other)
    cross_check: dict[str, Any]
    try:
        own = own_seasonal_fit(sample, companions)
        cross_check = {"terms": own.solution.terms, "parameters": own.parameters}
    except InputError as error:
        own, cross_check = None, {"reason": str(error)}
    rates = rate_of_period(options.return_periods, options.convention or fit.model.default_convention)

    def own_levels(month: int | None) -> Floats:
        return np.full(rates.size, np.nan) if own is None else (own.for_month(month) if month else own).level(rates)

    residuals, monthly = np.full(companions.size, np.nan), []
    all_year, residuals[paired] = _relate(
        sample.values[paired], companions[paired], fit.levels, own_levels(None), options
    )
    for row in fit.monthly:
        chosen = paired & (sample.months == row["month"])
        relation, residuals[chosen] = _relate(
            sample.values[chosen], companions[chosen], row["return_levels"], own_levels(row["month"]), options
        )
        monthly.append(row | relation)
    too_steep = (
        fit.series
        and fit.variable == "hs"
        and is_period(other)
        and _limit_steepness([*monthly, all_year], fit.series, other)
    )
    pairs = [
        {
            "time": as_datetime(sample.time[i]),
            "value": sample.values[i],
            "companion": companions[i],
            "residual": residuals[i],
        }
        for i in np.flatnonzero(paired)
    ]
    return replace(fit, settled={**fit.settled, "companion": other.name, "tolerance": tolerance}).adding(
        [*_cautions(fit, other, monthly, all_year), *([_TOO_STEEP] if too_steep else [])],
        companion=other.name,
        companion_unit=other.unit,
        monthly=monthly,
        all_year=all_year,
        cross_check=cross_check,
        observations=pairs,
    )


def _require_pairs(maxima: Floats, companions: Floats, other: Series) -> None:
    try:
        regress(maxima, companions, "linear")
    except InputError as error:
        raise InputError(
            f"{other.name} cannot be related to the maxima. {error} Raise the tolerance, or name another companion.",
            "companion",
        ) from error


def _relate(
    maxima: Floats, companions: Floats, levels: Sequence[ReturnLevel], own_levels: Floats, options: CompanionOptions
) -> tuple[dict[str, Any], Floats]:
    """The regression read at `levels`, and its residuals in RMSEs. `own_levels` are the cross-check's."""
    rows: list[dict[str, Any]] = [
        {
            "period": row.period,
            "level": row.level,
            "level_lower": row.lower,
            "level_upper": row.upper,
            "cross_check": own,
        }
        for row, own in zip(levels, own_levels.tolist(), strict=True)
    ]
    try:
        fits = regressions(maxima, companions, options.form)
    except InputError as error:
        return {"pairs": maxima.size, "design": rows, "reason": str(error)}, np.full(maxima.size, np.nan)
    chosen = fits[0]

    def predicted(level: float) -> dict[str, Any]:
        found = {} if not math.isfinite(level) else vars(chosen.predict(level, options.confidence, options.delta))
        return {"level": level, **found}

    relation = dict(
        **{name: getattr(chosen, name) for name in ("form", "b", "a", "rmse", "correlation", "p_value")},
        pairs=maxima.size,
        delta=options.delta or chosen.student(options.confidence),
        fits=fits,
        design=[row | predicted(row["level"]) for row in rows],
        curve=[predicted(level) for level in np.linspace(maxima.min(), maxima.max(), _CURVE_POINTS).tolist()],
    )
    return relation, np.zeros(maxima.size) if chosen.exact else chosen.residuals / chosen.rmse


def _limit_steepness(relations: list[dict[str, Any]], hs: Series, period: Series) -> bool:
    """Raise every predicted period that no sea could have. Returns whether a design row held one."""
    steepest, raised = STEEPEST[period_kind(period.name)], False
    for relation in relations:
        for part in ("design", "curve"):
            for row in relation.get(part, ()):
                shortest = float(period_at_steepness(in_metres(hs) * row["level"], steepest))
                short = [each.name for each in fields(Prediction) if row.get(each.name, math.inf) < shortest]
                row.update(dict.fromkeys(short, shortest))
                raised |= bool(short) and part == "design"
    return raised


def _cautions(fit: Fit, other: Series, monthly: list[dict[str, Any]], all_year: dict[str, Any]) -> Iterator[Caution]:
    low, high = plausible_range(other.name, other.unit)

    def outside_limits(row: dict[str, Any]) -> bool:
        lower, own, upper = (row.get(name, math.nan) for name in ("lower", "cross_check", "upper"))
        return math.isfinite(lower + own + upper) and not lower <= own <= upper

    def failed_checks(each: dict[str, Any]) -> bool:
        tests = [p for form in each.get("fits", [])[:1] for p in (form.normality_p, form.constant_variance_p) if p >= 0]
        return min(tests, default=1) < _RESIDUAL_SIGNIFICANCE

    def companions(each: dict[str, Any]) -> list[float]:
        return [row.get("companion", math.nan) for row in each["design"]]

    relations = {calendar.month_name[each["month"]]: each for each in monthly} | {"All year": all_year}
    checks: list[tuple[str, Callable[[dict[str, Any]], bool], str]] = [
        (
            "no-correlation",
            lambda each: each.get("p_value", 0) > SIGNIFICANCE,
            f"{other.name} shows no real correlation with the maxima of {fit.variable} (p > {SIGNIFICANCE}). "
            "The line says little there: design on the prediction interval or the cross-check.",
        ),
        (
            "no-companion",
            lambda each: not all(map(math.isfinite, companions(each))),
            "a companion value is null, for want of a regression or of a level that it can be read at. See its reason.",
        ),
        (
            "poor-residuals",
            failed_checks,
            "the residuals are not normal with constant variance, so the prediction limits are rough. Look at the "
            "residual plot, and try the other form.",
        ),
        (
            "cross-check-disagrees",
            lambda each: any(map(outside_limits, each["design"])),
            f"the seasonal GEV of {other.name} itself gives a level outside the prediction limits. Consider the "
            "more severe of the two.",
        ),
        (
            "implausible-companion",
            lambda each: any(math.isfinite(value) and not low <= value <= high for value in companions(each)),
            f"the regression gives {other.name} outside its credible range, {low:g} to {high:g}.",
        ),
    ]
    for code, applies, message in checks:
        if found := [label for label, each in relations.items() if applies(each)]:
            yield Caution(code, f"{', '.join(found)}: {message}")
    if unmatched := fit.sample.size - all_year["pairs"]:
        yield Caution(
            "unmatched-maxima",
            f"{unmatched} of the {fit.sample.size} maxima have no reading of {other.name} within the "
            "tolerance, and are left out of the regressions.",
        )
