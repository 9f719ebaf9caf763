from analyses.context import Context
from analyses.shared.fits import keep_fit, variables_of
from schemas.analyses.gev import GevRequest, GevResult
from wavetail.extremes import estimation
from wavetail.extremes.gev import GevFit
from wavetail.methods.gev import GevOptions, gev

MODEL, warm_up = GevFit, estimation.warm_up


def run(request: GevRequest, context: Context) -> GevResult:
    fit = gev(variables_of(request, context), GevOptions.model_validate(request), context.progress)
    return keep_fit("gev", GevResult, fit, request, context)
