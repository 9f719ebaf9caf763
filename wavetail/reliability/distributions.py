"""Named distributions, as maps between a standard normal score z and a value x = F^-1(Phi(z)).

The maps go through the logarithm of the nearer tail, so they keep their precision far into both. A positive
GEV shape is a heavy tail.
"""

import math
from abc import ABC, abstractmethod
from dataclasses import asdict, dataclass
from typing import ClassVar, Self

import numpy as np
from numpy.typing import ArrayLike
from scipy import special
from scipy.optimize import brentq
from scipy.special import gammaln, log_ndtr, ndtr, ndtri, ndtri_exp

from wavetail.arrays import Floats
from wavetail.errors import InputError
from wavetail.extremes.variate import growth, reduced_variate


def minus_log_cdf(scores: ArrayLike) -> Floats:
    """-ln Phi(z): a standard exponential variate, which falls as z rises."""
    return -log_ndtr(scores)


@dataclass(frozen=True)
class Marginal(ABC):
    """Its fields are its parameters. `mean` and `sd` are infinite where they do not exist."""

    family: ClassVar[str]
    positive: ClassVar[tuple[str, ...]] = ("scale",)
    kept: ClassVar[tuple[str, ...]] = ()
    """The parameters that may be given along with a mean and an sd."""

    def __post_init__(self) -> None:
        for name, value in self.parameters.items():
            if name in self.positive and not value > 0:
                raise InputError(f"The {name} of a {self.family} distribution must be positive.", name)
            if not math.isfinite(value):
                raise InputError(f"The {name} of this {self.family} distribution overflows. Use other units.")

    @property
    def parameters(self) -> dict[str, float]:
        return {name: float(value) for name, value in asdict(self).items()}

    @classmethod
    @abstractmethod
    def from_moments(cls, mean: float, sd: float) -> Self: ...

    @abstractmethod
    def moments(self) -> tuple[float, float]:
        """The mean and the standard deviation."""

    @abstractmethod
    def _value(self, z: Floats) -> Floats: ...

    @abstractmethod
    def _score(self, x: Floats) -> Floats: ...

    def value(self, scores: ArrayLike) -> Floats:
        """The values at standard normal scores."""
        with np.errstate(all="ignore"):
            return self._value(np.asarray(scores, dtype=np.float64))

    def score(self, values: ArrayLike) -> Floats:
        """The inverse of `value`: -inf below the distribution's range and +inf above it."""
        with np.errstate(all="ignore"):
            return self._score(np.asarray(values, dtype=np.float64))


@dataclass(frozen=True)
class Normal(Marginal):
    mu: float
    sigma: float

    family = "normal"
    positive = ("sigma",)

    @classmethod
    def from_moments(cls, mean: float, sd: float) -> Self:
        return cls(mean, sd)

    def moments(self) -> tuple[float, float]:
        return self.mu, self.sigma

    def _value(self, z: Floats) -> Floats:
        return self.mu + self.sigma * z

    def _score(self, x: Floats) -> Floats:
        return (x - self.mu) / self.sigma


@dataclass(frozen=True)
class Lognormal(Marginal):
    """ln(x - location) is normal with mean `mu` and standard deviation `sigma`."""

    mu: float
    sigma: float
    location: float = 0.0

    family = "lognormal"
    positive = ("sigma",)
    kept = ("location",)

    @classmethod
    def from_moments(cls, mean: float, sd: float, location: float = 0.0) -> Self:
        variance = math.log1p(_variation(mean, sd, location) ** 2)
        return cls(math.log(mean - location) - variance / 2, math.sqrt(variance), location)

    def moments(self) -> tuple[float, float]:
        excess = math.exp(self.mu + self.sigma**2 / 2)
        return self.location + excess, excess * math.sqrt(math.expm1(self.sigma**2))

    def _value(self, z: Floats) -> Floats:
        return self.location + np.exp(self.mu + self.sigma * z)

    def _score(self, x: Floats) -> Floats:
        return (np.log(np.maximum(x - self.location, 0)) - self.mu) / self.sigma


@dataclass(frozen=True)
class Gumbel(Marginal):
    """Of maxima: F = exp(-exp(-(x - location) / scale))."""

    location: float
    scale: float

    family = "gumbel"

    @classmethod
    def from_moments(cls, mean: float, sd: float) -> Self:
        scale = sd * math.sqrt(6) / math.pi
        return cls(mean - np.euler_gamma * scale, scale)

    def moments(self) -> tuple[float, float]:
        return self.location + np.euler_gamma * self.scale, self.scale * math.pi / math.sqrt(6)

    def _value(self, z: Floats) -> Floats:
        return self.location - self.scale * np.log(minus_log_cdf(z))

    def _score(self, x: Floats) -> Floats:
        return ndtri_exp(-np.exp((self.location - x) / self.scale))


@dataclass(frozen=True)
class Gev(Marginal):
    """F = exp(-(1 + shape (x - location) / scale)^(-1 / shape))."""

    location: float
    scale: float
    shape: float

    family = "gev"
    kept = ("shape",)

    @classmethod
    def from_moments(cls, mean: float, sd: float, shape: float | None = None) -> Self:
        if shape is None or shape >= 0.5:
            raise InputError("With a mean and an sd, a GEV needs a shape under 0.5: from there it has no sd.", "shape")
        centre, spread = cls(0, 1, shape).moments()
        return cls(mean - centre * sd / spread, sd / spread, shape)

    def moments(self) -> tuple[float, float]:
        shape = self.shape
        if shape >= 1:
            return math.inf, math.inf
        slope = _log_gamma_slope(-shape)
        mean = self.location + self.scale * float(growth(-slope, shape))
        if shape >= 0.5:
            return mean, math.inf
        return mean, self.scale * math.exp(-shape * slope) * _relative_spread(-shape)

    def _value(self, z: Floats) -> Floats:
        variate = -np.log(minus_log_cdf(z))
        return self.location + self.scale * (np.expm1(self.shape * variate) / self.shape if self.shape else variate)

    def _score(self, x: Floats) -> Floats:
        return ndtri_exp(-np.exp(-reduced_variate((x - self.location) / self.scale, self.shape)))


@dataclass(frozen=True)
class Weibull(Marginal):
    """F = 1 - exp(-((x - location) / scale)^shape)."""

    scale: float
    shape: float
    location: float = 0.0

    family = "weibull"
    positive = ("scale", "shape")
    kept = ("location",)

    @classmethod
    def from_moments(cls, mean: float, sd: float, location: float = 0.0) -> Self:
        variation = _variation(mean, sd, location)
        if not 1e-8 < variation < 1e4:
            raise InputError("A Weibull distribution needs an sd between 1e-8 and 1e4 times its mean.", "sd")
        power = brentq(lambda p: p * _relative_spread(p) - variation, 1e-9, 20, xtol=1e-300)
        return cls((mean - location) / math.gamma(1 + power), 1 / power, location)

    def moments(self) -> tuple[float, float]:
        excess = self.scale * math.gamma(1 + 1 / self.shape)
        return self.location + excess, excess * _relative_spread(1 / self.shape) / self.shape

    def _value(self, z: Floats) -> Floats:
        return self.location + self.scale * minus_log_cdf(-z) ** (1 / self.shape)

    def _score(self, x: Floats) -> Floats:
        return -ndtri_exp(-((np.maximum(x - self.location, 0) / self.scale) ** self.shape))


@dataclass(frozen=True)
class Gamma(Marginal):
    """The density is proportional to y^(shape - 1) exp(-y), for y = (x - location) / scale."""

    scale: float
    shape: float
    location: float = 0.0

    family = "gamma"
    positive = ("scale", "shape")
    kept = ("location",)

    @classmethod
    def from_moments(cls, mean: float, sd: float, location: float = 0.0) -> Self:
        variation = _variation(mean, sd, location)
        return cls(sd * variation, variation**-2, location)

    def moments(self) -> tuple[float, float]:
        return self.location + self.scale * self.shape, self.scale * math.sqrt(self.shape)

    def _value(self, z: Floats) -> Floats:
        tail, upper, y = np.asarray(ndtr(-np.abs(z))), z > 0, np.empty_like(z)
        y[upper] = special.gammainccinv(self.shape, tail[upper])
        y[~upper] = special.gammaincinv(self.shape, tail[~upper])
        return self.location + self.scale * y

    def _score(self, x: Floats) -> Floats:
        y = np.maximum(x - self.location, 0) / self.scale
        below = special.gammainc(self.shape, y)
        return np.where(below < 0.5, ndtri(below), -ndtri(special.gammaincc(self.shape, y)))


@dataclass(frozen=True)
class Uniform(Marginal):
    lower: float
    upper: float

    family = "uniform"

    def __post_init__(self) -> None:
        super().__post_init__()
        if not self.lower < self.upper:
            raise InputError("The upper end of a uniform distribution must be above the lower.", "upper")

    @classmethod
    def from_moments(cls, mean: float, sd: float) -> Self:
        return cls(mean - math.sqrt(3) * sd, mean + math.sqrt(3) * sd)

    def moments(self) -> tuple[float, float]:
        return (self.lower + self.upper) / 2, (self.upper - self.lower) / math.sqrt(12)

    def _value(self, z: Floats) -> Floats:
        return self.lower + (self.upper - self.lower) * ndtr(z)

    def _score(self, x: Floats) -> Floats:
        return ndtri(np.clip((x - self.lower) / (self.upper - self.lower), 0, 1))


@dataclass(frozen=True)
class Exponential(Marginal):
    """F = 1 - exp(-(x - location) / scale). A mean and an sd that differ move the location from 0."""

    scale: float
    location: float = 0.0

    family = "exponential"

    @classmethod
    def from_moments(cls, mean: float, sd: float) -> Self:
        return cls(sd, mean - sd)

    def moments(self) -> tuple[float, float]:
        return self.location + self.scale, self.scale

    def _value(self, z: Floats) -> Floats:
        return self.location + self.scale * minus_log_cdf(-z)

    def _score(self, x: Floats) -> Floats:
        return -ndtri_exp(-np.maximum(x - self.location, 0) / self.scale)


def _variation(mean: float, sd: float, location: float) -> float:
    if not mean > location:
        raise InputError(f"This distribution starts at {location:g}, so its mean must be above that.", "mean")
    return sd / (mean - location)


def _log_gamma_slope(p: float) -> float:
    """ln Gamma(1 + p) / p, exact through 0."""
    if abs(p) < 1e-4:
        return -np.euler_gamma + special.zeta(2) * p / 2 - special.zeta(3) * p**2 / 3
    return gammaln(1 + p) / p


def _relative_spread(p: float) -> float:
    """The coefficient of variation of E^p over |p|, for a standard exponential E. Exact through 0."""
    if abs(p) < 1e-3:
        curvature = special.zeta(2) - 2 * special.zeta(3) * p + 3.5 * special.zeta(4) * p**2
    else:
        curvature = (gammaln(1 + 2 * p) - 2 * gammaln(1 + p)) / p**2
    return math.sqrt(curvature * special.exprel(curvature * p**2))
