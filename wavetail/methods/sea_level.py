"""Extreme still water levels, from a tide gauge."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Annotated, Any, ClassVar, Literal

import numpy as np
from pydantic import Field
from scipy.special import ndtri

from wavetail.arrays import Floats
from wavetail.clock import as_datetime
from wavetail.errors import Caution, InputError
from wavetail.extremes.design.cautions import design_cautions
from wavetail.extremes.design.fitting import shape_prior_for
from wavetail.extremes.model import ReturnLevel, rate_of_period, sign_of
from wavetail.extremes.pot import fit_pot
from wavetail.extremes.threshold import choose_peaks
from wavetail.methods.design_options import ShapePrior, StormHistory
from wavetail.methods.exposure import YearsObserved, over_years
from wavetail.methods.fit import Fit, conclude, levels_of, null_levels
from wavetail.methods.options import FitOptions, Options
from wavetail.methods.variables import Variables
from wavetail.plots.levels import design_period
from wavetail.progress import Progress, stage, unwatched
from wavetail.records.record import Series
from wavetail.tides import cautions
from wavetail.tides.classical import classical_levels
from wavetail.tides.cut_off import require_whole_tail
from wavetail.tides.datum import UNNAMED, datum_in
from wavetail.tides.dependence import season_p_value
from wavetail.tides.findings import findings, largest_storms, yearly_means
from wavetail.tides.fitting import HistoryOf, JointFit, fit_sea_level
from wavetail.tides.gauge import Gauge, analyse_gauge
from wavetail.tides.model import SeaLevelFit
from wavetail.tides.outlook import outlook_for

_UNITS_A_METRE = {None: 1.0, "m": 1.0, "cm": 100.0, "mm": 1000.0, "ft": 1 / 0.3048}
_NOT_LEVELS = ("hs", "hmax")
_Metres = Annotated[float, Field(ge=-20, le=20)]


class UncertainRise(Options):
    mean: _Metres
    sd: Annotated[float, Field(ge=0, le=5)] = 0.0


class SeaLevelOptions(FitOptions):
    usual_variable: ClassVar[str] = "water_level"

    latitude: Annotated[float, Field(ge=-90, le=90)] | None = None
    datum: Annotated[str, Field(min_length=1, max_length=40)] | None = None
    year: Annotated[int, Field(ge=1600, le=2500)] | None = None
    rise: _Metres | UncertainRise | None = None
    design_life: Annotated[int, Field(ge=1, le=500)] = 50
    cyclones: bool | None = None
    shape_prior: ShapePrior | None = None
    history: StormHistory | None = None
    history_of: HistoryOf | None = None
    years_observed: YearsObserved | None = None
    detrend: Literal["linear", "none"] | None = None
    repair: bool = True

    @property
    def prior(self) -> tuple[float, float] | None:
        return (self.shape_prior.mean, self.shape_prior.sd) if self.shape_prior else None


def sea_level(variables: Variables, options: SeaLevelOptions, progress: Progress = unwatched) -> Fit:
    """Extreme still water levels from a tide gauge: every surge on every tide, with the rise of the sea.

    `surge` and `tide` among the details are series that other methods can take.
    """
    series = variables.selected(options)
    if options.years_observed:
        series, _ = over_years(series, options.years_observed, options.tail)
    rise = _rise_in_unit(options.rise, series)
    detrend = None if options.detrend is None else options.detrend == "linear"
    gauge = analyse_gauge(series, options.latitude, options.repair, detrend, stage(progress, 0, 2))
    require_whole_tail(series, gauge, options.tail)
    outlook = outlook_for(gauge.mean, options.year, rise)
    progress(0.5)
    joint = fit_sea_level(
        gauge,
        shape_prior=options.prior,
        history=options.history.known if options.history else None,
        **{name: getattr(options, name) for name in ("tail", "cyclones", "history_of", "years_observed", "seed")},
    )
    progress(0.8)
    datum = options.datum or datum_in(series.column)
    model = replace(joint.model, outlook=outlook, datum=datum or UNNAMED)
    at = options.return_periods.index(design_period(options.return_periods))
    allowances = model.allowance(_rates(options))
    own = [
        *cautions.gauge_cautions(gauge),
        *cautions.outlook_cautions(outlook, rise is not None, series.unit),
        *cautions.dependence_cautions(joint.dependence),
        *(joint.history_cautions(options.history.known) if options.history else ()),
    ]
    # The levels are judged against the record as it would have been after the rise.
    raised = _raised(gauge, allowances[at])
    fit = conclude(model, raised, joint.skew.surges.size, options, datum=datum, history_of=joint.history_of)
    fit = fit.without("tidal-record", *["trend"] * gauge.mean.applied, *["step-change"] * bool(gauge.mean.steps))
    direct = _moved(_direct_levels(_raised(gauge, 0.0), fit.options), allowances)
    own += [*_surge_cautions(joint, fit.options, options), *cautions.disagreement(fit.levels[at], direct[at], fit.unit)]
    return fit.adding(
        own,
        **_of_gauge(gauge, options.confidence),
        parameters={f"surge_{name}": value for name, value in joint.surge.parameters.items()},
        standard_errors={f"surge_{name}": value for name, value in joint.surge.standard_errors.items()},
        two_populations=joint.surge.two_populations,
        datum=model.datum,
        year=outlook.year,
        rise={"mean": outlook.rise, "sd": outlook.rise_sd, "allowance": float(allowances[at])},
        direct=direct,
        classical=_moved(_classical_levels(gauge, joint, fit.options), allowances),
        flooding=_flooding(model, fit.levels, options.design_life),
        storms=largest_storms(joint, gauge.mean),
        findings=list(findings(gauge, joint, model, rise is not None, allowances[at])),
        diagnostics={
            "form_factor": gauge.tide.form_factor,
            "surge_sd": float(np.sqrt(np.average(gauge.surge.values**2, weights=gauge.level.covered))),
            "extremal_index": joint.extremal_index,
            "tide_dependence_p_value": joint.dependence.p_value,
            "season_p_value": season_p_value(joint.skew),
        },
    )


def _rise_in_unit(rise: float | UncertainRise | None, series: Series) -> tuple[float, float] | None:
    if series.unit not in _UNITS_A_METRE or series.name in _NOT_LEVELS:
        raise InputError(f"{series.name} is not a water level. Name a tide gauge's level, or use design.", "variable")
    if rise is None:
        return None
    mean, sd = (rise.mean, rise.sd) if isinstance(rise, UncertainRise) else (rise, 0.0)
    return mean * _UNITS_A_METRE[series.unit], sd * _UNITS_A_METRE[series.unit]


def _raised(gauge: Gauge, rise: float) -> Series:
    return replace(gauge.level, values=gauge.level.values + gauge.mean.level + rise)


def _of_gauge(gauge: Gauge, confidence: float) -> dict[str, Any]:
    mean = gauge.mean
    margin = float(ndtri((1 + confidence) / 2)) * mean.trend_error
    return {
        "surge": gauge.surge,
        "tide": gauge.tide_level,
        "constituents": gauge.tide.constituents,
        "tidal_planes": gauge.planes,
        "trend": {
            "per_year": mean.trend,
            "lower": mean.trend - margin,
            "upper": mean.trend + margin,
            "applied": mean.applied,
            "base_year": mean.base_year,
            "mean_level": mean.level,
            "yearly_means": yearly_means(gauge),
        },
        "datum_steps": [{"time": as_datetime(each.time), "size": each.size} for each in mean.steps],
        "clock_errors": [
            {"start": as_datetime(each.start), "end": as_datetime(each.end), "minutes": each.minutes}
            for each in gauge.clock_errors
        ],
    }


def _rates(asked: FitOptions) -> Floats:
    return rate_of_period(asked.return_periods, asked.convention or SeaLevelFit.default_convention)


def _surge_cautions(joint: JointFit, asked: FitOptions, options: SeaLevelOptions) -> Iterator[Caution]:
    daily, period = joint.skew.daily(asked.tail, None), design_period(asked.return_periods)
    prior = shape_prior_for(daily, asked.tail, options.prior)
    rate = _rates(asked)[asked.return_periods.index(period)]
    for each in design_cautions(joint.surge, daily, prior, options.cyclones, period, rate):
        yield Caution(each.code, f"This is about the skew surge, without the tide. {each.message}")


def _direct_levels(levelled: Series, asked: FitOptions) -> list[ReturnLevel]:
    """What `pot` makes of the levels. It is only a second opinion, so its refusal does not stop the analysis."""
    try:
        return levels_of(fit_pot(choose_peaks(levelled, tail=asked.tail)), asked)
    except InputError:
        return null_levels(asked.return_periods)


def _classical_levels(gauge: Gauge, joint: JointFit, asked: FitOptions) -> list[ReturnLevel]:
    try:
        rates = _rates(asked) * joint.model.years / joint.skew.years_observed
        heights = classical_levels(joint.skew, gauge.epoch.turns(asked.tail), rates)
    except InputError:
        return null_levels(asked.return_periods)
    levels = gauge.mean.level + sign_of(asked.tail) * heights
    return [ReturnLevel(*row, np.nan, np.nan) for row in zip(asked.return_periods, levels.tolist(), strict=True)]


def _moved(levels: list[ReturnLevel], allowances: Floats) -> list[ReturnLevel]:
    return [
        ReturnLevel(row.period, row.level + rise, row.lower + rise, row.upper + rise)
        for row, rise in zip(levels, allowances.tolist(), strict=True)
    ]


def _flooding(model: SeaLevelFit, levels: list[ReturnLevel], life: int) -> dict[str, Any]:
    """The life ends in the model's year, but does not begin before the record's last."""
    outlook = model.outlook
    year = outlook.year or outlook.base_year
    start = min(max(year - life + 1, outlook.base_year), year)
    chances = [
        {"period": row.period, "level": row.level, "probability": float(-np.expm1(-life * rate))}
        for row in levels
        if np.isfinite(row.level)
        for rate in [model.rate_over_life(row.level, life, start - year)]
    ]
    return {"years": life, "first_year": outlook.year and start, "chances": chances}
