from collections.abc import Iterator
from datetime import timedelta
from typing import Annotated, Any

from pydantic import AfterValidator, BeforeValidator, Field

from schemas.base import Answer, Name, Number, Request
from schemas.fits import RecordRequest, Result
from schemas.mixture_parts import Level, as_list
from schemas.times import Step


def _within_a_season(duration: timedelta) -> timedelta:
    if duration > timedelta(days=90):
        raise ValueError("A window is at most 90d long")
    return duration


def _duration_of(window: Any) -> Any:
    return window["duration"] if isinstance(window, dict) and window.keys() == {"duration"} else window


class OperatingLimits(Request):
    limits: (
        Annotated[
            list[Annotated[dict[Name, Level], Field(min_length=1, max_length=10)]],
            Field(max_length=12),
            BeforeValidator(as_list),
        ]
        | None
    ) = None
    """Each is a set of limits that must hold at once, as in [{"hs": 2, "wind_speed": 12}]. By default Hs of 1.5 m and
    of 2.5 m."""
    windows: Annotated[
        list[Annotated[Step, AfterValidator(_within_a_season), BeforeValidator(_duration_of)]],
        Field(max_length=8),
        BeforeValidator(as_list),
    ] = [timedelta(hours=hours) for hours in (12, 24, 72)]
    """How long the weather must stay within the limits, as in 24h."""

    def limited(self) -> Iterator[tuple[str, str]]:
        return ((f"limits/{index}", name) for index, each in enumerate(self.limits or ()) for name in each)


class ClimateRequest(OperatingLimits, RecordRequest):
    variable: Name | None = None  # type: ignore[assignment]
    """One variable to describe, in place of `variables`."""
    variables: Annotated[list[Name], Field(max_length=12), BeforeValidator(as_list)] = []
    """By default the waves, periods, wind, current and water level that the dataset has."""
    sectors: Annotated[int, Field(ge=4, le=36)] = 12
    """Equal sectors, the first centred on north."""

    def variables_used(self) -> Iterator[tuple[str, str]]:
        if self.variable:
            yield "variable", self.variable
        yield from ((f"variables/{index}", name) for index, name in enumerate(self.variables))
        yield from self.limited()


class ClimateSummary(Answer):
    """Weighted by the time that each reading stands for. Null where nothing was observed."""

    hours: float
    mean: Number
    sd: Number
    min: Number
    median: Number
    p90: Number
    p99: Number
    max: Number


class ClimateMonth(ClimateSummary):
    month: int


class ClimateSector(ClimateSummary):
    start: float = Field(alias="from")
    end: float = Field(alias="to")
    share: float
    """Of the time with a known direction."""


class ClimateStatistics(Answer):
    variable: str
    unit: str | None
    years_observed: float
    direction: str | None
    annual: ClimateSummary
    monthly: list[ClimateMonth]
    sectors: list[ClimateSector]


class TimeAbove(Answer):
    """Shares of the observed time, from 0 to 1, that are strictly above the level."""

    level: float
    share: float
    monthly: list[Number]


class ExceedanceTable(Answer):
    variable: str
    unit: str | None
    levels: list[TimeAbove]


class RoseSector(Answer):
    start: float = Field(alias="from")
    end: float = Field(alias="to")
    shares: list[float]
    """Of the time with a known direction, in each class. Those of all sectors add up to 1."""


class ClimateRose(Answer):
    variable: str
    unit: str | None
    direction: str
    classes: list[float]
    """Each class's lower edge. The last has no upper one."""
    sectors: list[RoseSector]


class ScatterTable(Answer):
    """A class holds its lower edge and not its upper."""

    variable: str
    unit: str | None
    edges: list[float]
    by: str
    by_unit: str | None
    by_edges: list[float]
    shares: list[list[float]]
    """A row for each class of `variable`, and a column for each of `by`. They add up to 1."""
    hours: float
    """For which both were observed."""


class ObservedDowntime(Answer):
    month: int | None
    share: Number
    """Of the observed time in which some limit is passed."""
    hours: Number
    """What that comes to in a whole month, or year."""


class ObservedWindowPart(Answer):
    month: int | None
    probability: Number
    """That a window starts at a moment taken at random."""
    count: Number
    """How many fit, end to end, in a month or a year."""
    waiting_hours: Number
    """The mean wait for one. Null if the record's unbroken stretches are too short to show it."""


class DowntimeByMonth(Answer):
    annual: ObservedDowntime
    monthly: list[ObservedDowntime]


class ObservedWindows(Answer):
    duration: Step
    annual: ObservedWindowPart
    monthly: list[ObservedWindowPart]


class Operability(Answer):
    limits: dict[str, float]
    units: dict[str, str | None]
    years_observed: float
    """In which all of these variables were known."""
    downtime: DowntimeByMonth
    windows: list[ObservedWindows]


class ClimateResult(Result):
    statistics: list[ClimateStatistics]
    exceedance: list[ExceedanceTable]
    roses: list[ClimateRose]
    scatter: list[ScatterTable]
    operability: list[Operability]
