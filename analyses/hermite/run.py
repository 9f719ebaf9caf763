from analyses.context import Context
from analyses.shared.fits import keep_fit, variables_of
from schemas.analyses.hermite import HermiteRequest, HermiteResult
from wavetail.extremes.hermite import HermiteFit
from wavetail.methods.hermite import HermiteOptions, hermite

MODEL = HermiteFit


def run(request: HermiteRequest, context: Context) -> HermiteResult:
    fit = hermite(variables_of(request, context), HermiteOptions.model_validate(request), context.progress)
    return keep_fit("hermite", HermiteResult, fit, request, context)
