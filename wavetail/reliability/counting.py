"""Monte Carlo: the share of samples that fail."""

from dataclasses import dataclass, replace

import numpy as np
from scipy.special import betaincinv

from wavetail.arrays import Floats, Integers
from wavetail.errors import Caution
from wavetail.reliability.estimate import Estimate, beta_of
from wavetail.reliability.limit_state import LimitState


def count(g: Floats, margins: Floats) -> Integers:
    """Failures and undefined samples: a row for the whole, and for a system one more for each component."""
    rows = [g, *margins] if len(margins) > 1 else [g]
    return np.array([(np.count_nonzero(row <= 0), np.count_nonzero(np.isnan(row))) for row in rows])


@dataclass(frozen=True)
class _Count:
    samples: int
    failures: int
    undefined: int

    def estimate(self, confidence: float) -> Estimate:
        """Clopper and Pearson's exact interval, one-sided if none or all fail.

        The estimate leaves undefined samples out. The lower limit takes them as safe, and the upper as failures.
        """
        n, fewest, most = self.samples, self.failures, self.failures + self.undefined
        tail = (1 - confidence) / (1 if most == 0 or fewest == n else 2)
        lower = betaincinv(fewest, n - fewest + 1, tail) if fewest else 0.0
        upper = betaincinv(most + 1, n - most, 1 - tail) if most < n else 1.0
        return Estimate(
            beta=beta_of(fewest / (n - self.undefined)) if self.undefined < n else np.nan,
            beta_lower=beta_of(upper),
            beta_upper=beta_of(lower),
            variation=(1 / fewest - 1 / n) ** 0.5 if fewest else np.nan,
            **vars(self),
        )


def monte_carlo(limit_state: LimitState, samples: int, counts: Integers, confidence: float) -> Estimate:
    whole, *parts = [_Count(samples, *row).estimate(confidence) for row in counts.tolist()]
    components = dict(zip(limit_state.components, parts, strict=True)) if parts else None
    cautions = []
    if whole.failures == 0 and whole.undefined != samples:
        message = (
            f"None of {samples:,} Monte Carlo samples failed, so there is no beta, only a bound: the probability is "
            f"under {whole.upper:.3g} with {100 * confidence:g}% confidence. Use importance-sampling or more samples."
        )
        cautions.append(Caution("no-failures", message))
    elif whole.pf == 1:
        message = "Every Monte Carlo sample failed, so there is no beta. Failure is g <= 0: check the formula's sign."
        cautions.append(Caution("all-failures", message))
    elif 0 < (whole.failures or 0) < 10:
        message = f"Only {whole.failures} Monte Carlo samples failed. Read the interval, or use importance-sampling."
        cautions.append(Caution("few-failures", message))
    return replace(whole, components=components, cautions=cautions)
