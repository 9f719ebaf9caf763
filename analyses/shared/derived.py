"""Between a request that rests on a model and the science, in both directions."""

from collections.abc import Callable
from dataclasses import replace
from typing import Any, TypeVar

from analyses.context import Context
from analyses.shared.fits import dataset_variables
from schemas.derived import DerivedRequest, DerivedResult
from schemas.problems import NotFoundError
from wavetail.errors import Caution, InputError
from wavetail.extremes.design.model import DesignFit
from wavetail.methods.derived import DerivedOptions
from wavetail.methods.design_options import DesignOptions
from wavetail.methods.fit import Fit
from wavetail.methods.options import RecordOptions
from wavetail.methods.variables import Variables
from wavetail.progress import Progress

_Options = TypeVar("_Options", bound=DerivedOptions)
_Result = TypeVar("_Result", bound=DerivedResult)
_TOLD = ("cyclones", "history", "detrend", "years_observed")


def derive(
    method: Callable[[Variables, _Options, Progress], Any],
    options: type[_Options],
    result: type[_Result],
    request: DerivedRequest,
    context: Context,
    settled: tuple[str, ...] = (),
) -> _Result:
    """Run `method` on the request's model and record. `settled` names more fields that it fills in itself."""
    dataset, version, fit, warnings = request.dataset, request.version, None, []
    if request.model:
        fit, source = stored_fit(request.model, context), context.model(request.model).result.provenance
        if dataset is None:
            dataset, version = source.dataset, version or source.version
        elif source.dataset not in (None, dataset):
            warnings.append(_OTHER_RECORD)
    if dataset is None:
        raise InputError("This model was not fitted to a record. Give a dataset too, for its storms.", "dataset")
    try:
        version = context.dataset(dataset, version).version
    except NotFoundError as error:
        raise InputError(f"The model's record is gone. {error} Give a dataset too.", "dataset") from error
    fields = {name: getattr(request, name) for name in options.model_fields} | {"model": fit}
    found = method(dataset_variables(context, dataset, version), options.model_validate(fields), context.progress)
    resolved = {name: getattr(found, name) for name in ("variable", "convention", *settled)}
    provenance = context.provenance(request, dataset=dataset, version=version, **resolved)
    return result.model_validate({**vars(found), "warnings": [*warnings, *found.warnings], "provenance": provenance})


_OTHER_RECORD = Caution(
    "other-record",
    "The model was fitted to another dataset. The levels are the model's, and all else comes from this dataset.",
)


def stored_fit(model_id: str, context: Context) -> Fit:
    """With the times that it was fitted to, what a design model was told, and the direction of its sectors."""
    stored = context.model(model_id)
    asked, fit = stored.result.provenance.request, stored.fit
    times = {name: asked[name] for name in RecordOptions.model_fields if name in asked}
    options = fit.options.but(**dict(RecordOptions.model_validate(times | {"variable": fit.variable})))
    if isinstance(fit.model, DesignFit):
        told = {name: asked[name] for name in _TOLD if name in asked}
        options = DesignOptions.model_validate({**dict(options), **told})
    direction = getattr(stored.result, "direction", None)
    return replace(fit, options=options).adding(direction=direction, cyclones=asked.get("cyclones"))
