from datetime import timedelta

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy import stats

from wavetail.extremes.grid import Grid, regular_grid
from wavetail.extremes.rates import Rates, conditional_rates
from wavetail.records.record import Series

HOUR = timedelta(hours=1)


@given(
    values=st.lists(st.integers(0, 6), min_size=2, max_size=60),
    levels=st.sets(st.integers(-1, 13), min_size=1),
    orders=st.sets(st.integers(1, 9), min_size=1),
    gaps=st.sets(st.integers(1, 59), max_size=5),
    cuts=st.sets(st.integers(1, 59), max_size=5),
)
def test_rates_equal_a_brute_force_count(values, levels, orders, gaps, cuts):
    size, levels = len(values), np.array(sorted(levels)) / 2
    runs, blocks = ([0, *sorted(at for at in each if at < size)] for each in (gaps, cuts))
    grid = Grid(np.array(values, float), HOUR, np.array(runs), np.array([*blocks, size]), False)
    for rates in conditional_rates(grid, levels, sorted(orders)):
        k = rates.k
        for block, (start, stop) in enumerate(zip(blocks, [*blocks[1:], size], strict=True)):
            ends = [at for at in range(max(start, k - 1), stop) if not any(at - k + 1 < gap <= at for gap in runs)]
            counts = [
                sum(values[at] > x and all(v <= x for v in values[at - k + 1 : at]) for at in ends) for x in levels
            ]
            assert (rates.windows[block], rates.counts[block].tolist()) == (len(ends), counts)


def test_the_band_is_students_t_across_years_or_poisson():
    counts, windows = np.array([[3.0], [19], [8], [30], [11]]), np.full(5, 1000.0)
    yearly = counts[:, 0] / windows
    expected = stats.t.interval(0.9, 4, yearly.mean(), stats.sem(yearly))
    assert np.ravel(Rates(1, np.ones(1), counts, windows, True).band(0.9)) == pytest.approx(expected)
    poisson = (71 + np.array([-1.959964, 1.959964]) * 71**0.5) / 5000
    assert np.ravel(Rates(1, np.ones(1), counts, windows, False).band()) == pytest.approx(poisson)


def test_a_dropout_is_closed_up_and_a_longer_hole_is_a_gap():
    values = np.arange(300.0)
    values[50:53] = values[200:204] = np.nan
    grid = regular_grid(Series.regular(values, HOUR))
    assert (grid.values.size, grid.runs.tolist()) == (293, [0, 197])


def test_fast_stretches_are_thinned_and_slow_ones_held():
    minutes = np.concatenate([np.arange(0, 6000, 10), np.arange(6000, 66000, 60), np.arange(66000, 102000, 180)])
    grid = regular_grid(Series(minutes.astype("datetime64[m]"), minutes.astype(float)))
    assert (grid.step, grid.runs.size) == (HOUR, 1)
    assert np.histogram(grid.values, [0, 6000, 66000, 102000])[0] == pytest.approx([100, 1000, 600], abs=5)
