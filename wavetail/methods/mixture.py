"""One model of all hours, their persistence and the extremes."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np
from scipy.special import ndtr

from wavetail.errors import Caution, InputError
from wavetail.extremes.cautions import block_cautions, rounding_cautions, storm_cautions
from wavetail.extremes.design.model import DesignFit
from wavetail.extremes.gev import GevFit, fit_gev
from wavetail.extremes.model import period_of_rate
from wavetail.extremes.pot import PotFit
from wavetail.extremes.threshold import choose_peaks
from wavetail.methods.design import design
from wavetail.methods.design_options import DesignOptions
from wavetail.methods.design_readings import levelled
from wavetail.methods.diagnostics import check_fit
from wavetail.methods.exposure import over_years
from wavetail.methods.fit import Fit, conclude
from wavetail.methods.mixture_options import (
    ArmaOptions,
    BulkOptions,
    DesignExtremes,
    GevExtremes,
    MixtureOptions,
    PotExtremes,
)
from wavetail.methods.options import FitOptions
from wavetail.methods.variables import Variables
from wavetail.progress import Progress, stage, unwatched
from wavetail.records.record import Series
from wavetail.records.variables import recognise
from wavetail.simulation.arma import Arma
from wavetail.simulation.bulk import Bulk, Parametric, fit_bulk
from wavetail.simulation.cautions import mixture_cautions
from wavetail.simulation.curves import return_period_curves
from wavetail.simulation.fitting import Scored, build_mixture, given_gev, given_pot, natural_minimum, score_record
from wavetail.simulation.gaussian_mixture import GaussianMixture
from wavetail.simulation.mixture import HOUR, Mixture

_NO_INTERVAL = Caution(
    "no-interval", "The extremes were given, not fitted, so their uncertainty is unknown and the limits are null."
)


@dataclass(frozen=True)
class _Extremes:
    """`options` has the threshold and the estimator that the fit settled on."""

    fit: GevFit | PotFit | DesignFit
    options: GevExtremes | PotExtremes | DesignExtremes
    diagnostics: dict[str, Any] | None = None
    cautions: list[Caution] = field(default_factory=list)


def mixture(variables: Variables | None, options: MixtureOptions, progress: Progress = unwatched) -> Fit:
    """One model of all hours and the extremes. With no record, the options give each part by its parameters."""
    series = variables.selected(options) if variables else None
    if variables and series and options.extremes.kind == "design":  # The bulk must be at the level of the extremes.
        given = options.extremes.fit
        asked_of = given.options if given and isinstance(given.options, DesignOptions) else None
        series = levelled(series, asked_of or DesignOptions(variable=series.name, tail=options.tail)).series
    record = score_record(series, options.tail, options.seasonal, options.step) if series else None
    arma = _arma(options.arma, record)
    progress(0.15)
    extremes = (
        _design(options, options.extremes, variables)
        if options.extremes.kind == "design"
        else _extremes(options, options.extremes, series)
    )
    asked = options.bulk or BulkOptions(distribution="gaussian-mixture" if options.splice == "paper" else "empirical")
    bulk = _bulk(asked, record)
    name = series.name if series else (recognise(options.variable) or [options.variable])[0]
    lowest = series.values.min() if series else bulk.level(np.array([-np.inf]))[0]
    minimum = natural_minimum(name, lowest) if options.minimum is None else options.minimum
    step, joining = options.step or HOUR, stage(progress, 1, 2)
    model = build_mixture(
        bulk, extremes.fit, arma, record, options.splice, step, minimum, options.seed, progress=joining
    )
    cautions = [*mixture_cautions(model, record, series.unit if series else None), *extremes.cautions]
    settled = {"bulk": asked, "extremes": extremes.options, "minimum": minimum}
    if series and (years := getattr(options.extremes, "years_observed", None)):
        series = replace(series, stated_years=years)
    fit = conclude(model, series, extremes.fit.observations()[1].size, options.but(variable=name), cautions, **settled)
    fit = replace(fit, warnings=list({each.code: each for each in fit.warnings}.values()))
    if model.extremes_given:
        fit = replace(
            fit, warnings=[*(each for each in fit.warnings if each.code != "unbounded-interval"), _NO_INTERVAL]
        )
    else:
        fit = fit.adding(
            standard_errors=extremes.fit.standard_errors,
            neg_log_likelihood=getattr(extremes.fit, "neg_log_likelihood", None),
        )
    return fit.adding(**_details(model, record, extremes, fit.options))


def _arma(options: ArmaOptions, record: Scored | None) -> Arma:
    if options.given or record is None:
        return Arma(tuple(options.phi or ()), tuple(options.theta or ()))
    return record.fit_arma(None if options.p is None and options.q is None else (options.p or 0, options.q or 0))


def _bulk(options: BulkOptions, record: Scored | None) -> Bulk:
    given = options.given
    if not given and record is not None:
        return fit_bulk(record.ranking, options.distribution, options.components)
    if options.distribution == "gaussian-mixture" or options.distribution == "empirical":
        weights = np.array(given["weights"])
        return GaussianMixture(weights / weights.sum(), np.array(given["means"]), np.array(given["sds"]))
    if options.distribution == "lognormal" and "mean" in given:
        variance = float(np.log1p((given["sd"] / given["mean"]) ** 2))
        given = {"mu": float(np.log(given["mean"])) - variance / 2, "sigma": variance**0.5}
    return Parametric(options.distribution, given)


def _design(asked: MixtureOptions, options: DesignExtremes, variables: Variables | None) -> _Extremes:
    assert variables, "A mixture with no record is given its extremes."
    shared = {name: getattr(asked, name) for name in FitOptions.model_fields.keys() - {"interval"}}
    with _under("extremes"):
        fit = options.fit or design(variables, DesignOptions(**shared, **options.model_dump(exclude={"kind", "fit"})))
    series = variables.whole(asked.variable)
    if not isinstance(fit.model, DesignFit) or (fit.variable, fit.unit, fit.model.tail) != (
        series.name,
        series.unit,
        asked.tail,
    ):
        raise InputError(
            f"The extremes must be a design model of the {asked.tail} tail of {series.name}, in the same unit.",
            "extremes/model",
        )
    own = [each for each in fit.lasting_cautions([]) if each.code not in ("direction-missing", "no-sectors")]
    return _Extremes(replace(fit.model, by_month=None, by_sector=None, sectors=[]), options, None, own)


def _extremes(asked: MixtureOptions, options: GevExtremes | PotExtremes, series: Series | None) -> _Extremes:
    tail = asked.tail
    if options.scale is not None or series is None:
        given = options.model_dump()
        scale, shape = given["scale"], given["shape"] or 0.0
        if isinstance(options, GevExtremes):
            return _Extremes(given_gev(given["location"], scale, shape, tail), options)
        return _Extremes(
            given_pot(given["threshold"], scale, shape, given["rate"], options.distribution, tail), options
        )
    fit: GevFit | PotFit
    with _under("extremes"):
        if isinstance(options, GevExtremes):
            maxima = options.maxima(series, tail)
            fit, time, values = fit_gev(maxima, options.distribution, options.estimator), maxima.time, maxima.values
            settled, extra = {}, list(block_cautions(maxima, series.unit))
        else:
            series, assumed = over_years(series, options.years_observed, tail)
            peaks = choose_peaks(series, options.threshold, options.separation, tail, distribution=options.distribution)
            fit = options.fitted(peaks)
            time, values = peaks.time, peaks.values
            settled, extra = {"threshold": peaks.threshold}, [*assumed, *storm_cautions(peaks, series.unit)]
            extra += rounding_cautions(series, peaks, options.threshold)
    diagnostics, cautions = check_fit(fit, time, values, options.estimator, asked.seed, series.unit)
    resolved = options.model_copy(update={**settled, "estimator": fit.estimate.estimator})
    return _Extremes(fit, resolved, diagnostics, cautions + extra)


@contextmanager
def _under(parent: str) -> Iterator[None]:
    """Errors about an option of gev or pot point at it where a mixture has it."""
    try:
        yield
    except InputError as error:
        if any(
            (error.field or "").split("/")[0] in each.model_fields
            for each in (GevExtremes, PotExtremes, DesignExtremes)
        ):
            error.field = f"{parent}/{error.field}"
        raise


def _details(model: Mixture, record: Scored | None, extremes: _Extremes, options: FitOptions) -> dict[str, Any]:
    bulk, arma = model.regimes.bulk, model.arma
    realised = model.realised_periods(options.return_periods, options.convention or model.default_convention)
    return {
        "parameters": extremes.fit.parameters,
        "x_lim": model.x_lim,
        "splice": model.splice,
        "seasonal": model.seasons.vary,
        "step": model.step,
        "minimum": model.minimum,
        "bulk": {
            "distribution": bulk.distribution,
            "components": bulk.means.size if isinstance(bulk, GaussianMixture) else None,
            "parameters": bulk.parameters,
        },
        "extremes": {
            "kind": extremes.options.kind,
            "distribution": getattr(extremes.options, "distribution", "gpd"),
            "parameters": extremes.fit.parameters,
        },
        "arma": {
            "p": len(arma.phi),
            "q": len(arma.theta),
            "order": arma.order,
            "phi": arma.phi,
            "theta": arma.theta,
            "sd": arma.sd,
        },
        "realised_periods": [
            {"period": period, "realised_period": found if found < 1e100 else None}
            for period, found in zip(options.return_periods, realised, strict=True)
        ],
        "curves": return_period_curves(model, record.ranking if record else None),
        "diagnostics": _diagnostics(model, record, extremes),
    }


def _diagnostics(model: Mixture, record: Scored | None, extremes: _Extremes) -> dict[str, Any]:
    limit, join = model.limit, model.join
    ends = model.point_in_time_level(model.regimes.sign * np.array([join.bulk_end, join.tail_start]))
    observed = record.checked_correlation if record else np.full(73, np.nan)
    fitted = model.arma.autocorrelation(observed.size - 1)
    return {
        "limit": {
            "crossings": limit.crossings,
            "point_in_time_probability": ndtr(limit.score),
            "extremes_probability": np.exp(-limit.rate),
            "return_period": float(period_of_rate(limit.rate, "annual-probability")),
        },
        "join": {"bulk_until": ends[0], "extremes_from": ends[1]},
        "autocorrelation": [
            {"lag_hours": lag * model.step / HOUR, "record": observed[lag], "model": fitted[lag]}
            for lag in range(1, observed.size)
        ],
        "extremes_fit": extremes.diagnostics,
    }
