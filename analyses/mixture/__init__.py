from analyses.kind import Analysis
from schemas.analyses.mixture import MixtureRequest, MixtureResult

ANALYSIS = Analysis(
    kind="mixture",
    package=__name__,
    title="Everyday climate and extremes together (mixture)",
    description="One model of all hours, their persistence and the extremes. A simulation draws its years from it.",
    request=MixtureRequest,
    result=MixtureResult,
    example={"dataset": "example", "variable": "hs", "seasonal": True},
)
