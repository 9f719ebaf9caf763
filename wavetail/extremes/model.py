"""The two questions that every fitted model answers, and all that follows from them.

A rate is a mean number of independent exceedances a year. The annual maximum exceeds a level of
rate r with probability 1 - exp(-r).
"""

import math
from abc import ABC, abstractmethod
from copy import copy
from dataclasses import dataclass
from typing import ClassVar, Literal, Self

import numpy as np
from numpy.typing import ArrayLike

from wavetail.arrays import Floats
from wavetail.clock import span_text
from wavetail.errors import InputError

Tail = Literal["upper", "lower"]
Convention = Literal["annual-probability", "recurrence"]


def sign_of(tail: Tail) -> float:
    """The factor that turns a tail into an upper one, and back."""
    return 1.0 if tail == "upper" else -1.0


def rate_of_period(periods: ArrayLike, convention: Convention) -> Floats:
    years = np.atleast_1d(np.asarray(periods, dtype=np.float64))
    if not np.all(years > 0):
        raise InputError("Return periods must be positive.", "return_periods")
    if convention == "recurrence":
        return 1 / years
    if np.any(years <= 1):
        raise InputError(
            "Under annual-probability a return period must be above 1 year. "
            "For shorter ones use the convention recurrence.",
            "return_periods",
        )
    return -np.log1p(-1 / years)


def period_of_rate(rates: ArrayLike, convention: Convention) -> Floats:
    yearly = np.asarray(rates, dtype=np.float64)
    with np.errstate(divide="ignore", over="ignore"):
        return 1 / yearly if convention == "recurrence" else -1 / np.expm1(-yearly)


@dataclass(frozen=True)
class Uncertainty:
    """How to compute an interval. With `interval` None the model uses its own default."""

    interval: str | None = None
    confidence: float = 0.95
    resamples: int = 1000
    seed: int = 0


@dataclass(frozen=True)
class ReturnLevel:
    """NaN is a level outside the model's range; an infinite limit is one that the data do not bound."""

    period: float
    level: float
    lower: float
    upper: float


@dataclass(frozen=True)
class Exceedance:
    rate: float
    return_period: float
    probability: float


@dataclass(frozen=True, eq=False, kw_only=True)
class FittedModel(ABC):
    """A model of one tail of one variable.

    A subclass describes an upper tail only, in `_level`, `_rate` and `_limits`. For a lower tail it
    is fitted to the negated values, and this class turns the answers back.
    """

    tail: Tail = "upper"
    floor: float = -math.inf
    """The least value that the quantity can take. No level or limit is lower."""
    datum: str | None = None
    """What a sea level is measured from."""

    default_convention: ClassVar[Convention] = "recurrence"

    @property
    @abstractmethod
    def intervals(self) -> tuple[str, ...]:
        """The interval methods on offer, the default first."""

    @abstractmethod
    def _level(self, rates: Floats) -> Floats:
        """The level exceeded at each rate; NaN outside the model's range."""

    @abstractmethod
    def _rate(self, levels: Floats) -> Floats:
        """The rate at which each level is exceeded; NaN outside the model's range."""

    @abstractmethod
    def _limits(self, rates: Floats, uncertainty: Uncertainty) -> tuple[Floats, Floats]:
        """Lower and upper limits of `_level`. `uncertainty.interval` is one of `intervals`."""

    def observations(self) -> tuple[Floats, Floats]:
        """The empirical rates and the observed levels behind the fit, for judging it by eye."""
        return np.empty(0), np.empty(0)

    def hours_beyond(self, level: float) -> float | None:
        """The mean hours a year past a level, on the side of the tail. None from a model of extremes alone."""
        return None

    def predictive(self, years: float = 1.0) -> "FittedModel":
        """The model averaged over its own uncertainty, for a life of `years`. Most models know of none."""
        return self

    def rate_limits(self, level: float, confidence: float) -> tuple[float, float]:
        """The interval of the rate at which a level is exceeded; NaN from a model that has none."""
        return math.nan, math.nan

    def chance_spread(self, level: float, years: float, confidence: float) -> tuple[float, float, float]:
        """The limits and the mean of the chance of meeting a level in `years`; NaN from a model that has none."""
        lower, upper = (-math.expm1(-years * rate) for rate in self.rate_limits(level, confidence))
        mean = self.predictive(years).exceedance(level, years).probability if math.isfinite(upper) else math.nan
        return lower, upper, mean

    def for_month(self, month: int) -> "FittedModel":
        """The model of one calendar month, 1 to 12."""
        raise InputError("This model has no seasons. Fit a seasonal-gev for levels by month.", "month")

    @property
    def trend_year(self) -> int | None:
        """The year that the levels hold for, if they change with time."""
        return None

    def mean_rate(self, level: float, years: float) -> float:
        """The rate at which a level is exceeded, averaged over a life that starts in any `trend_year`."""
        return float(self.rate(level)[0])

    def with_floor(self, floor: float) -> Self:
        bounded = copy(self)  # Unlike `replace`, this keeps what the model has already worked out.
        object.__setattr__(bounded, "floor", float(floor))
        return bounded

    def level(self, rates: ArrayLike) -> Floats:
        levels = sign_of(self.tail) * self._level(np.atleast_1d(np.asarray(rates, dtype=np.float64)))
        return np.maximum(levels, self.floor)

    def rate(self, levels: ArrayLike) -> Floats:
        values = np.atleast_1d(np.asarray(levels, dtype=np.float64))
        rates = self._rate(sign_of(self.tail) * values)
        return np.where(values < self.floor, 0.0, rates) if self.tail == "lower" else rates

    def interval_method(self, interval: str | None) -> str:
        if interval is not None and interval not in self.intervals:
            raise InputError(
                f"This fit has no {interval} interval. Choose from: {', '.join(self.intervals)}.", "interval"
            )
        return interval or self.intervals[0]

    def return_levels(
        self,
        periods: ArrayLike,
        convention: Convention | None = None,
        interval: str | None = None,
        confidence: float = 0.95,
        resamples: int = 1000,
        seed: int = 0,
    ) -> list[ReturnLevel]:
        """Levels for periods in years, with limits that are ordered and contain their estimate."""
        years = np.atleast_1d(np.asarray(periods, dtype=np.float64))
        rates = rate_of_period(years, convention or self.default_convention)
        uncertainty = Uncertainty(self.interval_method(interval), confidence, resamples, seed)
        level = self._level(rates)
        known = np.isfinite(level)
        lower, upper = np.full((2, years.size), np.nan)
        if known.any():
            lower[known], upper[known] = self._limits(rates[known], uncertainty)
        lower, upper = np.minimum(lower, level), np.maximum(upper, level)
        if self.tail == "lower":
            level, lower, upper = -level, -upper, -lower
        level, lower, upper = np.maximum([level, lower, upper], self.floor)
        return [ReturnLevel(*map(float, row)) for row in zip(years, level, lower, upper, strict=True)]

    def exceedance(self, level: float, years: float = 1.0, convention: Convention | None = None) -> Exceedance:
        """The return period of a level, and the chance of meeting it at least once in `years`."""
        rate = float(self.rate(level)[0])
        if np.isnan(rate):
            raise InputError(f"The level {level:g} is outside the modelled tail. {self.reach()}", "level")
        period = float(period_of_rate(rate, convention or self.default_convention))
        over_life = rate if self.trend_year is None else self.mean_rate(level, years)
        return Exceedance(rate, period, float(-np.expm1(-over_life * years)))

    def reach(self) -> str:
        """A sentence on where the model's range starts."""
        rates = np.geomspace(1e-3, 1e9, 2000)
        levels = self.level(rates)
        known = np.flatnonzero(np.isfinite(levels))
        if known.size == 0:
            return ""
        start, period = levels[known[-1]], span_text(1 / rates[known[-1]])
        return f"The model starts at about {start:.3g}, which recurs every {period}."
