from datetime import timedelta

import numpy as np
import pytest
from scipy import stats
from scipy.special import ndtri

from wavetail.errors import InputError
from wavetail.extremes.acer_cautions import hermite_cautions
from wavetail.extremes.hermite import fit_hermite, match_cubics, sample_moments
from wavetail.records.record import Series

SCORES = np.random.default_rng(0).permutation(ndtri((np.arange(40_000) + 0.5) / 40_000))
YEARLY = -ndtri(1 / 8766)


def hourly(values):
    return Series.regular(values, timedelta(hours=1))


def cubic(z):
    return 5 + 2 * (z + 0.1 * (z**2 - 1) + 0.03 * (z**3 - 3 * z))


def test_central_moments_give_the_closed_form_coefficients():
    h3, h4 = 0.1, 0.03
    variance = 1 + 2 * h3**2 + 6 * h4**2
    third = 6 * h3 + 36 * h3 * h4 + 8 * h3**3 + 108 * h3 * h4**2
    fourth = 3 + 24 * h4 + 60 * h3**2 + 252 * h4**2 + 576 * h3**2 * h4 + 1296 * h4**3 + 60 * h3**4
    fourth += 2232 * h3**2 * h4**2 + 3348 * h4**4
    target = np.array([[5, 2 * variance**0.5, third / variance**1.5, fourth / variance**2]])
    assert match_cubics(target, "central", False).rows[0] == pytest.approx([5, 2, h3, h4], rel=1e-5)


@pytest.mark.parametrize("moments", ["central", "l"])
@pytest.mark.parametrize(("tail", "sign"), [("upper", 1), ("lower", -1)])
def test_a_cubic_is_recovered_in_both_tails(moments, tail, sign):
    fit = fit_hermite(hourly(cubic(SCORES)), moments, tail)
    (row,) = fit.return_levels(1, resamples=100)
    assert row.level == pytest.approx(cubic(sign * YEARLY), abs=0.05)
    assert row.lower < row.level < row.upper
    assert fit.rate(row.level)[0] == pytest.approx(1)
    assert fit.parameters["h3"] == pytest.approx(0.1, rel=0.02)


@pytest.mark.parametrize("moments", ["central", "l"])
@pytest.mark.parametrize("parent", [stats.weibull_min(5), stats.weibull_min(8), stats.beta(3, 3), stats.uniform()])
def test_a_low_kurtosis_gets_a_rising_model_with_the_same_moments(moments, parent):
    series = hourly(parent.ppf(stats.norm.cdf(SCORES)))
    fit = fit_hermite(series, moments)
    assert np.all(np.diff(fit.level([10, 1, 0.1, 0.01, 1e-4])) > 0)
    assert sample_moments(fit.cubic.values(SCORES)[0], moments) == pytest.approx(fit.matched, abs=0.01)
    assert "not-monotone" in {each.code for each in hermite_cautions(fit, series)}


def test_moments_that_no_rising_cubic_has_are_refused():
    with pytest.raises(InputError, match="No cubic") as refusal:
        fit_hermite(hourly(SCORES + 8 * (SCORES > 0)))
    assert refusal.value.field == "moments"
