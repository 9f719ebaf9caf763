"""What all requests and answers share."""

import math
from collections.abc import Iterator
from datetime import datetime
from typing import Annotated, Generic, TypeVar

from pydantic import AfterValidator, BaseModel, ConfigDict, Field


class Request(BaseModel):
    """Unknown fields, NaN and infinities are refused. Every size in a request needs a ceiling."""

    model_config = ConfigDict(
        extra="forbid",
        allow_inf_nan=False,
        frozen=True,
        use_attribute_docstrings=True,
        validate_by_name=True,
        serialize_by_alias=True,
    )

    def variables_used(self) -> Iterator[tuple[str, str]]:
        """(field, variable) pairs, which are checked against the request's `dataset` before it is queued."""
        yield from ()

    def models_used(self) -> Iterator[tuple[str, str]]:
        """(field, model id) pairs, which are checked before the request is queued."""
        yield from ()

    def datasets_used(self) -> Iterator[tuple[str, str]]:
        """(field, dataset id) pairs from within lists, which are checked before the request is queued."""
        yield from ()

    def other_datasets(self) -> Iterator[tuple[str, str]]:
        """The fields that hold a further dataset's id and its version, which is pinned when the request is queued."""
        yield from ()


class Answer(BaseModel):
    """Answers can be filled straight from the science's dataclasses."""

    model_config = ConfigDict(
        from_attributes=True, use_attribute_docstrings=True, validate_by_name=True, serialize_by_alias=True
    )


def _finite_or_none(value: float | None) -> float | None:
    return value if value is not None and math.isfinite(value) else None


Number = Annotated[float | None, AfterValidator(_finite_or_none)]
"""A result that may not exist: NaN and the infinities become null."""

ID_PATTERN = r"^[A-Za-z0-9_-]{1,64}$"
Id = Annotated[str, Field(pattern=ID_PATTERN)]
Name = Annotated[str, Field(min_length=1, max_length=200, pattern=r"^[^\x00-\x1f\x7f]*$")]
Seed = Annotated[int, Field(ge=0, lt=2**63)]
Version = Annotated[int, Field(ge=1, lt=2**31)]
Confidence = Annotated[float, Field(ge=0.5, le=0.999)]


TEAM_PATTERN = r"^[^\x00-\x20\x7f]([^\x00-\x1f\x7f]{0,62}[^\x00-\x20\x7f])?$"


class Owned(Answer):
    """A stored thing, with whose it is."""

    id: str
    team: Annotated[str | None, AfterValidator(lambda team: team or None)] = None
    """Null in the view that keys with no team share."""
    created_by: str | None = None
    """The name of the key or signed-on user that made it. Null if there was none."""


class Authored(Owned):
    """A stored thing that callers can change."""

    changed: datetime | None = None
    """When a caller last changed it. Null if none has."""
    changed_by: str | None = None


class Caution(Answer):
    """A warning: the result stands, but read this before using it."""

    code: str
    message: str


_Item = TypeVar("_Item")


class Page(Answer, Generic[_Item]):
    """Pass `next` as `cursor` for the next page. It is null on the last."""

    model_config = ConfigDict(use_attribute_docstrings=False)  # Pydantic cannot find a generic's source.

    items: list[_Item]
    next: str | None
