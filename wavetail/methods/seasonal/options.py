"""The options of a seasonal fit."""

from typing import Annotated, Literal, Self

from pydantic import BeforeValidator, Field, model_validator

from wavetail.extremes.seasonal.sample import SeasonalBlock
from wavetail.methods.gev import CoverageRule
from wavetail.methods.options import FitOptions, Listed, Options, Span
from wavetail.notation import Day, Duration, MonthOrDay, Step, affected_parameters, event_fields, season_fields

_Affected = Annotated[list[Literal["location", "scale"]], BeforeValidator(affected_parameters)]
_Term = Literal[
    "location-annual",
    "location-semiannual",
    "scale-annual",
    "scale-semiannual",
    "shape",
    "shape-annual",
    "shape-semiannual",
]


class Season(Options):
    start: MonthOrDay
    end: MonthOrDay
    name: str | None = None

    _from_other_spellings = model_validator(mode="before")(season_fields)


class NamedEvent(Span):
    name: str | None = None

    _from_time = model_validator(mode="before")(event_fields)


class SeasonalGevOptions(CoverageRule, FitOptions):
    terms: list[_Term] | None = None
    block: SeasonalBlock | None = None
    days: Annotated[list[Day], Listed] = []
    seasons: Annotated[list[Season], Listed] = []
    levels: Annotated[list[float], Listed] = []
    trend: _Affected = []
    year: int | None = None
    years: Annotated[list[int], Listed] = []
    covariate: str | None = None
    covariate_in: _Affected = ["location"]
    covariate_value: float | None = None
    events: Annotated[list[NamedEvent], Listed] = []
    window: Step | None = None

    @property
    def level_count(self) -> int:
        return len(self.return_periods) * (13 + len(self.days) + len(self.seasons) + len(self.years))

    @model_validator(mode="after")
    def _has_its_effect(self) -> Self:
        if (self.year or self.years) and not self.trend:
            raise ValueError("year and years need a trend")
        if self.covariate_value is not None and not self.covariate:
            raise ValueError("covariate_value needs a covariate")
        return self


class CompanionOptions(SeasonalGevOptions):
    companion: str | None = None
    form: Literal["linear", "power", "auto"] = "auto"
    tolerance: Duration | None = None
    delta: Annotated[float, Field(gt=0)] | None = None
