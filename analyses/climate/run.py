from analyses.context import Context
from analyses.shared.fits import variables_of
from schemas.analyses.climate import ClimateRequest, ClimateResult
from wavetail.methods.climate import ClimateOptions, climate


def run(request: ClimateRequest, context: Context) -> ClimateResult:
    found = climate(variables_of(request, context), ClimateOptions.model_validate(request), context.progress)
    return ClimateResult.model_validate({**vars(found), "provenance": context.provenance(request)})
