from collections.abc import Iterator

import numpy as np
from scipy.special import ndtri

from schemas.analyses.pot import Band, PotDiagnostics, PotRequest, PotResult, ThresholdEvidence
from wavetail.extremes.cautions import storm_cautions, unexplained_extreme
from wavetail.extremes.estimation import warm_up
from wavetail.extremes.pot import PotFit, fit_pot
from wavetail.extremes.storms import extremal_index
from wavetail.extremes.threshold import Candidate, choose_peaks, scan_thresholds
from workers.context import Context
from workers.fitting import check_fit, estimate_fields, fit_fields
from workers.kind import Analysis


def run(request: PotRequest, context: Context) -> PotResult:
    series = context.series(request)
    candidates = scan_thresholds(series, request.separation, request.tail)
    peaks = choose_peaks(series, request.threshold, request.separation, request.tail, candidates, request.distribution)
    fit = fit_pot(peaks, request.distribution, request.estimator, request.rate_uncertainty)
    context.progress(0.4)
    diagnostics, cautions = check_fit(fit, peaks.time, peaks.values, request.estimator, request.seed)
    cautions += [*storm_cautions(peaks), *unexplained_extreme(fit, series)]
    context.progress(0.7)
    resolved = {"threshold": peaks.threshold, "estimator": fit.estimate.estimator}
    result = PotResult(
        **fit_fields(fit, series, peaks.values.size, request, context, cautions, **resolved),
        **estimate_fields(fit),
        distribution=request.distribution,
        diagnostics=PotDiagnostics(
            **diagnostics,
            automatic_threshold=request.threshold is None,
            thresholds=list(_evidence(candidates, request)),
            extremal_index=extremal_index(series, peaks.threshold, request.tail),
        ),
    )
    return context.keep_model("pot", fit, result)


def _evidence(candidates: list[Candidate], request: PotRequest) -> Iterator[ThresholdEvidence]:
    def band(value: float, error: float) -> Band:
        margin = ndtri((1 + request.confidence) / 2) * error
        return Band(value=value, lower=value - margin, upper=value + margin)

    for candidate in candidates:
        excesses, fit = candidate.peaks.excesses, candidate.fit
        interval = "delta" if "delta" in fit.intervals else None
        (row,) = fit.return_levels(max(request.return_periods), request.convention, interval, request.confidence)
        yield ThresholdEvidence(
            threshold=fit.threshold,
            storms=excesses.size,
            mean_excess=band(excesses.mean(), excesses.std(ddof=1) / np.sqrt(excesses.size)),
            shape=band(fit.estimate.shape, fit.standard_errors["shape"]),
            modified_scale=candidate.modified_scale,
            level=Band(value=row.level, lower=row.lower, upper=row.upper),
            discrepancy=candidate.discrepancy,
        )


ANALYSIS = Analysis(
    kind="pot",
    title="Storm peaks over a threshold (POT)",
    description="Return levels from every independent storm. The usual choice for a buoy or a hindcast.",
    request=PotRequest,
    result=PotResult,
    run=run,
    model=PotFit,
    warm_up=warm_up,
    example={"dataset": "example", "variable": "hs", "return_periods": [10, 50, 100]},
)
