"""A method as a function of readings and keywords."""

import inspect
from collections.abc import Callable, Mapping
from dataclasses import replace
from difflib import get_close_matches
from typing import Any, TypeVar, get_type_hints

from pydantic import ValidationError

from wavetail.errors import InputError
from wavetail.methods.fit import Fit
from wavetail.methods.options import Options
from wavetail.methods.variables import Variables
from wavetail.notebook.inputs import Gathered, Reading, holds_readings

_Options = TypeVar("_Options", bound=Options)
# The options that name a second variable. They may hold its readings instead.
_SECOND_VARIABLES = ("direction", "companion", "covariate", "period", "water_level")
_INPUT = """

`series` is a Wavetail series or record, a pandas or polars series or frame, an xarray DataArray, or times that are
followed by `values`. The keywords are the fields of the job's request, and `unit`, `step` and `qc` describe the input.
"""


def validated(kind: type[_Options], keywords: Mapping[str, Any]) -> _Options:
    """Raises InputError, naming the keyword."""
    try:
        return kind.model_validate({name: _plain(value) for name, value in keywords.items()})
    except ValidationError as error:
        fault = error.errors()[0]
        name, message = str(next(iter(fault["loc"]), "")), fault["msg"].removeprefix("Value error, ")
        if fault["type"] == "extra_forbidden" and len(fault["loc"]) == 1:
            near = get_close_matches(name, kind.model_fields, 1)
            hint = f"Did you mean {near[0]}?" if near else f"Choose from: {', '.join(kind.model_fields)}."
            raise InputError(f"{name}: There is no such argument. {hint}", name) from None
        raise InputError(f"{name}: {message}." if name else f"{message}.", name or None) from None


def _plain(value: Any) -> Any:
    """NumPy's and pandas' numbers and arrays as Python's."""
    if getattr(getattr(value, "dtype", None), "kind", None) in ("m", "M"):
        value = value.astype(f"{value.dtype.kind}8[us]")
    return value.tolist() if hasattr(value, "tolist") else value


def with_keywords(method: Callable[..., Any]) -> Callable[..., Any]:
    """`method` takes `Variables`, then its `options`."""
    kind: type[Options] = get_type_hints(method)["options"]
    own = [name for name in Reading.model_fields if name not in kind.model_fields]

    usual = getattr(kind, "usual_variable", "hs")
    derived = "model" in kind.model_fields

    needs_variable = "variable" in kind.model_fields and kind.model_fields["variable"].is_required() and not derived

    def function(series: Any, values: Any = None, **keywords: Any) -> Any:
        if derived and isinstance(series, Fit):
            series, keywords["model"] = series.series, series
        given = Gathered(
            series, values, validated(Reading, {name: keywords.pop(name) for name in own if name in keywords})
        )
        if needs_variable and keywords.get("variable") is None:
            keywords["variable"] = next(iter(keywords.get("variables") or ()), None) or given.main(usual)
        for name in _SECOND_VARIABLES:
            if holds_readings(keywords.get(name)):
                keywords[name] = given.add(keywords[name], name)
        options = validated(kind, keywords)
        try:
            found = method(Variables.of(given.series), options)
        except InputError as error:
            raise type(error)(f"{error.field}: {error}" if error.field else str(error), error.field) from None
        return replace(found, notes=given.notes) if hasattr(found, "notes") else found

    fields = {**kind.model_fields, **{name: Reading.model_fields[name] for name in own}}
    keywords = [
        inspect.Parameter(
            name,
            inspect.Parameter.KEYWORD_ONLY,
            default=None if each.is_required() or each.default_factory else each.default,
        )
        for name, each in fields.items()
    ]
    leading = [
        each.replace(annotation=each.empty) for each in list(inspect.signature(function).parameters.values())[:2]
    ]
    vars(function)["__signature__"] = inspect.Signature([*leading, *keywords])
    function.__name__ = function.__qualname__ = method.__name__
    function.__doc__ = (method.__doc__ or "").partition("\n")[0] + _INPUT
    return function
