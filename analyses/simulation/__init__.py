from analyses.kind import Analysis
from schemas.analyses.simulation import SimulationRequest, SimulationResult

ANALYSIS = Analysis(
    kind="simulation",
    package=__name__,
    title="Simulated years of sea states",
    description="Up to 100,000 years from a mixture model: return levels, downtime and weather windows by month.",
    request=SimulationRequest,
    result=SimulationResult,
    example={"model": "example-mixture-1", "years": 1000, "seed": 1, "limits": [2.5], "windows": ["24h"]},
)
