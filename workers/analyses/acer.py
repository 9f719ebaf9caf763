from schemas.analyses.acer import AcerRequest, AcerResult
from wavetail.extremes.acer import AcerFit, warm_up
from wavetail.extremes.survey import Survey
from workers.context import Context
from workers.kind import Analysis
from workers.rate_fits import fit_rates


def run(request: AcerRequest, context: Context) -> AcerResult:
    survey = Survey(context.series(request), request.k, request.tail, request.log_transform)
    fit, fields = fit_rates(request, survey, context, automatic_k=request.k is None, k=survey.chosen.k)
    return context.keep_model("acer", fit, AcerResult(**fields, parameters=fit.parameters, k=survey.chosen.k))


ANALYSIS = Analysis(
    kind="acer",
    title="Conditional exceedance rates (ACER)",
    description="Return levels from every reading, with no declustering. Suits short records and fast sampling.",
    request=AcerRequest,
    result=AcerResult,
    run=run,
    model=AcerFit,
    warm_up=warm_up,
    example={"dataset": "example", "variable": "hs", "return_periods": [10, 50, 100]},
)
