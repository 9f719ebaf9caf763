from collections.abc import Iterator
from typing import Annotated, Self

from pydantic import BeforeValidator, Field, model_validator

from schemas.base import Answer, Name, Number
from schemas.derived import DerivedRequest, DerivedResult
from schemas.mixture_parts import as_list


class SeaStateRequest(DerivedRequest):
    period: Name | None = None
    """The variable that holds the wave period. By default tp, or else tz. With neither, a steepness is assumed."""
    depth: Annotated[float, Field(ge=0.1, le=12_000)] | None = None
    """In metres, with tide and surge. By default the water is deep."""
    slope: Annotated[float, Field(ge=0, le=0.2)] | None = None
    """Of a foreshore, as a tangent: 0.01 for 1:100. It needs a depth."""
    associated: Annotated[list[Name], Field(max_length=10), BeforeValidator(as_list)] | None = None
    """The variables to give with each sea state. By default any wind_speed, current_speed and water_level."""
    direction: Name | None = None
    """With no model: the variable that gives the sectors. By default wave_direction, if there is one."""

    @model_validator(mode="after")
    def _slope_has_depth(self) -> Self:
        if self.slope is not None and self.depth is None:
            raise ValueError("A slope needs a depth")
        return self

    def variables_used(self) -> Iterator[tuple[str, str]]:
        yield from super().variables_used()
        yield from ((field, name) for field in ("period", "direction") if (name := getattr(self, field)))
        yield from (("associated", name) for name in self.associated or ())


class StormSpread(Answer):
    """The 5%, 50% and 95% points among storms of one height."""

    low: Number
    median: Number
    high: Number


class DesignSeaState(Answer):
    return_period: float
    """In years."""
    hs: Number
    """The model's level."""
    hs_lower: Number
    hs_upper: Number
    unbroken_hs: Number
    """hs, or the most that the depth can hold if that is less."""
    period: StormSpread
    """In seconds, of the variable that the result's `period` names."""
    periods: dict[str, StormSpread]
    """Each period of the record, such as tp and tz."""
    hmax: Number
    """The single wave of this return period, over all storms."""
    hmax_lower: Number
    hmax_upper: Number
    crest: Number
    """The crest of this return period, above still water."""
    crest_lower: Number
    crest_upper: Number
    associated: dict[str, StormSpread]


class MonthSeaStates(Answer):
    month: int
    sea_states: list[DesignSeaState]


class SectorSeaStates(Answer):
    start: float = Field(alias="from")
    end: float = Field(alias="to")
    sea_states: list[DesignSeaState]


class SeaStateResult(DerivedResult):
    unit: str | None
    """Of hs, hmax and crest."""
    confidence: float
    period: str | None
    """The variable of each sea state's period. Null if a peak period is assumed from a steepness."""
    associated_units: dict[str, str | None]
    depth: float | None
    slope: float | None
    sea_states: list[DesignSeaState]
    monthly: list[MonthSeaStates]
    """Empty if the model has no months."""
    sectors: list[SectorSeaStates]
    """Empty if the model has no sectors."""
