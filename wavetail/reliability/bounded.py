"""Distributions with ends of the caller's choosing: the beta distribution, and any other one truncated."""

import math
from dataclasses import dataclass
from typing import Self

import numpy as np
from scipy.special import betainc, betaincinv, ndtr, ndtri

from wavetail.arrays import Floats
from wavetail.errors import InputError
from wavetail.reliability.distributions import Marginal
from wavetail.reliability.truncation import Truncation
from wavetail.reliability.variables import moments_of


@dataclass(frozen=True)
class Beta(Marginal):
    """The density is proportional to y^(alpha - 1) (1 - y)^(beta - 1), for y = (x - lower) / (upper - lower)."""

    alpha: float
    beta: float
    lower: float = 0.0
    upper: float = 1.0

    family = "beta"
    positive = ("alpha", "beta")
    kept = ("lower", "upper")

    def __post_init__(self) -> None:
        super().__post_init__()
        if not self.lower < self.upper:
            raise InputError("The upper end of a beta distribution must be above the lower.", "upper")

    @classmethod
    def from_moments(cls, mean: float, sd: float, lower: float = 0.0, upper: float = 1.0) -> Self:
        if not lower < mean < upper:
            raise InputError(f"The mean must lie between lower and upper, which are {lower:g} and {upper:g}.", "mean")
        widest = math.sqrt((mean - lower) * (upper - mean))
        if not sd < widest:
            raise InputError(
                f"With this mean and these ends, a beta distribution needs an sd under {widest:.4g}.", "sd"
            )
        total, share = (widest / sd) ** 2 - 1, (mean - lower) / (upper - lower)
        return cls(total * share, total * (1 - share), lower, upper)

    def moments(self) -> tuple[float, float]:
        total, width = self.alpha + self.beta, self.upper - self.lower
        sd = width * math.sqrt(self.alpha * self.beta / (total + 1)) / total
        return self.lower + width * self.alpha / total, sd

    def _value(self, z: Floats) -> Floats:
        high, width = z > 0, self.upper - self.lower
        near, far = np.where(high, self.beta, self.alpha), np.where(high, self.alpha, self.beta)
        # SciPy's inverse gives up on some probabilities under 1e-100, where the value is at its end.
        inside = width * np.where(np.abs(z) > 20, 0, betaincinv(near, far, ndtr(-np.abs(z))))
        return np.where(high, self.upper - inside, self.lower + inside)

    def _score(self, x: Floats) -> Floats:
        y = np.clip((x - self.lower) / (self.upper - self.lower), 0, 1)
        below = betainc(self.alpha, self.beta, y)
        return np.where(below < 0.5, ndtri(below), -ndtri(betainc(self.beta, self.alpha, 1 - y)))


@dataclass(frozen=True)
class Truncated(Marginal):
    """Its parameters are those of the `whole` distribution, and its moments are its own."""

    whole: Marginal
    truncation: Truncation

    @property
    def family(self) -> str:  # type: ignore[override]
        return self.whole.family

    @property
    def parameters(self) -> dict[str, float]:
        return {**self.whole.parameters, **self.truncation.parameters}

    @classmethod
    def from_moments(cls, mean: float, sd: float) -> Self:
        raise InputError("Give the mean and the sd of the whole distribution, and then truncate it.")

    def moments(self) -> tuple[float, float]:
        return moments_of(self.value)

    def _value(self, z: Floats) -> Floats:
        return self.truncation.applied(self.whole.value)(z)

    def _score(self, x: Floats) -> Floats:
        return self.truncation.own_scores(self.whole.score(x))


def with_mean(given: Marginal, mean: float, keep_cov: bool) -> Marginal:
    """The same family about another mean, with the same sd or coefficient of variation. Its ends stay where they are,
    and the mean of a truncated distribution is that of the whole."""
    if isinstance(given, Truncated):
        whole, limits = with_mean(given.whole, mean, keep_cov), given.truncation
        return Truncated(whole, Truncation.of(whole.value, limits.lower, limits.upper))
    centre, sd = given.moments()
    if keep_cov:
        sd *= abs(mean / centre) if centre else math.nan
    if not 0 < sd < math.inf:
        raise InputError(f"With a mean of {mean:g} this distribution has no {'cov' if keep_cov else 'sd'} to keep.")
    return given.from_moments(mean, sd, **{name: given.parameters[name] for name in given.kept})
