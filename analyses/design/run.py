from analyses.context import Context
from analyses.shared.fits import keep_fit, variables_of
from schemas.analyses.design import DesignRequest, DesignResult
from wavetail.extremes.design import fitting
from wavetail.extremes.design.model import DesignFit
from wavetail.methods.design import design
from wavetail.methods.design_options import DesignOptions

MODEL, warm_up = DesignFit, fitting.warm_up


def run(request: DesignRequest, context: Context) -> DesignResult:
    fit = design(variables_of(request, context), DesignOptions.model_validate(request), context.progress)
    return keep_fit("design", DesignResult, fit, request, context)
