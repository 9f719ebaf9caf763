from analyses.kind import Analysis
from schemas.analyses.companion import CompanionRequest, CompanionResult

ANALYSIS = Analysis(
    kind="companion",
    package=__name__,
    title="Companion values",
    description="The wind, period or other value that comes with each month's design level, by regression.",
    request=CompanionRequest,
    result=CompanionResult,
    example={"dataset": "example", "variable": "hs", "companion": "wind_speed", "return_periods": [10, 50, 100]},
)
