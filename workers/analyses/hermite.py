from schemas.analyses.hermite import HermiteDiagnostics, HermiteRequest, HermiteResult
from wavetail.extremes.acer_cautions import hermite_cautions
from wavetail.extremes.hermite import HermiteFit, fit_hermite
from workers.context import Context
from workers.fitting import fit_fields
from workers.kind import Analysis


def run(request: HermiteRequest, context: Context) -> HermiteResult:
    series = context.series(request)
    fit = fit_hermite(series, request.moments, request.tail)
    context.progress(0.5)
    rates, observed = fit.observations()
    result = HermiteResult(
        **fit_fields(fit, series, fit.size, request, context, hermite_cautions(fit, series)),
        parameters=fit.parameters,
        moments=request.moments,
        diagnostics=HermiteDiagnostics(
            form="hardening" if fit.cubic.hardening else "softening",
            monotone=fit.monotone,
            observed=observed.tolist(),
            fitted=fit.level(rates).tolist(),
        ),
    )
    return context.keep_model("hermite", fit, result)


ANALYSIS = Analysis(
    kind="hermite",
    title="Hermite moment model",
    description="A cubic in a normal, matched to four moments. Suits responses that are nearly Gaussian.",
    request=HermiteRequest,
    result=HermiteResult,
    run=run,
    model=HermiteFit,
    example={"dataset": "example", "variable": "wind_speed", "return_periods": [1, 10, 100]},
)
