from collections.abc import Iterator
from datetime import timedelta
from typing import Annotated, Any, Literal, Self

from pydantic import AfterValidator, AliasChoices, BeforeValidator, Field, model_validator

from schemas.analyses.mixture import LagCorrelation
from schemas.base import Answer, Confidence, Id, Number, Request, Seed
from schemas.fits import DEFAULT_PERIODS, Convention, Periods, Result, ReturnLevel, Tail
from schemas.mixture_parts import Level, as_list
from schemas.times import Step

MOST_YEARS = 100_000
MOST_WINDOWS = 40


def _within_a_season(duration: timedelta) -> timedelta:
    if duration > timedelta(days=90):
        raise ValueError("A window is at most 90d long")
    return duration


class WindowRequest(Request):
    """Its duration alone will do, as in "24h"."""

    duration: Annotated[
        Step, AfterValidator(_within_a_season), Field(validation_alias=AliasChoices("duration", "length"))
    ]
    limit: Level | None = None
    """By default, each of the request's limits."""

    @model_validator(mode="before")
    @classmethod
    def _from_duration(cls, value: Any) -> Any:
        if isinstance(value, dict) and isinstance(hours := value.get("hours"), int | float):
            return {"duration": f"{hours}h", **{key: each for key, each in value.items() if key != "hours"}}
        return value if isinstance(value, dict | cls) else {"duration": value}


class SimulationRequest(Request):
    model: Id
    """The id of a mixture model."""
    years: Annotated[int, Field(ge=1, le=MOST_YEARS)] = 1000
    seed: Seed = 0
    return_periods: Periods = DEFAULT_PERIODS
    convention: Convention | None = None
    """By default, the model's."""
    confidence: Confidence = 0.95
    limits: Annotated[list[Level], Field(max_length=20), BeforeValidator(as_list)] = []
    """Operating limits, in the variable's unit. Work stops above one, or below it for a lower tail."""
    windows: Annotated[list[WindowRequest], Field(max_length=MOST_WINDOWS), BeforeValidator(as_list)] = []
    """Lengths of weather window, such as 24h. Each is found for every limit, unless it has its own."""

    def models_used(self) -> Iterator[tuple[str, str]]:
        yield "model", self.model

    @property
    def window_pairs(self) -> list[tuple[float, timedelta]]:
        return [
            (limit, window.duration)
            for window in self.windows
            for limit in (self.limits if window.limit is None else [window.limit])
        ]

    @model_validator(mode="after")
    def _windows_have_limits(self) -> Self:
        if not self.limits and any(window.limit is None for window in self.windows):
            raise ValueError('windows need an operating limit. Add limits, as in "limits": [2.0]')
        if len(self.window_pairs) > MOST_WINDOWS:
            raise ValueError(f"limits and windows make over {MOST_WINDOWS} pairs. Ask for fewer")
        return self


class SimulatedQuantile(Answer):
    probability: float
    value: float


class Percentiles(Answer):
    """P10 is the value that 10% of cases stay at or under."""

    mean: Number
    p10: Number
    p50: Number
    p90: Number


class DowntimeHours(Percentiles):
    """Hours lost, with percentiles across the simulated years."""

    share: float
    """Of all the time, from 0 to 1."""


class MonthlyDowntime(DowntimeHours):
    month: int


class Downtime(Answer):
    limit: float
    annual: DowntimeHours
    monthly: list[MonthlyDowntime]


class WindowStatistics(Answer):
    count: Percentiles
    """Whole windows laid end to end, with percentiles across the simulated years."""
    probability: float
    """That a window starts at once, from a random instant."""
    waiting_hours: Percentiles
    """From a random instant until a window starts, with percentiles across instants."""


class MonthlyWindows(WindowStatistics):
    month: int


class WeatherWindows(Answer):
    limit: float
    duration: Step
    annual: WindowStatistics
    monthly: list[MonthlyWindows]


class LevelCheck(Answer):
    """How many simulated years passed a level of the fitted extremes."""

    period: float
    fitted_level: float
    expected_years: float
    simulated_years: int
    p_value: float
    """Of the two-sided binomial test."""


class QuantileCheck(Answer):
    probability: float
    record: float
    simulated: float


class MonthCheck(Answer):
    month: int
    record: Number
    """Null for a month that was never observed."""
    simulated: float


class MaximaCheck(Answer):
    """The two-sample Kolmogorov-Smirnov test of the record's annual maxima against the simulated ones."""

    record: list[float]
    statistic: float
    p_value: float


class DurationCheck(Answer):
    """Spells among the most severe `share` of the time, in hours. Null where too few were seen to end."""

    share: float
    record_mean: Number
    simulated_mean: Number
    record_p90: Number
    simulated_p90: Number


class SimulationChecks(Answer):
    """With no record behind the model, there are only `levels`."""

    levels: list[LevelCheck]
    distribution: list[QuantileCheck] = []
    monthly_means: list[MonthCheck] = []
    maxima: MaximaCheck | None = None
    autocorrelation: list[LagCorrelation] = []
    """Of the normal scores. This and the durations are measured on the first 100 years."""
    storm_durations: list[DurationCheck] = []


class SimulationResult(Result):
    model: str
    variable: str
    unit: str | None
    tail: Tail
    years: int
    step: Step
    convention: Convention
    confidence: float
    interval: Literal["monte-carlo"] = "monte-carlo"
    return_levels: list[ReturnLevel]
    """From the annual maxima. The limits show only the noise of simulation: the model's own show that of the fit."""
    quantiles: list[SimulatedQuantile]
    downtime: list[Downtime]
    windows: list[WeatherWindows]
    checks: SimulationChecks
    annual_maxima: list[float]
    """Of simulated years 1, 2, ..., which the series dates 2001, 2002, ... For a lower tail, the minima."""
