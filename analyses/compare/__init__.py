from analyses.kind import Analysis
from schemas.analyses.compare import CompareRequest, CompareResult

ANALYSIS = Analysis(
    kind="compare",
    package=__name__,
    title="Compare methods",
    description="The design value, with GEV, POT and ACER beside it as second opinions.",
    request=CompareRequest,
    result=CompareResult,
    example={"dataset": "example", "variable": "hs", "return_periods": [10, 50, 100]},
)
