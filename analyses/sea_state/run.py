from analyses.context import Context
from analyses.shared.derived import derive
from schemas.analyses.sea_state import SeaStateRequest, SeaStateResult
from wavetail.methods.sea_state import SeaStateOptions, sea_state


def run(request: SeaStateRequest, context: Context) -> SeaStateResult:
    return derive(sea_state, SeaStateOptions, SeaStateResult, request, context, settled=("period",))
