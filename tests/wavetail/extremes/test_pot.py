from datetime import timedelta

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx
from scipy.stats import weibull_min

from wavetail.extremes.pot import fit_pot
from wavetail.extremes.storms import extremal_index, storm_peaks
from wavetail.records.record import Series

HOUR, DAY, NONE = timedelta(hours=1), timedelta(days=1), timedelta()


@given(st.lists(st.sampled_from([np.nan, 0, 1, 2, 3, 4]), min_size=1, max_size=60), st.integers(0, 4))
def test_storms_equal_a_plain_loop(values, hours):
    storms, last = [], -99
    for hour, value in enumerate(values):
        if value > 1:
            storms.append(value if hour - last > hours else max(value, storms.pop()))
            last = hour
    assert storm_peaks(Series.regular(values, HOUR), 1, hours * HOUR).values.tolist() == storms


def test_a_hole_in_the_record_does_not_lower_the_rate():
    values = np.random.default_rng(0).exponential(size=20 * 365)
    holed = np.concatenate([values[:3650], np.full(3650, np.nan), values[3650:]])
    whole, broken = (fit_pot(storm_peaks(Series.regular(each, DAY), 3, NONE)) for each in (values, holed))
    assert broken.parameters == approx(whole.parameters)


def test_weibull_excesses_match_scipy():
    excesses = weibull_min.rvs(1.4, scale=2, size=200, random_state=1)
    fit = fit_pot(storm_peaks(Series.regular(5 + excesses, 30 * DAY), 5), "weibull")
    shape, _, scale = weibull_min.fit(excesses, floc=0)
    assert (fit.parameters["shape"], fit.parameters["scale"]) == approx((shape, scale), rel=1e-4)
    assert fit.neg_log_likelihood == approx(weibull_min.nnlf((shape, 0, scale), excesses), abs=1e-5)
    assert fit.standard_errors["shape"] == approx(0.78 * shape / np.sqrt(200), rel=0.05)
    assert fit.level(0.01) == approx(5 + weibull_min.isf(0.01 / fit.storm_rate, shape, scale=scale), rel=1e-4)


@pytest.mark.parametrize("distribution", ["gpd", "exponential", "weibull"])
@pytest.mark.parametrize("interval", ["profile", "delta", "bootstrap"])
def test_the_lower_tail_mirrors_the_upper_and_rates_invert_levels(distribution, interval):
    values = np.random.default_rng(2).gamma(2, size=5000)
    upper = fit_pot(storm_peaks(Series.regular(values, DAY), 5), distribution)
    lower = fit_pot(storm_peaks(Series.regular(-values, DAY), -5, tail="lower"), distribution)
    (high,), (low,) = (fit.return_levels(50, interval=interval) for fit in (upper, lower))
    assert high.lower < high.level < high.upper
    assert (low.level, low.lower, low.upper) == approx((-high.level, -high.upper, -high.lower))
    assert lower.exceedance(low.level, years=50).probability == approx(1 - np.exp(-1))


def test_the_conventions_are_linked_by_the_poisson_law():
    fit = fit_pot(storm_peaks(Series.regular(np.random.default_rng(3).exponential(size=5000), DAY), 3))
    annual = fit.return_levels(2, "annual-probability")[0].level
    assert annual == approx(fit.return_levels(1 / np.log(2), "recurrence")[0].level)


def test_the_extremal_index_of_a_moving_maximum_is_one_over_its_width():
    noise = np.random.default_rng(4).random(200_003)
    values = np.lib.stride_tricks.sliding_window_view(noise, 4).max(axis=1)
    assert extremal_index(Series.regular(values, HOUR), 0.995) == approx(0.25, abs=0.03)
