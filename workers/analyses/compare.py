from typing import Any, get_args

from schemas.analyses.acer import AcerRequest
from schemas.analyses.compare import ComparedMethod, CompareRequest, CompareResult, MethodResult
from schemas.analyses.gev import GevRequest
from schemas.analyses.pot import PotDistribution, PotRequest
from schemas.fits import FitRequest, FitResult
from wavetail.errors import Caution, InputError
from wavetail.extremes.blocks import listed_maxima
from wavetail.extremes.model import rate_of_period
from workers.analyses import acer, gev, pot
from workers.context import Context
from workers.datasets import variable_name
from workers.kind import Analysis
from workers.verdicts import Verdict, judge, unfitted

_POT: dict[str, PotDistribution] = {"pot": "gpd", "pot-exponential": "exponential", "pot-weibull": "weibull"}
_INTERVAL = "across-methods"


def run(request: CompareRequest, context: Context) -> CompareResult:
    request = request.model_copy(update={"convention": request.convention or "recurrence"})
    names, verdicts = _distinct_variables(request, context), []
    for index, name in enumerate(names):
        with context.stage(index, len(names)):
            verdicts.append(_compare(request.model_copy(update={"variable": name}), context))
    first = next((each for each in verdicts if each.summary.recommended), None)
    if first is None or first.summary.recommended is None:
        raise InputError(verdicts[0].summary.reason, verdicts[0].blamed)
    summary, chosen = first.summary, first.results[first.summary.recommended]
    warnings = [
        Caution(each.code, f"{verdict.summary.variable}: {each.message}") if len(names) > 1 else each
        for verdict in verdicts
        for each in verdict.cautions
    ]
    fields = {name: getattr(chosen, name) for name in FitResult.model_fields}
    fields.update(
        return_levels=summary.return_levels,
        interval=_INTERVAL,
        warnings=warnings,
        provenance=context.provenance(request),
    )
    return CompareResult(
        **fields,
        recommended=first.summary.recommended,
        reason=summary.reason,
        methods=first.results,
        failures=summary.failures,
        variables=[each.summary for each in verdicts],
    )


def _check(request: CompareRequest) -> None:
    rate_of_period(request.return_periods, request.convention or "recurrence")


def _distinct_variables(request: CompareRequest, context: Context) -> list[str]:
    dataset = context.dataset(request.dataset, request.version)
    return list(dict.fromkeys(variable_name(dataset, name, field) for field, name in request.variables_used()))


def _compare(request: CompareRequest, context: Context) -> Verdict:
    try:
        series = context.series(request)
    except InputError as error:
        return unfitted(request.variable, None, dict.fromkeys(request.methods, error))
    methods = [method for method in get_args(ComparedMethod) if method in request.methods]
    results: dict[str, MethodResult] = {}
    errors: dict[str, InputError] = {}
    annual = listed_maxima(series) is not None
    for index, method in enumerate(methods):
        with context.stage(index, len(methods)):
            try:
                results[method] = _fit(method, request, context, annual)
            except InputError as error:
                errors[method] = error
    return judge(series, request, results, errors)


def _fit(method: ComparedMethod, request: CompareRequest, context: Context, annual: bool) -> MethodResult:
    shared: dict[str, Any] = {name: getattr(request, name) for name in FitRequest.model_fields}
    if method in ("gev", "gumbel"):
        return gev.run(GevRequest(**shared, block=request.block, distribution=method), context)
    if annual:
        raise InputError("The values are annual maxima, and this method needs every storm.", "methods")
    if method in _POT:
        shared.update(threshold=request.threshold, separation=request.separation, distribution=_POT[method])
        return pot.run(PotRequest(**shared), context)
    index = request.tail_index if method == "acer-corrected" else "none"
    return acer.run(AcerRequest(**shared, k=request.k, tail_marker=request.tail_marker, tail_index=index), context)


ANALYSIS = Analysis(
    kind="compare",
    title="Compare methods",
    description="GEV, POT and ACER side by side, with a recommended level. The best start for a design value.",
    request=CompareRequest,
    result=CompareResult,
    run=run,
    check=_check,
    example={"dataset": "example", "variable": "hs", "return_periods": [10, 50, 100]},
)
