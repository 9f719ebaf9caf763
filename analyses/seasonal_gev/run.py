from analyses.context import Context
from analyses.shared.covariates import foreign_covariate
from analyses.shared.fits import keep_fit, variables_of
from schemas.analyses.seasonal_gev import SeasonalGevRequest, SeasonalGevResult
from wavetail.extremes.seasonal import model
from wavetail.methods.seasonal.options import SeasonalGevOptions
from wavetail.methods.seasonal.seasonal_gev import seasonal_gev

MODEL, warm_up = model.SeasonalFit, model.warm_up


def run(request: SeasonalGevRequest, context: Context) -> SeasonalGevResult:
    covariate, version = foreign_covariate(request, context)
    fit = seasonal_gev(
        variables_of(request, context), SeasonalGevOptions.model_validate(request), context.progress, covariate
    )
    return keep_fit("seasonal-gev", SeasonalGevResult, fit, request, context, covariate_version=version)
