from analyses.kind import Analysis
from schemas.analyses.seasonal_gev import SeasonalGevRequest, SeasonalGevResult

ANALYSIS = Analysis(
    kind="seasonal-gev",
    package=__name__,
    title="Seasons and trends (seasonal GEV)",
    description="Return levels by month, day or season from monthly maxima, with an optional trend or covariate.",
    request=SeasonalGevRequest,
    result=SeasonalGevResult,
    example={
        "dataset": "example",
        "variable": "hs",
        "return_periods": [10, 50, 100],
        "seasons": [{"start": 5, "end": 8}],
    },
)
