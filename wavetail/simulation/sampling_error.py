"""How far chance can carry counts and samples. scipy.stats is slow to import, so each function imports it late."""

from wavetail.arrays import Floats


def binomial_quantile(probability: float, trials: int, chance: float) -> int:
    from scipy.stats import binom

    return int(binom.ppf(probability, trials, chance))


def binomial_p_value(count: int, trials: int, chance: float) -> float:
    """The chance of a count that is no likelier than this one."""
    from scipy.stats import binomtest

    return float(binomtest(count, trials, chance).pvalue)


def kolmogorov_smirnov(one: Floats, other: Floats) -> tuple[float, float]:
    """The greatest distance between two samples' distributions, and its p-value."""
    from scipy.stats import ks_2samp

    test = ks_2samp(one, other)
    return float(test.statistic), float(test.pvalue)
