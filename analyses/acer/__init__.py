from analyses.kind import Analysis
from schemas.analyses.acer import AcerRequest, AcerResult

ANALYSIS = Analysis(
    kind="acer",
    package=__name__,
    title="Conditional exceedance rates (ACER)",
    description="Return levels from every reading, with no declustering. Suits short records and fast sampling.",
    request=AcerRequest,
    result=AcerResult,
    example={"dataset": "example", "variable": "hs", "return_periods": [10, 50, 100]},
)
