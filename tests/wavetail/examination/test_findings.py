from dataclasses import replace
from datetime import datetime, timedelta

import numpy as np
import pytest

import wavetail
from tests.support.seas import after, daily_level, steady_sea, with_values
from wavetail.clock import month_of
from wavetail.examination import Findings, examine
from wavetail.examination.cautions import finding_cautions
from wavetail.records.record import Series

SEA = steady_sea()


def days_from(time, date):
    return abs(time - np.datetime64(date)) / np.timedelta64(1, "D")


def messages(series, tail="upper"):
    return {each.code: each.message for each in finding_cautions(series, tail)}


@pytest.mark.parametrize("years", [1, 3, 25])
@pytest.mark.parametrize("tail", ["upper", "lower"])
def test_a_steady_record_shows_nothing(years, tail):
    assert all(messages(steady_sea(years, seed), tail) == {} for seed in range(4))


def test_winters_missing_from_one_half_are_no_step():
    winter = np.isin(month_of(SEA.time), (11, 12, 1, 2, 3))
    assert examine(SEA.take(~(winter & after(SEA, "1992")))) == Findings()


def test_a_series_is_examined_once():
    assert examine(SEA) is examine(SEA)


@pytest.mark.parametrize("values", [[1.0] * 50, [0.0] * 5000 + [1.0], [1.0, 2.0] * 3000, [1.0, 2.0, 3.0]])
@pytest.mark.parametrize("step", [timedelta(milliseconds=50), timedelta(days=1), timedelta(days=30)])
def test_a_degenerate_record_has_no_trend(values, step):
    assert examine(Series.regular(values, step)).trend is None


@pytest.mark.parametrize("ratio", [0.8, 1.25])
def test_a_step_is_found_with_its_date_and_size(ratio):
    found = examine(with_values(SEA, SEA.values * np.where(after(SEA, "1995-06-10"), ratio, 1)))
    assert found.step.ratio == pytest.approx(ratio, rel=0.05)
    assert days_from(found.step.time, "1995-06-10") < 200
    assert found.trend is None


def test_a_change_of_unit_is_named():
    feet = with_values(SEA, SEA.values * np.where(after(SEA, "1990"), 1, 3.281))
    assert "feet and metres" in messages(feet)["step-change"]
    doubled = with_values(SEA, SEA.values * np.where(after(SEA, "1990"), 1, 1.944))
    assert "knots" in messages(replace(doubled, name="wind_speed", unit="m/s"))["step-change"]
    assert "knots" not in messages(doubled)["step-change"]


def test_a_stretch_that_stands_apart_has_both_its_ends():
    inside = after(SEA, "1988-03") & ~after(SEA, "1991-09")
    step = examine(with_values(SEA, SEA.values * np.where(inside, 1.6, 1))).step
    assert max(days_from(step.time, "1988-03"), days_from(step.until, "1991-09")) < 60


def test_a_new_datum_is_dated_to_the_day_and_told_from_a_rise():
    level = daily_level(30, lambda years: 0.005 * years)
    found = examine(with_values(level, level.values + after(level, "2011-03-17")))
    assert (found.step.time, found.step.ratio) == (np.datetime64("2011-03-17"), None)
    assert found.step.size == pytest.approx(1, abs=0.011)  # Each is three standard errors.
    assert found.trend.slope == pytest.approx(0.005, abs=0.0006)


def test_a_trend_is_given_with_its_size():
    assert "rises by 0.005 m a year, or 0.3 m over" in messages(daily_level(60, lambda years: 0.005 * years))["trend"]


def test_a_change_in_the_tail_alone_is_found():
    grown = after(SEA, "1993") & (SEA.values > 5)
    found = examine(with_values(SEA, np.where(grown, 5 + 2.5 * (SEA.values - 5), SEA.values)))
    before, since = found.tail_change.levels
    assert since > 1.4 * before
    assert days_from(found.tail_change.time, "1993") < 4 * 365  # It rests on about one storm a year.
    assert found.step is None


@pytest.mark.parametrize(
    "capped",
    [
        with_values(SEA, np.minimum(SEA.values, 6)),
        with_values(SEA, np.minimum((2 * SEA.values).round() / 2, 6)),
        with_values(SEA, np.minimum(SEA.values, np.random.default_rng(0).normal(5.9, 0.03, len(SEA)))),
        SEA.take(SEA.values < 6),
    ],
    ids=["clipped", "clipped and rounded", "a limit that varies", "removed"],
)
def test_a_cap_is_found(capped):
    assert examine(capped).cap == pytest.approx(6, abs=0.05)
    assert "maximum" in messages(capped)["bounded-record"]


@pytest.mark.parametrize("step", [0.25, 0.5, 1852 / 3600, 1])
def test_rounding_is_found_and_is_no_cap(step):
    rounded = with_values(SEA, ((SEA.values / step).round() * step).round(2))
    assert examine(rounded).rounding.step == pytest.approx(step, rel=0.02)
    assert messages(rounded).keys() == {"rounded-values"}


@pytest.mark.parametrize(("hours", "tidal"), [(12.4206, True), (25.8193, True), (24, False), (12, False)])
def test_the_lunar_tide_is_told_from_a_daily_cycle(hours, tidal):
    values = np.sin(2 * np.pi * np.arange(9000) / hours) + np.random.default_rng(0).normal(0, 0.5, 9000)
    series = replace(Series.regular(values, timedelta(hours=1), datetime(2000, 1, 1)), name="water_level")
    assert ("sea-level" in messages(series).get("tidal-record", "")) is tidal


def test_a_record_of_winters_names_their_number():
    message = messages(SEA.take(np.isin(month_of(SEA.time), (11, 12, 1, 2))))["seasonal-imbalance"]
    assert "November, December, January, February" in message
    assert "years_observed set to 25," in message


def test_storms_alone_are_told_from_a_record_with_many_outages():
    assert examine(SEA.take(SEA.values > 4)).storms_only
    working = np.repeat(np.random.default_rng(0).random(len(SEA) // 10) < 0.4, 10)
    assert not examine(SEA.take(working)).storms_only


def test_real_records(data):
    def found(pattern, variable):
        return messages(wavetail.read(*sorted(data.glob(pattern)))[variable])

    assert "before and from 2003-01-01" in found("records/bilbao*", "hs")["step-change"]
    assert "0.0018 a year" in found("textbook/*fremantle*", "water_level")["trend"]
    assert found("records/hoek*", "water_level").keys() == {"tidal-record"}
    assert found("records/ecbench_D*", "hs") == found("records/ndbc_44005/*", "hs") == {}
