import numpy as np
import pytest
from pytest import approx
from scipy.stats import genextreme, genpareto

from wavetail.extremes.likelihood import evaluate
from wavetail.extremes.variate import growth, growth_slope, reduced_variate

SHAPES = [-0.3, -1e-3, -1e-9, 0.0, 1e-12, 9e-4, 0.4]
SAMPLE = np.linspace(0.1, 2.9, 15)


def value_and_derivatives(theta, maxima):
    gradient, hessian = np.zeros(3), np.zeros((3, 3))
    return evaluate(SAMPLE, maxima, theta, gradient, hessian), gradient, hessian


@pytest.mark.parametrize("shape", SHAPES)
@pytest.mark.parametrize("maxima", [True, False])
def test_likelihood_and_derivatives_are_exact_through_shape_zero(shape, maxima):
    theta = np.array([0.05, 1.2, shape])
    value, gradient, hessian = value_and_derivatives(theta, maxima)
    peer = genextreme(-shape, 0.05, 1.2) if maxima else genpareto(shape, 0.05, 1.2)
    assert value == approx(-peer.logpdf(SAMPLE).sum(), rel=1e-12)
    for index, step in enumerate(1e-5 * np.eye(3)):
        above, below = value_and_derivatives(theta + step, maxima), value_and_derivatives(theta - step, maxima)
        assert gradient[index] == approx((above[0] - below[0]) / 2e-5, rel=1e-5)
        # The difference quotient has a round-off error near 1e-10, which matters where the truth is 0.
        assert hessian[index] == approx((above[1] - below[1]) / 2e-5, rel=1e-5, abs=1e-9)


def test_a_value_outside_the_support_has_no_likelihood():
    assert value_and_derivatives(np.array([0.0, 1.0, -0.5]), True)[0] == np.inf


@pytest.mark.parametrize("shape", SHAPES)
def test_growth_is_the_gpd_quantile_and_inverts(shape):
    variate = np.array([0.0, 0.5, 5.0, 20.0])
    assert growth(variate, shape) == approx(genpareto.isf(np.exp(-variate), shape), rel=1e-12)
    assert reduced_variate(growth(variate, shape), shape) == approx(variate, rel=1e-10)
    slope = (growth(variate, shape + 1e-6) - growth(variate, shape - 1e-6)) / 2e-6
    assert growth_slope(variate, shape) == approx(slope, rel=1e-6)


def test_the_variate_is_infinite_past_a_bound():
    assert reduced_variate([3.0, -3.0], [-0.5, 0.5]).tolist() == [np.inf, -np.inf]
