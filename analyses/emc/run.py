from analyses.context import Context
from analyses.shared.fits import keep_fit, variables_of
from schemas.analyses.emc import EmcRequest, EmcResult
from wavetail.extremes import acer
from wavetail.extremes.acer import AcerFit
from wavetail.methods.acer import EmcOptions, emc

MODEL, warm_up = AcerFit, acer.warm_up


def run(request: EmcRequest, context: Context) -> EmcResult:
    fit = emc(variables_of(request, context), EmcOptions.model_validate(request), context.progress)
    return keep_fit("emc", EmcResult, fit, request, context)
