from analyses.context import Context
from analyses.shared.covariates import foreign_covariate
from analyses.shared.fits import keep_fit, variables_of
from schemas.analyses.companion import CompanionRequest, CompanionResult
from wavetail.extremes.seasonal import model
from wavetail.methods.seasonal.companion import companion
from wavetail.methods.seasonal.options import CompanionOptions

MODEL, warm_up = model.SeasonalFit, model.warm_up


def run(request: CompanionRequest, context: Context) -> CompanionResult:
    covariate, version = foreign_covariate(request, context)
    fit = companion(
        variables_of(request, context), CompanionOptions.model_validate(request), context.progress, covariate
    )
    return keep_fit("companion", CompanionResult, fit, request, context, covariate_version=version)
