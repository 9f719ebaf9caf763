from analyses.kind import Analysis
from schemas.analyses.compare import CompareRequest, CompareResult

ANALYSIS = Analysis(
    kind="compare",
    package=__name__,
    title="Compare methods",
    description="GEV, POT and ACER side by side, with a recommended level. The best start for a design value.",
    request=CompareRequest,
    result=CompareResult,
    example={"dataset": "example", "variable": "hs", "return_periods": [10, 50, 100]},
)
