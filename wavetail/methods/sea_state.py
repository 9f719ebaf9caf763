"""The whole design sea state, on a model of Hs."""

from contextlib import suppress
from dataclasses import dataclass, replace
from typing import Annotated, Self

import numpy as np
from pydantic import Field, model_validator

from wavetail.arrays import Mask
from wavetail.clock import month_of
from wavetail.errors import Caution, InputError
from wavetail.extremes.design.model import DesignFit
from wavetail.extremes.directional import bearings_at, steadied, with_directions
from wavetail.extremes.model import FittedModel, rate_of_period
from wavetail.extremes.pairing import default_tolerance, is_direction
from wavetail.methods.derived import Derived, DerivedOptions
from wavetail.methods.fit import Fit, levels_of
from wavetail.methods.options import Listed
from wavetail.methods.sea_state_views import sea_state_charts, sea_state_tables
from wavetail.methods.variables import Variables
from wavetail.plots.chart import Chart
from wavetail.progress import Progress, unwatched
from wavetail.records.record import Series
from wavetail.tables import Table
from wavetail.waves.association import Storms, associate
from wavetail.waves.cautions import depth_cautions, record_cautions
from wavetail.waves.design_seas import Companions, SeaState, design_seas
from wavetail.waves.heights import Seabed
from wavetail.waves.periods import fit_periods, is_wave_height, period_relation, usual_periods
from wavetail.waves.storm_maxima import StormMaxima, StormShapes

_USUALLY_ASSOCIATED = ("wind_speed", "current_speed", "water_level")
_PART_STORMS_A_YEAR, _PART_EXPONENT_SD = 2, 0.06
_WIDEST_LIMIT = 4


class SeaStateOptions(DerivedOptions):
    period: str | None = None
    depth: Annotated[float, Field(ge=0.1, le=12_000)] | None = None
    slope: Annotated[float, Field(ge=0, le=0.2)] | None = None
    associated: Annotated[list[str], Field(max_length=10), Listed] | None = None
    direction: str | None = None

    @model_validator(mode="after")
    def _slope_has_depth(self) -> Self:
        if self.slope is not None and self.depth is None:
            raise ValueError("A slope needs a depth")
        return self


@dataclass(frozen=True)
class MonthSeas:
    month: int
    sea_states: list[SeaState]


@dataclass(frozen=True)
class SectorSeas:
    start: float
    end: float
    sea_states: list[SeaState]


@dataclass(frozen=True, eq=False, kw_only=True, repr=False)
class SeaStates(Derived):
    """`fit` is the model of Hs. `period` names the variable of each row's period, and is None if it is assumed."""

    fit: Fit
    variable: str
    unit: str | None
    confidence: float
    period: str | None
    associated_units: dict[str, str | None]
    depth: float | None
    slope: float | None
    sea_states: list[SeaState]
    monthly: list[MonthSeas]
    sectors: list[SectorSeas]

    def tables(self) -> list[Table]:
        return sea_state_tables(self)

    def chart(self) -> Chart:
        return sea_state_charts(self)[0]


def sea_state(variables: Variables, options: SeaStateOptions, progress: Progress = unwatched) -> SeaStates:
    """Hs with its periods, highest wave, crest and associated values, for the year and by month and sector."""
    hs = options.readings(variables, options.modelled(variables))
    if not is_wave_height(hs):
        raise InputError(
            f"{hs.name} is not a significant wave height, so it has no sea state.",
            "model" if options.model else "variable",
        )
    hs.require_variation()
    fit, storms = options.fit(variables, hs.name, direction=options.direction), Storms.of(hs)
    progress(0.4)
    companions, cautions = _companions(variables, options, hs, storms)
    convention = options.convention or fit.options.convention or fit.model.default_convention
    asked = fit.options.but(return_periods=options.return_periods, convention=convention, confidence=options.confidence)
    rates = rate_of_period(asked.return_periods, convention)
    months, sectors = _months(fit.model, hs), _sectors(fit, variables, hs)
    parts = [(fit.model, None), *months.values(), *sectors.values()]
    levels = [levels_of(model, asked) for model, _ in parts]
    heights = np.array([[row.lower, row.level, row.upper] for rows in levels for row in rows])
    if not (known := heights[heights[:, 1] > 0]).size:
        raise InputError(f"The model has no level for these return periods. {fit.model.reach()}", "return_periods")
    lowest = max(float(np.fmin.reduce(known, axis=None)), known[:, 1].min() / _WIDEST_LIMIT)
    highest = min(float(np.fmax.reduce(known, axis=None)), known[:, 1].max() * _WIDEST_LIMIT)
    # A mean period counts the waves better than a peak period does.
    counting = min(companions.periods.values(), key=lambda each: each.kind != "tz")
    shapes, seabed = StormShapes.of(hs, storms), Seabed(options.depth, options.slope)
    maxima = StormMaxima.of(shapes, counting, seabed, lowest, highest)
    seas = []
    for done, ((model, inside), rows) in enumerate(zip(parts, levels, strict=True)):
        progress(0.6 + 0.4 * done / len(parts))
        own = companions if inside is None else _of_part(companions, variables, hs, inside)
        seas.append(design_seas(model, rows, rates, options.confidence, maxima, own))
    first = next(iter(companions.periods.values()))
    return SeaStates(
        fit=fit,
        variable=hs.name,
        unit=hs.unit,
        convention=convention,
        failure=fit.failure_at(levels[0], hs),
        confidence=options.confidence,
        period=first.variable,
        associated_units={name: variables.whole(name).unit for name in companions.associated},
        depth=options.depth,
        slope=options.slope,
        sea_states=seas[0],
        monthly=[MonthSeas(month, rows) for month, rows in zip(months, seas[1:], strict=False)],
        sectors=[SectorSeas(*ends, rows) for ends, rows in zip(sectors, seas[1 + len(months) :], strict=True)],
        warnings=[
            *depth_cautions(seas[0], seabed, counting),
            *fit.lasting_cautions(levels[0]),
            *cautions,
            *record_cautions(seas[0], companions, storms, shapes, variables.whole),
        ],
    )


def _companions(
    variables: Variables, options: SeaStateOptions, hs: Series, storms: Storms
) -> tuple[Companions, list[Caution]]:
    """A variable that was named must serve. A usual one is left out, with a warning, if it cannot."""
    named = [variables.name(options.period, "period")] if options.period else []
    usual = [name for name in _USUALLY_ASSOCIATED if name in variables.columns]
    periods, associated, cautions = {}, {}, []
    for name in dict.fromkeys([*named, *usual_periods(variables.columns)]):
        try:
            periods[name] = period_relation(hs, _beside(variables, hs, name, "period"), storms)
        except InputError as error:
            if name in named:
                raise
            cautions.append(Caution("variable-left-out", f"{name} is left out. {error}"))
    for name in usual if options.associated is None else options.associated:
        try:
            other = _beside(variables, hs, name, "associated")
            associated[other.name] = associate(storms, other)
        except InputError as error:
            if options.associated:
                raise
            cautions.append(Caution("variable-left-out", f"{name} is left out. {error}"))
    return Companions(periods or {"tp": period_relation(hs, None)}, associated), cautions


def _beside(variables: Variables, hs: Series, name: str, field: str) -> Series:
    other = variables.whole(name, field)
    if other.name == hs.name:
        raise InputError(f"{hs.name} is the wave height itself. Name another variable.", field)
    if is_direction(other):
        raise InputError(f"{other.name} is a direction, which has no high or low value. See the sectors.", field)
    return other


def _months(model: FittedModel, hs: Series) -> dict[int, tuple[FittedModel, Mask]]:
    """Each month's model and readings. Empty for a model with no seasons."""
    try:
        models = {month: model.for_month(month) for month in range(1, 13)}
    except InputError:
        return {}
    months = month_of(hs.time)
    return {month: (each, months == month) for month, each in models.items()}


def _sectors(fit: Fit, variables: Variables, hs: Series) -> dict[tuple[float, float], tuple[FittedModel, Mask]]:
    if not isinstance(model := fit.model, DesignFit) or not model.sectors:
        return {}
    bearings = np.full(len(hs), np.nan)
    with suppress(InputError):  # Without the direction, each sector takes the periods of all storms.
        direction = variables.whole(fit.direction)
        bearings = bearings_at(steadied(with_directions(hs, direction, default_tolerance(direction))), hs.time)
    return {
        (sector.start, sector.end): (model.for_sector(index), sector.holds(bearings))
        for index, sector in enumerate(model.sectors)
    }


def _of_part(whole: Companions, variables: Variables, hs: Series, inside: Mask) -> Companions:
    """From the storms of one month or sector. Where it has too few, those of the whole record stand in."""
    if not inside.any():
        return whole
    storms = Storms.of(hs.take(inside), max(1, round(_PART_STORMS_A_YEAR * hs.years_observed)))
    periods, associated = dict(whole.periods), dict(whole.associated)
    for name, each in whole.periods.items():
        with suppress(InputError):
            if each.variable:
                exponent = (each.line.slope, _PART_EXPONENT_SD)
                own = fit_periods(storms, variables.whole(name), each.metres, exponent)
                periods[name] = replace(own, line=own.line.narrowed_as(each.line))
    for name in whole.associated:
        with suppress(InputError):
            associated[name] = associate(storms, variables.whole(name))
    return Companions(periods, associated)
