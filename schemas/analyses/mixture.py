from collections.abc import Iterator
from datetime import timedelta
from typing import Annotated, Literal, Self

from pydantic import AfterValidator, Field, model_validator

from schemas.analyses.gev import LikelihoodInterval
from schemas.base import Answer, Id, Name, Number
from schemas.fits import FitDiagnostics, FitRequest, FitResult
from schemas.mixture_parts import BulkDistribution, Level, MixtureArma, MixtureBulk, MixtureExtremes, MixturePot
from schemas.times import Step

Splice = Literal["calibrated", "paper"]


def _simulable(step: timedelta) -> timedelta:
    if not timedelta(minutes=10) <= step <= timedelta(days=1):
        raise ValueError("The step of a mixture lies between 10min and 1d")
    return step


class MixtureRequest(FitRequest):
    dataset: Id | None = None  # type: ignore[assignment]
    """Leave it out to give bulk, extremes and arma by their parameters."""
    variable: Name | None = None  # type: ignore[assignment]
    """A recognised name or a source column, in any letter case. With no dataset, it only names the variable."""
    bulk: MixtureBulk | None = None
    """By default empirical, or gaussian-mixture with the paper's splice."""
    extremes: MixtureExtremes = Field(default_factory=MixturePot)
    """By default pot, with an automatic threshold; or gev, or design. Without `kind`, the fields tell which."""
    arma: MixtureArma = Field(default_factory=MixtureArma)
    splice: Splice = "calibrated"
    """calibrated makes simulated years meet each fitted level at its return period. paper is as published."""
    seasonal: bool = False
    """Give each calendar month its own distribution. Downtime by month needs this."""
    step: Annotated[Step, AfterValidator(_simulable)] | None = None
    """Of the simulated series. By default the record's, or 1h if that is under 10min or there is no record."""
    minimum: Level | None = None
    """No simulated value is under this. By default 0 for waves, speeds and other records with no negative value."""
    interval: LikelihoodInterval | Literal["none", "posterior"] | None = None
    """By default profile, or bootstrap for l-moments. Given extremes have none."""

    def variables_used(self) -> Iterator[tuple[str, str]]:
        if self.variable is not None:
            yield "variable", self.variable

    def models_used(self) -> Iterator[tuple[str, str]]:
        if self.extremes.kind == "design" and self.extremes.model:
            yield "extremes/model", self.extremes.model

    @model_validator(mode="after")
    def _has_a_source(self) -> Self:
        if self.dataset is not None:
            if self.variable is None:
                raise ValueError('Name the dataset\'s variable, as in "variable": "hs"')
            return self
        given = {
            "bulk": self.bulk and self.bulk.given,
            "extremes": getattr(self.extremes, "scale", None),
            "arma": self.arma.given,
        }
        if missing := [name for name, present in given.items() if not present]:
            raise ValueError(f"Give a dataset and a variable to fit, or else the parameters of {', '.join(missing)}")
        of_a_record = ("version", "start", "end", "exclude", "max_step", "seasonal")
        if stray := [name for name in of_a_record if getattr(self, name)]:
            raise ValueError(f"{stray[0]} needs a dataset. Give one, or leave {stray[0]} out")
        return self


class FittedBulk(Answer):
    distribution: BulkDistribution
    components: int | None
    parameters: dict[str, float]


class FittedExtremes(Answer):
    kind: Literal["gev", "pot", "design"]
    distribution: str
    parameters: dict[str, Number]


class FittedArma(Answer):
    """z[t] = sum phi[j] z[t-j] + e[t] - sum theta[j] e[t-j], where z has variance 1."""

    p: int
    q: int
    order: list[int]
    phi: list[float]
    theta: list[float]
    sd: float
    """Of the innovations e."""


class SpliceLimit(Answer):
    """What holds at x_lim. The probabilities are of staying within it."""

    crossings: int
    """How often the two return periods are equal. With none, x_lim is where they are closest."""
    point_in_time_probability: float
    extremes_probability: float
    return_period: Number
    """In years, by the extremes."""


class SpliceJoin(Answer):
    """Values follow the bulk as far as `bulk_until`, and the extremes from `extremes_from`."""

    bulk_until: float
    extremes_from: float


class RealisedPeriod(Answer):
    period: float
    realised_period: Number
    """How often a simulation meets the fitted level, in years. Null if it never does, or there is no level."""


class PeriodCurve(Answer):
    periods: list[Number]
    """In years."""
    levels: list[Number]


class MixtureCurves(Answer):
    """On one scale: a level passed for one step in T years, or in one year of T, has the period T."""

    point_in_time: PeriodCurve
    extremes: PeriodCurve
    spliced: PeriodCurve
    """The simulated steps. If calibrated it lies left of the extremes, as one storm spends several steps."""
    record: PeriodCurve | None = None
    observed_extremes: PeriodCurve | None = None


class LagCorrelation(Answer):
    lag_hours: float
    record: Number
    """Null where the record has no pair of readings this far apart."""
    model: Number


class MixtureDiagnostics(Answer):
    limit: SpliceLimit
    join: SpliceJoin
    autocorrelation: list[LagCorrelation]
    """Of the normal scores; for a seasonal model, of the scores within their months."""
    extremes_fit: FitDiagnostics | None


class MixtureResult(FitResult):
    """`parameters`, `sample` and `return_levels` are those of the extremes."""

    x_lim: float
    """Where the bulk and the extremes have the same return period. The paper's splice changes over there."""
    splice: Splice
    seasonal: bool
    step: Step
    minimum: float | None
    bulk: FittedBulk
    extremes: FittedExtremes
    arma: FittedArma
    realised_periods: list[RealisedPeriod]
    curves: MixtureCurves
    diagnostics: MixtureDiagnostics
