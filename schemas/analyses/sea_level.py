from datetime import datetime
from typing import Annotated, Literal

from pydantic import Field

from schemas.analyses.design import DesignLevel, ShapePrior, StormHistory
from schemas.base import Answer, Name, Number, Request
from schemas.fits import FitRequest, FitResult, ReturnLevel, YearsObserved

_Metres = Annotated[float, Field(ge=-20, le=20)]


class UncertainRise(Request):
    """A normal distribution, in metres."""

    mean: _Metres
    sd: Annotated[float, Field(ge=0, le=5)] = 0.0


class SeaLevelRequest(FitRequest):
    datum: Annotated[Name, Field(max_length=40)] | None = None
    """The name of the datum that the readings are above, such as NAP or chart datum. It labels every level."""
    latitude: Annotated[float, Field(ge=-90, le=90)] | None = None
    """In degrees north. It refines the nodal corrections, by millimetres."""
    year: Annotated[int, Field(ge=1600, le=2500)] | None = None
    """The year that the levels hold for. By default, the record's last."""
    rise: _Metres | UncertainRise | None = None
    """Metres of rise from the record's last year to `year`, in place of the record's own trend. A number, or if it is
    uncertain {"mean": 0.6, "sd": 0.2}."""
    design_life: Annotated[int, Field(ge=1, le=500)] = 50
    """In years, for the chance of flooding. The life ends in `year`, but does not begin before the record's last."""
    cyclones: bool | None = None
    """Whether tropical cyclones reach the site. If absent, the record's own evidence is weighed."""
    shape_prior: ShapePrior | None = None
    """For the tail of the skew surge."""
    history: StormHistory | None = None
    history_of: Literal["level", "surge"] | None = None
    """Whether history gives water levels or skew surges. By default levels, unless the record rules that out."""
    years_observed: YearsObserved | None = None
    """The years that the record stands for, if it holds only the stormy season of each."""
    detrend: Literal["linear", "none"] | None = None
    """By default linear, if the record spans ten years or its trend is beyond doubt."""
    repair: bool = True
    """Whether to look for clock errors and datum steps, and take them out."""
    interval: Literal["posterior"] | None = None


class TidalConstituent(Answer):
    name: str
    amplitude: float
    phase: float
    """The Greenwich phase lag in degrees, for times in UTC."""
    period_hours: float


class YearlyMean(Answer):
    year: int
    level: float


class MeanLevelTrend(Answer):
    per_year: Number
    """In the variable's unit. Null for a record of under two years."""
    lower: Number
    upper: Number
    applied: bool
    """Whether the readings were brought to the base year with it."""
    base_year: int
    """The record's last."""
    mean_level: float
    """In the base year."""
    yearly_means: list[YearlyMean]


class RiseAllowed(Answer):
    mean: float
    """Of the mean level, from the base year to `year`."""
    sd: float
    allowance: Number
    """What it adds to the design level: more than its mean, if it is uncertain."""


class FloodChance(Answer):
    period: float
    level: float
    probability: float


class Flooding(Answer):
    """The chance that each return level is reached at least once, over a life in which the mean level moves."""

    years: int
    first_year: int | None
    """Null if a rise was given with no year. It then holds throughout."""
    chances: list[FloodChance]


class StormTide(Answer):
    time: datetime
    """Of the predicted high water, or low water."""
    level: float
    tide: float
    skew_surge: float


class DatumStep(Answer):
    time: datetime
    size: float


class ClockError(Answer):
    start: datetime
    end: datetime
    minutes: int
    """How far the clock was ahead of that of the rest of the record."""


class SeaLevelDiagnostics(Answer):
    form_factor: float
    """(K1 + O1) / (M2 + S2). Under 0.25 the tide is semi-diurnal, and over 3 diurnal."""
    surge_sd: float
    extremal_index: float
    """About 1 / the number of tides that pass a rare level in one storm."""
    tide_dependence_p_value: float
    """Under 0.01, the surge is taken to depend on the height of the tide."""
    season_p_value: float
    """Under 0.01, the largest surges have a season."""


class SeaLevelResult(FitResult):
    """`parameters` are those of the skew surge's tail."""

    return_levels: list[DesignLevel]  # type: ignore[assignment]
    year: int | None
    """The year that the levels hold for. Null if a rise was given with no year."""
    rise: RiseAllowed
    findings: list[str]
    constituents: list[TidalConstituent]
    """The largest first."""
    tidal_planes: dict[str, float]
    """HAT, MHWS, MHHW, MSL, MLLW, MLWS and LAT, in the trend's base year."""
    trend: MeanLevelTrend
    flooding: Flooding
    direct: list[ReturnLevel]
    """A second opinion: peaks over a threshold of the levels themselves, with the same allowance for the rise."""
    classical: list[ReturnLevel]
    """A second opinion: the joint probability method with no prior, no seasons and an extremal index of 1."""
    storms: list[StormTide]
    two_populations: float
    """The chance that the surge has a second population, such as hurricanes."""
    datum_steps: list[DatumStep]
    clock_errors: list[ClockError]
    surge_dataset: str | None = None
    """The id of a dataset of the variables surge and tide. Null where nothing is stored, and in a feed."""
    diagnostics: SeaLevelDiagnostics
