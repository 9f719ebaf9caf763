"""The design value, with its months and sectors."""

import calendar
import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from wavetail.arrays import Floats
from wavetail.clock import as_datetime, span_text
from wavetail.errors import Caution, InputError
from wavetail.examination import examine
from wavetail.extremes.credibility import physical_cautions
from wavetail.extremes.design.cautions import design_cautions
from wavetail.extremes.design.findings import findings, prior_share
from wavetail.extremes.design.fitting import fit_design, natural_floor, shape_prior_for
from wavetail.extremes.design.history import history_cautions
from wavetail.extremes.design.model import DesignFit, DesignPart
from wavetail.extremes.design.sample import is_undated_list
from wavetail.extremes.directional import DirectedSeries, Sector, bearings_at, equal_sectors
from wavetail.extremes.model import rate_of_period, sign_of
from wavetail.extremes.pairing import is_direction
from wavetail.methods.design_options import DesignOptions
from wavetail.methods.design_readings import MOSTLY_KNOWN, directions, levelled
from wavetail.methods.exposure import over_years
from wavetail.methods.fit import Fit, conclude, levels_of
from wavetail.methods.variables import Variables
from wavetail.plots.levels import design_period
from wavetail.progress import Progress, unwatched
from wavetail.records.record import Series
from wavetail.tables import Column, Table
from wavetail.wording import amount

_CLEARLY = 0.2


@dataclass(frozen=True, eq=False, kw_only=True, repr=False)
class DesignValue(Fit):
    def tables(self) -> list[Table]:
        periods = [Column(f"level_{row.period:g}", span_text(row.period), self.unit) for row in self.levels]
        parts = {
            "month": [(calendar.month_name[each["month"]], each) for each in self.monthly],
            "sector": [(f"{each['start']:g} to {each['end']:g}", each) for each in self.sectors],
        }
        return super().tables() + [
            Table(
                name,
                f"Levels by {name}",
                [Column(name, name.title()), *periods],
                [
                    [label, *(row.level if math.isfinite(row.level) else None for row in each["return_levels"])]
                    for label, each in rows
                ],
            )
            for name, rows in parts.items()
            if rows
        ]

    def _shown_warnings(self) -> list[Caution]:
        return [*super()._shown_warnings(), *(Caution("note", sentence) for sentence in self.findings)]


def design(variables: Variables, options: DesignOptions, progress: Progress = unwatched) -> Fit:
    """The level to design to, for the whole year and by month and sector, from one Bayesian model of storm peaks."""
    series, assumed = over_years(variables.selected(options), options.years_observed, options.tail)
    listed = is_undated_list(series, options.years_observed)
    series = (present := levelled(series, options)).series
    if is_direction(series):
        raise InputError(f"{series.name} is a direction, which has no extremes. Name a height or a speed.", "variable")
    if options.cyclones and natural_floor(series, options.tail) is not None:  # They bring no second kind of calm.
        options = options.but(cyclones=None)
    direction, directed, cautions = directions(variables, options, series)
    model = fit_design(
        series,
        **options.but(maximum=_maximum(options, series)).beliefs,
        **{name: getattr(options, name) for name in ("tail", "separation", "threshold", "seed")},
        directed=directed,
        sectors=_sectors(options),
    )
    progress(0.6)
    prior = shape_prior_for(series, options.tail, options.beliefs["shape_prior"])
    period = design_period(options.return_periods)
    rate = float(rate_of_period(period, options.convention or model.default_convention)[0])
    bearings = bearings_at(directed, model.storm_times) if directed else np.full(model.storm_times.size, np.nan)
    cautions += [*assumed, *present.cautions]
    if options.history:
        cautions += history_cautions(options.history.known, model.storm_values, model.years, options.tail)
    cautions += design_cautions(model, series, prior, options.cyclones, period, rate)
    cautions += _unknown_directions(model, bearings) if model.sectors else ()
    fit = conclude(
        model,
        series,
        model.storm_values.size,
        options,
        cautions,
        direction=direction if model.sectors else options.direction,
    )
    fit = DesignValue(**vars(replace(fit, sample=replace(fit.sample, years_observed=model.years))))
    if listed:
        fit = fit.without("step-change", "trend")
    if options.maximum is not None:
        fit = fit.without("bounded-record")
    if options.cyclones or options.history:  # Then the levels may rightly lie far beyond the record.
        fit = fit.without("implausible-level").adding(physical_cautions(series.name, series.unit, fit.levels))
    sectors = list(_sector_levels(model, directed, fit)) if directed else []
    months = range(1, 13) if model.by_month else ()
    return fit.adding(
        _passed_sectors(model, series, bearings, period, rate),
        parameters=model.parameters,
        standard_errors=model.standard_errors,
        two_populations=model.two_populations,
        findings=[
            *findings(model, series, prior, options.cyclones, options.beliefs["history"], period, rate),
            *present.findings,
        ],
        dated=series.dated,
        direction=direction if model.sectors else None,
        storms=_storms(model, bearings),
        monthly=[{"month": month, **_part_levels(model.for_month(month), fit)} for month in months],
        sectors=sectors,
        diagnostics={
            "shape_prior": vars(prior),
            "prior_share": prior_share(model, prior),
            "effective_draws": round(model.effective_draws),
            "seasons": None
            if model.seasons is None
            else dict(zip(("first", "second"), model.seasons.tolist(), strict=True)),
        },
    )


def _maximum(options: DesignOptions, series: Series) -> float | None:
    """A record that is evidently capped says nothing of what lies beyond its cap, so no level is put there."""
    if options.maximum is not None or examine(series, options.tail).cap is None:
        return options.maximum
    sign = sign_of(options.tail)
    cap = sign * float((sign * series.values).max())
    for index, ends in enumerate(options.history.known.storms if options.history else ()):
        if all(sign * end > sign * cap for end in ends):
            raise InputError(
                f"The record's storms stop short at {amount(cap, series.unit)}, yet this one went beyond that. The cap "
                "is then the sensor's or the file's, and the record lacks its extremes: use another source.",
                f"history/storms/{index}",
            )
    return cap


def _passed_sectors(
    model: DesignFit, series: Series, bearings: Floats, period: float, rate: float
) -> Iterator[Caution]:
    """Among a dozen sectors, one often holds a storm a little beyond its level by chance."""
    sign, passed = sign_of(model.tail), []
    for index, sector in enumerate(model.sectors if period > 2 * model.years else ()):
        peaks = sign * model.storm_values[np.isfinite(bearings) & sector.holds(np.nan_to_num(bearings))]
        level = sign * model.for_sector(index).level(rate)[0]
        if peaks.max(initial=-np.inf) - level > _CLEARLY * (level - sign * series.median):
            passed.append(f"{amount(sign * peaks.max(), series.unit)} from {sector.start:g} to {sector.end:g} degrees")
    if passed:
        yield Caution(
            "sector-level-already-exceeded",
            f"A storm was observed well beyond its own sector's level for {span_text(period)}: {'; '.join(passed)}. "
            "Few storms fix a sector's share, so do not design below that storm there.",
        )


def _sectors(options: DesignOptions) -> list[Sector]:
    if isinstance(options.sectors, int):
        return equal_sectors(options.sectors)
    sectors = [Sector(each.start, each.end) for each in options.sectors]
    starts = np.array([sector.start for sector in sectors])
    if np.sum([sector.holds(starts) for sector in sectors], axis=0).max() > 1:
        raise InputError(
            "The sectors overlap, so they cannot add up to the whole. Give each bearing to one.", "sectors"
        )
    return sectors


def _unknown_directions(model: DesignFit, bearings: Floats) -> Iterator[Caution]:
    known = np.isfinite(bearings)
    if known.mean() < MOSTLY_KNOWN:
        yield Caution(
            "direction-missing",
            f"The direction is known for {known.sum()} of the {known.size} storms. The sectors' shares rest on those "
            "alone, and the level for all directions on all of them.",
        )


def _storms(model: DesignFit, bearings: Floats) -> list[dict[str, Any]]:
    return [
        {
            "time": as_datetime(model.storm_times[at]),
            "value": float(model.storm_values[at]),
            "direction": round(float(bearings[at]), 1),
            "second_population": round(float(model.of_second[at]), 4),
        }
        for at in np.argsort(-np.abs(model.storm_values - model.threshold), kind="stable")
    ]


def _part_levels(part: DesignPart, fit: Fit) -> dict[str, Any]:
    levels = levels_of(part, fit.options)
    return {"return_levels": levels, "reason": part.reach() if any(math.isnan(row.level) for row in levels) else None}


def _sector_levels(model: DesignFit, directed: DirectedSeries, fit: Fit) -> Iterator[dict[str, Any]]:
    if model.by_sector is None:
        return
    asked, count = fit.options, sum(model.by_sector.known[: len(model.sectors)])
    rates = rate_of_period(asked.return_periods, asked.convention or model.default_convention)
    shared = asked.but(return_periods=(max(count, 1) / rates).tolist(), convention="recurrence")
    for index, sector in enumerate(model.sectors):
        part = model.for_sector(index)
        rows = zip(levels_of(part, shared), asked.return_periods, strict=True)
        equal_risk = [replace(row, period=period) for row, period in rows]
        yield {
            **vars(sector),
            "share": directed.share(sector),
            **_part_levels(part, fit),
            "equal_risk_levels": equal_risk,
        }
