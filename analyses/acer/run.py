from analyses.context import Context
from analyses.shared.fits import keep_fit, variables_of
from schemas.analyses.acer import AcerRequest, AcerResult
from wavetail.extremes import acer as science
from wavetail.extremes.acer import AcerFit
from wavetail.methods.acer import AcerOptions, acer

MODEL, warm_up = AcerFit, science.warm_up


def run(request: AcerRequest, context: Context) -> AcerResult:
    fit = acer(variables_of(request, context), AcerOptions.model_validate(request), context.progress)
    return keep_fit("acer", AcerResult, fit, request, context)
