import numpy as np
import pytest
from scipy import stats

from wavetail.errors import InputError
from wavetail.reliability.naming import marginal

CASES = [
    ("normal", {"mu": 1, "sigma": 2}, stats.norm(1, 2)),
    ("lognormal", {"mu": 1, "sigma": 0.4}, stats.lognorm(0.4, scale=np.e)),
    ("gumbel", {"location": 5, "scale": 2}, stats.gumbel_r(5, 2)),
    ("gev", {"location": 5, "scale": 2, "shape": 0.2}, stats.genextreme(-0.2, 5, 2)),
    ("gev", {"location": 5, "scale": 2, "shape": -0.1}, stats.genextreme(0.1, 5, 2)),
    ("gev", {"location": 5, "scale": 2, "shape": 1e-12}, stats.gumbel_r(5, 2)),
    ("weibull", {"scale": 3, "shape": 1.5}, stats.weibull_min(1.5, scale=3)),
    ("gamma", {"scale": 3, "shape": 2.5}, stats.gamma(2.5, scale=3)),
    ("exponential", {"rate": 4}, stats.expon(scale=0.25)),
    ("uniform", {"lower": -1, "upper": 3}, stats.uniform(-1, 4)),
]


@pytest.mark.parametrize(("name", "parameters", "peer"), CASES)
def test_values_scores_and_moments_agree_with_scipy(name, parameters, peer):
    built = marginal(name, **parameters)
    z = np.linspace(-5, 5, 41) if name == "uniform" else np.linspace(-9, 9, 73)
    expected = np.where(z < 0, peer.ppf(stats.norm.cdf(z)), peer.isf(stats.norm.sf(z)))
    assert built.value(z) == pytest.approx(expected, rel=1e-9)
    assert built.value(0.0) == pytest.approx(peer.median())
    assert built.score(expected) == pytest.approx(z, abs=1e-7)
    assert built.moments() == pytest.approx((peer.mean(), peer.std()), rel=1e-9)
    shape = parameters["shape"] if name == "gev" else None
    again = marginal(name, mean=peer.mean(), sd=peer.std(), shape=shape)
    assert again.parameters == pytest.approx(built.parameters, rel=1e-8, abs=1e-12)


def test_a_location_shifts_and_cov_stands_for_sd():
    shifted = marginal("weibull", mean=10, cov=0.2, location=4)
    assert shifted.moments() == pytest.approx((10, 2))
    assert shifted.score(3) == -np.inf
    assert marginal("exponential", mean=2).parameters == {"scale": 2, "location": 0}


@pytest.mark.parametrize(
    ("name", "numbers", "field"),
    [
        ("normal", {"mean": 1}, "X/sd"),
        ("normal", {"mean": 1, "sd": 0}, "X/sd"),
        ("lognormal", {"mean": -1, "sd": 1}, "X/mean"),
        ("lognormal", {"mu": 1000, "sigma": 1}, "X"),
        ("gumbel", {"mean": 1, "sd": 1, "scale": 2}, "X/scale"),
        ("gev", {"mean": 1, "sd": 1}, "X/shape"),
        ("weibull", {"scale": 1, "shape": -1}, "X/shape"),
        ("uniform", {"lower": 2, "upper": 1}, "X/upper"),
    ],
)
def test_errors_name_the_parameter(name, numbers, field):
    with pytest.raises(InputError) as raised:
        marginal(name, "X", **numbers)
    assert raised.value.field == field
