from analyses.kind import Analysis
from schemas.analyses.climate import ClimateRequest, ClimateResult

ANALYSIS = Analysis(
    kind="climate",
    package=__name__,
    title="Everyday climate",
    description="Statistics by month and direction, roses, scatter tables, downtime and weather windows.",
    request=ClimateRequest,
    result=ClimateResult,
    example={"dataset": "example", "limits": [{"hs": 2, "wind_speed": 12}], "windows": ["24h"]},
)
