import numpy as np
import pytest
from pytest import approx
from scipy import stats

from wavetail.simulation.sampling_error import binomial_p_value, binomial_quantile, kolmogorov_smirnov


@pytest.mark.parametrize(("count", "trials", "chance"), [(0, 10, 0.01), (7, 20, 0.5), (1100, 100_000, 0.01), (5, 5, 1)])
def test_the_binomial_is_scipys(count, trials, chance):
    assert binomial_p_value(count, trials, chance) == approx(stats.binomtest(count, trials, chance).pvalue)
    assert [binomial_quantile(p, trials, chance) for p in (0.025, 0.975)] == list(
        stats.binom.interval(0.95, trials, chance)
    )


@pytest.mark.parametrize("shift", [0, 0.3, 0.6])
def test_kolmogorov_smirnov_is_the_exact_test(shift):
    rng = np.random.default_rng(0)
    one, other = rng.gumbel(shift, 1, 30), rng.gumbel(0, 1, 2000)
    exact = stats.ks_2samp(one, other, method="exact")
    assert kolmogorov_smirnov(one, other) == (approx(exact.statistic), approx(exact.pvalue))
