"""The point-in-time distribution: how the variable is spread over all hours.

Each one maps standard normal scores to values (`level`) and back (`score`), which keeps both tails exact.
"""

from dataclasses import dataclass
from typing import Literal

import numpy as np
from scipy import special
from scipy.optimize import brentq

from wavetail.arrays import Floats
from wavetail.errors import InputError
from wavetail.simulation.gaussian_mixture import GaussianMixture, fit_gaussian_mixture
from wavetail.simulation.scores import Ranking

Family = Literal["normal", "lognormal", "gamma", "weibull"]
BulkDistribution = Literal["empirical", "gaussian-mixture"] | Family


@dataclass(frozen=True, eq=False)
class Parametric:
    """normal has `mean` and `sd`; lognormal `mu` and `sigma`, of the logarithm; the others `shape` and `scale`."""

    distribution: Family
    parameters: dict[str, float]

    def level(self, scores: Floats) -> Floats:
        given = self.parameters
        match self.distribution:
            case "normal":
                return given["mean"] + given["sd"] * scores
            case "lognormal":
                return np.exp(given["mu"] + given["sigma"] * scores)
            case "weibull":
                return given["scale"] * (-special.log_ndtr(-scores)) ** (1 / given["shape"])
            case "gamma":
                shape, beyond = given["shape"], special.ndtr(-np.abs(scores))
                standard = np.where(scores > 0, special.gammainccinv(shape, beyond), special.gammaincinv(shape, beyond))
                return given["scale"] * standard

    def score(self, levels: Floats) -> Floats:
        given, positive = self.parameters, np.maximum(levels, 0)
        with np.errstate(divide="ignore", over="ignore"):
            match self.distribution:
                case "normal":
                    return (levels - given["mean"]) / given["sd"]
                case "lognormal":
                    return (np.log(positive) - given["mu"]) / given["sigma"]
                case "weibull":
                    return -special.ndtri_exp(-((positive / given["scale"]) ** given["shape"]))
                case "gamma":
                    standard = given["shape"], positive / given["scale"]
                    below, above = special.gammainc(*standard), special.gammaincc(*standard)
                    return np.where(below < 0.5, special.ndtri(below), -special.ndtri(above))


@dataclass(frozen=True, eq=False)
class Empirical:
    """The record's own quantiles, joined by straight lines. It has nothing beyond the record's range."""

    scores: Floats
    values: Floats

    @property
    def distribution(self) -> Literal["empirical"]:
        return "empirical"

    @property
    def parameters(self) -> dict[str, float]:
        return {}

    def level(self, scores: Floats) -> Floats:
        return np.interp(scores, self.scores, self.values)

    def score(self, levels: Floats) -> Floats:
        return np.interp(levels, self.values, self.scores, left=-np.inf, right=np.inf)


Bulk = Parametric | GaussianMixture | Empirical


def fit_bulk(ranking: Ranking, distribution: BulkDistribution = "empirical", components: int | None = None) -> Bulk:
    """By maximum likelihood, with each reading weighted by the time it stands for."""
    if distribution == "empirical":
        return _empirical(ranking)
    if distribution == "gaussian-mixture":
        return fit_gaussian_mixture(ranking, components)
    values, shares = ranking.values, ranking.shares
    if distribution == "normal":
        return Parametric(distribution, dict(zip(("mean", "sd"), _moments(values, shares), strict=True)))
    if values[0] < 0:
        raise InputError(
            f"A {distribution} distribution has no negative values, and the record goes down to {values[0]:g}. "
            "Use empirical, gaussian-mixture or normal.",
            "bulk/distribution",
        )
    # A reading of 0 stands for anything under half of the smallest positive one.
    logs = np.log(np.where(values > 0, values, values[1] / 4))
    mu, sigma = _moments(logs, shares)
    if distribution == "lognormal":
        return Parametric(distribution, {"mu": mu, "sigma": sigma})
    shape, scale = (_gamma if distribution == "gamma" else _weibull)(logs - mu, shares)
    return Parametric(distribution, {"shape": shape, "scale": scale * float(np.exp(mu))})


def _moments(values: Floats, shares: Floats) -> tuple[float, float]:
    mean = float(shares @ values)
    return mean, float(np.sqrt(shares @ (values - mean) ** 2))


def _gamma(logs: Floats, shares: Floats) -> tuple[float, float]:
    """The shape and the scale, from logarithms of mean 0."""
    log_mean = float(np.log1p(shares @ np.expm1(logs)))
    shape = 0.5 / log_mean
    if shape < 1e6:  # Beyond that the first term of the expansion is already exact.
        shape = brentq(lambda k: np.log(k) - special.digamma(k) - log_mean, 0.9 * shape, 2 * shape)
    return shape, float(np.exp(log_mean)) / shape


def _weibull(logs: Floats, shares: Floats) -> tuple[float, float]:
    """The shape and the scale, from logarithms of mean 0."""

    def tilted(shape: float) -> Floats:
        return shares * np.exp(shape * (logs - logs[-1]))

    guess = 1 / _moments(logs, shares)[1]
    shape = brentq(lambda k: np.average(logs, weights=tilted(k)) - 1 / k, guess / 1e4, guess * 1e4)
    return shape, float(np.exp(logs[-1]) * tilted(shape).sum() ** (1 / shape))


def _empirical(ranking: Ranking) -> Empirical:
    """Ties are spread over their rounding step, but for a tie at exactly 0, which is a calm."""
    scores = ranking.scores
    if ranking.values[0] == 0:
        scores[0] = ranking.cuts[0]
    if scores.size <= 2000:
        return Empirical(scores, ranking.values)
    knots = np.linspace(scores[0], scores[-1], 2000)
    return Empirical(knots, np.interp(knots, scores, ranking.values))
