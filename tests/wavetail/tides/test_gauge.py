"""Trends, datum steps and clock errors: each is dated, and leaves the levels as those of the sound record."""

from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

import wavetail
from benchmarks.gauges import COASTS, LATITUDE
from wavetail.clock import month_of
from wavetail.extremes.storms import storm_peaks
from wavetail.tides.gauge import analyse_gauge

SOUND = COASTS["semi-diurnal, stormy"].record(12, 3)
YEARS = np.arange(len(SOUND)) / 8766


def between(start, end="2100"):
    return (SOUND.time >= np.datetime64(start)) & (SOUND.time < np.datetime64(end))


def fitted(values):
    return wavetail.sea_level(replace(SOUND, values=values), return_periods=[10, 100])


def levels(fit):
    return np.array([row.level for row in fit.levels])


def warning(fit, code):
    return next(each.message for each in fit.warnings if each.code == code)


@pytest.fixture(scope="module")
def sound():
    return fitted(SOUND.values)


def test_a_sound_record_has_no_warning_about_itself(sound):
    assert [each.code for each in sound.warnings] == ["extrapolation"]
    assert sound.surge.values + sound.tide.values == approx(SOUND.values)


def test_a_trend_is_measured_and_the_levels_are_those_of_the_last_year(sound):
    fit = fitted(SOUND.values + 0.008 * YEARS)
    assert fit.trend["per_year"] - sound.trend["per_year"] == approx(0.008, abs=1e-5)
    assert fit.trend["lower"] < 0.008 < fit.trend["upper"]
    assert levels(fit) == approx(levels(sound) + 0.008 * 11.5, abs=0.002)
    assert "trend" not in [each.code for each in fit.warnings]


@pytest.mark.parametrize(("size", "date"), [(1.0, "2009-03-14"), (-0.6, "2002-07-01"), (2.0, "2012-11-20")])
def test_a_datum_step_is_dated_and_the_levels_are_on_the_last_datum(sound, size, date):
    fit = fitted(SOUND.values + size * between(date))
    assert date in warning(fit, "step-change")
    assert levels(fit) == approx(levels(sound) + size, abs=0.12 if date > "2012" else 0.04)


def test_a_datum_that_comes_back_is_two_steps(sound):
    fit = fitted(SOUND.values + 0.8 * between("2005-04-02", "2005-09-10"))
    assert [str(each["time"].date()) for each in fit.datum_steps] == ["2005-04-02", "2005-09-10"]
    assert levels(fit) == approx(levels(sound), abs=0.03)


def test_a_quickening_rise_is_no_step():
    century = COASTS["mixed"].record(60, 0)
    rise = 0.4 * np.linspace(0, 1, len(century)) ** 2
    assert analyse_gauge(replace(century, values=century.values + rise)).mean.steps == []


@pytest.mark.parametrize(
    ("hours", "start", "end"), [(1, "2004-03-14", "2004-04-02"), (-5, "2009-01-01", "2100"), (2, "2001", "2003-06-05")]
)
def test_a_clock_error_is_dated_and_set_right(sound, hours, start, end):
    fit = fitted(np.where(between(start, end), np.roll(SOUND.values, hours), SOUND.values))
    assert [each["minutes"] for each in fit.clock_errors] == [60 * hours]
    assert f"from {np.datetime64(start, 'D')}" in warning(fit, "clock-error")
    assert fit.constituents[0].amplitude == approx(sound.constituents[0].amplitude, abs=0.001)
    assert levels(fit) == approx(levels(sound), abs=0.03)


def test_summer_time_is_named(sound):
    summer = np.isin(month_of(SOUND.time), range(4, 11))
    fit = fitted(np.where(summer, np.roll(SOUND.values, 1), SOUND.values))
    assert "summer time" in warning(fit, "clock-error")
    assert fit.tidal_planes == approx(sound.tidal_planes, abs=0.01)


def test_repair_can_be_turned_off():
    gauge = analyse_gauge(replace(SOUND, values=SOUND.values + between("2009")), repair=False)
    assert gauge.mean.steps == []


def test_years_of_daily_readings_are_left_out_and_named():
    fit = wavetail.sea_level(SOUND.take((YEARS > 4) | (np.arange(len(SOUND)) % 24 == 0)))
    assert "For 4 years" in warning(fit, "sparse-readings")
    assert fit.sample.years_observed == approx(8, abs=0.01)


def test_a_change_of_range_is_dated_and_one_of_unit_refused():
    assert "2008-0" in warning(fitted(SOUND.values * np.where(between("2008-05"), 1.2, 1)), "tide-change")
    with pytest.raises(wavetail.InputError, match=r"about 2008-0.* 0.30\d times as large"):
        fitted(SOUND.values * np.where(between("2008-05"), 1, 3.281))


def test_a_stuck_gauge_is_no_clock_error():
    assert (
        analyse_gauge(replace(SOUND, values=np.where(between("2005-07", "2005-10"), 0.1, SOUND.values))).clock_errors
        == []
    )


def test_winters_alone_stand_for_their_years():
    winters = SOUND.take(~np.isin(month_of(SOUND.time), range(4, 10)))
    fit = wavetail.sea_level(winters, years_observed=12, return_periods=1)
    passed = storm_peaks(winters, fit.levels[0].level).values.size
    assert passed == approx(12, abs=5)
    assert wavetail.sea_level(winters).exceedance(fit.levels[0].level).rate == approx(2, rel=0.01)
    assert "seasonal-imbalance" not in [each.code for each in fit.warnings]


def test_a_diurnal_neap_is_no_clock_error():
    """K1 and O1 all but cancel in late January 2018, and the weather then shifts the phase by half an hour."""
    assert analyse_gauge(COASTS["diurnal"].record(20, 20000), LATITUDE).clock_errors == []


@pytest.mark.parametrize("seed", [205025, 205039])
def test_a_stormy_spell_is_no_pair_of_steps(seed):
    assert analyse_gauge(COASTS["diurnal"].record(5, seed), LATITUDE).mean.steps == []


def test_a_surge_at_the_records_end_is_no_step():
    swelling = 0.9 * np.clip((YEARS - 11.93) / 0.01, 0, 1)
    assert analyse_gauge(replace(SOUND, values=SOUND.values + swelling)).mean.steps == []
