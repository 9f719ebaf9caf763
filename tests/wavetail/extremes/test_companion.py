from datetime import timedelta

import numpy as np
import pytest
from pytest import approx
from scipy import stats

from tests.support.seasonal import drawn_sample
from wavetail.errors import InputError
from wavetail.extremes.companion import own_seasonal_fit, regress, regressions
from wavetail.extremes.pairing import values_at
from wavetail.records.record import Series


def pairs(form, size=200, seed=0):
    rng = np.random.default_rng(seed)
    x, noise = rng.uniform(1, 10, size), rng.standard_normal(size)
    return x, 6 + 1.5 * x + noise if form == "linear" else 5 * x**0.6 * np.exp(0.2 * noise)


@pytest.mark.parametrize("form", ["linear", "power"])
def test_a_regression_is_scipys_and_auto_finds_its_form(form):
    x, y = pairs(form)
    chosen = regressions(x, y)[0]
    peer = stats.linregress(*((x, y) if form == "linear" else np.log([x, y])))
    assert chosen.form == form
    assert (chosen.intercept, chosen.a, chosen.correlation) == approx((peer.intercept, peer.slope, peer.rvalue))
    assert chosen.p_value == approx(peer.pvalue, rel=1e-6, abs=0)


@pytest.mark.parametrize("form", ["linear", "power"])
def test_exact_limits_cover_a_new_value_beyond_the_data_where_simplified_ones_do_not(form):
    exact = simplified = 0
    for seed in range(2000):
        x, y = pairs(form, 30, seed)
        seen, new = np.argsort(x)[:10], np.argmax(x)
        found = regress(x[seen], y[seen], form).predict(x[new])
        exact += found.lower < y[new] < found.upper
        simplified += found.simplified_lower < y[new] < found.simplified_upper
    assert exact / 2000 == approx(0.95, abs=0.015)
    assert simplified / 2000 < 0.9


def test_simplified_limits_are_the_thesis_equations():
    line, power = (regress(*pairs("power"), form) for form in ("linear", "power"))
    assert line.predict(8, delta=2.3).simplified_upper == approx(line.b + line.a * 8 + 2.3 * line.rmse)
    assert power.predict(8, delta=2.3).simplified_lower == approx(power.b * 8**power.a / np.exp(2.3 * power.rmse))


def test_residual_checks_tell_the_wrong_form_from_the_right():
    def rejected(form):
        fits = [regress(*pairs("power", seed=seed), form) for seed in range(400)]
        return np.mean([(fit.normality_p < 0.05, fit.constant_variance_p < 0.05) for fit in fits], axis=0)

    assert rejected("power") == approx([0.05, 0.05], abs=0.03)
    assert np.all(rejected("linear") > 0.5)


def test_values_that_are_not_positive_rule_out_the_power_law_only():
    x, y = pairs("linear")
    assert [each.form for each in regressions(x, y - 12)] == ["linear"]
    with pytest.raises(InputError, match="positive"):
        regressions(x, y - 12, "power")


def test_the_cross_check_of_a_falling_companion_is_a_lower_tail():
    sample = drawn_sample()
    assert own_seasonal_fit(sample, 1000 - 3 * sample.values).tail == "lower"
    assert own_seasonal_fit(sample, 3 * sample.values).tail == "upper"


def test_opposed_seasons_do_not_turn_the_cross_check():
    sample = drawn_sample()
    assert own_seasonal_fit(sample, sample.values - 20 * np.cos(2 * np.pi * sample.dates)).tail == "upper"


def test_the_nearest_reading_within_the_tolerance_is_taken():
    series = Series.regular([1, 2, np.nan, np.nan, 5], timedelta(hours=1))
    time = series.time[0] + np.array([-31, -30, 30, 31, 150, 215, 300]).astype("timedelta64[m]")
    assert values_at(series, time, timedelta(minutes=30)) == approx([np.nan, 1, 1, 2, np.nan, 5, np.nan], nan_ok=True)
