"""The readings as the design model sees them, for its fit and for all that rests on it."""

from contextlib import suppress
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from wavetail.clock import span_text
from wavetail.errors import Caution, InputError
from wavetail.extremes.design.detrending import detrended, without_step
from wavetail.extremes.design.model import DesignFit
from wavetail.extremes.design.sample import LEAST_YEARS, is_undated_list
from wavetail.extremes.directional import DirectedSeries, steadied, usual_direction, with_directions
from wavetail.extremes.model import sign_of
from wavetail.extremes.pairing import default_tolerance
from wavetail.methods.design_options import DesignOptions
from wavetail.methods.fit import Fit
from wavetail.methods.variables import Variables
from wavetail.records.record import Series

MOSTLY_KNOWN = 0.9
_DIRECTED = ("hs", "hmax", "wind_speed", "current_speed")
# Storms are the highest readings, as many as should fill a week of those with a direction.
_STORMY_YEARS, _MOST_SHORTFALL = 0.02, 4


@dataclass(frozen=True)
class Levelled:
    """A series at the level of its end. `cautions` tell of a step taken out unasked, and `findings` of `detrend`."""

    series: Series
    cautions: list[Caution]
    findings: list[str]


def levelled(series: Series, options: DesignOptions) -> Levelled:
    moved, cautions = series, list[Caution]()
    if not options.detrend and not is_undated_list(series, options.years_observed):
        moved, cautions = without_step(series, options.tail)
    moved, findings = detrended(moved, None if options.detrend == "none" else options.detrend)
    sign = sign_of(options.tail)
    if moved is not series and options.maximum is not None and (sign * (series.values - options.maximum) <= 0).all():
        # The record itself keeps to the bound, so what the correction lifts past it is cut off there.
        moved = replace(moved, values=sign * np.minimum(sign * moved.values, sign * options.maximum))
    return Levelled(moved, cautions, findings)


def readings_of(fit: Fit, variables: Variables, name: str | None = None) -> Series:
    """Those within the fit's times, with any step or trend taken out that a design model took out."""
    series = variables.selected(fit.options, name)
    if not isinstance(fit.model, DesignFit):
        return series
    asked: dict[str, Any] = {each: getattr(fit.options, each, None) for each in ("detrend", "years_observed")}
    with suppress(InputError):  # Another record than the model's need not span the date of its step.
        series = levelled(series, DesignOptions(variable=series.name, tail=fit.model.tail, **asked)).series
    return series


def directions(
    variables: Variables, options: DesignOptions, series: Series
) -> tuple[str | None, DirectedSeries | None, list[Caution]]:
    """A direction that was named must serve. The usual one is used if it can."""
    usual = usual_direction(series.name)
    if options.direction is None and (series.name not in _DIRECTED or usual not in variables.columns):
        return None, None, []
    try:
        direction = variables.beside(options, "direction", options.direction, usual)
        directed = steadied(with_directions(series, direction, default_tolerance(direction)))
        _require_storms_among(directed.series, series, direction.name, sign_of(options.tail))
    except InputError as error:
        if options.direction:
            raise
        return None, None, [Caution("no-sectors", f"There are no levels by sector. {error}")]
    return direction.name, directed, []


def _require_storms_among(known: Series, series: Series, direction: str, sign: float) -> None:
    """`known` holds the readings that have a direction. Calm weather does not show where storms come from."""
    if known.years_observed < min(LEAST_YEARS, MOSTLY_KNOWN * series.years_observed):
        raise InputError(
            f"{direction} is known for only {span_text(known.years_observed)}, too little for sectors.", "direction"
        )
    if len(known) == len(series):
        return
    stormy = np.quantile(sign * series.values, 1 - _STORMY_YEARS / max(known.years_covered, 0.5))
    if _MOST_SHORTFALL * np.mean(sign * known.values > stormy) < np.mean(sign * series.values > stormy):
        raise InputError(
            f"{direction} is known mostly in mild weather, and sectors need it in the storms.", "direction"
        )
