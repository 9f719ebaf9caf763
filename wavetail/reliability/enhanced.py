"""Enhanced Monte Carlo (Yu, Wu and Naess, Eqs. 1-7).

The weakened margin M - m (1 - lambda) fails often for a small lambda and is the real one at 1. Its failure
probability is counted over lambda, fitted by q exp(-a (lambda - b)^c), and read at 1. m is the margin's median size.
The paper keeps b above 0. Here it is free, as that bound biases beta by about 0.1 at 4.5 for a normal margin.
"""

import numpy as np

from wavetail.arrays import Floats, Integers
from wavetail.errors import InputError
from wavetail.extremes.tail_curve import band_weights, fit_tail_curve, fit_tail_curves
from wavetail.reliability.estimate import Estimate, beta_of, declined
from wavetail.reliability.limit_state import LimitState

BINS = 4096
_LEVELS = 40
_RESAMPLES = 200
# The fit starts at the weakest tenth of the samples, or at this many if that is further out.
_MARKER_COUNT = 10_000
_COMMONEST = 0.25


def histogram(limit_state: LimitState, g: Floats) -> Integers:
    """The samples by the greatest lambda at which they fail, in steps of 1 / BINS. The last bin is the failures."""
    scale = 1.0 if limit_state.is_system else limit_state.scales[0]
    steps = np.ceil(np.maximum(g[g < scale], 0) * (BINS / scale))
    return np.bincount(np.minimum(steps, BINS).astype(np.int64), minlength=BINS + 1)[::-1]


def enhanced_monte_carlo(bins: Floats, samples: int, confidence: float, seed: int) -> Estimate:
    """`samples` is the number on which g was defined. The interval is a bootstrap, and covers sampling error only."""
    failing = np.cumsum(bins[::-1])[::-1]
    if failing[-1] > _COMMONEST * samples / 1.5:
        return declined("not-rare", "enhanced-monte-carlo has no answer: failure is not rare. Use monte-carlo.")
    marker = min(max(min(_MARKER_COUNT, samples / 10), 30 * failing[-1]), _COMMONEST * samples)
    usable = np.flatnonzero((failing <= marker) & (failing >= 4))
    steps = np.unique(np.linspace(usable[0], usable[-1], _LEVELS).astype(int)) if usable.size else usable
    levels, pf = steps / BINS, failing[steps] / max(samples, 1)
    margin = 1.96 * np.sqrt(pf * (1 - pf) / max(samples, 1))
    try:
        curve = fit_tail_curve(levels, pf, pf - margin, pf + margin)
    except InputError:
        reason = "enhanced-monte-carlo has no answer: too few samples lie in the tail of g. Use more samples."
        return declined("no-tail-fit", reason)
    if (estimate := float(curve.rate(1.0))) == 0:
        reason = "enhanced-monte-carlo has no answer: its curve falls to zero before failure. Read monte-carlo's limit."
        return declined("no-failures", reason)
    # Resample the counts between the levels, and add them up again.
    between = -np.diff([1.0, *pf, 0.0])
    drawn = np.random.default_rng(seed).multinomial(samples, between, _RESAMPLES)
    resampled = np.cumsum(drawn[:, :0:-1], axis=1)[:, ::-1] / samples
    refits = fit_tail_curves(levels, resampled, band_weights(pf - margin, pf + margin))
    tails = [(1 - confidence) / 2, (1 + confidence) / 2]
    lower, upper = np.quantile([estimate, *(float(each.rate(1.0)) for each in refits if each)], tails)
    return Estimate(
        beta=beta_of(estimate),
        beta_lower=beta_of(max(upper, estimate)),
        beta_upper=beta_of(min(lower, estimate)),
        parameters={**curve.parameters, "first_lambda": float(levels[0]), "last_lambda": float(levels[-1])},
    )
