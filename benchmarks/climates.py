"""Hourly wave climates whose 100-year level is known: seasonal, persistent, and recorded with gaps.

There are two families, so that no method meets only its own assumptions. `Weather` transforms a Gaussian process.
`Storms` adds Poisson storms with generalised Pareto peaks to a calm background.
"""

from abc import ABC, abstractmethod
from dataclasses import dataclass, replace
from datetime import datetime, timedelta
from typing import Any

import numpy as np
from scipy import stats
from scipy.optimize import brentq
from scipy.signal import lfilter
from scipy.special import ndtr

from wavetail.arrays import Floats
from wavetail.records.record import Series

HOURS = 8766
PERIOD = 100
_TRUTH_YEARS, _TRUTH_BATCH = 20_000, 100
_SCORES = np.linspace(-8, 8, 3201)


def _winter(hours: Floats) -> Floats:
    return np.cos(2 * np.pi * hours / HOURS)


def _gaussian(hours: int, memories: tuple[float, ...], rng: np.random.Generator) -> Floats:
    """A standard normal process: white noise smoothed once for each memory, in hours."""
    denominator = np.poly(np.exp(-1 / np.array(memories)))
    gain = np.linalg.norm(lfilter([1.0], denominator, np.eye(1, 5000)[0]))
    return lfilter([1 / gain], denominator, rng.standard_normal(hours + 1000))[1000:]


@dataclass(frozen=True)
class Climate(ABC):
    name: str
    tail: str

    @abstractmethod
    def heights(self, years: int, rng: np.random.Generator) -> Floats: ...

    @abstractmethod
    def true_level(self) -> float:
        """The level that the annual maximum exceeds with probability 1 / PERIOD."""

    def record(self, years: int, rng: np.random.Generator) -> Series:
        """To the centimetre, less 2% of single readings and two outages a year of ten days on average."""
        values = self.heights(years, rng).round(2)
        values[rng.random(values.size) < 0.02] = np.nan
        for start in rng.integers(0, values.size, 2 * years):
            values[start : start + int(rng.exponential(240))] = np.nan
        return replace(Series.regular(values, timedelta(hours=1), datetime(1990, 1, 1)), name="hs")


@dataclass(frozen=True)
class Weather(Climate):
    """`marginal` is a SciPy distribution, which the season scales by 1 +- `season`."""

    marginal: Any
    memories: tuple[float, ...]
    season: float

    def heights(self, years: int, rng: np.random.Generator) -> Floats:
        return self._transform(_gaussian(years * HOURS, self.memories, rng), np.arange(years * HOURS, dtype=float))

    def _transform(self, scores: Floats, hours: Floats) -> Floats:
        return (1 + self.season * _winter(hours)) * np.interp(scores, _SCORES, self.marginal.isf(ndtr(-_SCORES)))

    def true_level(self) -> float:
        """By simulating 20,000 years, which leaves a standard error of 0.3% (light tail) to 1.2% (heavy)."""
        rng, maxima = np.random.default_rng(0), []
        for _ in range(_TRUTH_YEARS // _TRUTH_BATCH):
            scores = _gaussian(_TRUTH_BATCH * HOURS, self.memories, rng)
            high = np.flatnonzero(scores > 2.5)
            yearly = np.zeros(_TRUTH_BATCH)
            np.maximum.at(yearly, high // HOURS, self._transform(scores[high], high.astype(float)))
            maxima.append(yearly)
        return float(np.quantile(maxima, 1 - 1 / PERIOD))


@dataclass(frozen=True)
class Storms(Climate):
    """Each population is (storms a year, threshold, scale, shape). Storms are commonest in winter."""

    populations: tuple[tuple[float, float, float, float], ...]
    duration: float

    def season(self, population: int, hours: Floats) -> Floats:
        """In proportion to the chance of a storm in each hour."""
        return 1 + 0.8 * _winter(hours)

    def heights(self, years: int, rng: np.random.Generator) -> Floats:
        hours = np.arange(years * HOURS, dtype=float)
        heights = (1.1 + 0.3 * _winter(hours)) * np.exp(0.3 * _gaussian(hours.size, (30.0,), rng))
        offsets = np.arange(-96, 97)
        for population, (rate, threshold, scale, shape) in enumerate(self.populations):
            chance = self.season(population, hours)
            peaks = stats.genpareto.rvs(shape, threshold, scale, rng.poisson(rate * years), random_state=rng)
            centres = rng.choice(hours.size, peaks.size, p=chance / chance.sum())
            widths = self.duration * rng.lognormal(0, 0.3, (peaks.size, 1))
            profiles = np.exp(-(np.abs(offsets / widths) ** 1.5) - 0.06 * rng.random((peaks.size, offsets.size)))
            profiles *= peaks[:, None] / profiles.max(axis=1, keepdims=True)
            np.maximum.at(heights, (centres[:, None] + offsets) % hours.size, profiles)
        return heights

    def true_level(self) -> float:
        def excess_rate(level: float) -> float:
            rates = (rate * stats.genpareto.sf(level, shape, u, scale) for rate, u, scale, shape in self.populations)
            return sum(rates) + np.log1p(-1 / PERIOD)

        return float(brentq(excess_rate, 0, 1000))


def _drawn(number: int) -> Climate:
    """A climate with random parameters. The tails and the two families take turns."""
    rng, tail = np.random.default_rng([77, number]), ("light", "exponential", "heavy")[number % 3]
    between = rng.uniform
    if number // 3 % 2:
        memories = (between(15, 70),) if rng.random() < 0.4 else (between(15, 70), between(1, 4))
        if tail == "light":
            marginals = [stats.weibull_min(between(1.3, 2.2), between(0.1, 0.6), between(1.3, 2.4))]
        elif tail == "exponential":
            marginals = [
                stats.gamma(between(1.3, 4), between(0, 0.4), between(0.4, 0.7)),
                stats.weibull_min(between(1, 1.15), between(0.2, 0.6), between(0.7, 1.1)),
                stats.gumbel_r(between(1.2, 2), between(0.4, 0.7)),
            ]
        else:
            marginals = [
                stats.lognorm(between(0.35, 0.55), 0, between(1, 1.6)),
                stats.weibull_min(between(0.82, 0.95), between(0.2, 0.5), between(0.5, 0.8)),
            ]
        return Weather(
            f"weather {number}", tail, marginals[rng.integers(len(marginals))], memories, between(0.15, 0.45)
        )
    shape = {"light": between(-0.2, -0.07), "exponential": between(-0.02, 0.02), "heavy": between(0.06, 0.15)}[tail]
    populations = [(between(10, 35), between(2.2, 3), between(0.8, 1.1) * (1 - 3 * shape), shape)]
    if tail == "heavy" and rng.random() < 0.4:
        populations = [
            (between(15, 30), between(2.2, 2.8), between(0.7, 1.1), between(-0.15, 0)),
            (between(0.4, 1.5), between(3.5, 4.5), between(1.3, 2.2), between(-0.1, 0.05)),
        ]
    return Storms(f"storms {number}", tail, tuple(populations), between(12, 30))


DESIGN: list[Climate] = [
    Weather("Weibull 2", "light", stats.weibull_min(2, 0.2, 2.0), (50.0,), 0.3),
    Weather("Weibull 1.4, smooth", "light", stats.weibull_min(1.4, 0.4, 1.6), (30.0, 4.0), 0.35),
    Storms("storms, shape -0.15", "light", ((25, 2.5, 1.5, -0.15),), 20),
    Weather("gamma 2", "exponential", stats.gamma(2, 0.1, 0.6), (40.0, 1.0), 0.3),
    Storms("storms, shape 0", "exponential", ((20, 2.5, 0.9, 0.0),), 20),
    Weather("lognormal 0.5", "heavy", stats.lognorm(0.5, 0, 1.2), (40.0,), 0.25),
    Storms("storms, shape 0.12", "heavy", ((15, 2.5, 0.7, 0.12),), 16),
    *map(_drawn, range(36)),
]
"""The climates from which the automatic choices and the recommendation rule were derived."""

TRIAL: list[Climate] = [
    Weather("Weibull 1.7, slow", "light", stats.weibull_min(1.7, 0.5, 2.2), (70.0, 2.0), 0.45),
    Storms("storms, shape -0.1", "light", ((35, 2.2, 1.3, -0.1),), 14),
    Weather("Gumbel, quick", "exponential", stats.gumbel_r(1.5, 0.5), (15.0, 3.0), 0.2),
    Storms("rare storms, shape 0", "exponential", ((10, 3.0, 1.1, 0.0),), 28),
    Weather("Weibull 0.9", "heavy", stats.weibull_min(0.9, 0.4, 0.7), (25.0,), 0.3),
    Storms("storms and cyclones", "heavy", ((22, 2.4, 0.9, -0.1), (0.7, 4.0, 2.0, 0.0)), 18),
]
"""Other climates, on which the rule is judged."""
