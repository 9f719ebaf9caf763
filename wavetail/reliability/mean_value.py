"""The mean-value method: beta is the mean of g over its sd, with g taken as linear about the means."""

import numpy as np

from wavetail.arrays import Floats
from wavetail.errors import Caution
from wavetail.reliability.design_point import Plane, linearise
from wavetail.reliability.estimate import Estimate, beta_of, declined
from wavetail.reliability.limit_state import LimitState
from wavetail.reliability.multinormal import system_probability
from wavetail.reliability.nataf import correlation_matrix
from wavetail.reliability.space import Space
from wavetail.reliability.variables import moments_of


def mean_value(limit_state: LimitState) -> Estimate:
    """It uses no distribution, and its answer depends on how the formula is written: it is a first look only."""
    space = limit_state.space
    with np.errstate(all="ignore"):
        means, sds, stand_ins = _second_moments(space)

    def margins(standardised: Floats) -> Floats:
        values = means[:, None] + sds[:, None] * standardised
        return limit_state.margins_at(dict(zip(space.names, values, strict=True)))

    with np.errstate(all="ignore"):
        g, gradients = linearise(margins, np.zeros(space.size))
        variances, axes = np.linalg.eigh(correlation_matrix(space.names, space.correlations))
        rotated = gradients @ axes * np.sqrt(np.maximum(variances, 0))
        spreads = np.linalg.norm(rotated, axis=1)
        betas = g / spreads
    if not np.all(np.abs(betas) < 1e6) or not np.all(np.isfinite(spreads)):
        reason = "mean-value has no answer: the limit state is flat or undefined at the means. Use another method."
        return declined("flat-at-mean", reason)
    beta, weakest = float(betas[0]), gradients[np.argmin(betas)]
    if limit_state.is_system:
        planes = [Plane(-row / spread, each) for row, spread, each in zip(rotated, spreads, betas, strict=True)]
        beta = beta_of(system_probability(planes, limit_state.system))
    alpha = dict(zip(space.names, (-weakest / np.linalg.norm(weakest) + 0.0).tolist(), strict=True))
    message = (
        f"{', '.join(stand_ins)}: no finite mean and sd, so mean-value takes those of the normal distribution that "
        "matches at the median. Prefer another method."
    )
    return Estimate(
        beta=beta,
        alpha=None if limit_state.is_system else alpha,
        cautions=[Caution("stand-in-moments", message)] if stand_ins else [],
    )


def _second_moments(space: Space) -> tuple[Floats, Floats, list[str]]:
    """Means, sds, and the variables for which others had to stand in, as they do for any wave period."""
    moments = {name: variable.moments() for name, variable in space.variables.items()}
    for (height, period), wave in space.waves.items():
        moments[height], moments[period] = moments_of(wave.height), (np.inf, np.inf)
    means, sds = np.array([moments[name] for name in space.names], dtype=np.float64).T
    lacking = ~np.isfinite(sds)
    if lacking.any():
        medians, slopes = linearise(lambda u: np.array(list(space.values(u).values())), np.zeros(space.size))
        means[lacking], sds[lacking] = medians[lacking], np.linalg.norm(slopes, axis=1)[lacking]
    return means, sds, [name for name, lacks in zip(space.names, lacking, strict=True) if lacks]
