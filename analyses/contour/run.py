from analyses.context import Context
from analyses.shared.derived import derive
from schemas.analyses.contour import ContourRequest, ContourResult
from wavetail.methods.contour import ContourOptions, contour


def run(request: ContourRequest, context: Context) -> ContourResult:
    return derive(contour, ContourOptions, ContourResult, request, context, settled=("variables",))
