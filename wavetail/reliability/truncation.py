"""A variable held between two values, as a map from its own normal scores to those of the whole distribution."""

import math
from dataclasses import dataclass
from typing import Self

import numpy as np
from scipy.special import ndtr, ndtri

from wavetail.arrays import Floats
from wavetail.errors import InputError
from wavetail.reliability.tabulated import Map

_FARTHEST = 37.0


@dataclass(frozen=True)
class Truncation:
    """What lies outside `lower` and `upper` is left out, and the rest is scaled up.

    `first` and `last` are the scores of those limits.
    """

    lower: float
    upper: float
    first: float
    last: float

    @classmethod
    def of(cls, value: Map, lower: float | None = None, upper: float | None = None, field: str = "truncate") -> Self:
        """`value` maps scores to the whole distribution. None is no limit."""
        low, high = -math.inf if lower is None else lower, math.inf if upper is None else upper
        if not low < high:
            raise InputError("The upper limit of a truncation must be above the lower.", field)
        found = cls(low, high, _score_of(value, low), _score_of(value, high))
        if not found.share > 1e-100:
            raise InputError(
                f"The distribution has no probability between {low:g} and {high:g}. Check the units.", field
            )
        return found

    @property
    def share(self) -> float:
        """The probability that is kept, from the nearer tail."""
        first, last = self.first, self.last
        return float(ndtr(last) - ndtr(first) if first < 0 else ndtr(-first) - ndtr(-last))

    @property
    def parameters(self) -> dict[str, float]:
        limits = {"truncated_below": self.lower, "truncated_above": self.upper}
        return {name: limit for name, limit in limits.items() if math.isfinite(limit)}

    def applied(self, value: Map) -> Map:
        """The map from scores of the truncated variable."""

        def truncated(scores: Floats) -> Floats:
            below, above = ndtr(self.first) + self.share * ndtr(scores), ndtr(-self.last) + self.share * ndtr(-scores)
            return np.clip(value(np.where(below < 0.5, ndtri(below), -ndtri(above))), self.lower, self.upper)

        return truncated

    def own_scores(self, whole: Floats) -> Floats:
        """The truncated variable's scores, from those of the whole distribution."""
        z = np.clip(whole, self.first, self.last)
        below = ndtr(z) - ndtr(self.first) if self.first < 0 else ndtr(-self.first) - ndtr(-z)
        above = ndtr(-z) - ndtr(-self.last) if self.last > 0 else ndtr(self.last) - ndtr(z)
        return np.where(below < above, ndtri(below / self.share), -ndtri(above / self.share))


def _score_of(value: Map, limit: float) -> float:
    """By repeated subdivision, which needs no inverse of the map. Infinite beyond the distribution's range."""
    if math.isinf(limit):
        return limit
    scores = np.linspace(-_FARTHEST, _FARTHEST, 65)
    for _ in range(10):
        under = np.flatnonzero(value(scores) < limit)
        if not under.size:
            return -math.inf
        if under[-1] == scores.size - 1:
            return math.inf
        scores = np.linspace(scores[under[-1]], scores[under[-1] + 1], 65)
    return float(scores[-1])
