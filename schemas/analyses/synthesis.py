from datetime import timedelta
from typing import Any

from pydantic import ValidationInfo, field_validator

from schemas.base import Answer, Name, Number, Request, Seed
from schemas.distributions import DistributionEcho, NamedDistribution
from schemas.fits import Result
from schemas.spectra import SpectrumSpec
from schemas.times import Step

MIN_VALUES, MAX_VALUES = 64, 2_000_000


class SynthesisRequest(Request):
    distribution: NamedDistribution
    """With no sd and no parameters, the sd is the spectrum's, and the mean is by default its mean wind speed, or 0."""
    spectrum: SpectrumSpec
    """ochi-shin, jonswap, pierson-moskowitz or a table. It sets the rhythm; the distribution sets the variance."""
    step: Step = timedelta(seconds=1)
    duration: Step
    seed: Seed = 0
    name: Name = "Synthetic series"
    """Of the new dataset."""
    variable: Name = "value"
    """Of its one variable."""

    @field_validator("distribution", mode="before")
    @classmethod
    def _by_name(cls, value: Any) -> Any:
        if isinstance(value, dict) and "distribution" not in value:
            return {"distribution" if key in ("name", "type", "family") else key: each for key, each in value.items()}
        return {"distribution": value} if isinstance(value, str) else value

    @field_validator("duration")
    @classmethod
    def _within_limits(cls, duration: timedelta, info: ValidationInfo) -> timedelta:
        if (step := info.data.get("step")) and not MIN_VALUES <= duration // step <= MAX_VALUES:
            raise ValueError(
                f"This is {duration // step:,} steps, and a series has {MIN_VALUES} to {MAX_VALUES:,}. "
                "Change the duration or the step"
            )
        return duration


class SpectrumMatch(Answer):
    """Densities averaged over bands of frequency, in hertz. The target is scaled to the variance of the series."""

    frequencies: list[float]
    target: list[Number]
    achieved: list[Number]
    misfit: float
    """The share of the variance that lies in the wrong band."""


class DistributionMatch(Answer):
    """Quantiles of the series beside those of the distribution."""

    probabilities: list[float]
    target: list[Number]
    achieved: list[Number]


class SynthesisResult(Result):
    dataset: str
    """The id of the new dataset."""
    variable: str
    count: int
    mean: float
    sd: float
    spectrum_sd: float
    """The root of the area under the spectrum as it was given."""
    iterations: int
    distribution: DistributionEcho
    spectrum: SpectrumMatch
    quantiles: DistributionMatch
    opening: list[float]
    """The first 1,000 values."""
    step_seconds: float
