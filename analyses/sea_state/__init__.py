from analyses.kind import Analysis
from schemas.analyses.sea_state import SeaStateRequest, SeaStateResult

ANALYSIS = Analysis(
    kind="sea-state",
    package=__name__,
    title="Design sea states",
    description="Hs with its period, highest wave, crest, wind and water level, for the year, months and sectors.",
    request=SeaStateRequest,
    result=SeaStateResult,
    example={"dataset": "example", "variable": "hs", "depth": 60, "return_periods": [10, 50, 100]},
)
