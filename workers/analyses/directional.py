from schemas.analyses.directional import DirectionalRequest, DirectionalResult
from schemas.fits import FitDiagnostics
from wavetail.extremes.cautions import storm_cautions, unexplained_extreme
from wavetail.extremes.directional import Sector, equal_sectors, with_directions
from wavetail.extremes.estimation import warm_up
from wavetail.extremes.pairing import default_tolerance
from wavetail.extremes.pot import PotFit, fit_pot
from wavetail.extremes.threshold import choose_peaks
from workers.context import Context
from workers.fitting import check_fit, estimate_fields, fit_fields
from workers.kind import Analysis
from workers.partners import load_partner
from workers.sectors import Rose

_USUAL_DIRECTIONS = {"wind_speed": "wind_direction", "current_speed": "current_direction"}


def run(request: DirectionalRequest, context: Context) -> DirectionalResult:
    series = context.series(request)
    usual = _USUAL_DIRECTIONS.get(series.name, "wave_direction")
    direction = load_partner(request, context, "direction", request.direction, usual)
    tolerance = default_tolerance(direction) if request.tolerance is None else request.tolerance
    directed = with_directions(series, direction, tolerance)

    peaks = choose_peaks(series, request.threshold, request.separation, request.tail, None, request.distribution)
    fit = fit_pot(peaks, request.distribution, request.estimator, request.rate_uncertainty)
    diagnostics, cautions = check_fit(fit, peaks.time, peaks.values, request.estimator, request.seed)
    cautions += [*storm_cautions(peaks), *unexplained_extreme(fit, series)]
    resolved = {"direction": direction.name, "tolerance": tolerance}
    fields = fit_fields(fit, series, peaks.values.size, request, context, cautions, **resolved)

    if isinstance(request.sectors, int):
        sectors = equal_sectors(request.sectors)
    else:
        sectors = [Sector(each.start, each.end) for each in request.sectors]
    settled = request.model_copy(update={name: fields[name] for name in ("convention", "interval")})
    rose = Rose.fit(directed, sectors, settled, fields["return_levels"], context.progress)
    fields["warnings"] += rose.cautions(series, peaks)
    result = DirectionalResult(
        **fields,
        **estimate_fields(fit),
        distribution=request.distribution,
        direction=direction.name,
        years_with_direction=directed.series.years_observed,
        sectors=rose.rows,
        relation=rose.relation,
        explanation=rose.explanation,
        diagnostics=FitDiagnostics(**diagnostics),
    )
    return context.keep_model("directional", fit, result)


ANALYSIS = Analysis(
    kind="directional",
    title="Levels by direction",
    description="Return levels for each sector from its storm peaks, beside the level for all directions.",
    request=DirectionalRequest,
    result=DirectionalResult,
    run=run,
    model=PotFit,
    warm_up=warm_up,
    example={"dataset": "example", "variable": "hs", "direction": "wave_direction", "return_periods": [10, 50, 100]},
)
