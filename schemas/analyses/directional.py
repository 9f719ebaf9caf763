from collections.abc import Iterator
from typing import Annotated, Any

from pydantic import Field, ValidatorFunctionWrapHandler, WrapValidator, model_validator

from schemas.analyses.gev import Estimator
from schemas.analyses.pot import PotDistribution, PotRequest
from schemas.base import Answer, Name, Number, Request
from schemas.fits import FitDiagnostics, FitResult, ReturnLevel
from schemas.times import Duration

MAX_SECTORS = 36

Bearing = Annotated[float, Field(ge=-360, le=360)]


class SectorRange(Request):
    """Clockwise in degrees, from `from` up to but not including `to`. Also written as a pair."""

    start: Bearing = Field(alias="from")
    end: Bearing = Field(alias="to")

    @model_validator(mode="before")
    @classmethod
    def _from_pair(cls, value: Any) -> Any:
        return {"from": value[0], "to": value[1]} if isinstance(value, list) and len(value) == 2 else value

    @model_validator(mode="after")
    def _not_empty(self) -> "SectorRange":
        if self.start == self.end:
            raise ValueError("A sector must have a width")
        return self


def _sectors(value: Any, handler: ValidatorFunctionWrapHandler) -> int | list[SectorRange]:
    try:
        return handler(value)
    except ValueError:
        raise ValueError(
            f"Give a number of sectors from 1 to {MAX_SECTORS}, or as many ranges in degrees, each with a width, as in "
            '[{"from": 315, "to": 45}] or [[315, 45], [45, 135]]'
        ) from None


Sectors = Annotated[
    Annotated[int, Field(ge=1, le=MAX_SECTORS)]
    | Annotated[list[SectorRange], Field(min_length=1, max_length=MAX_SECTORS)],
    WrapValidator(_sectors),
]


class DirectionalRequest(PotRequest):
    direction: Name | None = None
    """In degrees. By default wind_direction for wind, current_direction for currents, else wave_direction."""
    sectors: Sectors = 8
    """A number of equal sectors, the first centred on north, or a list of ranges."""
    tolerance: Duration | None = None
    """How far from a reading its direction may be read. By default half the direction's step, from 1h to 12h."""
    threshold: float | None = None
    """In the variable's unit, for every sector. If absent, each sector gets its own."""
    resamples: Annotated[int, Field(ge=50, le=5000)] = 1000

    def variables_used(self) -> Iterator[tuple[str, str]]:
        yield from super().variables_used()
        if self.direction:
            yield "direction", self.direction


class SectorLevels(Answer):
    start: float = Field(alias="from")
    end: float = Field(alias="to")
    share: float
    """Of the time with a known direction."""
    most_extreme: Number
    storms: int | None = None
    parameters: dict[str, Number] = {}
    interval: str | None = None
    return_levels: list[ReturnLevel]
    equal_risk_levels: list[ReturnLevel] = []
    """Levels at each period's rate divided by the number of sectors: together they keep to that period."""
    reason: str | None = None
    """Why the levels are null, if they are."""


class SectorRelation(Answer):
    """The sectors against all directions, for one return period."""

    period: float
    all_directions: Number
    worst_sector: Number
    """The most severe of the sectors' levels."""
    combined: Number
    """The level at which the sectors' rates add up to this period's. It should be near `all_directions`."""
    period_of_any_sector: Number
    """How often some sector passes its own level for this period, taking sectors as independent."""


class DirectionalResult(FitResult):
    """`return_levels` and `parameters` are for all directions, as a pot analysis gives them."""

    distribution: PotDistribution
    estimator: Estimator
    direction: str
    years_with_direction: float
    sectors: list[SectorLevels]
    relation: list[SectorRelation]
    explanation: str
    """How the sectors' levels relate to the level for all directions."""
    diagnostics: FitDiagnostics
