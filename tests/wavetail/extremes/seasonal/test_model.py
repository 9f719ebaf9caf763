from dataclasses import replace

import numpy as np
import pytest
from pytest import approx
from scipy.optimize import minimize
from scipy.stats import chi2, genextreme

from tests.support.seasonal import TERMS, drawn_sample
from wavetail.extremes.blocks import BlockMaxima
from wavetail.extremes.gev import fit_gev
from wavetail.extremes.seasonal.model import fit_seasonal
from wavetail.extremes.seasonal.resampling import anderson_darling
from wavetail.extremes.seasonal.search import Models
from wavetail.extremes.seasonal.terms import SEASONAL_TERMS, basis, parameters_at
from wavetail.extremes.seasonal.windows import WHOLE_YEAR, day_window, month_window, season_window

MID_MONTHS = (np.arange(12) + 0.5) / 12


def fitted(sample, terms=TERMS, effects=()):
    return fit_seasonal(Models(sample), terms, effects)[0]


def laws(theta, rows):
    location, scale, shape = parameters_at(theta, rows)
    return genextreme(-shape, location, scale)


def figures(model, interval=None, periods=(100,)):
    return np.array([(row.level, row.lower, row.upper) for row in model.return_levels(periods, interval=interval)])


@pytest.fixture(scope="module")
def fit():
    return fitted(drawn_sample(), SEASONAL_TERMS)


@pytest.mark.parametrize("period", [1.05, 2, 100, 1e6])
def test_levels_are_monthly_quantiles_and_solve_the_product_rule(fit, period):
    months = laws(fit.solution.theta, basis(MID_MONTHS))
    monthly = [figures(fit.for_month(month), "delta", [period])[0, 0] for month in range(1, 13)]
    assert monthly == approx(months.isf(1 / period))
    annual = figures(fit, "delta", [period])[0, 0]
    summer = figures(fit.over(season_window(5, 8)), "delta", [period])[0, 0]
    assert -np.expm1(months.logcdf(annual).sum()) == approx(1 / period, rel=1e-8)
    assert -np.expm1(months.logcdf(summer)[4:8].sum()) == approx(1 / period, rel=1e-8)
    assert annual > max(monthly)
    assert fit.exceedance(annual).return_period == approx(period)


def test_windows_wrap_and_count_part_months_in_proportion():
    assert [each.month for each in season_window(11, 2)] == [11, 12, 1, 2]
    assert [each.share for each in season_window(4, 6, 16, 10)] == approx([0.5, 1, 1 / 3])
    assert season_window(4, 4, 11, 20)[0].share == approx(1 / 3)
    assert sum(each.share for each in season_window(4, 4, 16, 15)) == approx(12)
    assert season_window(2, 2, 29, 29)[0].share > 0
    assert day_window(1, 16) == month_window(1)
    assert season_window(2, 2, 1, 29) == month_window(2)
    assert [each.fraction for each in WHOLE_YEAR] == approx(MID_MONTHS)


@pytest.mark.parametrize("interval", ["profile", "delta"])
def test_with_no_seasons_the_limits_are_the_stationary_fits(interval):
    sample = drawn_sample()
    plain = fit_gev(BlockMaxima(sample.time, sample.values, 12, 40))
    assert figures(fitted(sample, ["shape"]), interval, [2, 100]) == approx(
        figures(plain, interval, [2, 100]), rel=1e-5
    )


def test_profile_limits_are_where_a_general_optimiser_finds_the_likelihood_to_fall():
    fit = fitted(drawn_sample(20))
    solution = fit.solution

    def theta(values):
        whole = solution.theta.copy()
        whole[solution.free] = values
        return whole

    for limit in figures(fit)[0, 1:]:
        found = minimize(
            lambda values: min(-laws(theta(values), fit.sample.rows).logpdf(fit.sample.values).sum(), 1e6),
            solution.theta[solution.free],
            constraints={
                "type": "eq",
                "fun": lambda values, x=limit: np.log(
                    laws(theta(values), basis(MID_MONTHS)).logcdf(x).sum() / np.log(0.99)
                ),
            },
        )
        assert 2 * (found.fun - solution.neg_log_likelihood) == approx(chi2.ppf(0.95, 1), abs=1e-3)


def test_the_years_limits_are_beyond_every_months(fit):
    assert np.all(figures(fit) > np.max([figures(fit.for_month(month)) for month in range(1, 13)], axis=0))


def test_the_bootstrap_is_seeded_and_near_the_profile():
    fit = fitted(drawn_sample())
    assert figures(fit, "bootstrap") == approx(figures(fit), rel=0.05)
    assert np.array_equal(figures(fit, "bootstrap"), figures(fitted(drawn_sample()), "bootstrap"))


def test_limits_allow_for_a_shape_that_the_search_left_out():
    fits = (fitted(drawn_sample(10, seed), None) for seed in range(50))
    chosen = next(fit for fit in fits if fit.solution.terms == TERMS[:2])
    free, fixed = (figures(fitted(chosen.sample, terms))[0] for terms in (TERMS, TERMS[:2]))
    level, lower, upper = figures(chosen)[0]
    assert level == fixed[0]
    assert lower <= min(free[1], fixed[1])
    assert upper >= max(free[2], fixed[2])


def test_a_lower_tail_mirrors_an_upper_one():
    sample = drawn_sample()
    upper, lower = fitted(sample), fitted(replace(sample, values=-sample.values, tail="lower"))
    assert figures(lower)[0] == approx(-figures(upper)[0, [0, 2, 1]])
    assert lower.parameters == {name: -x if "beta" in name else x for name, x in upper.parameters.items()}


def test_a_trend_moves_the_level_by_its_slope_until_the_scale_vanishes():
    fit = fitted(drawn_sample(trend=0.02), effects=("location-trend",))
    rise = replace(fit, year=2050).level(0.01) - fit.level(0.01)
    assert rise == approx((2050 - 2019) * fit.parameters["beta_trend"])
    scaled = fitted(drawn_sample(), effects=("scale-trend",))
    far = replace(scaled, year=round(2000 - 2 / scaled.parameters["alpha_trend"]))
    assert np.isnan(far.level(0.01))
    assert "scale is not positive" in far.reason


def test_with_no_stated_covariate_rates_are_averaged_over_its_values():
    sample = drawn_sample()
    index = np.repeat(np.tile([-1.0, 1.0], 20), 12)
    fit = fitted(replace(sample, values=sample.values + index, covariate=index), effects=("location-covariate",))
    assert fit.parameters["beta_covariate"] == approx(1, abs=0.1)
    low, high = (replace(fit, covariate_value=value).rate(12) for value in (-1.0, 1.0))
    assert fit.rate(12) == approx((low + high) / 2)
    assert fit.level(fit.rate(12)) == approx(12)


def test_the_harmonics_bridge_one_missing_month_but_not_a_missing_winter():
    one = fitted(drawn_sample(months=[1, *range(3, 13)]))
    assert "0 in February" in one.for_month(2).reason
    assert one.level(0.01) == approx(fitted(drawn_sample()).level(0.01), rel=0.15)
    winterless = fitted(drawn_sample(months=range(3, 12)))
    assert np.isnan(winterless.level(0.01))
    assert np.isfinite(figures(winterless.over(season_window(5, 8)))).all()


def test_the_test_of_fit_rejects_a_model_without_its_seasons():
    sample = drawn_sample(100)
    assert anderson_darling(fitted(sample).solution).p_value > 0.05
    assert anderson_darling(fitted(sample, ["location-annual"]).solution).p_value < 0.01


def test_observations_follow_the_fitted_curve():
    fit = fitted(drawn_sample(200))
    rates, levels = fit.observations()
    kolmogorov_limit = 1.36 / np.sqrt(200)
    assert np.exp(-fit.rate(levels)) == approx(np.exp(-rates), abs=kolmogorov_limit)
