"""A model that is a set of posterior draws, read through curves of rate against level.

Each draw's rate falls with the level. So the level at which a quantile of the rates equals r is that same quantile of
the levels for r, and one curve gives both.
"""

from abc import abstractmethod
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
from numpy.typing import ArrayLike

from wavetail.arrays import Floats
from wavetail.extremes.model import Convention, FittedModel, ReturnLevel, Uncertainty, rate_of_period, sign_of

# Curves are interpolated in this power of the rate. It is nearly straight for a usual tail, and finite at a bound.
_POWER = 0.1


def survival(excess: Floats, scale: Floats, shape: Floats) -> Floats:
    """A GPD's chance of passing an excess: 1 for a negative one. It keeps the precision of its arguments."""
    shape = np.where(np.abs(shape) < 1e-9, 1e-9, shape)
    with np.errstate(all="ignore"):
        return np.exp(np.log1p(np.maximum(np.maximum(excess, 0) * (shape / scale), -1)) * (-1 / shape))


def quantile_curves(rates: Floats, confidence: float) -> Floats:
    """The lower, median and upper rates. Draws run along the last axis, and the three along the first."""
    count = rates.shape[-1]
    ranks = np.rint((count - 1) * np.array([1 - confidence, 1, 1 + confidence]) / 2).astype(int)
    return np.moveaxis(np.sort(rates, axis=-1)[..., ranks], -1, 0).astype(np.float64)


def level_on(grid: Floats, curve: Floats, rates: Floats) -> Floats:
    """NaN for a rate above the curve's first. One under its last gives the grid's end."""
    known = np.isfinite(curve)
    if not known.any():
        return np.full(rates.shape, np.nan)
    last = np.flatnonzero(known)[0] + np.count_nonzero(curve > 0) + 1
    grid, curve = grid[:last][known[:last]], curve[:last][known[:last]]
    return np.interp(-(rates**_POWER), -(curve**_POWER), grid, left=np.nan)


def rate_on(grid: Floats, curve: Floats, levels: Floats) -> Floats:
    return np.interp(levels, grid, curve**_POWER, left=np.nan, right=0.0) ** (1 / _POWER)


@dataclass(frozen=True)
class DesignLevel(ReturnLevel):
    predictive: float
    """The level whose chance of being passed, averaged over the posterior, is the stated one."""


@dataclass(frozen=True, eq=False, kw_only=True)
class PosteriorModel(FittedModel):
    """Levels and rates are posterior medians, and intervals are credible ones."""

    @property
    def intervals(self) -> tuple[str, ...]:
        return ("posterior",)

    @property
    @abstractmethod
    def grid(self) -> Floats:
        """Rising upper-tail levels. Nothing passes the last."""

    @abstractmethod
    def upper_rates(self, levels: Floats) -> Floats:
        """Each draw's rate beyond upper-tail levels: levels by draws. NaN under the model's range."""

    @abstractmethod
    def curves(self, confidence: float) -> Floats:
        """`quantile_curves` on the grid."""

    def rate_draws(self, levels: ArrayLike) -> Floats:
        """Storms a year beyond each level: draws by levels."""
        return self.upper_rates(sign_of(self.tail) * np.atleast_1d(np.asarray(levels, np.float64))).T

    def level_draws(self, rates: ArrayLike) -> Floats:
        """Draws by rates."""
        wanted, grid = np.atleast_1d(np.asarray(rates, np.float64)), self.grid
        powers = np.nan_to_num(self._grid_rates, nan=np.inf) ** _POWER
        draws, found = np.arange(powers.shape[1]), []
        for target in wanted**_POWER:
            after = np.clip(np.count_nonzero(powers >= target, axis=0), 1, grid.size - 1)
            high, low = powers[after - 1, draws], powers[after, draws]
            with np.errstate(all="ignore"):
                along = np.minimum((high - target) / (high - low), 1)
            found.append(np.where(high >= target, grid[after - 1] + along * np.diff(grid)[after - 1], np.nan))
        return sign_of(self.tail) * np.array(found).T

    def predictive(self, years: float = 1.0) -> "Predictive":
        """Its chance of passing a level within `years` is the mean of the draws' chances."""
        return self._yearly if years == 1 else self._averaged(years)

    def _averaged(self, years: float) -> "Predictive":
        rates = self._grid_rates
        with np.errstate(divide="ignore"):
            rare = -np.log1p(np.expm1(-years * rates).mean(axis=1, dtype=np.float64))
        common = years * rates[rare > 5]
        least = common.min(axis=1)  # Taken out, so that these do not underflow.
        rare[rare > 5] = least - np.log(np.exp(least[:, None] - common).mean(axis=1))
        return Predictive(tail=self.tail, floor=self.floor, grid=self.grid, curve=rare / years)

    def return_levels(
        self,
        periods: ArrayLike,
        convention: Convention | None = None,
        interval: str | None = None,
        confidence: float = 0.95,
        resamples: int = 1000,
        seed: int = 0,
    ) -> list[ReturnLevel]:
        rows = super().return_levels(periods, convention, interval, confidence)
        averaged = self._yearly.level(rate_of_period(periods, convention or self.default_convention)).tolist()
        return [
            DesignLevel(**vars(row), predictive=level if np.isfinite(row.level) else np.nan)
            for row, level in zip(rows, averaged, strict=True)
        ]

    @cached_property
    def _yearly(self) -> "Predictive":
        return self._averaged(1.0)

    def rate_limits(self, level: float, confidence: float) -> tuple[float, float]:
        at = np.array([sign_of(self.tail) * level])
        lower, _, upper = (float(rate_on(self.grid, curve, at)[0]) for curve in self.curves(confidence))
        return lower, upper

    @cached_property
    def _grid_rates(self) -> Floats:
        return self.upper_rates(self.grid).astype(np.float32)  # Halved, as a server keeps many models.

    def _level(self, rates: Floats) -> Floats:
        return level_on(self.grid, self.curves(0.95)[1], rates)

    def _rate(self, levels: Floats) -> Floats:
        return rate_on(self.grid, self.curves(0.95)[1], levels)

    def _limits(self, rates: Floats, uncertainty: Uncertainty) -> tuple[Floats, Floats]:
        lower, _, upper = self.curves(uncertainty.confidence)
        start = self.grid[np.isfinite(lower)][0]
        return np.nan_to_num(level_on(self.grid, lower, rates), nan=start), level_on(self.grid, upper, rates)


@dataclass(frozen=True, eq=False, kw_only=True)
class Predictive(FittedModel):
    """A posterior averaged into one distribution, which holds its uncertainty and so has no interval."""

    grid: Floats
    curve: Floats

    @property
    def intervals(self) -> tuple[str, ...]:
        return ("none",)

    def within(self, ceiling: "Predictive") -> "Predictive":
        return replace(self, curve=np.minimum(self.curve, np.nan_to_num(ceiling.curve, nan=np.inf)))

    def _level(self, rates: Floats) -> Floats:
        return level_on(self.grid, self.curve, rates)

    def _rate(self, levels: Floats) -> Floats:
        return rate_on(self.grid, self.curve, levels)

    def _limits(self, rates: Floats, uncertainty: Uncertainty) -> tuple[Floats, Floats]:
        return np.full(rates.shape, np.nan), np.full(rates.shape, np.nan)
