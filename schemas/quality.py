"""What quality control set aside, how a user overrules it, and how much time a variable covers."""

from datetime import datetime
from typing import Annotated, Literal, Self

from pydantic import ConfigDict, Field, model_validator

from schemas.base import Answer, Name, Request
from schemas.times import EndTime, Time

Reason = Literal["provider", "range", "spike", "flat-line", "suspect", "user"]
"""`suspect` readings are kept; all other reasons set a reading aside."""


class FlaggedReading(Answer):
    time: datetime
    value: float
    reason: Reason
    used: bool
    """Whether analyses see it: true if it is only suspect, or if a user chose to keep it."""


class QualityPage(Answer):
    variable: str
    unit: str | None
    version: int
    set_aside: dict[Reason, int]
    """Counts for the whole variable."""
    items: list[FlaggedReading]
    next: str | None
    """Pass as `cursor` for the next page; null on the last."""


class Overruling(Request):
    """A user's decision on the readings that match all of `times`, `start`, `end` and `reason`."""

    model_config = ConfigDict(json_schema_extra={"examples": [{"variable": "hs", "action": "keep"}]})

    variable: Name
    action: Literal["keep", "set-aside", "reset"]
    """`reset` withdraws earlier decisions."""
    times: Annotated[list[Time], Field(min_length=1, max_length=10_000)] | None = None
    start: Time | None = None
    end: EndTime | None = None
    reason: Reason | None = None
    comment: Name | None = None
    """Goes into the new version's notes."""

    @model_validator(mode="after")
    def _bounded(self) -> Self:
        if self.action == "set-aside" and not (self.times or self.start or self.end or self.reason):
            raise ValueError("Say which readings to set aside, with times, start, end or reason")
        return self


class YearCoverage(Answer):
    year: int
    count: int
    coverage: float
    """The share of the year that was observed, 0 to 1."""
    max: float | None
    months: list[float]
    """The same share for each month, January first."""


class MonthCoverage(Answer):
    month: int
    count: int
    years_observed: float
    """How many whole months of this name the observed time adds up to."""


class DatasetCoverage(Answer):
    """Observed time after quality control."""

    variable: str
    version: int
    years_observed: float
    years: list[YearCoverage]
    months: list[MonthCoverage]
