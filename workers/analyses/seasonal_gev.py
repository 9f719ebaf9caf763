from schemas.analyses.seasonal_gev import SeasonalGevRequest, SeasonalGevResult
from wavetail.extremes.seasonal.model import SeasonalFit, warm_up
from workers.context import Context
from workers.kind import Analysis
from workers.seasonal.fields import seasonal_fields


def run(request: SeasonalGevRequest, context: Context) -> SeasonalGevResult:
    study, fields = seasonal_fields(request, context)
    return context.keep_model("seasonal-gev", study.fit, SeasonalGevResult(**fields))


ANALYSIS = Analysis(
    kind="seasonal-gev",
    title="Seasons and trends (seasonal GEV)",
    description="Return levels by month, day or season from monthly maxima, with an optional trend or covariate.",
    request=SeasonalGevRequest,
    result=SeasonalGevResult,
    run=run,
    model=SeasonalFit,
    warm_up=warm_up,
    example={
        "dataset": "example",
        "variable": "hs",
        "return_periods": [10, 50, 100],
        "seasons": [{"start": 5, "end": 8}],
    },
)
