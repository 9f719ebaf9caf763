"""The posterior of the storm populations, with one and two weighed by their evidence."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np
from scipy.special import expit, logit

from wavetail.arrays import Floats
from wavetail.errors import InputError
from wavetail.extremes.design import priors
from wavetail.extremes.design.likelihood import LOG_RATE, Likelihood, first_seasons, populations
from wavetail.extremes.design.priors import Normal, SecondPopulation
from wavetail.extremes.design.sampler import Proposal, Sampler, Weighted
from wavetail.extremes.variate import growth

_PILOT = 400


@dataclass(frozen=True, eq=False)
class Posterior:
    """Equally likely draws. `tails` has the columns of `populations`, and `second_months` the second's shares.

    `of_second` is each storm's chance of being of the second population. `effective` counts the independent draws
    that these are worth.
    """

    tails: Floats
    second_months: Floats
    first_months: Floats
    of_second: Floats
    two_populations: float
    effective: float


def _target(likelihood: Likelihood, years: float, normals: Sequence[Normal]) -> Callable[[Floats], Floats]:
    """The logarithms of the first rate and scale have flat priors, which both models share.

    The first population brings at least one storm in the `years`. Without that floor the posterior has no finite
    total where storms are so few that the second could have brought them all.
    """
    mean, sd = np.array([(each.mean, each.sd) for each in normals]).T

    def log_posterior(points: Floats) -> Floats:
        prior = -0.5 * (((points[:, 2:] - mean) / sd) ** 2).sum(axis=1) - np.log(sd * np.sqrt(2 * np.pi)).sum()
        with np.errstate(all="ignore"):
            return np.where(points[:, LOG_RATE] > -np.log(years), likelihood(points) + prior, -np.inf)

    return log_posterior


def _start(likelihood: Likelihood, years: float, normals: Sequence[Normal]) -> Proposal:
    count, excess = likelihood.recorded, likelihood.low[: likelihood.recorded]
    rate, scale, spread = count / years, excess.mean() * (1 - min(normals[0].mean, 0.5)), 2 / np.sqrt(count)
    if likelihood.annual:
        scale = 0.78 * excess.std()
        rate, spread = np.exp(np.median(excess) / scale) * np.log(2), 2 * spread
    mean = np.array([np.log(rate), np.log(scale), *(each.mean for each in normals)])
    sd = np.array([spread, spread, *(each.sd for each in normals)])
    if len(likelihood.seasons) > 1:
        peak = 2.3 * likelihood.centre
        mean[4:6], sd[4:8] = (peak.real, peak.imag), np.minimum(sd[4:8], 2 * spread)
    return Proposal(mean, np.diag(sd))


def posterior(
    likelihood: Likelihood, years: float, shape: Normal, other: SecondPopulation, draws: int, rng: np.random.Generator
) -> Posterior:
    first, second = [shape, priors.SHARPENING, *priors.HARMONICS], other.chance
    models = [first, [*first, other.log_rate, other.log_ratio, shape]]
    samplers = {
        index: Sampler(_target(likelihood, years, models[index]), _start(likelihood, years, models[index]), rng)
        for index, chance in enumerate((1 - second, second))
        if chance
    }
    samplers = {index: each for index, each in samplers.items() if each.is_possible}
    if not samplers:
        raise InputError("No tail that the prior allows could give these storms. Widen shape_prior.", "shape_prior")

    def chances() -> list[float]:
        if len(samplers) == 1:
            return [float(index in samplers) for index in (0, 1)]
        two = float(expit(logit(second) + samplers[1].sample.log_evidence - samplers[0].sample.log_evidence))
        return [1 - two, two]

    for sampler in samplers.values():
        sampler.refine(min(_PILOT, draws))
    for index, sampler in samplers.items():
        sampler.refine(draws * chances()[index] ** 0.75)
    return _pooled(likelihood, {index: each.sample for index, each in samplers.items()}, chances(), draws, rng)


def _pooled(
    likelihood: Likelihood, samples: dict[int, Weighted], chances: list[float], draws: int, rng: np.random.Generator
) -> Posterior:
    counts = [draws - round(draws * chances[1]), round(draws * chances[1])]
    tails, months, first_months, of_second = [], [], np.zeros(12), np.zeros(likelihood.low.size)
    for index, sample in samples.items():
        if not counts[index]:
            continue
        points = sample.points[sample.resampled(counts[index], _severity(populations(sample.points)))]
        _, seasons, belongs = likelihood.explain(points, storms=bool(index))
        chosen = (rng.random((len(points), 1)) > np.cumsum(seasons, axis=1)[:, :-1]).sum(axis=1)
        tails.append(populations(points))
        months.append(likelihood.seasons[chosen])
        first_months += first_seasons(points)[:, 0].sum(axis=0) / draws
        of_second += chances[index] * belongs
    effective = 1 / sum(chances[index] ** 2 / sample.effective for index, sample in samples.items())
    order = rng.permutation(draws)  # So that any leading part of the draws is a fair sample too.
    return Posterior(
        np.vstack(tails)[order],
        np.vstack(months)[order],
        first_months,
        of_second[: likelihood.recorded],
        chances[1],
        effective,
    )


def _severity(tails: Floats) -> Floats:
    """Roughly the 100-year excess."""
    with np.errstate(all="ignore"):
        each = [tails[:, at + 1] * growth(np.log1p(100 * tails[:, at]), tails[:, at + 2]) for at in (0, 3)]
    return np.maximum(*each)
