from analyses.kind import Analysis
from schemas.analyses.design import DesignRequest, DesignResult

ANALYSIS = Analysis(
    kind="design",
    package=__name__,
    title="Design value",
    description="The level to design to, all-year and by month and sector, from one model of the storms. Start here.",
    request=DesignRequest,
    result=DesignResult,
    example={"dataset": "example", "variable": "hs", "return_periods": [10, 50, 100]},
)
