"""The options that the methods share. Their names and defaults are those of the requests."""

from typing import Annotated, Any, Self

from pydantic import BaseModel, BeforeValidator, ConfigDict, Field, model_validator

from wavetail.extremes.model import Convention, Tail
from wavetail.notation import EndTime, Period, Step, Time, range_fields

Listed = BeforeValidator(lambda value: [value] if isinstance(value, str | dict | int | float) else value)
"""A lone item stands for a list of one."""
Periods = Annotated[list[Period], Field(min_length=1), Listed]


class Options(BaseModel):
    """`model_validate` takes keywords, or any object with these attributes, such as a request."""

    model_config = ConfigDict(extra="forbid", allow_inf_nan=False, frozen=True, from_attributes=True, defer_build=True)

    def but(self, **changes: Any) -> Self:
        return self.model_copy(update=changes)


class Span(Options):
    start: Time
    end: EndTime

    _from_pair = model_validator(mode="before")(range_fields)

    @model_validator(mode="after")
    def _ordered(self) -> Self:
        if self.end < self.start:
            raise ValueError("A range must not end before it starts")
        return self


class RecordOptions(Options):
    """Which readings to use."""

    variable: str
    start: Time | None = None
    end: EndTime | None = None
    exclude: Annotated[list[Span], Listed] = []
    max_step: Step | None = None


class FitOptions(RecordOptions):
    tail: Tail = "upper"
    return_periods: Periods = [2.0, 5.0, 10.0, 25.0, 50.0, 100.0]
    convention: Convention | None = None
    confidence: Annotated[float, Field(ge=0.5, le=0.999)] = 0.95
    interval: str | None = None
    resamples: Annotated[int, Field(ge=50, le=100_000)] = 1000
    seed: Annotated[int, Field(ge=0)] = 0
