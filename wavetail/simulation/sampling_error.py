"""How far chance can carry counts and samples. These stand in for scipy.stats, which is slow to import."""

from bisect import bisect_left

import numpy as np
from scipy.special import bdtr, gammaln, kolmogorov, xlog1py, xlogy

from wavetail.arrays import Floats


def binomial_quantile(probability: float, trials: int, chance: float) -> int:
    return bisect_left(range(trials), probability, key=lambda count: bdtr(count, trials, chance))


def binomial_p_value(count: int, trials: int, chance: float) -> float:
    """The chance of a count that is no likelier than this one."""
    counts = np.arange(trials + 1)
    ways = gammaln(trials + 1) - gammaln(counts + 1) - gammaln(trials - counts + 1)
    logs = ways + xlogy(counts, chance) + xlog1py(trials - counts, -chance)
    return min(float(np.exp(logs[logs <= logs[count] + 1e-7]).sum()), 1.0)


def kolmogorov_smirnov(one: Floats, other: Floats) -> tuple[float, float]:
    """The greatest distance between two samples' distributions, and its p-value with Stephens' correction."""
    both = np.concatenate([one, other])
    shares = [np.searchsorted(np.sort(each), both, "right") / each.size for each in (one, other)]
    distance, root = float(np.abs(shares[0] - shares[1]).max()), np.sqrt(one.size * other.size / both.size)
    return distance, float(kolmogorov((root + 0.12 + 0.11 / root) * distance))
