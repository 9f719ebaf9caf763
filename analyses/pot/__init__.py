from analyses.kind import Analysis
from schemas.analyses.pot import PotRequest, PotResult

ANALYSIS = Analysis(
    kind="pot",
    package=__name__,
    title="Storm peaks over a threshold (POT)",
    description="Return levels from every independent storm. The usual choice for a buoy or a hindcast.",
    request=PotRequest,
    result=PotResult,
    example={"dataset": "example", "variable": "hs", "return_periods": [10, 50, 100]},
)
