import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx
from scipy.optimize import minimize
from scipy.stats import chi2, genextreme, genpareto, lmoment

from wavetail.errors import InputError
from wavetail.extremes.estimation import estimate
from wavetail.extremes.goodness import anderson_darling
from wavetail.extremes.lmoments import l_moments
from wavetail.extremes.variate import growth


def law(maxima, shape):
    return genextreme(-shape, 7, 1.1) if maxima else genpareto(shape, 0, 1.1)


def draw(maxima, shape, size, seed):
    return law(maxima, shape).rvs(size, random_state=seed)


def nll(sample, maxima, location, scale, shape):
    return genextreme.nnlf((-shape, location, scale), sample) if maxima else genpareto.nnlf((shape, 0, scale), sample)


@pytest.mark.parametrize("shape", [-0.3, 0.0, 0.5])
@pytest.mark.parametrize("maxima", [True, False])
def test_the_optimum_is_no_worse_than_scipys(maxima, shape):
    sample = draw(maxima, shape, 60, 1)
    fitted = estimate(sample, maxima, True)
    peer, location, scale = genextreme.fit(sample, -shape, loc=7) if maxima else genpareto.fit(sample, floc=0)
    assert fitted.neg_log_likelihood == approx(nll(sample, maxima, *fitted.theta), rel=1e-12)
    assert fitted.neg_log_likelihood <= nll(sample, maxima, location, scale, -peer if maxima else peer) + 1e-9


@pytest.mark.parametrize(("maxima", "variate"), [(True, -0.5), (True, 0.37), (True, 4.6), (False, 1.0), (False, 6.0)])
@pytest.mark.parametrize("shape", [-0.2, 0.3])
def test_profile_limits_are_where_an_independent_search_finds_the_chi_square_drop(maxima, variate, shape):
    sample = draw(maxima, shape, 35, 2)
    fitted = estimate(sample, maxima, True)
    for (limit,) in fitted.profile_limits(np.array([variate]), 0.95):

        def pinned(free, limit=limit):
            scale = free[1] if maxima else limit / growth(variate, free[0])
            return min(nll(sample, maxima, limit - scale * growth(variate, free[0]), scale, free[0]), 1e9)

        starts = [[start, fitted.scale] for start in (0.0, fitted.shape + 0.3)]
        least = min(minimize(pinned, start, method="Nelder-Mead", tol=1e-6).fun for start in starts)
        assert 2 * (least - fitted.neg_log_likelihood) == approx(chi2.ppf(0.95, 1), abs=1e-4)


@given(st.integers(0, 999), st.booleans(), st.floats(-0.6, 1), st.integers(8, 60), st.sampled_from([1e-6, 1e3, 1e9]))
def test_a_change_of_unit_scales_levels_and_limits(seed, maxima, shape, size, unit):
    sample, variate = draw(maxima, round(shape, 3), size, seed), np.array([4.6])
    plain, scaled = estimate(sample, maxima, True), estimate(unit * sample, maxima, True)
    assert scaled.estimator == plain.estimator
    assert scaled.quantile(variate) == approx(unit * plain.quantile(variate), rel=1e-5)
    if plain.estimator == "mle":
        lower, upper = plain.profile_limits(variate, 0.95)
        assert lower < plain.quantile(variate) < upper
        assert np.ravel(scaled.profile_limits(variate, 0.95)) == approx(unit * np.ravel([lower, upper]), rel=1e-4)


def test_l_moments_equal_scipys():
    sample = draw(True, 0.1, 50, 3)
    assert l_moments(sample) == approx(lmoment(sample, [1, 2, 3, 4], standardize=False))


@pytest.mark.parametrize("shape", [-0.3, 0.0, 0.25])
@pytest.mark.parametrize("maxima", [True, False])
def test_l_moment_fits_recover_the_law_from_its_quantiles(maxima, shape):
    fitted = estimate(law(maxima, shape).ppf((np.arange(100_000) + 0.5) / 100_000), maxima, True, "l-moments")
    assert fitted.theta == approx([7 * maxima, 1.1, shape], abs=1e-3)


def test_a_likelihood_with_no_maximum_falls_back_unless_it_was_asked_for():
    crowded_at_the_top = 10 - np.array([0, 0.01, 0.02, 0.05, 0.2, 1, 3])
    assert estimate(crowded_at_the_top, True, True).estimator == "l-moments"
    with pytest.raises(InputError, match="no maximum"):
        estimate(crowded_at_the_top, True, True, "mle")


def test_goodness_of_fit_rejects_a_wrong_law_but_not_rounding():
    heavy = draw(False, 0.5, 300, 4)
    assert anderson_darling(estimate(heavy, False, False)).p_value < 0.01
    rounded = [np.floor(4 * draw(False, 0, 300, seed)) / 4 + 0.125 for seed in range(10)]
    assert sum(anderson_darling(estimate(each, False, True)).p_value < 0.05 for each in rounded) <= 1
