from analyses.context import Context
from analyses.shared.fits import keep_fit, variables_of
from schemas.analyses.directional import DirectionalRequest, DirectionalResult
from wavetail.extremes import estimation
from wavetail.extremes.pot import PotFit
from wavetail.methods.directional import DirectionalOptions, directional

MODEL, warm_up = PotFit, estimation.warm_up


def run(request: DirectionalRequest, context: Context) -> DirectionalResult:
    fit = directional(variables_of(request, context), DirectionalOptions.model_validate(request), context.progress)
    return keep_fit("directional", DirectionalResult, fit, request, context)
