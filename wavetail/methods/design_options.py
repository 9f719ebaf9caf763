"""The options of the design model."""

from datetime import datetime
from typing import Annotated, Any, Literal

from pydantic import BeforeValidator, Field, model_validator

from wavetail.extremes.design.sample import History
from wavetail.extremes.storms import DEFAULT_SEPARATION
from wavetail.methods.directional import SectorRange
from wavetail.methods.options import FitOptions, Options
from wavetail.notation import Duration, parse_detrend, storm_range


class ShapePrior(Options):
    mean: Annotated[float, Field(ge=-0.9, le=0.9)]
    sd: Annotated[float, Field(ge=0.001, le=0.5)]

    @model_validator(mode="before")
    @classmethod
    def _from_pair(cls, value: Any) -> Any:
        return {"mean": value[0], "sd": value[1]} if isinstance(value, list | tuple) and len(value) == 2 else value


class StormHistory(Options):
    years: Annotated[float, Field(gt=0, le=100_000)]
    above: float
    storms: Annotated[
        list[Annotated[float | tuple[float, float], BeforeValidator(storm_range)]], Field(max_length=500)
    ] = []

    @property
    def known(self) -> History:
        return History(
            self.years, self.above, [each if isinstance(each, tuple) else (each, each) for each in self.storms]
        )


class StormBeliefs(Options):
    """What is known of the storms apart from the record."""

    cyclones: bool | None = None
    shape_prior: ShapePrior | None = None
    maximum: float | None = None
    history: StormHistory | None = None

    @property
    def beliefs(self) -> dict[str, Any]:
        """As `fit_design` takes them."""
        prior, history = (
            self.shape_prior and (self.shape_prior.mean, self.shape_prior.sd),
            self.history and self.history.known,
        )
        return {"cyclones": self.cyclones, "shape_prior": prior, "maximum": self.maximum, "history": history}


class DesignOptions(StormBeliefs, FitOptions):
    direction: str | None = None
    sectors: Annotated[int, Field(ge=1, le=36)] | Annotated[list[SectorRange], Field(min_length=1, max_length=36)] = 12
    detrend: Annotated[Literal["linear", "none"] | datetime | None, BeforeValidator(parse_detrend)] = None
    years_observed: Annotated[float, Field(gt=0, le=1e6)] | None = None
    threshold: float | None = None
    separation: Duration = DEFAULT_SEPARATION
