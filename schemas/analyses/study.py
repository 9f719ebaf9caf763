from collections.abc import Iterator
from datetime import datetime
from typing import Annotated, Any, Literal

from pydantic import Field

from schemas.analyses.climate import ClimateRequest, ClimateResult, OperatingLimits
from schemas.analyses.contour import ContourResult
from schemas.analyses.design import DesignRequest, DesignResult
from schemas.analyses.sea_level import SeaLevelRequest, SeaLevelResult, UncertainRise
from schemas.analyses.sea_state import SeaStateResult
from schemas.base import Answer, Caution, Id, Name, Number, Request, Version
from schemas.fits import DEFAULT_PERIODS, Result, ReturnLevel
from schemas.times import EndTime, Period, Time, TimeRange

_OF_THE_RECORD = ("dataset", "version", "start", "end", "exclude")


class Site(Request):
    """For the title block. The latitude, depth and datum also reach the sea states and the sea level."""

    name: Name | None = None
    """By default, the dataset's."""
    project: Name | None = None
    client: Name | None = None
    latitude: Annotated[float, Field(ge=-90, le=90)] | None = None
    """In degrees north. By default, what the files state."""
    longitude: Annotated[float, Field(ge=-180, le=360)] | None = None
    """In degrees east."""
    depth: Annotated[float, Field(ge=0.1, le=12_000)] | None = None
    """In metres, with tide and surge. It limits the waves of the sea states. By default the water is deep."""
    datum: Annotated[Name, Field(max_length=40)] | None = None
    """The datum that the water levels are measured from, such as NAP. It labels them, and converts nothing."""


class StudyRequest(OperatingLimits):
    dataset: Id
    version: Version | None = None
    """By default, the newest when the job is accepted."""
    water_level: Id | None = None
    """The id of a tide gauge's dataset. By default the sea level comes from the dataset's own water_level, if any."""
    water_level_version: Version | None = None
    """By default, the newest when the job is accepted."""
    site: Site = Field(default_factory=Site)
    cyclones: bool | None = None
    """Whether tropical cyclones reach the site. If absent, the record's own evidence is weighed."""
    design_life: Annotated[int, Field(ge=1, le=500)] = 50
    """In years."""
    return_periods: Annotated[list[Period], Field(min_length=1, max_length=20)] = DEFAULT_PERIODS
    """In years."""
    variables: Annotated[list[Name], Field(max_length=10)] = []
    """Those that get design values. By default any hs, wind_speed and current_speed."""
    year: Annotated[int, Field(ge=1600, le=2500)] | None = None
    """The year that the sea levels hold for. By default, the gauge's last."""
    rise: Annotated[float, Field(ge=-20, le=20)] | UncertainRise | None = None
    """Metres that the sea rises between the gauge's last year and the year asked for, in place of its own trend."""
    start: Time | None = None
    """With `end` and `exclude`, it selects the readings of `dataset`. A separate gauge is used whole."""
    end: EndTime | None = None
    """Inclusive: 2011-12-31 takes in all of that day."""
    exclude: Annotated[list[TimeRange], Field(max_length=1000)] = []
    """Time ranges to treat as not observed."""

    def variables_used(self) -> Iterator[tuple[str, str]]:
        yield from ((f"variables/{index}", name) for index, name in enumerate(self.variables))

    def other_datasets(self) -> Iterator[tuple[str, str]]:
        if self.water_level:
            yield "water_level", "water_level_version"

    def design_request(self, variable: str, of_gauge: bool = False) -> DesignRequest:
        """The request that gives one variable's design values alone."""
        return DesignRequest(**self._source(of_gauge), **self._fields("cyclones", "return_periods"), variable=variable)

    def sea_level_request(self, variable: str = "water_level") -> SeaLevelRequest:
        """The request that gives the sea level alone."""
        return SeaLevelRequest(
            **self._source(of_gauge=True),
            **self._fields("cyclones", "return_periods", "year", "rise", "design_life"),
            variable=variable,
            latitude=self.site.latitude,
            datum=self.site.datum,
        )

    def climate_request(self) -> ClimateRequest:
        """The request that gives the climate and the operability alone."""
        return ClimateRequest(**self._fields(*_OF_THE_RECORD, "limits", "windows"))

    def _source(self, of_gauge: bool) -> dict[str, Any]:
        if of_gauge and self.water_level:
            return {"dataset": self.water_level, "version": self.water_level_version}
        return self._fields(*_OF_THE_RECORD)

    def _fields(self, *names: str) -> dict[str, Any]:
        return {name: getattr(self, name) for name in names}


class StudyPart(Answer):
    name: Literal[
        "quality", "climate", "operability", "design", "sea-state", "contour", "sea-level", "risk", "second-opinions"
    ]
    variable: str | None
    """For a contour, the one that Hs is paired with."""
    title: str
    status: Literal["done", "failed", "no-data"]
    """no-data: the record lacks what it needs."""
    reason: str | None = None
    """Why it is not done."""
    model: str | None = None
    """The id of the stored model that its numbers come from."""


class StudyYear(Answer):
    year: int
    coverage: float
    """The share of the year that was observed."""
    mean: Number
    max: Number


class StudyQuality(Answer):
    column: str
    unit: str | None
    count: int
    set_aside: int
    """How many more readings quality control left out."""
    first: datetime | None
    last: datetime | None
    years_observed: float
    years: list[StudyYear]
    findings: list[Caution] | None
    """Steps, trends, caps and the like. Null for a variable that no design value rests on, which is not examined."""


class LifeEncounter(Answer):
    period: float
    level: float
    probability: Number
    """Of meeting the level at least once in the design life."""
    lower: Number
    upper: Number
    predictive: Number
    """The same chance, averaged over the uncertainty of the model."""


class LifeLevel(Answer):
    probability: float
    """Of meeting the level at least once in the design life."""
    period: float
    level: Number
    lower: Number
    upper: Number
    predictive: Number
    """The level at which the chance, averaged over the uncertainty of the model, is the stated one."""


class LifeRisk(Answer):
    years: int
    unit: str | None
    encounters: list[LifeEncounter]
    """For each return period's level."""
    levels: list[LifeLevel]
    """For each of some accepted risks."""


class SecondOpinion(Answer):
    return_levels: list[ReturnLevel]
    counted: bool
    """False if its level is physically implausible."""


class SecondOpinions(Answer):
    """As `compare` gives them. They check the design value, and nothing is derived from them."""

    unit: str | None
    reason: str
    consensus: Number
    """The robust mean of the other methods' levels, for the deciding period."""
    methods: dict[str, SecondOpinion]
    failures: dict[str, str]


class StudyContents(Answer):
    """A part that is not done is null, or absent from its list or mapping. Mappings are by variable."""

    parts: list[StudyPart] = []
    quality: dict[str, StudyQuality] = {}
    climate: ClimateResult | None = None
    """It holds the operability too."""
    design: dict[str, DesignResult] = {}
    """One whose `failure` is set holds arithmetic only, and nothing is derived from it."""
    sea_state: SeaStateResult | None = None
    contours: list[ContourResult] = []
    sea_level: SeaLevelResult | None = None
    """Its `flooding` is its risk over the design life."""
    risk: dict[str, LifeRisk] = {}
    second_opinions: dict[str, SecondOpinions] = {}
    warnings: list[Caution] = []
    """Those of every part, each once, the weightiest first."""


class StudyResult(StudyContents, Result):
    site: Site
    """As it was given, with what is missing taken from the files."""
    design_life: int
    return_periods: list[float]
