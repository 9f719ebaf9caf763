from datetime import timedelta

import numpy as np
import pytest
from scipy import stats

from benchmarks.tail_index import CASES, shortfalls
from wavetail.clock import YEAR
from wavetail.errors import InputError
from wavetail.extremes.acer import fit_acer
from wavetail.extremes.acer_cautions import acer_cautions
from wavetail.extremes.pot import fit_pot
from wavetail.extremes.survey import Survey
from wavetail.extremes.threshold import choose_peaks
from wavetail.records.reading import read_paths
from wavetail.records.record import Series

HOUR = timedelta(hours=1)


def sample(parent, size=10_000, seed=0):
    return parent.rvs(size, random_state=np.random.default_rng(seed))


def hourly(values):
    return Series.regular(values, HOUR)


@pytest.mark.parametrize("name", ["Weibull 2", "normal", "lognormal 0.5", "weibull wind", "Pareto 5, logarithms"])
def test_errors_are_no_worse_than_the_papers(name):
    case = next(each for each in CASES if each.name == name)
    assert not list(shortfalls(case.errors(20)[:, 2], case.published[2]))


@pytest.mark.parametrize("k", [2, 48])
def test_haltenbanken(data, k):
    series = hourly(np.loadtxt(data / "textbook" / "haltenbanken_hs.csv.gz", skiprows=1))
    assert 15.5 < fit_acer(Survey(series, k), tail_marker=7).level(0.01)[0] < 18


def test_hill_and_zipf_follow_the_papers_equations():
    values = sample(stats.weibull_min(2), 500)
    logs, variates = np.log(np.sort(values)[::-1][:50]), np.log(np.log(500 / np.arange(1, 51)))
    survey = Survey(hourly(values), 1)
    assert survey.tail_index("hill").c == pytest.approx(np.sum(variates - variates[49]) / np.sum(logs - logs[49]))
    assert survey.tail_index("zipf").c == pytest.approx(1 / np.polyfit(variates[:49], logs[:49], 1)[0])


def test_rounding_does_not_move_the_tail_index():
    values = 2 * sample(stats.weibull_min(1.5), 50_000)
    exact, rounded = (Survey(hourly(each), 1).tail_index("hill").c for each in (values, np.round(values * 4) / 4))
    assert rounded == pytest.approx(exact, rel=0.02)


def weibull_beyond_a_flat_bulk():
    values = sample(stats.weibull_min(2), 100_000)
    joint = np.quantile(values, 0.89)
    return np.where(values < joint, joint * (values / joint) ** 3, values)


@pytest.mark.parametrize(
    ("values", "case", "estimator"),
    [
        (sample(stats.weibull_min(2)), "converged", "hill"),
        (weibull_beyond_a_flat_bulk(), "converged-in-tail", "hill"),
        (sample(stats.norm()), "not-converged", "extrapolated"),
        (sample(stats.lognorm(0.5)), "not-converged", "extrapolated"),
    ],
)
def test_auto_tells_the_three_cases_apart(values, case, estimator):
    index = Survey(hourly(values), 1).tail_index("auto")
    assert (index.convergence, index.estimator) == (case, estimator)


def test_k_is_one_for_independent_readings_and_spans_an_echo():
    values = sample(stats.weibull_min(2), 100_000)
    assert Survey(hourly(values)).chosen.k == 1
    echoed = hourly(np.maximum(values[6:], values[:-6]))
    assert Survey(echoed).chosen.k == 8
    assert fit_acer(echoed).level(1)[0] == pytest.approx(np.log(YEAR / HOUR) ** 0.5, rel=0.03)
    short = Survey(echoed, 2)
    assert "k-too-small" in {each.code for each in acer_cautions(fit_acer(short), short)}


def test_a_hole_in_the_record_does_not_dilute_the_rates():
    values = sample(stats.weibull_min(2), 40_000)
    holed = np.concatenate([values[:20_000], np.full(30_000, np.nan), values[20_000:]])
    assert fit_acer(hourly(holed)).level(0.1) == pytest.approx(fit_acer(hourly(values)).level(0.1), rel=1e-6)


def test_the_general_class_follows_a_power_law():
    fit = fit_acer(hourly(sample(stats.lomax(4), 200_000)), tail_class="general")
    assert fit.level(0.1)[0] == pytest.approx(stats.lomax(4).isf(HOUR / YEAR / 10), rel=0.2)


@pytest.mark.parametrize("log_transform", [False, True])
@pytest.mark.parametrize("tail", ["upper", "lower"])
@pytest.mark.parametrize("interval", ["bootstrap", "band"])
def test_levels_invert_and_limits_are_ordered(log_transform, tail, interval):
    parent = stats.lognorm(0.05, scale=20)
    fit = fit_acer(Survey(hourly(sample(parent, 30_000)), 1, tail, log_transform))
    rows = fit.return_levels([1, 100], interval=interval, resamples=50)
    assert all(row.lower < row.level < row.upper for row in rows)
    assert fit.rate([row.level for row in rows]) == pytest.approx([1, 0.01])
    assert rows[0].level == pytest.approx((parent.isf if tail == "upper" else parent.ppf)(HOUR / YEAR), rel=0.02)


def test_the_bootstrap_is_as_wide_as_the_sampling_error():
    fits = [fit_acer(hourly(sample(stats.weibull_min(2), seed=seed)), tail_index="hill") for seed in range(30)]
    widths = [row.upper - row.lower for fit in fits[:8] for row in fit.return_levels(100, resamples=100)]
    assert np.mean(widths) == pytest.approx(3.92 * np.std([fit.level(0.01) for fit in fits]), rel=0.35)


@pytest.mark.parametrize(
    ("values", "survey", "options", "field"),
    [
        (sample(stats.norm()), {"log_transform": True}, {}, "log_transform"),
        (sample(stats.norm(-9)), {}, {"tail_index": "hill"}, "tail_index"),
        (sample(stats.norm()), {}, {"order_statistics": 6000}, "order_statistics"),
        (sample(stats.norm()), {}, {"tail_marker": 3.3}, "tail_marker"),
        (sample(stats.norm()), {}, {"tail_marker": 30}, "tail_marker"),
        (sample(stats.norm(), 500), {"k": 499}, {}, "k"),
        (sample(stats.norm(), 50), {}, {}, "variable"),
        (sample(stats.bernoulli(0.1)), {}, {}, "tail_marker"),
    ],
)
def test_what_cannot_be_fitted_names_its_field(values, survey, options, field):
    with pytest.raises(InputError) as refusal:
        fit_acer(Survey(hourly(values), **survey), **options)
    assert refusal.value.field == field


def test_the_observations_end_at_the_largest_reading():
    values = sample(stats.weibull_min(2))
    rates, levels = fit_acer(hourly(values)).observations()
    assert (levels[-1], rates[-1]) == (values.max(), pytest.approx(YEAR / HOUR / values.size))


def test_an_automatic_marker_rises_until_the_record_bears_the_fit_out(data):
    series = read_paths([data / "records/ecbench_A_ndbc44007_provided.txt.gz"])["hs"]
    survey = Survey(series)
    low, chosen = fit_acer(survey, survey.automatic_marker()), fit_acer(survey)
    assert "tail-too-heavy" in {each.code for each in acer_cautions(low, survey)}
    assert chosen.level(0.01)[0] == pytest.approx(fit_pot(choose_peaks(series)).level(0.01)[0], rel=0.15)
