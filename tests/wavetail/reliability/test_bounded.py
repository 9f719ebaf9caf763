import numpy as np
import pytest
from scipy import stats
from scipy.special import ndtr

from wavetail.errors import InputError
from wavetail.reliability.bounded import with_mean
from wavetail.reliability.naming import marginal

SCORES = np.linspace(-4, 4, 17)


@pytest.mark.parametrize(
    ("given", "peer"),
    [
        ({"distribution": "beta", "alpha": 2, "beta": 5}, stats.beta(2, 5)),
        ({"distribution": "beta", "mean": 5, "sd": 1, "lower": 2, "upper": 8}, stats.beta(4, 4, 2, 6)),
        ({"distribution": "normal", "mean": 1, "sd": 2, "lower": 0}, stats.truncnorm(-0.5, np.inf, 1, 2)),
        ({"distribution": "normal", "mean": 0, "sd": 1, "truncate": {"lower": 9, "upper": 10}}, stats.truncnorm(9, 10)),
        ({"distribution": "exponential", "scale": 2, "lower": -1, "upper": 3}, stats.truncexpon(1.5, 0, 2)),
        ({"distribution": "weibull", "scale": 1, "shape": 2, "lower": 1, "upper": 2}, stats.truncweibull_min(2, 1, 2)),
        ({"distribution": "uniform", "lower": 0, "upper": 4, "truncate": {"upper": 1}}, stats.uniform()),
        ({"distribution": "beta", "alpha": 2, "beta": 1, "truncate": {"upper": 0.5}}, stats.beta(2, 1, 0, 0.5)),
    ],
)
def test_against_scipy(given, peer):
    found = marginal(**given)
    assert found.value(SCORES) == pytest.approx(peer.ppf(ndtr(SCORES)), rel=1e-7)
    assert found.score(found.value(SCORES)) == pytest.approx(SCORES, abs=1e-6)
    assert found.moments() == pytest.approx((peer.mean(), peer.std()), rel=1e-6)
    assert np.isfinite(found.value(np.linspace(-37, 37, 75))).all()


def test_truncation_tames_a_tail_with_no_moments():
    found = marginal("gev", location=0, scale=1, shape=1.2, upper=10)
    assert found.moments()[0] == pytest.approx(stats.genextreme(-1.2).expect(ub=10, conditional=True), rel=1e-5)


@pytest.mark.parametrize(
    ("given", "words"),
    [
        ({"distribution": "beta", "mean": 2, "sd": 0.1}, "between lower and upper"),
        ({"distribution": "beta", "mean": 0.5, "sd": 0.6}, "sd under 0.5"),
        ({"distribution": "lognormal", "mean": 1, "sd": 1, "upper": -1}, "no probability"),
        ({"distribution": "normal", "mean": 1, "sd": 1, "lower": 2, "upper": 1}, "above the lower"),
    ],
)
def test_refusals(given, words):
    with pytest.raises(InputError, match=words):
        marginal(**given)


@pytest.mark.parametrize("family", ["normal", "lognormal", "gumbel", "weibull", "gamma", "uniform", "beta"])
def test_a_moved_mean_keeps_the_sd_or_the_cov(family):
    given = marginal(family, mean=0.4, sd=0.1)
    assert with_mean(given, 0.6, keep_cov=False).moments() == pytest.approx((0.6, 0.1))
    assert with_mean(given, 0.6, keep_cov=True).moments() == pytest.approx((0.6, 0.15))


def test_a_moved_mean_leaves_a_truncation_where_it_is():
    moved = with_mean(marginal("normal", mean=1, sd=1, lower=0), 2, keep_cov=False)
    assert moved.parameters == {"mu": 2, "sigma": 1, "truncated_below": 0}
