"""The model of extreme sea levels as it is stored."""

import math
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
from scipy.special import ndtri

from wavetail.arrays import Floats
from wavetail.extremes.design.curves import PosteriorModel, Predictive, level_on, quantile_curves, rate_on
from wavetail.extremes.model import sign_of
from wavetail.tides.outlook import Outlook

_SCORES = np.linspace(-7, 7, 141)
_CHANCES = np.exp(-(_SCORES**2) / 2) / np.exp(-(_SCORES**2) / 2).sum()
_STEPS_OF_LIFE = 100


@dataclass(frozen=True, eq=False, kw_only=True)
class _HeldAtYear(Predictive):
    """It holds the sea at one year's level, and says so to a limit state."""

    year: int | None

    @property
    def trend_year(self) -> int | None:
        return self.year


@dataclass(frozen=True, eq=False, kw_only=True)
class SeaLevelFit(PosteriorModel):
    """The still water level in the outlook's year.

    `base_rates` are the storms a year beyond each of the rising `base_levels` in the base year, for each posterior
    draw. Like `peaks`, the record's largest storms brought to that year, those levels are of an upper tail.

    With an uncertain rise, a level is the one that keeps the expected number of floods. For an exponential tail it
    lies above the level for a known rise by Hunter's allowance, sd^2 / (2 x scale). Intervals include its spread.
    """

    base_levels: Floats
    base_rates: Floats
    outlook: Outlook
    peaks: Floats
    years: float
    tide_error: float = 0.0
    """The standard error of the extreme predicted tides."""

    @property
    def trend_year(self) -> int | None:
        return self.outlook.year if self.outlook.pace or self.outlook.rise_sd else None

    @cached_property
    def grid(self) -> Floats:
        moved = self.base_levels + sign_of(self.tail) * self.outlook.rise
        # It reaches down to today's mildest level, as that of a quay which the rise will drown may be asked about.
        return np.union1d(moved, min(moved[0], self.base_levels[0]))

    def upper_rates(self, levels: Floats) -> Floats:
        return self._of_draws(levels, np.zeros(1))

    def curves(self, confidence: float) -> Floats:
        lower, _, upper = quantile_curves(self._grid_rates, confidence)
        return np.array([lower, self._expected, upper])

    def mean_rate(self, level: float, years: float) -> float:
        return self.rate_over_life(level, years, 0.0)

    def rate_over_life(self, level: float, years: float, start: float) -> float:
        """The steady rate that gives the same chance of a flood, for a life from `start` years after the model's."""
        heights = sign_of(self.tail) * (level - self.outlook.rises(start + _life(years), _SCORES))
        floods = years * self._on(self._median, heights).mean(axis=1)
        least = floods.min()  # Taken out, so that a certain flood does not underflow.
        return float(least - np.log1p(max(_CHANCES @ np.expm1(least - floods), -1 + 1e-16))) / years

    def chance_spread(self, level: float, years: float, confidence: float) -> tuple[float, float, float]:
        chances = -np.expm1(-years * self._of_draws(np.array([sign_of(self.tail) * level]), _life(years)).mean(axis=0))
        lower, upper = np.quantile(chances, [(1 - confidence) / 2, (1 + confidence) / 2]).tolist()
        estimate = -math.expm1(-years * self.mean_rate(level, years))
        return min(lower, estimate), max(upper, estimate), float(chances.mean())

    def observations(self) -> tuple[Floats, Floats]:
        """They are raised as the levels are."""
        beyond = np.arange(self.peaks.size, 0, -1) * self.peaks.size / (self.peaks.size + 1)
        rates = beyond / self.years
        return rates, sign_of(self.tail) * self.peaks + self.allowance(rates)

    def allowance(self, rates: Floats) -> Floats:
        """What the rise adds to the level of each rate."""
        added = self.level(rates) - sign_of(self.tail) * level_on(self.base_levels, self._median, rates)
        return np.where(np.isfinite(added), added, self.outlook.rise)

    def _averaged(self, years: float) -> Predictive:
        curve = super()._averaged(years).curve
        return _HeldAtYear(tail=self.tail, datum=self.datum, grid=self.grid, curve=curve, year=self.trend_year)

    def _level(self, rates: Floats) -> Floats:
        return level_on(self.grid, self._expected, rates)

    def _rate(self, levels: Floats) -> Floats:
        return rate_on(self.grid, self._expected, levels)

    def _of_draws(self, levels: Floats, years_on: Floats) -> Floats:
        """Rates by draws, at several levels or in several years. Each draw has its own error and its own rise."""
        draws = self.base_rates.shape[1]
        scores = ndtri((np.arange(draws) + 0.5) / draws)  # The draws are in no order, so even scores are a sample.
        outlook = replace(self.outlook, rise_sd=math.hypot(self.outlook.rise_sd, self.outlook.error, self.tide_error))
        rises = sign_of(self.tail) * outlook.rises(years_on, scores)
        return np.array(
            [self._on(rates, levels - rise) for rates, rise in zip(self.base_rates.T, rises, strict=True)]
        ).T

    def _on(self, base_curve: Floats, heights: Floats) -> Floats:
        """Every storm passes a height under the first of the levels."""
        return rate_on(self.base_levels, base_curve.astype(np.float64), np.maximum(heights, self.base_levels[0]))

    @cached_property
    def _median(self) -> Floats:
        return np.median(self.base_rates, axis=1).astype(np.float64)

    @cached_property
    def _expected(self) -> Floats:
        rises = sign_of(self.tail) * self.outlook.rises(np.zeros(1), _SCORES)
        return _CHANCES @ self._on(self._median, self.grid - rises)


def _life(years: float) -> Floats:
    """Times spread over a life that begins with the model's year, counted from the middle of that year."""
    return years * (np.arange(_STEPS_OF_LIFE) + 0.5) / _STEPS_OF_LIFE - 0.5
