"""A companion's regressions and design rows, and the warnings they give."""

import calendar
from collections.abc import Callable, Iterator, Sequence
from typing import Any

import numpy as np

from schemas.analyses.companion import CompanionMonth, CompanionRelation, CompanionRequest, CompanionResult, DesignRow
from schemas.fits import ReturnLevel
from wavetail.arrays import Floats
from wavetail.errors import Caution, InputError
from wavetail.extremes.companion import SIGNIFICANCE, regressions
from wavetail.records.variables import plausible_range

_CURVE_POINTS = 20
# Each month has two residual tests, so at 5% most records would be warned about by chance.
_RESIDUAL_SIGNIFICANCE = 0.01


def relate(
    maxima: Floats, companions: Floats, levels: Sequence[ReturnLevel], own_levels: Floats, request: CompanionRequest
) -> tuple[CompanionRelation, Floats]:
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
        fits = regressions(maxima, companions, request.form)
    except InputError as error:
        return CompanionRelation(pairs=maxima.size, design=rows, reason=str(error)), np.full(maxima.size, np.nan)
    chosen = fits[0]

    def predicted(level: float | None) -> dict[str, Any]:
        found = {} if level is None else vars(chosen.predict(level, request.confidence, request.delta))
        return {"level": level, **found}

    relation = CompanionRelation(
        **{name: getattr(chosen, name) for name in ("form", "b", "a", "rmse", "correlation", "p_value")},
        pairs=maxima.size,
        delta=request.delta or chosen.student(request.confidence),
        fits=fits,
        design=[row | predicted(row["level"]) for row in rows],
        curve=[predicted(level) for level in np.linspace(maxima.min(), maxima.max(), _CURVE_POINTS).tolist()],
    )
    return relation, np.zeros(maxima.size) if chosen.exact else chosen.residuals / chosen.rmse


def companion_cautions(result: CompanionResult) -> Iterator[Caution]:
    low, high = plausible_range(result.companion, result.companion_unit)

    def outside_limits(row: DesignRow) -> bool:
        if row.cross_check is None or row.lower is None or row.upper is None:
            return False
        return not row.lower <= row.cross_check <= row.upper

    def failed_checks(each: CompanionRelation) -> bool:
        tests = [p for fit in each.fits[:1] for p in (fit.normality_p, fit.constant_variance_p) if p is not None]
        return min(tests, default=1) < _RESIDUAL_SIGNIFICANCE

    checks: list[tuple[str, Callable[[CompanionRelation], bool], str]] = [
        (
            "no-correlation",
            lambda each: each.p_value is not None and each.p_value > SIGNIFICANCE,
            f"{result.companion} shows no real correlation with the maxima of {result.variable} (p > {SIGNIFICANCE}). "
            "The line says little there: design on the prediction interval or the cross-check.",
        ),
        (
            "no-companion",
            lambda each: any(row.companion is None for row in each.design),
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
            lambda each: any(map(outside_limits, each.design)),
            f"the seasonal GEV of {result.companion} itself gives a level outside the prediction limits. Consider the "
            "more severe of the two.",
        ),
        (
            "implausible-companion",
            lambda each: any(row.companion is not None and not low <= row.companion <= high for row in each.design),
            f"the regression gives {result.companion} outside its credible range, {low:g} to {high:g}.",
        ),
    ]
    for code, applies, message in checks:
        if found := [_label(each) for each in (*result.monthly, result.all_year) if applies(each)]:
            yield Caution(code, f"{', '.join(found)}: {message}")
    if unmatched := result.sample.size - result.all_year.pairs:
        yield Caution(
            "unmatched-maxima",
            f"{unmatched} of the {result.sample.size} maxima have no reading of {result.companion} within the "
            "tolerance, and are left out of the regressions.",
        )


def _label(relation: CompanionRelation) -> str:
    return calendar.month_name[relation.month] if isinstance(relation, CompanionMonth) else "All year"
