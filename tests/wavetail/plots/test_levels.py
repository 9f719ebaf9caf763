from datetime import timedelta

import numpy as np
import pytest

from wavetail.extremes.model import Uncertainty
from wavetail.extremes.pot import fit_pot
from wavetail.extremes.storms import storm_peaks
from wavetail.plots.levels import return_level_chart
from wavetail.records.record import Series


def fitted(values, threshold, tail="upper", step=timedelta(days=1)):
    return fit_pot(storm_peaks(Series.regular(values, step), threshold, timedelta(0), tail))


@pytest.fixture(scope="module")
def values():
    return np.random.default_rng(1).exponential(size=7305)


@pytest.mark.parametrize("convention", ["recurrence", "annual-probability"])
@pytest.mark.parametrize(("tail", "sign"), [("upper", 1), ("lower", -1)])
def test_the_curve_and_band_pass_through_the_levels_of_the_table(values, convention, tail, sign):
    fit = fitted(sign * values, sign * 4, tail)
    (panel,) = return_level_chart(fit, "hs", "m", [10, 100], convention, Uncertainty(confidence=0.9)).panels
    line, band, observed, design = panel.layers
    for row in fit.return_levels([10, 100], convention, confidence=0.9):
        at = list(line.x).index(row.period)
        assert (line.y[at], band.lower[at], band.upper[at]) == pytest.approx((row.level, row.lower, row.upper))
    assert band.label == "90% interval"
    assert not panel.y.log
    assert design.label == f"100 years: {row.level:#.4g} m"
    assert sign * observed.y[np.argmax(observed.x)] == values.max()
    assert observed.x.max() == pytest.approx(20, abs=1)  # The largest of 20 years recurs about once in 20.


def test_a_band_far_wider_than_the_fit_is_cut_off_and_a_fit_far_above_the_data_is_on_a_log_axis():
    heavy = 1501 / np.arange(1, 1501)  # The quantiles of a Pareto with shape 1.
    (panel,) = return_level_chart(fitted(heavy, 100), "hs", "m", [1000]).panels
    band = panel.layers[1]
    assert "cut off" in band.label
    assert band.upper.max() == panel.y.limits[1]
    assert panel.y.log


def test_periods_of_hours_are_shown_in_hours(values):
    fit = fitted(values, 4, step=timedelta(seconds=1))
    (panel,) = return_level_chart(fit, "x", None, [3 / 8766]).panels
    assert panel.x.unit == "hours"
    assert panel.layers[-1].x == pytest.approx([3])
