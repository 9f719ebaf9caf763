"""The options of a study."""

from typing import Annotated, Any

from pydantic import Field

from wavetail.methods.climate import ClimateOptions
from wavetail.methods.options import FitOptions, Listed, Options, Periods, Span
from wavetail.methods.sea_level import UncertainRise
from wavetail.notation import EndTime, Step, Time


class Site(Options):
    name: str | None = None
    project: str | None = None
    client: str | None = None
    latitude: Annotated[float, Field(ge=-90, le=90)] | None = None
    longitude: Annotated[float, Field(ge=-180, le=360)] | None = None
    depth: Annotated[float, Field(ge=0.1, le=12_000)] | None = None
    datum: Annotated[str, Field(min_length=1, max_length=40)] | None = None


class StudyOptions(Options):
    """Here `water_level` names a variable."""

    water_level: str | None = None
    site: Site = Site()
    cyclones: bool | None = None
    design_life: Annotated[int, Field(ge=1, le=500)] = 50
    return_periods: Periods = FitOptions.model_fields["return_periods"].default
    limits: Annotated[list[Annotated[dict[str, float], Field(min_length=1)]], Listed] | None = None
    windows: Annotated[list[Step], Listed] = ClimateOptions.model_fields["windows"].default
    variables: Annotated[list[str], Listed] = []
    year: Annotated[int, Field(ge=1600, le=2500)] | None = None
    rise: Annotated[float, Field(ge=-20, le=20)] | UncertainRise | None = None
    start: Time | None = None
    end: EndTime | None = None
    exclude: Annotated[list[Span], Listed] = []

    @property
    def times(self) -> dict[str, Any]:
        return {"start": self.start, "end": self.end, "exclude": self.exclude}

    def of_fit(self, variable: str) -> dict[str, Any]:
        """The options that every fit of the study shares. All others keep their defaults."""
        return {"variable": variable, "cyclones": self.cyclones, "return_periods": self.return_periods, **self.times}
