from dataclasses import replace
from itertools import combinations

import numpy as np
import pytest
from pytest import approx
from scipy.stats import genextreme

from tests.support.seasonal import TERMS, drawn_sample
from wavetail.errors import InputError
from wavetail.extremes.estimation import estimate
from wavetail.extremes.seasonal.likelihood import evaluate
from wavetail.extremes.seasonal.sample import seasonal_maxima, seasonal_sample
from wavetail.extremes.seasonal.search import Failure, Models, Solution
from wavetail.extremes.seasonal.terms import NAMES, SEASONAL_TERMS, basis, in_order, parameters_at
from wavetail.records.reading import read_paths

EVERY_MODEL = [terms for size in range(8) for terms in combinations(SEASONAL_TERMS, size)]


def test_the_likelihood_is_scipys_and_its_derivatives_are_its_slopes():
    sample = drawn_sample(20)
    fitted = Models(sample).require([*SEASONAL_TERMS, "scale-trend"])
    free, theta = fitted.free, fitted.theta * 1.02

    def at(point):
        gradient, hessian = np.empty(free.size), np.empty((free.size, free.size))
        return evaluate(sample.maxima, sample.rows, free, point, gradient, hessian), gradient, hessian

    value, gradient, hessian = at(theta)
    location, scale, shape = parameters_at(theta, sample.rows)
    assert value == approx(-genextreme.logpdf(sample.values, -shape, location, scale).sum(), rel=1e-12)
    for place, step in enumerate(1e-6 * np.eye(theta.size)[free]):
        up, down = at(theta + step), at(theta - step)
        assert gradient[place] == approx((up[0] - down[0]) / 2e-6, rel=1e-5, abs=1e-5)
        assert hessian[place:, place] == approx((up[1] - down[1])[place:] / 2e-6, rel=1e-5, abs=1e-4)


def test_a_constant_shape_alone_is_the_stationary_gev():
    sample = drawn_sample()
    fitted, plain = Models(sample).require(["shape"]), estimate(sample.values, True, True)
    assert fitted.theta[fitted.free] == approx(plain.theta, abs=1e-5)
    assert fitted.covariance == approx(plain.covariance, rel=1e-3)


def assert_sound(models):
    fits = [each for each in map(models.fit, EVERY_MODEL) if isinstance(each, Solution)]
    for fit in fits:
        assert parameters_at(fit.theta, basis(np.linspace(0, 1, 2000)))[1].min() > 0
        assert np.linalg.eigvalsh(fit.covariance).min() > 0
        nested = [other.neg_log_likelihood for other in fits if set(other.terms) <= set(fit.terms)]
        assert fit.neg_log_likelihood == min(nested)
    return len(fits)


@pytest.mark.parametrize("station", [42040, 44005])
def test_all_128_models_of_a_buoy_converge_and_nest(buoy_files, station):
    series = read_paths(buoy_files(station))["hs"]
    for rule in ("keep-high", "drop"):
        assert assert_sound(Models(seasonal_sample(seasonal_maxima(series, incomplete_blocks=rule)))) == 128


def test_models_that_a_short_record_cannot_carry_fail_with_a_reason():
    models = Models(drawn_sample(4, seed=1))
    assert 10 < assert_sound(models) < 128
    assert models.fit(SEASONAL_TERMS) == Failure(tuple(SEASONAL_TERMS), "15 coefficients need 60 maxima")
    with pytest.raises(InputError, match="need 60 maxima") as refusal:
        models.require(SEASONAL_TERMS)
    assert refusal.value.field == "terms"


def test_a_fit_does_not_depend_on_what_was_fitted_before():
    sample = drawn_sample()
    used = Models(sample)
    used.stepwise()
    assert np.array_equal(used.require(TERMS[::-1]).theta, Models(sample).require(TERMS).theta)


def test_stepwise_finds_the_terms_and_ends_where_no_step_helps():
    models = Models(drawn_sample(100))
    path = models.stepwise().path
    chosen = path[-1].solution
    assert set(TERMS) <= set(chosen.terms)
    assert np.all(np.diff([step.solution.aic for step in path]) < 0)
    assert all(models.require(set(chosen.terms) ^ {term}).aic > chosen.aic for term in SEASONAL_TERMS)


def test_stepwise_removes_a_term_that_later_ones_make_needless():
    class Scripted(Models):
        """The shape is the best single term, but only stands in for the two annual cycles."""

        def fit(self, terms):
            gain = 10 * ("location-annual" in terms) + 9 * ("scale-annual" in terms)
            gain = 10 + gain / 2 if "shape" in terms else gain
            return Solution(self.sample, in_order(terms), np.zeros(len(NAMES)), -gain)

    steps = [(step.action, step.term) for step in Scripted(drawn_sample()).stepwise().path[1:]]
    assert steps == [("add", "shape"), ("add", "location-annual"), ("add", "scale-annual"), ("remove", "shape")]


def test_the_search_passes_over_a_seasonal_shape_that_reaches_1():
    sample = drawn_sample()
    shape, noise = 0.7 + 0.7 * np.cos(2 * np.pi * sample.dates), np.random.default_rng(0).gumbel(size=480)
    models = Models(replace(sample, values=np.expm1(shape * noise) / shape))
    selection = models.stepwise()
    assert parameters_at(selection.path[-1].solution.theta, sample.rows)[2].max() < 1
    assert any("rises to 1" in each.reason for each in selection.compared if isinstance(each, Failure))
    assert models.require(["shape", "shape-annual"]).aic < selection.path[-1].solution.aic


@pytest.mark.parametrize(("factor", "datum"), [(1000, 0), (1e-3, 0), (1, 1e4)])
def test_units_and_datum_do_not_matter(factor, datum):
    sample = drawn_sample()
    plain = Models(sample).stepwise().path[-1].solution
    moved = Models(replace(sample, values=factor * sample.values + datum)).stepwise().path[-1].solution
    assert moved.terms == plain.terms
    assert moved.neg_log_likelihood - sample.values.size * np.log(factor) == approx(plain.neg_log_likelihood, abs=1e-6)


def test_a_trend_is_recovered_and_only_it_is_significant():
    models = Models(drawn_sample(60, trend=0.02))
    fitted = models.require([*TERMS, "location-trend", "scale-trend"])
    assert fitted.theta[5] == approx(0.02, abs=0.004)
    location, scale, both = models.effect_tests(fitted)
    assert location.p_value < 1e-6 < 0.05 < scale.p_value
    assert both.degrees_of_freedom == 2
    assert both.statistic == approx(2 * (models.require(TERMS).neg_log_likelihood - fitted.neg_log_likelihood))
