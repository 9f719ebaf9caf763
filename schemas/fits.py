"""What the fits of a record share, in their requests and their results."""

from collections.abc import Iterator
from datetime import datetime
from typing import Annotated, Any, Literal

from pydantic import Field

from schemas.base import Answer, Caution, Confidence, Id, Name, Number, Request, Seed, Version
from schemas.times import EndTime, Period, Step, Time, TimeRange
from wavetail.notation import level_unit

Tail = Literal["upper", "lower"]
Convention = Literal["annual-probability", "recurrence"]
Periods = Annotated[list[Period], Field(min_length=1, max_length=100)]
Resamples = Annotated[int, Field(ge=50, le=100_000)]
YearsObserved = Annotated[float, Field(ge=1e-6, le=1e6)]
DEFAULT_PERIODS = [2.0, 5.0, 10.0, 25.0, 50.0, 100.0]


class RecordRequest(Request):
    """Which readings to use."""

    dataset: Id
    version: Version | None = None
    """By default, the newest when the job is accepted."""
    variable: Name
    """A recognised name or a source column, in any letter case."""
    start: Time | None = None
    end: EndTime | None = None
    """Inclusive: 2011-12-31 takes in all of that day."""
    exclude: Annotated[list[TimeRange], Field(max_length=1000)] = []
    """Time ranges to treat as not observed."""
    max_step: Step | None = None
    """The longest time that one reading may stand for. By default, the local sampling step."""

    def variables_used(self) -> Iterator[tuple[str, str]]:
        yield "variable", self.variable


class FitRequest(RecordRequest):
    tail: Tail = "upper"
    return_periods: Periods = DEFAULT_PERIODS
    """In years, or as durations such as 3h."""
    convention: Convention | None = None
    """annual-probability: exceeded in 1 year of T. recurrence: exceeded 1/T times a year on average."""
    confidence: Confidence = 0.95
    interval: str | None = None
    resamples: Resamples = 1000
    seed: Seed = 0


class Provenance(Answer):
    """Post `request` again, to the same release, for the same numbers."""

    dataset: str | None
    version: int | None
    request: dict[str, Any]
    """The request with every default filled in."""
    seed: int | None
    software: str


class Result(Answer):
    """What the result of every job holds."""

    warnings: list[Caution] = []
    provenance: Provenance


class ReturnLevel(Answer):
    period: float
    """In years."""
    level: Number
    lower: Number
    upper: Number


class Sample(Answer):
    size: int
    years_observed: float
    first: datetime | None = None
    last: datetime | None = None


class FitResult(Result):
    model: str = ""
    """The id of the stored model."""
    variable: str
    unit: str | None
    datum: str | None = None
    """What a sea level is measured from."""
    tail: Tail
    parameters: dict[str, Number]
    standard_errors: dict[str, Number] = {}
    neg_log_likelihood: Number = None
    sample: Sample
    convention: Convention
    interval: str
    confidence: float
    return_levels: list[ReturnLevel]
    failure: str | None = None
    """Why the fit has failed, if its design level is impossible. Its numbers are then arithmetic only."""

    @property
    def level_unit(self) -> str | None:
        return level_unit(self.unit, self.datum)


class Event(Answer):
    time: datetime
    value: float


class ProbabilityPlot(Answer):
    """The sample against the fit, in rising order of severity: QQ in levels and PP in probabilities."""

    observed: list[float]
    fitted: list[Number]
    observed_probability: list[float]
    fitted_probability: list[Number]


class GoodnessOfFit(Answer):
    test: str = "anderson-darling"
    statistic: Number
    p_value: Number


class FitDiagnostics(Answer):
    extremes: list[Event]
    """The sample, in time order."""
    bound: Number
    """The level that the fit never passes; null if it has none."""
    probability_plot: ProbabilityPlot
    goodness_of_fit: GoodnessOfFit
