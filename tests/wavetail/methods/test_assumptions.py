"""What the fits make of records that break their assumptions."""

from datetime import timedelta

import numpy as np
import pytest
from scipy import optimize, stats

import wavetail
from tests.support.seas import after, daily_level, steady_sea, warned, with_values
from wavetail.clock import month_of
from wavetail.errors import InputError
from wavetail.extremes.estimation import estimate
from wavetail.records.record import Series

SEA = steady_sea()
STEPPED = daily_level(30, lambda years: years >= 25)


def hundred_years(fit):
    return fit.levels[-1].level


@pytest.mark.parametrize("method", ["pot", "gev", "acer", "hermite", "seasonal_gev"])
def test_every_fit_warns_of_a_step_and_so_does_its_model(method):
    fit = getattr(wavetail, method)(with_values(SEA, SEA.values * np.where(after(SEA, "1992"), 1, 1.25)))
    for answer in (fit, fit.return_levels([20]), fit.exceedance(12)):
        assert "step-change" in [each.code for each in answer.warnings][:2]


def test_years_on_a_new_datum_are_not_one_storm():
    assert hundred_years(wavetail.pot(STEPPED)) == pytest.approx(1.40, abs=0.06)
    with pytest.raises(InputError, match=r"one storm of 5 years, as the record's level shifts on 2015-01"):
        wavetail.pot(STEPPED, threshold=0.25)


def test_a_level_that_the_record_passes_for_months_is_a_failure():
    fit = wavetail.gev(STEPPED, distribution="gumbel")
    assert "days of the record itself" in fit.failure
    assert fit.warnings[0].code == "implausible-level"
    assert "fit-failed" in repr(fit)


def test_a_far_period_alone_does_not_fail_a_fit():
    fit = wavetail.gev(SEA, shape=0.15, return_periods=[100, 1e6])
    assert fit.failure is None
    assert " m, is outside the credible range" in warned(fit)["implausible-level"]


@pytest.mark.parametrize(("asked", "meant"), [(5.99, 5.75), (5.5, 5.75), (6, 6.25)])
def test_a_fit_of_rounded_values_is_that_of_the_true_ones(asked, meant):
    fit = wavetail.pot(with_values(SEA, (2 * SEA.values).round() / 2), threshold=asked)
    exact = wavetail.pot(SEA, threshold=meant)
    assert fit.parameters["threshold"] == meant
    assert hundred_years(fit) == pytest.approx(hundred_years(exact), rel=0.04)
    assert "rounded to 0.5 m" in warned(fit)["rounded-values"]


def test_storms_alone_give_the_level_of_the_whole_record():
    storms, whole = SEA.take(SEA.values > 5), hundred_years(wavetail.pot(SEA, threshold=5))
    stated, assumed = wavetail.pot(storms, threshold=5, years_observed=25), wavetail.pot(storms, threshold=5)
    assert (hundred_years(stated), stated.sample.years_observed) == pytest.approx((whole, 25))
    assert hundred_years(assumed) == pytest.approx(whole, rel=0.005)
    assert "years_observed" in warned(assumed)["storms-only"]
    assert not any("years_observed" in message for message in warned(stated).values())
    with pytest.raises(InputError, match="only storms"):
        wavetail.acer(storms)


def test_stated_years_correct_the_storm_rate_of_one_season():
    winters = SEA.take(np.isin(month_of(SEA.time), (11, 12, 1, 2)))
    fit = wavetail.pot(winters, threshold=6, years_observed=25)
    assert fit.parameters["rate"] == fit.sample.size / 25
    assert "seasonal-imbalance" in warned(wavetail.pot(winters, threshold=6)).keys() - warned(fit).keys()
    with pytest.raises(InputError, match="cover 25 years"):
        wavetail.pot(SEA, years_observed=5)


@pytest.mark.parametrize(
    ("method", "options"),
    [
        ("compare", {"years_observed": 25, "methods": ["pot", "acer"]}),
        ("mixture", {"extremes": {"years_observed": 25}, "arma": [1, 0]}),
    ],
)
def test_stated_years_reach_the_storms_of_other_kinds(method, options):
    winters = SEA.take(np.isin(month_of(SEA.time), (11, 12, 1, 2)))
    fit = getattr(wavetail, method)(winters, **options)
    assert fit.parameters == wavetail.pot(winters, years_observed=25).parameters
    assert (fit.sample.years_observed, "seasonal-imbalance" in warned(fit)) == (25, False)


def test_each_value_of_an_undated_list_is_a_storm():
    peaks = Series.regular(3 + np.random.default_rng(0).exponential(1, 300), timedelta(hours=1))
    assert wavetail.pot(peaks, threshold=3, years_observed=100).parameters["rate"] == 3


@pytest.mark.parametrize(("method", "interval"), [("pot", "delta"), ("gev", "delta"), ("acer", "bootstrap")])
def test_no_level_or_limit_of_a_wave_height_is_negative(method, interval):
    calms = with_values(SEA, SEA.values - SEA.values.min() + 0.001)
    fit = getattr(wavetail, method)(calms, tail="lower", interval=interval, return_periods=[10, 1000])
    for rows in (fit.levels, fit.return_levels([500])):
        assert min(row.lower for row in rows) == 0
        assert all(row.lower <= row.level <= row.upper for row in rows)
    assert fit.exceedance(-0.01).probability == 0


@pytest.mark.parametrize("maxima", [True, False])
@pytest.mark.parametrize("shape", [-0.6, -0.1, 0.3])
def test_a_fixed_shape_gives_scipys_fit_and_profile(maxima, shape):
    sample = np.random.default_rng(2).exponential(1.3, 60)
    fitted = estimate(sample, maxima, False, shape=shape)

    def cost(location, scale):
        law = stats.genextreme(-shape, location, scale) if maxima else stats.genpareto(shape, 0, scale)
        return min(-law.logpdf(sample).sum(), 1e9) if scale > 0 else 1e9

    best = optimize.minimize(lambda x: cost(*x), [1, 8], method="Nelder-Mead", options={"xatol": 1e-6, "fatol": 1e-8})
    assert (fitted.shape, fitted.scale) == pytest.approx((shape, best.x[1]), rel=1e-4)
    growth = np.expm1(shape * 5) / shape
    for (limit,) in fitted.profile_limits(np.array([5.0]), 0.95):
        scales = fitted.scale * np.geomspace(0.6, 1.6, 150) if maxima else [limit / growth]
        least = min(cost(limit - scale * growth, scale) for scale in scales)
        assert least - best.fun == pytest.approx(1.9207, abs=0.03)


@pytest.mark.parametrize(("method", "shapeless"), [("gev", "gumbel"), ("pot", "exponential")])
def test_a_fixed_shape_is_kept_by_every_estimator(method, shapeless):
    fit, same = getattr(wavetail, method), {"threshold": 6} if method == "pot" else {}
    for estimator in ("mle", "l-moments"):
        fixed = fit(SEA, shape=-0.1, estimator=estimator, resamples=50)
        assert fixed.parameters["shape"] == -0.1
        assert "shape" not in fixed.standard_errors
    assert fit(SEA, shape=0, **same).levels == fit(SEA, distribution=shapeless, **same).levels
    with pytest.raises(InputError, match="A fixed shape needs"):
        fit(SEA, shape=0.1, distribution=shapeless)


def test_a_mean_year_of_days_is_a_year():
    days, year = wavetail.gev(SEA, block="365.2425d"), wavetail.gev(SEA)
    assert (days.levels, days.warnings) == (year.levels, year.warnings)
    assert "sub-annual-blocks" not in warned(wavetail.gev(SEA, block="365d"))


def test_acers_interval_allows_for_the_form_of_its_curve_only_beyond_the_data():
    model = wavetail.acer(SEA, resamples=50).model
    plain = type(model)(**{**vars(model), "form_error": 0.0})
    (often, rare), (plain_often, plain_rare) = (each.return_levels([1, 100], resamples=50) for each in (model, plain))
    assert often == plain_often
    assert rare.lower < plain_rare.lower < plain_rare.upper < rare.upper
