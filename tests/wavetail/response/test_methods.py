from dataclasses import astuple, replace
from datetime import timedelta

import numpy as np
import pytest
from scipy import stats

from tests.support.response import OSCILLATOR, gaussian_rate, simulation
from wavetail.errors import InputError
from wavetail.records.record import Series
from wavetail.response.clusters import find_clusters, fit_clusters
from wavetail.response.crossings import count_upcrossings
from wavetail.response.failure import LongTerm
from wavetail.response.maxima import count_failures, fit_block_maxima
from wavetail.response.processes import Independent
from wavetail.response.recorded import tally_records
from wavetail.response.upcrossing import fit_upcrossings

SECOND = timedelta(seconds=1)


@pytest.fixture(scope="module")
def exponential():
    """Example 2: the maximum of 1000 values has the distribution (1 - exp(-z))^1000."""
    return simulation(Independent("exponential"), 1000, 1000).run()


@pytest.fixture(scope="module", params=[fit_upcrossings, fit_block_maxima, fit_clusters])
def model(request, exponential):
    return request.param(exponential)


def test_each_fit_covers_the_exact_probability_and_level(model):
    for row in model.failure_probabilities([5, 7, 9, 12], 1000):
        assert row.lower <= 1 - (1 - np.exp(-row.level)) ** 1000 <= row.upper
    (row,) = model.target_levels(1e-3, 1000)
    assert row.lower < np.log(1e6) < row.upper
    assert row.level == pytest.approx(np.log(1e6), rel=0.1)


def test_levels_and_probabilities_are_inverses_down_to_1e_minus_20(model):
    for target in model.target_levels([0.5, 1e-4, 1e-12, 1e-20], 1000):
        at_lower, at_level = model.failure_probabilities([target.lower, target.level], 1000)
        assert at_level.pf == pytest.approx(target.probability, rel=1e-9, abs=0)
        assert at_lower.lower == pytest.approx(target.probability, rel=1e-6, abs=0)


def test_probabilities_fall_and_stay_inside_their_limits_at_every_level(model):
    levels = np.concatenate([[-1e100], np.linspace(-5, 60, 500), [1e100]])
    _, pf, lower, upper = np.array([astuple(row) for row in model.failure_probabilities(levels, 30)]).T
    assert np.all((lower >= 0) & (lower <= pf) & (pf <= upper) & (upper <= 1))
    assert np.all(np.diff([pf, lower, upper]) <= 0)
    assert pf[0] > 0.99


def test_a_rescaled_gev_gives_the_tiny_probabilities_of_scipy():
    model = fit_block_maxima(simulation(Independent("gev", shape=0.2), 100, 2000).run())
    fitted = model.parameters(1000)
    # Example 2: the maximum of 1000 such values is a GEV with these parameters.
    assert (fitted["location"], fitted["scale"]) == pytest.approx((14.9054, 3.9811), rel=0.07)
    longer = stats.genextreme(-fitted["shape"], fitted["location"], fitted["scale"])
    assert model.failure_probabilities(longer.isf(1e-20), 1000)[0].pf == pytest.approx(1e-20, rel=1e-10, abs=0)


def test_the_limits_of_a_gev_level_are_those_of_its_profile_likelihood(exponential):
    model = fit_block_maxima(exponential)
    (row,) = model.target_levels(1e-5, 1000)
    expected = np.ravel(model.estimate.profile_limits(-np.log(-np.log1p([-1e-5])), 0.95))
    assert (row.lower, row.upper) == pytest.approx(expected, rel=1e-3)


def test_counted_rates_follow_rice_and_their_band_is_that_of_eq_9():
    histories = simulation(OSCILLATOR, 10_000, 100, step=0.1).run()
    counted = count_upcrossings(histories)
    levels = np.array([0.1, 0.3, 0.5])
    assert counted.at(levels)[0] == pytest.approx(gaussian_rate(levels), rel=0.08)
    each = histories.tally.upcrossings[:, 100] / 1000
    assert counted.rates[1:, 100] == pytest.approx(stats.t.interval(0.95, 99, each.mean(), stats.sem(each)))


def test_the_tail_marker_rises_above_a_bend():
    def stiffening(values):
        return np.maximum(values["X"], 2 * values["X"] - 0.4)

    histories = replace(simulation(OSCILLATOR, 10_000, 100, step=0.1), combine=stiffening).run()
    assert fit_upcrossings(histories, marker=0.2, resamples=50).misfit > 10
    assert fit_upcrossings(histories, resamples=50).marker > 0.4


def test_counting_has_exact_binomial_limits(exponential):
    model = count_failures(exponential, 1000)
    some, none = model.failure_probabilities([10, 100], 1000)
    exact = stats.binomtest(int(np.sum(exponential.maxima > 10)), 1000)
    assert (some.pf, some.lower, some.upper) == pytest.approx((exact.statistic, *exact.proportion_ci()))
    assert (none.pf, none.lower, none.upper) == pytest.approx((0, 0, 1 - 0.025**0.001))
    assert np.isnan(model.target_levels(1e-4, 1000)[0].level)
    assert np.isnan(count_failures(exponential, 10).failure_probabilities(3, 10)[0].pf)


def test_values_that_come_in_threes_have_an_extremal_index_of_a_third():
    values = np.random.default_rng(0).standard_exponential(100_000)
    once = fit_clusters(tally_records([Series.regular(values, 3 * SECOND)]), 5.0, 0.0)
    thrice = fit_clusters(tally_records([Series.regular(np.repeat(values, 3), SECOND)]), 5.0, 0.0)
    assert thrice.clusters.extremal_index == pytest.approx(once.clusters.extremal_index / 3)
    assert once.clusters.extremal_index == pytest.approx(1, abs=0.02)
    assert astuple(thrice.target_levels(1e-3, 600)[0]) == pytest.approx(astuple(once.target_levels(1e-3, 600)[0]))


def test_an_echo_joins_its_cluster_unless_the_separation_says_otherwise():
    noise = np.random.default_rng(0).standard_exponential(200_005)
    histories = tally_records([Series.regular(np.maximum(noise[5:], noise[:-5]), SECOND)])
    assert find_clusters(histories, 5.5).extremal_index == pytest.approx(0.5, abs=0.06)
    assert find_clusters(histories, 5.5, 3.0).extremal_index > 0.95
    alone = np.exp(-10 * np.exp(-5.5))  # The chance that no other pair starts within 10 steps.
    assert find_clusters(histories, 5.5, 4.0).extremal_index == pytest.approx(alone / 2, abs=0.015)


def test_the_threshold_falls_midway_between_rounded_readings():
    values = np.round(np.random.default_rng(0).standard_normal(20_000), 1)
    assert find_clusters(tally_records([Series.regular(values, SECOND)])).threshold % 0.1 == pytest.approx(0.05)


def test_rates_add_over_sea_states_and_margins_add_in_quadrature(model):
    levels = np.array([9.0])
    (rate,), (lower,), (upper,) = model.rates(levels)
    expected = 0.7 * rate + 0.5 * np.array([0, lower - rate, upper - rate])
    assert LongTerm([model, model], [0.3, 0.4]).rates(levels)[:, 0] == pytest.approx(expected)


@pytest.mark.parametrize(("fit", "field"), [(fit_upcrossings, "tail_marker"), (fit_clusters, "threshold")])
@pytest.mark.parametrize("start", [-1.0, 50.0])
def test_a_tail_that_starts_outside_the_data_is_refused(exponential, fit, field, start):
    with pytest.raises(InputError) as caught:
        fit(exponential, start)
    assert caught.value.field == field


@pytest.mark.parametrize("fit", [fit_upcrossings, fit_block_maxima, fit_clusters])
def test_a_few_cycles_give_no_fit(fit):
    with pytest.raises(InputError, match="cycles"):
        fit(simulation(OSCILLATOR, 200, 1, step=0.1).run())
