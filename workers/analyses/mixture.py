from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from typing import Any

import numpy as np
from scipy.special import ndtr

from schemas.analyses import mixture as schema
from schemas.analyses.mixture import MixtureRequest, MixtureResult
from schemas.fits import Sample
from schemas.mixture_parts import MixtureArma, MixtureBulk, MixtureGev, MixturePot
from wavetail.clock import YEAR
from wavetail.errors import Caution, InputError
from wavetail.extremes import estimation
from wavetail.extremes.cautions import block_cautions, null_cautions, physical_cautions, storm_cautions
from wavetail.extremes.gev import GevFit, fit_gev
from wavetail.extremes.model import period_of_rate
from wavetail.extremes.pot import PotFit, fit_pot
from wavetail.extremes.threshold import choose_peaks
from wavetail.records.record import Series
from wavetail.records.variables import recognise
from wavetail.simulation import clustering
from wavetail.simulation.arma import Arma
from wavetail.simulation.bulk import Bulk, Parametric, fit_bulk
from wavetail.simulation.cautions import mixture_cautions
from wavetail.simulation.curves import return_period_curves
from wavetail.simulation.fitting import Scored, build_mixture, given_gev, given_pot, natural_minimum, score_record
from wavetail.simulation.gaussian_mixture import GaussianMixture
from wavetail.simulation.mixture import HOUR, Mixture
from workers.analyses.gev import take_maxima
from workers.context import Context
from workers.fitting import check_fit, fit_fields
from workers.kind import Analysis

_NO_INTERVAL = Caution(
    "no-interval", "The extremes were given, not fitted, so their uncertainty is unknown and the limits are null."
)


@dataclass(frozen=True)
class _Extremes:
    """`options` has the threshold and the estimator that the fit settled on."""

    fit: GevFit | PotFit
    options: MixtureGev | MixturePot
    diagnostics: dict[str, Any] | None = None
    cautions: list[Caution] = field(default_factory=list)


def check(request: MixtureRequest) -> None:
    if request.arma.given:
        _arma(request.arma, None).require_stationary(YEAR / (request.step or HOUR))


def run(request: MixtureRequest, context: Context) -> MixtureResult:
    series = context.series(request) if request.dataset else None
    record = score_record(series, request.tail, request.seasonal, request.step) if series else None
    arma = _arma(request.arma, record)
    context.progress(0.15)
    extremes = _extremes(request, series)
    options = request.bulk or MixtureBulk(distribution="gaussian-mixture" if request.splice == "paper" else "empirical")
    bulk = _bulk(options, record)
    name = series.name if series else _known_name(request.variable or "value")
    lowest = series.values.min() if series else bulk.level(np.array([-np.inf]))[0]
    minimum = natural_minimum(name, lowest) if request.minimum is None else request.minimum
    with context.stage(1, 2):
        model = build_mixture(
            bulk,
            extremes.fit,
            arma,
            record,
            request.splice,
            request.step or HOUR,
            minimum,
            request.seed,
            progress=context.progress,
        )
    cautions = [*mixture_cautions(model, record), *extremes.cautions]
    resolved = request.model_copy(update={"bulk": options, "extremes": extremes.options, "minimum": minimum})
    if series is None:
        shared = _fields_without_record(model, name, resolved, context, cautions)
    else:
        shared = fit_fields(model, series, extremes.fit.estimate.sample.size, resolved, context, cautions)
    if model.extremes_given:
        shared["warnings"] = [*(each for each in shared["warnings"] if each.code != "unbounded-interval"), _NO_INTERVAL]
    else:
        shared |= {
            "standard_errors": extremes.fit.standard_errors,
            "neg_log_likelihood": extremes.fit.neg_log_likelihood,
        }
    return context.keep_model("mixture", model, _result(model, record, extremes, request, shared))


def _known_name(label: str) -> str:
    return found[0] if (found := recognise(label)) else label


def _arma(options: MixtureArma, record: Scored | None) -> Arma:
    if options.given or record is None:
        return Arma(tuple(options.phi or ()), tuple(options.theta or ()))
    return record.fit_arma(None if options.p is None and options.q is None else (options.p or 0, options.q or 0))


def _bulk(options: MixtureBulk, record: Scored | None) -> Bulk:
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


def _extremes(request: MixtureRequest, series: Series | None) -> _Extremes:
    options, tail = request.extremes, request.tail
    if options.scale is not None or series is None:
        given = options.model_dump()
        scale, shape = given["scale"], given["shape"] or 0.0
        if isinstance(options, MixtureGev):
            return _Extremes(given_gev(given["location"], scale, shape, tail), options)
        return _Extremes(
            given_pot(given["threshold"], scale, shape, given["rate"], options.distribution, tail), options
        )
    fit: GevFit | PotFit
    with _under("extremes"):
        if isinstance(options, MixtureGev):
            maxima = take_maxima(series, options, tail)
            fit, time, values = fit_gev(maxima, options.distribution, options.estimator), maxima.time, maxima.values
            settled, extra = {}, list(block_cautions(maxima))
        else:
            peaks = choose_peaks(series, options.threshold, options.separation, tail, distribution=options.distribution)
            fit = fit_pot(peaks, options.distribution, options.estimator, options.rate_uncertainty)
            time, values = peaks.time, peaks.values
            settled, extra = {"threshold": peaks.threshold}, list(storm_cautions(peaks))
    diagnostics, cautions = check_fit(fit, time, values, options.estimator, request.seed)
    resolved = options.model_copy(update={**settled, "estimator": fit.estimate.estimator})
    return _Extremes(fit, resolved, diagnostics, cautions + extra)


@contextmanager
def _under(parent: str) -> Iterator[None]:
    """Errors about an option of gev or pot point at it where this request has it."""
    try:
        yield
    except InputError as error:
        if error.field in MixtureGev.model_fields or error.field in MixturePot.model_fields:
            error.field = f"{parent}/{error.field}"
        raise


def _fields_without_record(
    model: Mixture, name: str, request: MixtureRequest, context: Context, cautions: list[Caution]
) -> dict[str, Any]:
    """What `fit_fields` gives for a fit of a record."""
    convention, interval = request.convention or model.default_convention, model.interval_method(request.interval)
    levels = model.return_levels(request.return_periods, convention)
    return {
        "variable": name,
        "unit": None,
        "tail": model.tail,
        "sample": Sample(size=0, years_observed=0),
        "convention": convention,
        "interval": interval,
        "confidence": request.confidence,
        "return_levels": levels,
        "warnings": [*physical_cautions(name, None, levels), *cautions, *null_cautions(model, levels)],
        "provenance": context.provenance(request, convention=convention, interval=interval),
    }


def _result(
    model: Mixture, record: Scored | None, extremes: _Extremes, request: MixtureRequest, shared: dict[str, Any]
) -> MixtureResult:
    bulk, arma = model.regimes.bulk, model.arma
    realised = model.realised_periods(request.return_periods, shared["convention"])
    return MixtureResult(
        **shared,
        parameters=extremes.fit.parameters,
        x_lim=model.x_lim,
        splice=model.splice,
        seasonal=model.seasons.vary,
        step=model.step,
        minimum=model.minimum,
        bulk=schema.FittedBulk(
            distribution=bulk.distribution,
            components=bulk.means.size if isinstance(bulk, GaussianMixture) else None,
            parameters=bulk.parameters,
        ),
        extremes=schema.FittedExtremes(
            kind=extremes.options.kind, distribution=extremes.options.distribution, parameters=extremes.fit.parameters
        ),
        arma=schema.FittedArma(
            p=len(arma.phi), q=len(arma.theta), order=arma.order, phi=arma.phi, theta=arma.theta, sd=arma.sd
        ),
        realised_periods=[
            schema.RealisedPeriod(period=period, realised_period=found if found < 1e100 else None)
            for period, found in zip(request.return_periods, realised, strict=True)
        ],
        curves=return_period_curves(model, record.ranking if record else None),
        diagnostics=_diagnostics(model, record, extremes),
    )


def _diagnostics(model: Mixture, record: Scored | None, extremes: _Extremes) -> schema.MixtureDiagnostics:
    limit, join = model.limit, model.join
    ends = model.point_in_time_level(model.regimes.sign * np.array([join.bulk_end, join.tail_start]))
    observed = record.checked_correlation if record else np.full(73, np.nan)
    fitted = model.arma.autocorrelation(observed.size - 1)
    return schema.MixtureDiagnostics(
        limit=schema.SpliceLimit(
            crossings=limit.crossings,
            point_in_time_probability=ndtr(limit.score),
            extremes_probability=np.exp(-limit.rate),
            return_period=float(period_of_rate(limit.rate, "annual-probability")),
        ),
        join=schema.SpliceJoin(bulk_until=ends[0], extremes_from=ends[1]),
        autocorrelation=[
            schema.LagCorrelation(lag_hours=lag * model.step / HOUR, record=observed[lag], model=fitted[lag])
            for lag in range(1, observed.size)
        ],
        extremes_fit=extremes.diagnostics,
    )


def warm_up() -> None:
    estimation.warm_up()
    clustering.warm_up()


ANALYSIS = Analysis(
    kind="mixture",
    title="Everyday climate and extremes together (mixture)",
    description="One model of all hours, their persistence and the extremes. A simulation draws its years from it.",
    request=MixtureRequest,
    result=MixtureResult,
    run=run,
    check=check,
    model=Mixture,
    warm_up=warm_up,
    example={"dataset": "example", "variable": "hs", "seasonal": True},
)
