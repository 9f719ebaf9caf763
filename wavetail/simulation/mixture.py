"""One model of the everyday climate and the extremes together (Minguez, Guanche and Mendez, 2012)."""

from dataclasses import dataclass
from datetime import timedelta
from functools import partial
from typing import ClassVar

import numpy as np
from numpy.typing import ArrayLike
from scipy.special import ndtr

from wavetail.arrays import Floats
from wavetail.clock import YEAR
from wavetail.errors import InputError
from wavetail.extremes.model import Convention, FittedModel, Uncertainty, period_of_rate, rate_of_period, sign_of
from wavetail.simulation.arma import Arma
from wavetail.simulation.climate import Climate
from wavetail.simulation.clustering import Clustering
from wavetail.simulation.seasons import Seasons
from wavetail.simulation.splice import (
    FARTHEST_SCORE,
    Join,
    Limit,
    Regimes,
    SpliceMethod,
    invert,
    paper_rates,
    spliced_level,
)

HOUR = timedelta(hours=1)


@dataclass(frozen=True, eq=False, kw_only=True)
class Mixture(FittedModel):
    """A Gaussian process at one `step`, mapped to values that are never under `minimum`.

    Return levels and their intervals are those of the extremes. `limit`, `join` and `clustering` describe an
    upper tail, and are of the negated variable for a lower one. `record` is None with no record behind the model.
    """

    regimes: Regimes
    arma: Arma
    seasons: Seasons
    step: timedelta
    splice: SpliceMethod
    limit: Limit
    join: Join
    clustering: Clustering
    minimum: float | None = None
    record: Climate | None = None

    default_convention: ClassVar[Convention] = "annual-probability"

    @property
    def x_lim(self) -> float:
        """Where the bulk and the extremes have the same return period (Eq. 5)."""
        return sign_of(self.tail) * self.limit.level

    @property
    def extremes_given(self) -> bool:
        return self.observations()[1].size == 0

    @property
    def intervals(self) -> tuple[str, ...]:
        return ("none",) if self.extremes_given else self.regimes.extremes.intervals

    def point_in_time_level(self, z: ArrayLike) -> Floats:
        """The value at a random instant, for standard normal scores of any shape (Eq. 17).

        It rises with z for either tail, and is computed without tables out to 37 standard deviations.
        """
        scores, sign = np.asarray(z, dtype=np.float64), sign_of(self.tail)
        return sign * self._severity(sign * scores.reshape(-1)).reshape(scores.shape)

    def share_beyond(self, levels: ArrayLike) -> Floats:
        """The share of time above each level, or below it for a lower tail."""
        scores = self._score(sign_of(self.tail) * np.atleast_1d(np.asarray(levels, dtype=np.float64)))
        return np.where(scores > FARTHEST_SCORE - 1e-6, 0.0, ndtr(-scores))

    def hours_beyond(self, level: float) -> float:
        return float(self.share_beyond(level)[0]) * (YEAR / HOUR)

    def realised_periods(self, periods: ArrayLike, convention: Convention | None = None) -> Floats:
        """How often a simulation meets the fitted level of each period, in years. NaN where there is no level."""
        convention = convention or self.default_convention
        levels = self._level(rate_of_period(periods, convention))
        realised = period_of_rate(self.clustering.rate(self._score(levels)), convention)
        return np.where(np.isnan(levels), np.nan, realised)

    def observations(self) -> tuple[Floats, Floats]:
        return self.regimes.extremes.observations()

    def for_month(self, month: int) -> FittedModel:
        raise InputError(
            "A mixture's extremes are annual. Run a simulation with limits for hours by month, or fit a "
            "seasonal-gev for levels by month.",
            "month",
        )

    def _severity(self, scores: Floats) -> Floats:
        rates = partial(paper_rates, limit=self.limit) if self.splice == "paper" else self.clustering.rate
        scores = np.clip(scores, -FARTHEST_SCORE, FARTHEST_SCORE)
        return self._floored(spliced_level(scores, self.regimes, self.join, rates))

    @property
    def _range(self) -> tuple[float, float]:
        """What `minimum` leaves of the upper-tail scale."""
        lowest = -np.inf if self.minimum is None else self.minimum
        return (lowest, np.inf) if self.tail == "upper" else (-np.inf, -lowest)

    def _floored(self, levels: Floats) -> Floats:
        return np.clip(levels, *self._range)

    def _score(self, levels: Floats) -> Floats:
        with np.errstate(over="ignore", invalid="ignore"):
            return invert(self._severity, levels)

    def _level(self, rates: Floats) -> Floats:
        return np.where(rates <= self.regimes.highest_rate, self._floored(self.regimes.tail_level(rates)), np.nan)

    def _rate(self, levels: Floats) -> Floats:
        """Under the range of the extremes, exceedances are taken to last as long as they do at its start."""
        sign, highest = sign_of(self.tail), self.regimes.highest_rate
        start = self.regimes.tail_level(np.array([highest]))
        rates = self.regimes.extremes.rate(sign * levels)
        if (everyday := levels < start).any():
            shares = np.maximum(self.share_beyond(sign * np.append(levels[everyday], start)), 1e-300)
            rates[everyday] = highest * shares[:-1] / shares[-1]
        return np.where(levels >= self._range[1], 0.0, rates)

    def _limits(self, rates: Floats, uncertainty: Uncertainty) -> tuple[Floats, Floats]:
        if self.extremes_given:
            return np.full(rates.size, np.nan), np.full(rates.size, np.nan)
        lower, upper = self.regimes.extremes._limits(rates, uncertainty)
        return self._floored(lower), self._floored(upper)
