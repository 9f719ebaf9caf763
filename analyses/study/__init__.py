from analyses.kind import Analysis
from schemas.analyses.study import StudyRequest, StudyResult

ANALYSIS = Analysis(
    kind="study",
    package=__name__,
    title="Design basis",
    description="A whole study of a site, as one document: climate, design values, sea states, contours, sea level, "
    "operability and risk.",
    request=StudyRequest,
    result=StudyResult,
    example={"dataset": "example", "site": {"name": "Example harbour", "depth": 60}, "design_life": 50},
)
