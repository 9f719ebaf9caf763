from analyses.kind import Analysis
from schemas.analyses.emc import EmcRequest, EmcResult

ANALYSIS = Analysis(
    kind="emc",
    package=__name__,
    title="Enhanced Monte Carlo (EMC)",
    description="Extrapolates the tail of a sample of independent values, with an optional tail-index correction.",
    request=EmcRequest,
    result=EmcResult,
    example={"dataset": "example", "variable": "wind_speed", "tail_index": "auto", "return_periods": [1, 10, 100]},
)
