from collections.abc import Iterator
from datetime import datetime
from typing import Annotated, Any, Literal, Self

from pydantic import BeforeValidator, Field, ValidationInfo, field_validator, model_validator

from schemas.analyses.gev import CoverageRule, IncompleteBlocks, LikelihoodInterval
from schemas.base import Answer, Id, Name, Number, Version
from schemas.fits import FitDiagnostics, FitRequest, FitResult, ReturnLevel
from schemas.seasons import Day, Season
from schemas.times import Step, TimeRange
from wavetail.notation import affected_parameters, event_fields

MAX_LEVELS = 1500

SeasonalTerm = Literal[
    "location-annual",
    "location-semiannual",
    "scale-annual",
    "scale-semiannual",
    "shape",
    "shape-annual",
    "shape-semiannual",
]


AffectedParameters = Annotated[
    list[Literal["location", "scale"]], Field(max_length=2), BeforeValidator(affected_parameters)
]
CalendarYear = Annotated[int, Field(ge=1, le=9999)]


class NamedEvent(TimeRange):
    """A time range. A bare date or time stands for the 72 hours either side of it."""

    name: Name | None = None

    _from_time = model_validator(mode="before")(event_fields)


class SeasonalGevRequest(CoverageRule, FitRequest):
    terms: Annotated[list[SeasonalTerm], Field(max_length=7)] | None = None
    """Chosen stepwise by AIC if absent. An empty list is a stationary Gumbel."""
    block: Literal["month", "year", "none"] | None = None
    """By default month, or none for readings that are monthly or annual maxima already."""
    year_start_month: Annotated[int, Field(ge=1, le=12)] = 1
    """For annual maxima."""
    days: Annotated[list[Day], Field(max_length=366)] = []
    """Days of the year to give levels for, as in 09-15."""
    seasons: Annotated[list[Season], Field(max_length=24)] = []
    """Parts of the year to give levels for, such as a construction window."""
    levels: Annotated[list[float], Field(max_length=100)] = []
    """Values to give the recurrence of. By default, the most extreme in the sample."""
    trend: AffectedParameters = []
    """The parameters that change linearly with time. true means the location."""
    year: CalendarYear | None = None
    """The year in which a trend is read. By default, the record's last."""
    years: Annotated[list[CalendarYear], Field(max_length=50)] = []
    """More years to give the whole year's levels for."""
    covariate: Name | None = None
    """A variable, such as a climate index. Its mean over each block enters the fit."""
    covariate_in: Annotated[AffectedParameters, Field(min_length=1)] = ["location"]
    """The parameters that change linearly with the covariate."""
    covariate_value: Annotated[float, Field(ge=-1e15, le=1e15)] | None = None
    """Give levels for this value of the covariate. By default they allow for all its observed values."""
    covariate_dataset: Id | None = None
    """The dataset that holds the covariate, if it is another."""
    covariate_version: Version | None = None
    events: Annotated[list[NamedEvent], Field(max_length=20)] = []
    """Events to leave out, one at a time and all together, in the sensitivity table only."""
    window: Step | None = None
    """The length of the first and last windows in the sensitivity table. By default 20y, or half a shorter record."""
    interval: LikelihoodInterval | None = None
    """By default profile, which alone allows for a stepwise choice of terms."""
    resamples: Annotated[int, Field(ge=50, le=5000)] = 1000

    @field_validator("days", "seasons", "events", mode="before")
    @classmethod
    def _one_or_many(cls, value: Any) -> Any:
        return [value] if isinstance(value, str | dict) else value

    @field_validator("year", "years")
    @classmethod
    def _needs_trend(cls, value: Any, info: ValidationInfo) -> Any:
        if value and info.data.get("trend") == []:
            raise ValueError('Levels differ by year only with a trend: add "trend": ["location"]')
        return value

    @field_validator("covariate_value", "covariate_dataset", "covariate_version")
    @classmethod
    def _needs_covariate(cls, value: Any, info: ValidationInfo) -> Any:
        if value is not None and info.data.get("covariate", "") is None:
            raise ValueError("This needs a covariate: name one")
        return value

    @property
    def level_count(self) -> int:
        return len(self.return_periods) * (13 + len(self.days) + len(self.seasons) + len(self.years))

    @model_validator(mode="after")
    def _within_reach(self) -> Self:
        if (count := self.level_count) > MAX_LEVELS:
            raise ValueError(
                f"The return_periods for the year, its months and these days, seasons and years make {count} levels, "
                f"and the limit is {MAX_LEVELS}: ask for fewer"
            )
        return self

    def variables_used(self) -> Iterator[tuple[str, str]]:
        yield from super().variables_used()
        if self.covariate and not self.covariate_dataset:
            yield "covariate", self.covariate

    def other_datasets(self) -> Iterator[tuple[str, str]]:
        if self.covariate_dataset:
            yield "covariate_dataset", "covariate_version"


class WindowLevels(Answer):
    return_levels: list[ReturnLevel]
    reason: str | None = None
    """Why the levels are null, if they are."""


class MonthLevels(WindowLevels):
    month: int
    maxima: int
    location: Number
    scale: Number
    shape: Number


class DayLevels(WindowLevels):
    """For a month's exposure centred on the day."""

    day: str


class SeasonLevels(WindowLevels):
    """For the maximum over the whole season."""

    name: str
    start: str
    end: str


class YearLevels(WindowLevels):
    year: int


class MonthRecurrence(Answer):
    month: int
    return_period: Number


class LevelRecurrence(Answer):
    """A period is null where the model has no levels, or gives the value no chance."""

    level: float
    return_period: Number
    monthly: list[MonthRecurrence]


class EffectTest(Answer):
    """A likelihood-ratio test against the same model without `terms`."""

    terms: list[str]
    statistic: Number
    degrees_of_freedom: int
    p_value: Number


class ComparedModel(Answer):
    terms: list[str]
    neg_log_likelihood: Number = None
    aic: Number = None
    failure: str | None = None


class SelectionStep(ComparedModel):
    action: Literal["start", "add", "remove"]
    term: str | None


class TermSelection(Answer):
    path: list[SelectionStep]
    compared: list[ComparedModel]


class PlainFit(WindowLevels):
    """A GEV with constant parameters."""

    parameters: dict[str, Number] = {}
    neg_log_likelihood: Number = None
    aic: Number = None


class MonthFit(PlainFit):
    month: int


class ShiftedLevel(Answer):
    period: float
    level: Number
    change: Number
    """From the whole record's level, in the variable's unit."""


class ShiftedMonth(Answer):
    month: int
    return_levels: list[ShiftedLevel]


class SensitivityCase(Answer):
    """The same analysis, selection included, of part of the record."""

    case: Literal["whole", "without-largest", "without-event", "without-events", "first", "last"]
    label: str
    start: datetime
    end: datetime
    size: int | None = None
    terms: list[str] | None = None
    return_levels: list[ShiftedLevel] = []
    monthly: list[ShiftedMonth] = []
    reason: str | None = None


class CyclePoint(Answer):
    """The model on one day of the year. `levels` follow the order of the return periods."""

    fraction: float
    location: Number
    scale: Number
    shape: Number
    levels: list[Number]


class SeasonalDiagnostics(FitDiagnostics):
    """The probability plot is in Gumbel-standardised units."""

    incomplete_blocks: IncompleteBlocks
    blocks_per_year: int
    cycle: list[CyclePoint]
    """Every fifth day."""


class SeasonalGevResult(FitResult):
    """`return_levels` are for the maximum of the whole year, and are beyond every month's."""

    terms: list[str]
    """The seasonal terms. Those of a trend or a covariate are in `likelihood_ratio_tests`."""
    aic: float
    monthly: list[MonthLevels]
    """Empty for annual maxima."""
    days: list[DayLevels]
    seasons: list[SeasonLevels]
    year: int | None
    """The year in which the trend was read."""
    years: list[YearLevels]
    """With a trend: the record's first and last years, and those asked for."""
    trend_origin: float | None
    """The decimal year at which the trend terms are 0."""
    covariate_mean: float | None
    """The value at which the covariate terms are 0."""
    likelihood_ratio_tests: list[EffectTest]
    recurrence: list[LevelRecurrence]
    selection: TermSelection | None
    """Null if the terms were fixed."""
    stationary: PlainFit
    """One GEV for all the maxima, with the whole year's levels."""
    month_by_month: list[MonthFit]
    sensitivity: list[SensitivityCase]
    diagnostics: SeasonalDiagnostics
