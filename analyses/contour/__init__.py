from analyses.kind import Analysis
from schemas.analyses.contour import ContourRequest, ContourResult

ANALYSIS = Analysis(
    kind="contour",
    package=__name__,
    title="Environmental contours",
    description="The combinations of two variables, such as Hs and period, for each return period, with design points.",
    request=ContourRequest,
    result=ContourResult,
    example={"dataset": "example", "variables": ["hs", "tp"], "return_periods": [1, 10, 100]},
)
