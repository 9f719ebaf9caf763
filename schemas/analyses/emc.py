from typing import Annotated, Literal

from pydantic import Field, ValidationInfo, field_validator

from schemas.base import Answer, Number
from schemas.fits import FitRequest, FitResult

TailIndexEstimator = Literal["hill", "zipf", "extrapolated"]
TailClass = Literal["gumbel", "general"]
BlockResamples = Annotated[int, Field(ge=50, le=10_000)]


class EmcRequest(FitRequest):
    interval: Literal["bootstrap", "band"] | None = None
    """By default bootstrap, over years or blocks. band refits the edges of the rates' confidence band."""
    resamples: BlockResamples = 1000
    tail_marker: float | None = None
    """The level at which the fitted tail starts, in the variable's unit. Chosen from the data if absent."""
    tail_class: TailClass = "gumbel"
    """gumbel: q exp(-a (x - b)^c). general, for heavy tails: q (1 + a (x - b)^c)^-gamma."""
    tail_index: Literal["none", "hill", "zipf", "extrapolated", "auto"] | None = None
    """Fixes c from the largest readings; auto judges which estimator suits. By default none, or hill for a short
    record."""
    order_statistics: Annotated[int, Field(ge=10, le=10_000_000)] | None = None
    """How many of the largest readings hill and zipf use. By default a tenth."""
    log_transform: bool = False
    """Fit the logarithms of the readings, for a long tail."""

    @field_validator("order_statistics")
    @classmethod
    def _has_an_estimator(cls, count: int | None, info: ValidationInfo) -> int | None:
        if count and info.data.get("tail_index") in ("none", "extrapolated"):
            raise ValueError("This applies to the tail_index hill, zipf or auto. Choose one, or leave this out")
        return count


class RateCurve(Answer):
    """Exceedances for each reading, with a confidence band, at levels of rising severity."""

    k: int
    windows: int
    """How many runs of k readings hold no gap."""
    levels: list[float]
    rates: list[float]
    lower: list[float]
    """0 where the band reaches zero."""
    upper: list[float]


class FittedRates(RateCurve):
    fitted: list[Number]


class MarkerEvidence(Answer):
    """The fit from one tail marker."""

    tail_marker: float
    exceedances: int
    c: float
    level: Number
    """For the longest return period asked for."""


class TailIndexEstimate(Answer):
    c: float
    estimator: TailIndexEstimator
    order_statistics: int
    standard_error: Number
    """By leaving out one block at a time."""
    convergence: Literal["converged", "converged-in-tail", "not-converged"] | None
    """With auto, whether Hill's estimator is constant throughout, constant in the tail only, or neither."""
    reason: str | None


class HillPlot(Answer):
    """Estimates of c from more and more of the largest readings."""

    order_statistics: list[int]
    hill: list[Number]
    zipf: list[Number]


class WeibullPlot(Answer):
    """A Weibull-type tail is a straight line of slope c. x is on the fitted scale."""

    log_value: list[float]
    variate: list[float]
    """ln(-ln(1 - F))."""


class RateDiagnostics(Answer):
    step: str
    """Of the regular grid that the readings were put on."""
    band: Literal["student-t", "poisson"]
    blocks: int
    """How many years, or stretches of a short record, are resampled."""
    automatic_k: bool
    automatic_marker: bool
    exceedances: int
    """At the tail marker."""
    on_bounds: list[str]
    """The parameters that stopped at a bound."""
    curves: list[RateCurve]
    fit: FittedRates
    marker_sensitivity: list[MarkerEvidence]
    tail_index: TailIndexEstimate | None
    hill_plot: HillPlot
    """Empty, like `weibull_plot`, if the extreme readings are not positive."""
    weibull_plot: WeibullPlot


class EmcResult(FitResult):
    """q, a and b are for one reading, on the fitted scale: after any logarithm, and negated for a lower tail."""

    tail_marker: float
    tail_class: TailClass
    tail_index: Literal["none"] | TailIndexEstimator
    """The estimator that fixed c."""
    log_transform: bool
    diagnostics: RateDiagnostics
