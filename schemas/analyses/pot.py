from datetime import timedelta
from typing import Literal

from schemas.analyses.gev import Estimator, FixedShape, LikelihoodInterval
from schemas.base import Answer, Number, Request
from schemas.fits import FitDiagnostics, FitRequest, FitResult, YearsObserved
from schemas.times import Duration

PotDistribution = Literal["gpd", "exponential", "weibull"]


class PotOptions(Request):
    threshold: float | None = None
    """In the variable's unit. Chosen from the data if absent."""
    separation: Duration = timedelta(hours=72)
    """Exceedances further apart than this are separate storms; 0h takes every one."""
    distribution: PotDistribution = "gpd"
    estimator: Estimator | None = None
    """By default mle, or l-moments with a warning where the likelihood has no maximum."""
    rate_uncertainty: bool = True
    """Whether intervals include the sampling error of the storm rate."""
    years_observed: YearsObserved | None = None
    """The years that the storms were taken from, for a record that holds only storms or only the stormy season."""


class PotRequest(PotOptions, FitRequest):
    shape: FixedShape | None = None
    """Holds the GPD's shape at this value, which is negative for a bounded tail. By default it is fitted."""
    interval: LikelihoodInterval | None = None
    """By default profile, or bootstrap for l-moments."""


class Band(Answer):
    value: Number
    lower: Number
    upper: Number


class ThresholdEvidence(Answer):
    """A GPD fit at one candidate threshold, with normal-approximation limits."""

    threshold: float
    storms: int
    mean_excess: Band
    shape: Band
    modified_scale: Number
    level: Band
    """For the longest return period asked for."""
    discrepancy: Number
    """A GPD's automatic threshold is the one with the least."""


class PotDiagnostics(FitDiagnostics):
    automatic_threshold: bool
    thresholds: list[ThresholdEvidence]
    extremal_index: Number
    """About 1 / the mean number of readings in a cluster of exceedances."""


class PotResult(FitResult):
    distribution: PotDistribution
    estimator: Estimator
    diagnostics: PotDiagnostics
