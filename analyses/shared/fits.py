"""Between a request for a fit and the science, in both directions."""

from functools import partial
from typing import Any, TypeVar

from analyses.context import Context
from schemas.base import Request
from schemas.fits import FitResult, RecordRequest
from wavetail.methods.fit import Fit
from wavetail.methods.variables import Variables

_Result = TypeVar("_Result", bound=FitResult)


def dataset_variables(context: Context, dataset_id: str, version: int | None) -> Variables:
    columns = {name: each.column for name, each in context.dataset(dataset_id, version).variables.items()}
    return Variables(columns, partial(context.whole_series, dataset_id, version))


def variables_of(request: RecordRequest, context: Context) -> Variables:
    return dataset_variables(context, request.dataset, request.version)


def result_fields(fit: Fit, request: Request, context: Context, **settled: Any) -> dict[str, Any]:
    """`settled` adds to the request's fields that the fit settled itself."""
    return {
        **fit.details,
        **{name: getattr(fit, name) for name in ("variable", "unit", "sample", "warnings", "failure")},
        **{name: getattr(fit.options, name) for name in ("tail", "convention", "interval", "confidence")},
        "return_levels": fit.levels,
        "provenance": context.provenance(request, **{**fit.settled, **settled}),
    }


def keep_fit(kind: str, result: type[_Result], fit: Fit, request: Request, context: Context, **settled: Any) -> _Result:
    """The fit as a result of this class. Its model is stored when the job succeeds."""
    return context.keep_model(kind, fit.model, result.model_validate(result_fields(fit, request, context, **settled)))
