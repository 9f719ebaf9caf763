from typing import Any

from analyses.context import Context
from analyses.shared.fits import keep_fit, result_fields, variables_of
from schemas.analyses.acer import AcerRequest, AcerResult
from schemas.analyses.compare import CompareRequest, CompareResult, MethodLevels, VariableComparison
from schemas.analyses.design import DesignRequest, DesignResult
from schemas.analyses.gev import GevRequest, GevResult
from schemas.analyses.pot import PotRequest, PotResult
from wavetail.extremes.model import rate_of_period
from wavetail.methods.acer import AcerOptions
from wavetail.methods.compare import CompareOptions, compare
from wavetail.methods.design_options import DesignOptions
from wavetail.methods.fit import Fit
from wavetail.methods.gev import GevOptions
from wavetail.methods.pot import PotOptions
from wavetail.methods.recommendation import Recommendation

_KINDS: dict[type, tuple[str, Any, Any]] = {
    DesignOptions: ("design", DesignRequest, DesignResult),
    GevOptions: ("gev", GevRequest, GevResult),
    PotOptions: ("pot", PotRequest, PotResult),
    AcerOptions: ("acer", AcerRequest, AcerResult),
}


def check(request: CompareRequest) -> None:
    rate_of_period(request.return_periods, request.convention or "recurrence")


def run(request: CompareRequest, context: Context) -> CompareResult:
    found = compare(variables_of(request, context), CompareOptions.model_validate(request), context.progress)
    kept = {
        each.variable: {name: _keep(fit, request, context) for name, fit in each.fits_to_keep().items()}
        for each in found.variables
    }
    own = {
        "model": kept[found.variable][found.recommended].model,
        "interval": "posterior" if found.recommended == "design" else "across-methods",
        "methods": kept[found.variable],
        "variables": [_summary(each, kept[each.variable]) for each in found.variables],
    }
    return CompareResult.model_validate(result_fields(found, request, context) | own)


def _keep(fit: Fit, request: CompareRequest, context: Context) -> Any:
    """Each method is stored as its own kind would have stored it."""
    kind, asked, result = _KINDS[type(fit.options)]
    # These hold the requests' own classes, where the options hold the science's.
    named = {name: getattr(request, name) for name in ("dataset", "version", "exclude", "shape_prior", "history")}
    return keep_fit(kind, result, fit, asked.model_construct(**dict(fit.options) | named), context)


def _summary(found: Recommendation, results: dict[str, Any]) -> VariableComparison:
    methods = {
        name: MethodLevels(
            model=result.model,
            return_levels=result.return_levels,
            counted=name in found.voters,
            warnings=[each.code for each in result.warnings],
        )
        for name, result in results.items()
    }
    return VariableComparison.model_validate({**vars(found), "methods": methods})
