from analyses.context import Context
from analyses.shared.fits import keep_fit, variables_of
from schemas.analyses.pot import PotRequest, PotResult
from wavetail.extremes import estimation
from wavetail.extremes.pot import PotFit
from wavetail.methods.pot import PotOptions, pot

MODEL, warm_up = PotFit, estimation.warm_up


def run(request: PotRequest, context: Context) -> PotResult:
    fit = pot(variables_of(request, context), PotOptions.model_validate(request), context.progress)
    return keep_fit("pot", PotResult, fit, request, context)
