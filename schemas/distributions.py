"""Named distributions, as a caller gives them and as they are echoed."""

from typing import Annotated, Any, Literal, Self

from pydantic import AliasChoices, BeforeValidator, Field, model_validator

from schemas.base import Answer, Number, Request


def _lower_case(name: Any) -> Any:
    return name.lower().replace("log-normal", "lognormal") if isinstance(name, str) else name


Family = Annotated[
    Literal["normal", "lognormal", "gumbel", "gev", "weibull", "gamma", "uniform", "exponential", "beta"],
    BeforeValidator(_lower_case),
]
Quantity = Annotated[float, Field(ge=-1e100, le=1e100)]


class Truncation(Request):
    """Values outside the limits are left out, and the rest are scaled up. Also written as [0, null]."""

    lower: Quantity | None = Field(None, validation_alias=AliasChoices("lower", "min", "low"))
    upper: Quantity | None = Field(None, validation_alias=AliasChoices("upper", "max", "high"))

    @model_validator(mode="before")
    @classmethod
    def _from_pair(cls, value: Any) -> Any:
        return {"lower": value[0], "upper": value[1]} if isinstance(value, list) and len(value) == 2 else value

    @model_validator(mode="after")
    def _ordered(self) -> Self:
        if self.lower is not None and self.upper is not None and self.lower >= self.upper:
            raise ValueError("The upper limit of a truncation must be above the lower")
        return self


class NamedDistribution(Request):
    """Give `mean` and `sd`, or the parameters.

    normal: mu, sigma. lognormal: mu, sigma (of the logarithm). gumbel: location, scale. gev: location, scale,
    shape. weibull and gamma: scale, shape. uniform: lower, upper. exponential: scale or rate.
    beta: alpha, beta, and the ends lower and upper, which are 0 and 1 unless given.
    """

    distribution: Family
    mean: Quantity | None = None
    sd: Quantity | None = Field(None, validation_alias=AliasChoices("sd", "std"))
    cov: Quantity | None = None
    """The coefficient of variation, in place of sd."""
    location: Quantity | None = Field(None, validation_alias=AliasChoices("location", "loc"))
    """Also shifts a lognormal, Weibull, gamma or exponential distribution, which otherwise starts at 0."""
    scale: Quantity | None = None
    shape: Quantity | None = None
    """For a GEV, positive is a heavy tail, and it is needed with mean and sd too."""
    rate: Quantity | None = None
    """1 / scale, for an exponential or a gamma distribution."""
    mu: Quantity | None = None
    sigma: Quantity | None = None
    alpha: Quantity | None = None
    beta: Quantity | None = None
    lower: Quantity | None = Field(None, validation_alias=AliasChoices("lower", "min", "low"))
    upper: Quantity | None = Field(None, validation_alias=AliasChoices("upper", "max", "high"))
    """With `lower`, the ends of a uniform or beta distribution. For any other they are short for `truncate`."""
    truncate: Truncation | None = None
    """The other fields, mean and sd included, then describe the distribution before it is truncated."""


class DistributionEcho(Answer):
    """A distribution both ways: by its moments and by its parameters."""

    distribution: str
    mean: Number
    sd: Number
    parameters: dict[str, Number]
