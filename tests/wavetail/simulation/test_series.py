from datetime import timedelta

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy import stats
from scipy.special import owens_t

from tests.support.mixtures import drawn, small_mixture
from wavetail.clock import month_of
from wavetail.simulation.arma import Arma
from wavetail.simulation.climate import persistence
from wavetail.simulation.operability import downtime, spread, weather_windows
from wavetail.simulation.scores import Grid, rank
from wavetail.simulation.series import Simulator
from wavetail.simulation.summary import quantiles, simulate, simulated_levels
from wavetail.simulation.tally import WHOLE_YEAR


@pytest.fixture(scope="module")
def model():
    return small_mixture(arma=Arma((0.98,)), step=timedelta(hours=7), pilot_years=500)


def series(model, first, last, seed=5):
    return tuple(map(np.concatenate, zip(*Simulator(model, seed).years(first, last), strict=True)))


def test_any_range_of_years_is_the_same_part_of_one_calendar(model):
    time, values = series(model, 1, 230)
    year = time.astype("datetime64[Y]").astype(int) + 1970 - 2000
    assert np.all(np.diff(time) == np.timedelta64(7, "h"))
    for first, last in ((1, 1), (99, 101), (200, 200), (215, 230)):
        np.testing.assert_array_equal(series(model, first, last)[1], values[(year >= first) & (year <= last)])
    assert not np.array_equal(series(model, 1, 1, seed=6)[1], values[year == 1])
    assert series(model, 100_000, 100_000)[0][-1].astype("datetime64[M]") == np.datetime64("102000-12")


def test_the_series_runs_on_across_centuries(model):
    ends = np.array([(each.values[0], each.values[-1]) for each in Simulator(model, 1).centuries(1, 4000)])
    assert np.corrcoef(np.log(ends[1:, 0]), np.log(ends[:-1, 1]))[0, 1] > 0.9


def test_the_table_is_close_and_the_far_tail_exact(model):
    simulator, stretch = Simulator(model, 2), next(Simulator(model, 2).centuries(1, 100))
    scores = np.empty(stretch.values.size)
    simulator._draw_scores(0, scores, stretch.edges)
    exact, far = model.point_in_time_level(scores), np.abs(scores) > 4
    assert np.abs(stretch.values / exact - 1).max() < 3e-3
    assert np.median(np.abs(stretch.values / exact - 1)) < 2e-6
    assert far.any()
    assert stretch.values[far] == pytest.approx(exact[far], rel=1e-12)


def test_the_summary_is_that_of_the_series_however_it_is_split(model):
    asked = {"seed": 5, "limits": [2.0], "windows": [(2.0, timedelta(days=2))]}
    whole = simulate(model, 230, **asked)
    halves = simulate(model, 100, **asked) + simulate(model, 130, **asked, first_century=1)
    np.testing.assert_array_equal(whole.annual_maxima, halves.annual_maxima)
    assert whole.windows[0].waiting(3, 7) == halves.windows[0].waiting(3, 7)
    time, values = series(model, 1, 230)
    year = time.astype("datetime64[Y]").astype(int) - 31
    np.testing.assert_array_equal(whole.annual_maxima, [values[year == each].max() for each in range(230)])
    found = quantiles(Simulator(model, 5).table, whole.counts, [0.1, 0.5, 0.99])
    assert found == pytest.approx(np.quantile(values, [0.1, 0.5, 0.99]), rel=5e-4)
    march = 7 * np.bincount(year, (values > 2) & (month_of(time) == 3))
    expected = (march.mean(), *np.quantile(march, [0.1, 0.5, 0.9], method="inverted_cdf"))
    assert tuple(vars(spread(*halves.downtime[0].row(2), 7)).values()) == pytest.approx(expected)


@given(st.lists(st.booleans(), min_size=36, max_size=36), st.integers(1, 5))
def test_windows_and_waits_match_their_definitions(stopped, length):
    stopped, edges = np.array(stopped), np.arange(0, 37, 3)
    found, loop = weather_windows(stopped, edges, length), np.tile(stopped, 3)
    ready = np.array([not loop[start : start + length].any() for start in range(72)])
    starts, start = [], 0
    while start + length <= 36:
        starts += [start] * int(ready[start])
        start += length if ready[start] else 1
    assert [found.counts.row(month)[0][0] for month in range(12)] == list(
        np.bincount(np.array(starts, int) // 3, None, 12)
    )
    assert downtime(stopped, edges).row(WHOLE_YEAR)[0] == stopped.sum()
    assert found.unserved == (not ready.any())
    if ready.any():
        waits = np.array([np.argmax(ready[start:]) for start in range(36)])
        for month in range(12):
            assert list(np.repeat(*found.waits.row(month))) == sorted(waits[3 * month : 3 * month + 3])


def test_long_waits_keep_three_digits():
    stopped = np.arange(240_000) > 0
    waiting = weather_windows(stopped, np.arange(0, 240_001, 20_000), 1).waiting(WHOLE_YEAR, 1)
    assert (waiting.mean, waiting.p10, waiting.p90) == pytest.approx((120_000, 24_000, 216_000), rel=2e-3)


@pytest.mark.parametrize("tail", ["upper", "lower"])
def test_simulated_levels_are_order_statistics(tail):
    sign = 1 if tail == "upper" else -1
    ten, beyond = simulated_levels(sign * np.arange(1.0, 100), tail, [10, 500], "annual-probability", 0.95)
    assert sign * ten.level == pytest.approx(90)
    low, high = sorted((sign * ten.lower, sign * ten.upper))
    assert 0.95 <= stats.binom.cdf(high - 1, 99, 0.9) - stats.binom.cdf(low - 1, 99, 0.9) < 0.99
    assert np.isnan([beyond.level, beyond.lower, beyond.upper]).all()


def test_gaps_do_not_shorten_storms():
    values = drawn(Arma((0.98,)), 300_000)
    kept = np.flatnonzero(np.random.default_rng(1).random(values.size) > 0.05)
    whole, broken = (
        persistence(rank(values[at]), Grid(np.arange(at.size), at), timedelta(hours=1), "upper")
        for at in (np.arange(values.size), kept)
    )
    assert whole.mean_durations[0] == pytest.approx(
        0.1 / (2 * owens_t(stats.norm.isf(0.1), np.sqrt(0.02 / 1.98))), rel=0.08
    )
    assert broken.mean_durations[0] == pytest.approx(whole.mean_durations[0], rel=0.03)
    assert broken.long_durations[0] == pytest.approx(whole.long_durations[0], rel=0.1)
