from analyses.kind import Analysis
from schemas.analyses.hermite import HermiteRequest, HermiteResult

ANALYSIS = Analysis(
    kind="hermite",
    package=__name__,
    title="Hermite moment model",
    description="A cubic in a normal, matched to four moments. Suits responses that are nearly Gaussian.",
    request=HermiteRequest,
    result=HermiteResult,
    example={"dataset": "example", "variable": "wind_speed", "return_periods": [1, 10, 100]},
)
