from schemas.analyses.emc import EmcRequest, EmcResult
from wavetail.extremes.acer import AcerFit, warm_up
from wavetail.extremes.survey import Survey
from workers.context import Context
from workers.kind import Analysis
from workers.rate_fits import fit_rates


def run(request: EmcRequest, context: Context) -> EmcResult:
    survey = Survey(context.series(request), 1, request.tail, request.log_transform, others=False)
    fit, fields = fit_rates(request, survey, context)
    return context.keep_model("emc", fit, EmcResult(**fields, parameters=fit.curve.parameters))


ANALYSIS = Analysis(
    kind="emc",
    title="Enhanced Monte Carlo (EMC)",
    description="Extrapolates the tail of a sample of independent values, with an optional tail-index correction.",
    request=EmcRequest,
    result=EmcResult,
    run=run,
    model=AcerFit,
    warm_up=warm_up,
    example={"dataset": "example", "variable": "wind_speed", "tail_index": "auto", "return_periods": [1, 10, 100]},
)
