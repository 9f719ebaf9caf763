from analyses.kind import Analysis
from schemas.analyses.directional import DirectionalRequest, DirectionalResult

ANALYSIS = Analysis(
    kind="directional",
    package=__name__,
    title="Levels by direction",
    description="Return levels for each sector from its storm peaks, beside the level for all directions.",
    request=DirectionalRequest,
    result=DirectionalResult,
    example={"dataset": "example", "variable": "hs", "direction": "wave_direction", "return_periods": [10, 50, 100]},
)
