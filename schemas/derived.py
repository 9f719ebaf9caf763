"""What the kinds that rest on a fitted model share."""

from collections.abc import Iterator
from typing import Self

from pydantic import model_validator

from schemas.base import Confidence, Id, Name
from schemas.fits import DEFAULT_PERIODS, Convention, Periods, RecordRequest, Result


class DerivedRequest(RecordRequest):
    """Give a model, a dataset, or both."""

    dataset: Id | None = None  # type: ignore[assignment]
    """By default, the one that the model was fitted to."""
    variable: Name | None = None  # type: ignore[assignment]
    """With no model, the variable to fit a design model to. By default hs."""
    model: Id | None = None
    """The id of a stored fit, usually of Hs. With none, a design model is fitted to the dataset."""
    return_periods: Periods = DEFAULT_PERIODS
    """In years."""
    cyclones: bool | None = None
    """With no model: whether tropical cyclones reach the site. Leave it out if that is unknown."""
    convention: Convention | None = None
    """By default, the model's."""
    confidence: Confidence = 0.95

    @model_validator(mode="after")
    def _has_a_source(self) -> Self:
        if self.dataset is None and self.model is None:
            raise ValueError("Give a dataset, or a model that was fitted to one")
        return self

    def variables_used(self) -> Iterator[tuple[str, str]]:
        if self.variable:
            yield "variable", self.variable

    def models_used(self) -> Iterator[tuple[str, str]]:
        if self.model:
            yield "model", self.model


class DerivedResult(Result):
    variable: str
    """The variable of the model."""
    convention: Convention
    failure: str | None = None
    """Why the model's design level is impossible, if it is. The numbers are then arithmetic only."""
