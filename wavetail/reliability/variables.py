"""Random variables that come from a fitted model, and what any variable must answer."""

import math
from dataclasses import dataclass
from functools import cached_property
from typing import Protocol

import numpy as np

from wavetail.arrays import Floats
from wavetail.extremes.model import FittedModel, sign_of
from wavetail.reliability.distributions import minus_log_cdf
from wavetail.reliability.tabulated import Map
from wavetail.reliability.truncation import Truncation


class Variable(Protocol):
    def value(self, scores: Floats, /) -> Floats:
        """The values at a flat array of standard normal scores. They never fall as the score rises."""

    def moments(self) -> tuple[float, float]:
        """The mean and the standard deviation, infinite where they do not exist."""


def moments_of(value: Map) -> tuple[float, float]:
    """The mean and sd of a map from scores, by the trapezoid rule. Infinite if the integrand does not die away."""
    z = np.linspace(-12, 12, 961)
    weights = np.exp(-(z**2) / 2)
    weights /= weights.sum()

    def integral(terms: Floats) -> float:
        dies_away = np.abs(terms[[0, -1]]).max() <= 1e-6 * np.abs(terms).sum()
        return float(terms.sum()) if dies_away else math.inf

    with np.errstate(all="ignore"):
        x = value(z)
        median = float(x[z.size // 2])
        mean = median + integral(weights * (x - median))
        return mean, math.sqrt(integral(weights * (x - mean) ** 2))


@dataclass(frozen=True)
class Mapped:
    """A variable given by its map from scores, such as a mixture's hourly value (Minguez et al., Eq. 17)."""

    function: Map

    def value(self, scores: Floats) -> Floats:
        return self.function(scores)

    def moments(self) -> tuple[float, float]:
        return moments_of(self.function)


@dataclass(frozen=True)
class Extreme:
    """A model's maximum over `years`, or its minimum for a lower tail: P(within x) = exp(-years rate(x)).

    A model of storms has no level below its threshold. A period without a storm takes the threshold as its
    extreme, which errs on the severe side.
    """

    model: FittedModel
    years: float = 1.0
    truncation: Truncation | None = None
    trend_year: int | None = None
    """That of the fit which `model` is an average of."""

    def value(self, scores: Floats) -> Floats:
        return self.truncation.applied(self._whole)(scores) if self.truncation else self._whole(scores)

    def _whole(self, scores: Floats) -> Floats:
        rates = minus_log_cdf(sign_of(self.model.tail) * scores) / self.years
        return self.model.level(np.clip(rates, 1e-300, self._greatest_rate))

    def moments(self) -> tuple[float, float]:
        return moments_of(self.value)

    @property
    def floor(self) -> float:
        """The mildest level that the model gives."""
        return float(self.model.level(self._greatest_rate)[0])

    @property
    def floor_probability(self) -> float:
        """The chance that the extreme is milder than `floor`, and so is taken as that."""
        return math.exp(-self._greatest_rate * self.years)

    @cached_property
    def _greatest_rate(self) -> float:
        low, high = 1e-6, 750 / self.years
        for _ in range(7):
            rates = np.geomspace(low, high, 65)
            known = np.flatnonzero(np.isfinite(self.model.level(rates)))
            if known.size == 0 or known[-1] == rates.size - 1:
                return high
            low, high = float(rates[known[-1]]), float(rates[known[-1] + 1])
        return low
