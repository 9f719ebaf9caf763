"""How well a GEV or a GPD fits its sample."""

from dataclasses import dataclass

import numpy as np

from wavetail.arrays import Floats
from wavetail.extremes.estimation import Estimate
from wavetail.extremes.variate import reduced_variate

_RESAMPLES = 499


@dataclass(frozen=True)
class GoodnessOfFit:
    statistic: float
    p_value: float


def anderson_darling(fitted: Estimate, seed: int = 0) -> GoodnessOfFit:
    """The p-value comes from refits of simulated samples, since the parameters were estimated."""
    observed = (_spread_ties(fitted.sample, fitted.maxima) - fitted.location) / fitted.scale
    statistic = float(_statistic(observed[None, :], np.array([[0.0, 1.0, fitted.shape]]), fitted.maxima)[0])
    rng = np.random.default_rng(seed)
    batches = np.array_split(np.arange(_RESAMPLES), min(_RESAMPLES, 1 + fitted.sample.size // 2000))
    samples = (fitted.draw(batch.size, rng) for batch in batches)
    simulated = np.concatenate([_statistic(each, fitted.refit(each), fitted.maxima) for each in samples])
    simulated = simulated[np.isfinite(simulated)]
    return GoodnessOfFit(statistic, float((1 + np.sum(simulated >= statistic)) / (1 + simulated.size)))


def _statistic(samples: Floats, theta: Floats, maxima: bool) -> Floats:
    location, scale, shape = theta.T[:, :, None]
    variate = reduced_variate((np.sort(samples, axis=1) - location) / scale, shape)
    with np.errstate(over="ignore"):
        below = np.exp(-np.exp(-variate)) if maxima else -np.expm1(-variate)
    below = np.clip(below, 1e-12, 1 - 1e-12)
    n = samples.shape[1]
    return -n - (np.log(below) + np.log1p(-below[:, ::-1])) @ (2.0 * np.arange(n) + 1) / n


def _spread_ties(sample: Floats, maxima: bool) -> Floats:
    """Spread equal values evenly over their rounding step, or the test would reject the rounding."""
    values, first, counts = np.unique(np.sort(sample), return_index=True, return_counts=True)
    tied = values[counts > 1]
    step = np.diff(tied if tied.size > 5 else values).min()
    position = (np.arange(sample.size) - np.repeat(first, counts) + 0.5) / np.repeat(counts, counts)
    centre = np.repeat(values, counts)
    return centre + (position - 0.5) * (step if maxima else np.minimum(step, 2 * centre))
