"""Return levels from storm peaks over a threshold."""

from collections.abc import Iterator
from typing import Any

import numpy as np
from scipy.special import ndtri

from wavetail.extremes.cautions import rounding_cautions, storm_cautions, unexplained_extreme
from wavetail.extremes.estimation import Estimator
from wavetail.extremes.pot import PotDistribution, PotFit, fit_pot
from wavetail.extremes.storms import DEFAULT_SEPARATION, Peaks, extremal_index
from wavetail.extremes.threshold import Candidate, choose_peaks, scan_thresholds
from wavetail.methods.diagnostics import check_fit, estimate_fields
from wavetail.methods.exposure import YearsObserved, over_years
from wavetail.methods.fit import Fit, conclude
from wavetail.methods.gev import FixedShape
from wavetail.methods.options import FitOptions, Options
from wavetail.methods.variables import Variables
from wavetail.notation import Duration
from wavetail.progress import Progress, unwatched
from wavetail.records.record import Series


class StormOptions(Options):
    threshold: float | None = None
    separation: Duration = DEFAULT_SEPARATION
    distribution: PotDistribution = "gpd"
    estimator: Estimator | None = None
    rate_uncertainty: bool = True
    shape: FixedShape | None = None
    years_observed: YearsObserved | None = None

    def fitted(self, peaks: Peaks) -> PotFit:
        return fit_pot(peaks, self.distribution, self.estimator, self.rate_uncertainty, self.shape)


class PotOptions(StormOptions, FitOptions):
    pass


def pot(variables: Variables, options: PotOptions, progress: Progress = unwatched) -> Fit:
    """Return levels from every independent storm over a threshold."""
    series, assumed = over_years(variables.selected(options), options.years_observed, options.tail)
    candidates = scan_thresholds(series, options.separation, options.tail)
    peaks = choose_peaks(series, options.threshold, options.separation, options.tail, candidates, options.distribution)
    model = options.fitted(peaks)
    progress(0.4)
    fit = conclude_storms(model, series, peaks, options, threshold=peaks.threshold, estimator=model.estimate.estimator)
    progress(0.7)
    evidence = {
        "automatic_threshold": options.threshold is None,
        "thresholds": list(_evidence(candidates, options)),
        "extremal_index": extremal_index(series, peaks.threshold, options.tail),
    }
    return fit.adding(assumed, diagnostics=fit.diagnostics | evidence)


def conclude_storms(model: PotFit, series: Series, peaks: Peaks, options: PotOptions, **settled: Any) -> Fit:
    diagnostics, cautions = check_fit(model, peaks.time, peaks.values, options.estimator, options.seed, series.unit)
    cautions += [*storm_cautions(peaks, series.unit), *unexplained_extreme(model, series)]
    fit = conclude(model, series, peaks.values.size, options, cautions, **settled)
    if moved := list(rounding_cautions(series, peaks, options.threshold)):
        fit = fit.without("rounded-values").adding(moved)
    return fit.adding(**estimate_fields(model), distribution=options.distribution, diagnostics=diagnostics)


def _evidence(candidates: list[Candidate], options: PotOptions) -> Iterator[dict[str, Any]]:
    def band(value: float, error: float) -> dict[str, float]:
        margin = ndtri((1 + options.confidence) / 2) * error
        return {"value": value, "lower": value - margin, "upper": value + margin}

    for candidate in candidates:
        excesses, fit = candidate.peaks.excesses, candidate.fit
        interval = "delta" if "delta" in fit.intervals else None
        (row,) = fit.return_levels(max(options.return_periods), options.convention, interval, options.confidence)
        yield {
            "threshold": fit.threshold,
            "storms": excesses.size,
            "mean_excess": band(excesses.mean(), excesses.std(ddof=1) / np.sqrt(excesses.size)),
            "shape": band(fit.estimate.shape, fit.standard_errors["shape"]),
            "modified_scale": candidate.modified_scale,
            "level": {"value": row.level, "lower": row.lower, "upper": row.upper},
            "discrepancy": candidate.discrepancy,
        }
