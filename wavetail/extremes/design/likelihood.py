"""The likelihood of storms that arrive at random, from one population or two.

Population k brings rate_k storms a year, each with a GPD excess over the threshold, in the months of its own season.
"""

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from wavetail.arrays import Floats, Integers, kernel
from wavetail.extremes.design import priors
from wavetail.extremes.design.sample import History, StormSample

# The columns of a matrix of parameters. One population has only those before LOG_RATE_2.
LOG_RATE, LOG_SCALE, SHAPE, SHARPENING, HARMONICS, LOG_RATE_2, LOG_RATIO, SHAPE_2 = 0, 1, 2, 3, slice(4, 8), 8, 9, 10

# The season of the first population is taken at three sizes of storm: these shares of them, at these mean ranks.
_SIZE_SHARES = np.array([0.65, 0.25, 0.1])
_SIZE_SCORES = np.array([-0.57, 0.55, 2.3])
_WAVES = np.array([wave(turns * priors.MID_MONTHS) for turns in (1, 2) for wave in (np.cos, np.sin)])
_NO_MONTH = 12


@dataclass(frozen=True, eq=False)
class Likelihood:
    """A storm's excess lies from `low` to `high`. The first `recorded` are the record's, and the rest history's."""

    low: Floats
    high: Floats
    month: Integers
    size: Integers
    recorded: int
    month_years: Floats
    seasons: Floats
    annual: bool
    history_years: float
    history_excess: float
    second: priors.SecondPopulation

    @classmethod
    def of(cls, sample: StormSample, history: History | None, second: priors.SecondPopulation) -> "Likelihood":
        peaks, half, base = sample.peaks, sample.resolution / 2, sample.threshold
        above = max(history.above, base) if history else base
        known = np.array([each for each in (history.storms if history else ()) if each[1] >= above]).reshape(-1, 2)
        low = np.append(np.minimum(peaks - half, sample.ceiling), np.maximum(known[:, 0], above)) - base
        high = np.append(peaks + half, known[:, 1])
        high = np.where(high >= sample.ceiling, np.inf, high) - base
        month, size = np.full(low.size, _NO_MONTH), np.zeros(low.size, np.int64)
        month_years, seasons = np.full(12, float(sample.years)), np.full((1, 12), 1 / 12)
        if sample.month_years is not None:
            month[: peaks.size], month_years, seasons = sample.months, sample.month_years, priors.SECOND_SEASONS
            ranks = np.argsort(np.argsort(peaks, kind="stable")) / peaks.size
            size[: peaks.size] = np.searchsorted(np.cumsum(_SIZE_SHARES), ranks)
        exposure = month_years * (not sample.annual)
        return cls(
            low,
            high,
            month,
            size,
            peaks.size,
            exposure,
            seasons,
            sample.annual,
            history.years if history else 0.0,
            above - base,
            second,
        )

    @cached_property
    def centre(self) -> complex:
        """The mean of the storms' places on the circle of the year, with every month taken as equally observed."""
        rates = np.bincount(self.month, minlength=13)[:12] / (self.month_years + 0.3)
        return complex(rates @ np.exp(1j * priors.MID_MONTHS) / rates.sum()) if rates.any() else 0j

    def __call__(self, parameters: Floats) -> Floats:
        """The log-likelihood of each row, averaged over the second population's seasons."""
        return self.explain(parameters, False)[0]

    def explain(self, parameters: Floats, storms: bool = True) -> tuple[Floats, Floats, Floats]:
        """Also each row's chance of each season, and each storm's mean chance of being of the second population."""
        count, two = len(parameters), parameters.shape[1] > LOG_RATE_2
        tails, first = populations(parameters), np.ones((count, _SIZE_SHARES.size, 13))
        first[:, :, :12] = 12 * first_seasons(parameters)
        second = np.vstack([12 * self.seasons.T, np.ones(len(self.seasons))]) if two else np.ones((13, 1))
        expected = tails[:, 0] * ((first[:, :, :12] @ self.month_years) @ _SIZE_SHARES) / 12
        prior = priors.second_season_prior(self.centre, self.second) if second.shape[1] > 1 else np.ones(1)
        logs, chances, of_second = np.empty(count), np.tile(prior, (count, 1)), np.zeros(self.low.size)
        blocks = self.recorded if self.annual else 0
        known = np.array([self.history_years, self.history_excess])
        exposure = self.month_years @ second[:12] / 12
        _evaluate(
            self.low,
            self.high,
            self.month,
            self.size,
            blocks,
            known,
            tails,
            first,
            second,
            exposure,
            storms,
            logs,
            chances,
            of_second,
        )
        return np.nan_to_num(logs - expected, nan=-np.inf, neginf=-np.inf), chances, of_second / max(count, 1)


def populations(parameters: Floats) -> Floats:
    """Columns of rate, scale and shape for the first population, then for the second, whose rate may be 0."""
    rate, scale, shape = np.exp(parameters[:, LOG_RATE]), np.exp(parameters[:, LOG_SCALE]), parameters[:, SHAPE]
    second = [np.zeros_like(rate), scale, shape]
    if parameters.shape[1] > LOG_RATE_2:
        second = [np.exp(parameters[:, LOG_RATE_2]), scale * np.exp(parameters[:, LOG_RATIO]), parameters[:, SHAPE_2]]
    return np.column_stack([rate, scale, shape, *second])


def first_seasons(parameters: Floats) -> Floats:
    """The first population's shares by month: rows, by size of storm, by month."""
    sharpness = np.exp(np.multiply.outer(parameters[:, SHARPENING], _SIZE_SCORES))
    weights = np.exp(np.clip(sharpness[:, :, None] * (parameters[:, HARMONICS] @ _WAVES)[:, None, :], -50, 50))
    return weights / weights.sum(axis=2, keepdims=True)


@kernel
def _survival(excess: float, scale: float, shape: float) -> float:
    growth = shape * excess / scale
    if growth <= -1 or excess == math.inf:
        return 0.0
    # The series spares log1p, which takes twice as long as log.
    return math.exp(-math.log(1 + growth) / shape if abs(growth) > 1e-5 else -excess / scale * (1 - growth / 2))


@kernel
def _chance(low: float, high: float, scale: float, shape: float) -> float:
    """Of a range, or the density where it has no width."""
    beyond = _survival(low, scale, shape)
    if high > low:
        return beyond - _survival(high, scale, shape)
    return beyond / (scale + shape * low) if beyond else 0.0


@kernel
def _evaluate(
    low: Floats,
    high: Floats,
    month: Integers,
    size: Integers,
    blocks: int,
    history: Floats,
    tails: Floats,
    first: Floats,
    second: Floats,
    exposure: Floats,
    explain: bool,
    logs: Floats,
    chances: Floats,
    of_second: Floats,
) -> None:
    """`chances` come in as the seasons' priors. Summing over them costs little, as it takes no logarithms."""
    shares, seasons = np.empty(low.size), second.shape[1]
    for row in range(tails.shape[0]):
        rate, scale, shape, rate_2, scale_2, shape_2 = tails[row]
        product, total, running = chances[row], 0.0, 1.0
        product *= np.exp(-rate_2 * (exposure - exposure.min()))
        total -= rate_2 * exposure.min()
        total -= history[0] * (
            rate * _survival(history[1], scale, shape) + rate_2 * _survival(history[1], scale_2, shape_2)
        )
        for i in range(low.size):
            one = rate * first[row, size[i], month[i]] * _chance(low[i], high[i], scale, shape)
            two = rate_2 * _chance(low[i], high[i], scale_2, shape_2) if rate_2 else 0.0
            if i < blocks:  # An annual maximum also says that nothing passed it.
                total -= rate * _survival(low[i], scale, shape) + rate_2 * _survival(low[i], scale_2, shape_2)
            shares[i] = share = two / (one + two)
            running *= one + two
            if rate_2:
                m = month[i]
                for k in range(seasons):
                    product[k] *= 1 - share + share * second[m, k]
            if i % 8 == 7:
                total, running = total + math.log(running), 1.0
            if i % 128 == 127:
                total += math.log(product.max())
                product /= product.max()
        logs[row] = total + math.log(running) + math.log(product.sum())
        product /= product.sum()
        for i in range(low.size if explain else 0):
            for k in range(seasons):
                mine = shares[i] * second[month[i], k]
                of_second[i] += product[k] * mine / (1 - shares[i] + mine)
