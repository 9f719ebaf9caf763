"""Failure probabilities and design levels from rates of failure, for one condition or many.

A level that is exceeded at the mean rate r fails within a time T with probability 1 - exp(-r T)
(Naess, Gaidai and Batsevych, Eq. 3). Every method is expressed as such a rate, per second.
"""

from abc import ABC, abstractmethod
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from wavetail.arrays import Floats

# Levels are sought within sinh(_REACH) scales of the centre, to the last bit.
_REACH, _HALVINGS = 60.0, 60


@dataclass(frozen=True)
class FailureProbability:
    level: float
    pf: float
    lower: float
    upper: float


@dataclass(frozen=True)
class TargetLevel:
    """NaN is a level that the method cannot reach; an infinite limit is one that the data do not bound."""

    probability: float
    level: float
    lower: float
    upper: float


class FailureModel(ABC):
    """The rate of failure at each level."""

    @property
    def extrapolates(self) -> bool:
        return True

    @abstractmethod
    def rates(self, levels: Floats) -> Floats:
        """Three rows, none of which rises with the level: the rate per second, its lower and its upper limit."""

    @property
    @abstractmethod
    def span(self) -> tuple[float, float]:
        """Two levels that give the size of the tail: one where it starts, and the highest met."""

    @property
    def bound(self) -> float:
        """The level that the model never passes."""
        return np.inf

    def parameters(self, exposure: float) -> dict[str, float]:
        return {}

    def failure_probabilities(self, levels: ArrayLike, exposure: float) -> list[FailureProbability]:
        """The chance of exceeding each level at least once in `exposure` seconds."""
        at = np.atleast_1d(np.asarray(levels, dtype=np.float64))
        with np.errstate(over="ignore"):
            chances = -np.expm1(-self.rates(at) * exposure)
        return [FailureProbability(*row) for row in np.vstack([at, chances]).T.tolist()]

    def target_levels(self, probabilities: ArrayLike, exposure: float) -> list[TargetLevel]:
        """The level that fails with each probability in `exposure` seconds."""
        chances = np.atleast_1d(np.asarray(probabilities, dtype=np.float64))
        levels = self._invert(-np.log1p(-chances) / exposure)
        if not self.extrapolates:
            # A count must be known on both sides of the level, or the level is only where its range ends.
            found = np.nan_to_num(levels[0])
            below = found - 1e-9 * np.ptp(self.span) - 1e-14 * np.abs(found)
            levels[:, ~(self.rates(found)[0] > 0) | np.isnan(self.rates(below)[0])] = np.nan
        return [TargetLevel(*row) for row in np.vstack([chances, levels]).T.tolist()]

    def _invert(self, rates: Floats) -> Floats:
        """By bisection, the lowest level at which each of the three curves is down to each rate."""
        centre, highest = self.span
        scale = (highest - centre) or 1.0
        low, high = np.full((3, rates.size), -_REACH), np.full((3, rates.size), _REACH)
        for _ in range(_HALVINGS):
            middle = (low + high) / 2
            found = self.rates(centre + scale * np.sinh(middle.ravel())).reshape(3, 3, -1)
            safe = found[[0, 1, 2], [0, 1, 2]] <= rates
            low, high = np.where(safe, low, middle), np.where(safe, middle, high)
        levels = np.where(high == _REACH, np.inf, np.where(low == -_REACH, -np.inf, centre + scale * np.sinh(high)))
        return np.where(np.isfinite(levels[0]), levels, np.nan)


@dataclass(frozen=True, eq=False)
class LongTerm(FailureModel):
    """Conditions that each hold for a share of the time, so that their rates add (Eq. 6).

    Their samples are independent, so their margins add in quadrature, on each side apart.
    """

    models: Sequence[FailureModel]
    weights: Sequence[float]

    @property
    def extrapolates(self) -> bool:
        return all(model.extrapolates for model in self.models)

    @property
    def span(self) -> tuple[float, float]:
        return max((model.span for model in self.models), key=lambda span: span[1])

    @property
    def bound(self) -> float:
        return max(model.bound for model in self.models)

    def rates(self, levels: Floats) -> Floats:
        each = np.array([weight * model.rates(levels) for model, weight in zip(self.models, self.weights, strict=True)])
        return add_rates(each)


def add_rates(each: Floats) -> Floats:
    """The sum of independent estimates [estimate, (rate, lower, upper), level], with its limits."""
    total = each[:, 0].sum(axis=0)
    with np.errstate(invalid="ignore"):
        below, above = np.hypot.reduce(each[:, 1:] - each[:, :1], axis=0, initial=0.0)
        # Where a rate is infinite the margins are undefined, and the limits themselves are added.
        return np.array([total, np.fmax(total - below, each[:, 1].sum(axis=0)), np.fmax(total + above, total)])
