from collections.abc import Iterator
from datetime import datetime, timedelta
from typing import Annotated, Literal

from pydantic import BeforeValidator, Field, WithJsonSchema

from schemas.analyses.directional import Sectors
from schemas.base import Answer, Name, Number, Request
from schemas.fits import FitRequest, FitResult, ReturnLevel, YearsObserved
from schemas.times import Duration
from wavetail.notation import parse_detrend, storm_range

_Level = Annotated[float, Field(ge=-1e12, le=1e12)]
_KnownStorm = Annotated[
    _Level | Annotated[list[_Level], Field(min_length=2, max_length=2)], BeforeValidator(storm_range)
]


class ShapePrior(Request):
    """A normal prior on the shape of the tail. A negative shape is a bounded tail, and a positive one a heavy tail."""

    mean: Annotated[float, Field(ge=-0.9, le=0.9)]
    """Of the prior on the tail's shape. For waves the default is -0.06."""
    sd: Annotated[float, Field(ge=0.001, le=0.5)]
    """For waves the default is 0.08."""


class StormHistory(Request):
    """What is known of the storms outside the record."""

    years: Annotated[float, Field(gt=0, le=100_000)]
    """How many years outside the record are known in this way."""
    above: _Level
    """No storm beyond this level in those years can have gone unnoticed."""
    storms: Annotated[list[_KnownStorm], Field(max_length=500)] = []
    """Each one's peak, or a range such as [13, 15]. Leave it empty if there was none."""


class StormBeliefs(Request):
    cyclones: bool | None = None
    """Whether tropical cyclones reach the site. If absent, the record's own evidence is weighed."""
    shape_prior: ShapePrior | None = None
    maximum: _Level | None = None
    """A physical bound that no level can pass, such as a depth limit. For a lower tail, the lowest possible value."""
    history: StormHistory | None = None


class DesignRequest(StormBeliefs, FitRequest):
    direction: Name | None = None
    """In degrees. By default the variable's own, such as wave_direction for hs, if the dataset has it."""
    sectors: Sectors = 12
    """A number of equal sectors, the first centred on north, or a list of ranges that do not overlap."""
    detrend: Annotated[
        Literal["linear", "none"] | datetime | None,
        BeforeValidator(parse_detrend),
        WithJsonSchema({"anyOf": [{"type": "string"}, {"type": "null"}], "examples": ["linear", "2003-01-01"]}),
    ] = None
    """linear, or the date of a step. Earlier readings are then brought to the level of the record's end. By default
    only an evident step is taken out, and with none not even that."""
    years_observed: YearsObserved | None = None
    """The years that the record stands for, if it holds only storms or only one season."""
    threshold: float | None = None
    """In the variable's unit. By default, the one that leaves twelve storms a year."""
    separation: Duration = timedelta(hours=72)
    """A storm's peak is the highest reading within this time either side."""
    interval: Literal["posterior"] | None = None

    def variables_used(self) -> Iterator[tuple[str, str]]:
        yield from super().variables_used()
        if self.direction:
            yield "direction", self.direction


class DesignLevel(ReturnLevel):
    predictive: Number
    """The level whose chance of being passed, averaged over the uncertainty, is the stated one."""


class DesignStorm(Answer):
    time: datetime
    value: float
    direction: Number = None
    """The energy-weighted mean over the hours around the peak."""
    second_population: float
    """The chance that it is of the second population."""


class DesignMonth(Answer):
    month: int
    return_levels: list[DesignLevel]
    reason: str | None = None
    """Why a level is null, if one is."""


class DesignSector(Answer):
    start: float = Field(alias="from")
    end: float = Field(alias="to")
    share: float
    """Of the time with a known direction."""
    return_levels: list[DesignLevel]
    equal_risk_levels: list[DesignLevel]
    """Levels at each period's rate divided by the number of sectors with levels: together they keep to that period."""
    reason: str | None = None


class PopulationSeasons(Answer):
    """Mean storms a year over the threshold, in each month from January."""

    first: list[float]
    second: list[float]


class DesignDiagnostics(Answer):
    shape_prior: dict[str, float]
    prior_share: float
    """How much of what is known of the shape is the prior's: its posterior variance over its prior variance."""
    effective_draws: float
    """How many independent draws the posterior is worth."""
    seasons: PopulationSeasons | None


class DesignResult(FitResult):
    """`level` is the posterior median. `parameters` are posterior medians too, and `standard_errors` posterior sds."""

    return_levels: list[DesignLevel]  # type: ignore[assignment]
    two_populations: float
    """The chance that there is a second population of rarer, larger storms, such as cyclones."""
    findings: list[str]
    """What was found, in plain words."""
    dated: bool
    """False if the record has no calendar, so that the storms' times count from 1970-01-01."""
    direction: str | None
    storms: list[DesignStorm]
    """Those over the threshold, the largest first. With `detrend`, at the level of the record's end."""
    monthly: list[DesignMonth]
    """Empty for a record with no dates within the year."""
    sectors: list[DesignSector]
    """Empty with no direction."""
    diagnostics: DesignDiagnostics
