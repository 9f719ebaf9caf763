"""The job and model types of each kind, made from the registry."""

import operator
from functools import reduce
from typing import Annotated, Any, Literal

from pydantic import BaseModel, ConfigDict, Field, RootModel, create_model

from analyses.registry import ANALYSES
from schemas.jobs import JobSummary
from schemas.models import ModelSummary
from workers.registry import JOB_KINDS

# These classes have no source in which Pydantic could look for docstrings.
_NO_SOURCE = ConfigDict(use_attribute_docstrings=False)


def _name(kind: str) -> str:
    return kind.title().replace("-", "")


def _kind_field(kind: str) -> Any:
    return Literal[kind], ...


def _optional_field(model: type[BaseModel]) -> Any:
    return model | None, ...


def _any_of(name: str, members: dict[str, type[BaseModel]]) -> Any:
    union: Any = Annotated[reduce(operator.or_, members.values()), Field(discriminator="kind")]
    return create_model(name, __base__=RootModel[union])


JOB_TYPES: dict[str, type[BaseModel]] = {
    kind: create_model(
        f"{_name(kind)}Job",
        __base__=JobSummary,
        __doc__="A job. Its result is null until it is successful.",
        __config__=_NO_SOURCE,
        kind=_kind_field(kind),
        result=_optional_field(each.result),
    )
    for kind, each in JOB_KINDS.items()
}
MODEL_TYPES: dict[str, type[BaseModel]] = {
    kind: create_model(
        f"{_name(kind)}Model",
        __base__=(ModelSummary, each.result),
        __doc__="A stored model, with the result of its fit.",
        __config__=_NO_SOURCE,
        kind=_kind_field(kind),
    )
    for kind, each in ANALYSES.items()
    if each.model
}

AnyJob = _any_of("Job", JOB_TYPES)
AnyModel = _any_of("Model", MODEL_TYPES)
