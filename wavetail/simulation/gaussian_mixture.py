"""A weighted sum of normal distributions, fitted by expectation-maximisation."""

from dataclasses import dataclass
from functools import cached_property
from typing import Literal

import numpy as np
from scipy.special import log_ndtr, ndtri_exp

from wavetail.arrays import Floats
from wavetail.simulation.scores import Ranking

MOST_COMPONENTS = 8
# Successive readings are far from independent, so the BIC counts no more than this many.
_MOST_INDEPENDENT = 20_000
_ITERATIONS = 600


@dataclass(frozen=True, eq=False)
class GaussianMixture:
    weights: Floats
    means: Floats
    sds: Floats

    @property
    def distribution(self) -> Literal["gaussian-mixture"]:
        return "gaussian-mixture"

    @property
    def parameters(self) -> dict[str, float]:
        columns = {"weight": self.weights, "mean": self.means, "sd": self.sds}
        return {f"{name}{i + 1}": float(each[i]) for i in range(self.means.size) for name, each in columns.items()}

    def score(self, levels: Floats) -> Floats:
        standard = (levels[..., None] - self.means) / self.sds
        below, above = (np.logaddexp.reduce(np.log(self.weights) + log_ndtr(s * standard), axis=-1) for s in (1, -1))
        return np.where(below < above, 1, -1) * ndtri_exp(np.minimum(below, above))

    def level(self, scores: Floats) -> Floats:
        """Read from a table of `score`, then corrected by the table's own error."""
        first = np.interp(scores, *self._table)
        return 2 * first - np.interp(self.score(first), *self._table)

    @cached_property
    def _table(self) -> tuple[Floats, Floats]:
        reach = np.sinh(np.linspace(-1, 1, 1001) * np.arcsinh(40))
        levels = np.unique(self.means[:, None] + self.sds[:, None] * reach)
        return np.maximum.accumulate(self.score(levels)), levels


def fit_gaussian_mixture(ranking: Ranking, components: int | None = None) -> GaussianMixture:
    """With no `components`, the size from 1 to 8 with the least BIC."""
    values, shares = _binned(ranking)
    spread = float(np.sqrt(shares @ (values - shares @ values) ** 2))
    # Or a component would collapse on one rounded value.
    narrowest = max(min(ranking.resolution, spread), 0.03 * spread)
    count = min(ranking.index.size, _MOST_INDEPENDENT)
    best, least = None, np.inf
    for size in [components] if components else range(1, MOST_COMPONENTS + 1):
        fit, log_likelihood = _maximise(values, shares, size, narrowest)
        criterion = (3 * size - 1) * np.log(count) - 2 * count * log_likelihood
        if criterion < least:
            best, least = fit, criterion
    assert best is not None
    return best


def _binned(ranking: Ranking) -> tuple[Floats, Floats]:
    """The mean and the share of each narrow band of scores, so that the cost does not grow with the record."""
    _, band = np.unique(np.floor(ranking.scores / 0.025), return_inverse=True)
    shares = np.bincount(band, ranking.shares).astype(np.float64)
    return np.bincount(band, ranking.shares * ranking.values) / shares, shares


def _maximise(values: Floats, shares: Floats, size: int, narrowest: float) -> tuple[GaussianMixture, float]:
    """The fit and its mean log-likelihood, starting from overlapping slices of the sample."""
    position = np.cumsum(shares) - shares / 2
    membership = np.exp(-0.5 * (size * position - np.arange(size)[:, None] - 0.5) ** 2 / 0.4**2) + 1e-9
    log_likelihood = -np.inf
    for _ in range(_ITERATIONS):
        mass = membership * (shares / membership.sum(axis=0))
        weights = mass.sum(axis=1)
        means = mass @ values / weights
        squares = (values - means[:, None]) ** 2
        variances = np.maximum(np.sum(mass * squares, axis=1) / weights, narrowest**2)
        membership = (weights / np.sqrt(variances))[:, None] * np.exp(squares / (-2 * variances[:, None])) + 1e-300
        previous, log_likelihood = log_likelihood, float(shares @ np.log(membership.sum(axis=0)))
        if log_likelihood - previous < 1e-8:
            break
    order = np.argsort(means)
    return GaussianMixture(weights[order], means[order], np.sqrt(variances[order])), log_likelihood
