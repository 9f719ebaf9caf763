from analyses.kind import Analysis
from schemas.analyses.gev import GevRequest, GevResult

ANALYSIS = Analysis(
    kind="gev",
    package=__name__,
    title="Block maxima (GEV)",
    description="Return levels from each year's maximum. Best with 20 years or more.",
    request=GevRequest,
    result=GevResult,
    example={"dataset": "example", "variable": "hs", "return_periods": [10, 50, 100]},
)
