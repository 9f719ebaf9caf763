"""The design value on climates of known truth and on real records."""

from dataclasses import replace
from datetime import datetime, timedelta
from functools import cache

import numpy as np
import pytest
from pytest import approx

import wavetail
from benchmarks.storm_climates import Cyclones
from catalog import state_format
from wavetail.extremes.design.model import DesignFit

WINTER = (20, 2.4, 1.0, -0.1)
HURRICANES = Cyclones("hurricanes", "typical", (WINTER, (1.0, 3.5, 2.8, -0.05)), 16, 0.7, 5)
STORMS = Cyclones("storms", "light", (WINTER,), 16, 0, 0)


@cache
def record(climate, years):
    return replace(climate.record(years, np.random.default_rng(years)), unit="m")


def level(fit, period=100):
    return fit.return_levels(period)[0]


@pytest.fixture(scope="module")
def gulf(buoy_files):
    return wavetail.read(*buoy_files(42040))


@pytest.fixture(scope="module")
def bilbao(data):
    return wavetail.design(
        wavetail.read(data / "records/bilbao_offshore_buoy_1990_2009.nc"), return_periods=[1, 100, 475]
    )


@pytest.mark.parametrize(("climate", "two"), [(HURRICANES, True), (STORMS, False)])
def test_the_evidence_finds_the_populations_and_the_true_level(climate, two):
    fit = wavetail.design(record(climate, 60))
    assert fit.two_populations > 0.99 if two else fit.two_populations < 0.1
    assert level(fit).lower < climate.true_level() < level(fit).upper
    assert level(fit).level == approx(climate.true_level(), rel=0.12)
    assert level(fit).predictive > level(fit).level
    assert int(np.argmax([each["return_levels"][-1].level for each in fit.monthly])) + 1 in (
        (9,) if two else (12, 1, 2)
    )


def test_cyclones_settles_the_populations():
    low, unknown, high = (wavetail.design(record(STORMS, 5), cyclones=each) for each in (False, None, True))
    assert (low.two_populations, high.two_populations) == (0, 1)
    assert level(low).level < level(unknown).level < level(high).level


def test_the_seed_repeats_and_matters_under_one_percent(gulf):
    levels = [level(wavetail.design(gulf["hs"], seed=seed)).level for seed in (0, 0, 1, 2, 3, 4)]
    assert levels[0] == levels[1]
    assert np.ptp(levels) / np.mean(levels) < 0.01


def test_the_gulf_has_hurricanes_and_katrina_is_not_from_the_north(gulf):
    fit = wavetail.design(gulf)
    assert 16.91 < level(fit).level < 21
    assert (fit.storms[0]["value"], fit.storms[0]["second_population"]) == (16.91, 1)
    assert 120 < fit.storms[0]["direction"] < 260
    assert fit.sectors[0]["return_levels"][-1].level < 8
    assert wavetail.directional(gulf).sectors[0].most_extreme < 13


@pytest.mark.parametrize("division", ["monthly", "sectors"])
def test_parts_add_up_to_the_whole_and_never_pass_it(bilbao, division):
    for part in bilbao.details[division]:
        for own, whole in zip(part["return_levels"], bilbao.levels, strict=True):
            assert 0 < own.level <= whole.level
            assert own.upper <= whole.upper
            assert own.predictive <= whole.predictive
    model = bilbao.model
    parts = [model.for_month(at + 1) if division == "monthly" else model.for_sector(at) for at in range(12)]
    total = sum(part.rate_draws([6, 10, 14]) for part in parts)
    assert total == approx(model.rate_draws([6, 10, 14])[: len(total)], rel=1e-3, abs=1e-9)


def test_the_landward_sectors_at_bilbao_are_mild(bilbao):
    for sector in bilbao.sectors[3:8]:
        assert sector["return_levels"][-1].level < sector["equal_risk_levels"][-1].level < 6


def test_equal_risk_levels_together_keep_to_the_period(bilbao):
    rates = [
        bilbao.model.for_sector(at).rate(each["equal_risk_levels"][1].level)[0]
        for at, each in enumerate(bilbao.sectors)
    ]
    assert sum(rates) == approx(0.01)


def test_a_stored_model_answers_as_its_fit_did(bilbao):
    stored = state_format.load(state_format.dump(bilbao.model), DesignFit)
    assert stored.return_levels([1, 100, 475]) == bilbao.levels
    assert stored.for_sector(10).return_levels([1, 100, 475]) == bilbao.sectors[10]["return_levels"]
    chance = bilbao.exceedance(bilbao.levels[1].level, years=50)
    assert chance.lower < chance.probability == approx(1 - np.exp(-0.5))
    assert chance.probability < chance.upper


def test_history_moves_the_level_either_way():
    series = record(HURRICANES, 8)
    plain = level(wavetail.design(series, cyclones=True))
    quiet, stormy = (
        level(wavetail.design(series, cyclones=True, history={"years": 200, "above": 13, "storms": storms}))
        for storms in ([], [14, 14.5, [15, 17], 16, 18, 19, 21, [13, 20], 15, 17])
    )
    assert quiet.level < 13 < stormy.level
    assert stormy.upper - stormy.lower < 0.7 * (plain.upper - plain.lower)


@pytest.mark.parametrize("options", [{"maximum": 5}, {}])
def test_no_level_passes_a_cap(options):
    series = record(STORMS, 20)
    fit = wavetail.design(replace(series, values=np.minimum(series.values, 5)), return_periods=[0.2, 100], **options)
    assert vars(fit.levels[1]) == approx({"period": 100, "level": 5, "lower": 5, "upper": 5, "predictive": 5})
    assert fit.levels[0].level == approx(level(wavetail.design(series), 0.2).level, rel=0.02)
    assert ("bounded-record" in [each.code for each in fit.warnings]) == (not options)


def test_a_known_storm_beyond_a_cap_shows_that_the_record_lacks_its_extremes():
    series = record(STORMS, 20)
    with pytest.raises(wavetail.InputError, match="cap is then the sensor's"):
        wavetail.design(
            replace(series, values=np.minimum(series.values, 5)), history={"years": 50, "above": 7, "storms": [8]}
        )


def test_rounding_storms_only_and_one_season_leave_the_level():
    series = record(STORMS, 30)
    expected, months = level(wavetail.design(series)).level, series.time.astype("M8[M]").astype(int) % 12
    for changed, options in (
        (replace(series, values=(2 * series.values).round() / 2), {}),
        (series.take(series.values > 3.2), {"years_observed": series.years_observed}),
        (series.take((months < 4) | (months > 8)), {"years_observed": series.years_observed}),
    ):
        assert level(wavetail.design(changed, **options)).level == approx(expected, rel=0.06)


def test_a_lower_tail_mirrors_an_upper_one():
    series = replace(record(STORMS, 10), name="x")
    up = level(wavetail.design(series, shape_prior=(0, 0.1)))
    down = level(wavetail.design(replace(series, values=-series.values), tail="lower", shape_prior=(0, 0.1)))
    assert (down.level, down.lower, down.predictive) == approx((-up.level, -up.upper, -up.predictive))
    assert level(wavetail.design(record(STORMS, 10), tail="lower"), 1000).lower >= 0


@pytest.mark.parametrize(
    ("change", "detrend", "period", "truth"), [("trend", "linear", 10, 0.346), ("step", "2005-01-01", 100, 1.40)]
)
def test_detrend_gives_the_level_of_the_records_end(change, detrend, period, truth):
    days = np.arange(-10957, 1)
    shift = 0.005 * days / 365.25 if change == "trend" else 1.0 * (days > -1826)
    values = np.random.default_rng(0).normal(0, 0.1, days.size) + shift
    series = wavetail.Series.regular(values, timedelta(days=1), datetime(1980, 1, 1))
    fit = wavetail.design(series, detrend=detrend)
    assert level(fit, period).level == approx(truth, abs=0.03)
    assert not {"trend", "step-change"} & {each.code for each in fit.warnings}


@pytest.mark.parametrize(("start", "end", "factor"), [(0, 0.5, 1.25), (0, 0.4, 1.944), (0.3, 0.5, 1.5)])
def test_an_evident_step_is_taken_out_and_told_of(start, end, factor):
    series = record(STORMS, 30)
    along = np.linspace(0, 1, len(series))
    fit = wavetail.design(replace(series, values=series.values * np.where((along >= start) & (along < end), factor, 1)))
    assert level(fit).level == approx(level(wavetail.design(series)).level, rel=0.03)
    assert fit.warnings[0].code == "step-change"


def test_a_list_of_hurricane_peaks(data):
    peaks = wavetail.read(data / "textbook/gulf_of_mexico_storm_peaks.csv", step="1d")
    fit = wavetail.design(peaks, years_observed=105)
    # The largest of 105 years is a fair guess at the 100-year level.
    assert level(fit).lower < 15.9 < level(fit).upper
    assert (fit.sample.years_observed, fit.monthly) == (105, [])
    (series,) = peaks.variables.values()
    ordered = wavetail.design(replace(series, values=np.sort(series.values)), years_observed=105)
    assert level(ordered).level == approx(level(fit).level, rel=0.01)


@pytest.mark.parametrize(
    ("change", "options", "message"),
    [
        (lambda series: series.take(np.arange(2000)), {}, "at least nine months"),
        (lambda series: replace(series, values=np.ones(len(series))), {}, "constant"),
        (lambda series: series, {"threshold": 30}, "threshold: .* 0 separate storms"),
        (lambda series: series, {"maximum": 3}, "maximum: The record reaches"),
        (lambda series: series, {"history": {"years": 9, "above": 9, "storms": [8]}}, "history/storms/0"),
        (lambda series: series, {"detrend": "1950"}, "detrend: "),
        (lambda series: series, {"sectors": [[0, 90], [45, 180]]}, "overlap"),
    ],
)
def test_a_refusal_says_what_is_needed(change, options, message):
    with pytest.raises(wavetail.InputError, match=message):
        wavetail.design(change(record(STORMS, 5)), **options)


def test_compare_recommends_it_and_a_mixture_takes_it():
    series = record(HURRICANES, 8)
    fit = wavetail.design(series)
    compared = wavetail.compare(series, resamples=50)
    assert (compared.recommended, compared.levels) == ("design", fit.levels)
    for extremes in ("design", fit):
        mixed = wavetail.mixture(series, extremes=extremes, arma=(1, 0), convention="recurrence")
        assert level(mixed).level == approx(level(fit).level)
