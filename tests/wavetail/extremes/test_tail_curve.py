import numpy as np
import pytest
from scipy.optimize import least_squares

from wavetail.errors import InputError
from wavetail.extremes.tail_curve import TailCurve, band_weights, fit_tail_curve, fit_tail_curves

LEVELS = np.linspace(2, 5, 60)
RARE = np.array([1e-6, 1e-12, 1e-20])


def fit_exact(curve, levels=LEVELS, **options):
    rates = curve.rate(levels)
    return fit_tail_curve(levels, rates, 0.9 * rates, 1.1 * rates, **options)


@pytest.mark.parametrize("c", [0.5, 1.0, 1.3, 2.0, 4.0])
@pytest.mark.parametrize("unit", [1e-6, 1.0, 1e6])
def test_exact_rates_give_exact_levels_down_to_1e_20(c, unit):
    truth = TailCurve(np.log(0.4), 8 / (4.5 * unit) ** c, 0.5 * unit, c)
    fitted = fit_exact(truth, LEVELS * unit, lowest_b=-unit)
    assert fitted.level(RARE) == pytest.approx(truth.level(RARE), rel=1e-6)
    assert fitted.rate(fitted.level(RARE)) == pytest.approx(RARE, rel=1e-10, abs=0)


def test_units_beyond_floating_point_do_not_move_the_levels():
    truth = TailCurve(0.0, 9.0, 0.0, 4.0, unit=5e150)
    assert fit_exact(truth, LEVELS * 1e150).level(RARE) == pytest.approx(truth.level(RARE), rel=1e-6)


def test_general_class_recovers_a_heavy_tail():
    truth = TailCurve(0.0, 0.3, 0.5, 1.6, gamma=4.0)
    assert fit_exact(truth, tail_class="general", lowest_b=0).level(RARE) == pytest.approx(truth.level(RARE), rel=1e-3)


def test_fixed_c_may_pass_the_free_bound_and_bounds_are_named():
    truth = TailCurve(0.0, 2e-5, 0.0, 8.0)
    fixed = fit_exact(truth, c=8.0)
    assert (fixed.b, fixed.on_bounds) == (pytest.approx(0, abs=1e-6), ())
    assert fit_exact(truth, lowest_b=0).on_bounds == ("c",)
    assert fit_exact(TailCurve(0.0, 0.5, 0.0, 2.0), lowest_b=1).on_bounds == ("b",)


def test_noisy_fits_are_as_good_as_scipys_from_the_truth():
    counts = np.random.default_rng(1).poisson(-np.diff(1e5 * np.exp(-0.4 * np.append(LEVELS, 99) ** 2)), (20, 60))
    counts = counts[:, ::-1].cumsum(axis=1)[:, ::-1]
    weights = band_weights(counts - 2 * counts**0.5, counts + 2 * counts**0.5)
    for row, w, curve in zip(counts, weights, fit_tail_curves(LEVELS, counts, weights, lowest_b=-3), strict=True):

        def errors(theta, row=row, w=w):
            return np.sqrt(w) * (TailCurve(*theta).log_rate(LEVELS) - np.log(np.maximum(row, 1)))

        peer = least_squares(errors, [np.log(1e5), 0.4, 0, 2], bounds=([-50, 0, -3, 0.05], [50, 50, 1.99, 5]))
        assert np.sum(errors([curve.log_q, curve.parameters["a"], curve.b, curve.c]) ** 2) <= 2 * peer.cost * (1 + 1e-6)


def test_unusable_rates_are_refused():
    rates = np.exp(-LEVELS)
    with pytest.raises(InputError, match="clear of zero"):
        fit_tail_curve(LEVELS, rates, rates - 0.12, rates + 0.12)
    with pytest.raises(InputError, match="do not fall"):
        fit_tail_curve(LEVELS, 1 / rates, 0.9 / rates, 1.1 / rates)
    assert fit_tail_curves(LEVELS, np.zeros((1, 60)), np.ones(60)) == [None]
