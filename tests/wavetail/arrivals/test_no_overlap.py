"""Files that share no times with their record: a wrong unit or datum is refused, and a great storm is not."""

from dataclasses import replace
from functools import cache

import numpy as np
import pytest

from wavetail.arrivals.agreement import check_agreement, check_wave_agreement
from wavetail.arrivals.confirmation import doubted_extremes
from wavetail.errors import InputError
from wavetail.records.example import example_record
from wavetail.records.reading import read_paths
from wavetail.records.readings import Readings

HOUR, DAY, FOOT = np.timedelta64(1, "h"), np.timedelta64(1, "D"), 0.3048


def hourly(name, time, values, unit):
    return Readings(name, name, time, values, np.zeros(time.size, np.uint8), unit)


def split(readings, start, days, gap=0):
    """The record up to `gap` days before `start`, and the file of `days` from `start`."""
    time = readings.time
    return readings.take(time < start - gap * DAY), readings.take((time >= start) & (time < start + days * DAY))


def spoilt(pair, scale=1, shift=0):
    return pair[0], replace(pair[1], values=scale * pair[1].values + shift)


def gauge(end, half_range, period=12.420601):
    """Three years of two tides that beat, with a slow surge."""
    hours = np.arange(-3 * 8766, 0)
    tide = half_range * (np.cos(2 * np.pi * hours / period) + 0.25 * np.cos(2 * np.pi * hours / round(period)))
    surge = np.convolve(np.random.default_rng(1).normal(size=hours.size), np.hanning(72), "same")
    return hourly("water_level", end + hours * HOUR, tide + 0.1 * surge / surge.std(), "m")


@cache
def gulf(data):
    return read_paths(sorted((data / "records/ndbc_42040").iterdir())[5:11]).origin.raw


@pytest.mark.parametrize("hour", range(0, 12, 2))
def test_a_new_datum_is_refused_at_any_state_of_the_tide(hour):
    level = gauge(np.datetime64("2020-01-01", "us"), 2)
    pair = split(level, level.time[-100 + hour], 1)
    check_agreement(*pair)
    with pytest.raises(InputError, match="water_level"):
        check_agreement(*spoilt(pair, shift=0.5))


@pytest.mark.parametrize("hour", range(0, 12, 2))
def test_a_new_datum_within_a_file_is_doubted_at_any_state_of_the_tide(hour):
    level = gauge(np.datetime64("2020-01-01", "us"), 2)
    raised = replace(level, values=level.values + 1.2 * (level.time >= level.time[hour - 36]))
    assert doubted_extremes(raised, level.take(slice(-48)))[0].why == "abrupt"


def test_a_new_datum_after_a_gap_is_refused_in_a_file_too_long_for_a_surge():
    level = gauge(np.datetime64("2020-01-01", "us"), 1)
    pair = split(level, level.time[-400], 10, gap=7)
    check_agreement(*pair)
    with pytest.raises(InputError, match="median of water_level"):
        check_agreement(*spoilt(pair, shift=1))


@pytest.mark.parametrize("gap", [0, 7])
def test_michael_joins_a_gauge_of_small_tides_in_metres_but_not_in_feet(data, gap):
    feet = read_paths([data / "formats/coops_8729108_water_level_2018.csv"]).origin.raw["water_level"]
    history = gauge(feet.time[0] - gap * DAY, 0.15, period=25.819342)
    # The storm's forerunner lifts the gauge to the file's first reading.
    rise = np.clip(np.arange(len(history))[::-1] / -48 + 1, 0, 1) * (gap == 0)
    history = replace(history, values=0.3 + history.values + rise * (FOOT * feet.values[0] - 0.3 - history.values[-1]))
    check_agreement(history, replace(feet, values=feet.values * FOOT))
    with pytest.raises(InputError, match="water_level"):
        check_agreement(history, feet)
    time, values = np.append(history.time, feet.time[1:]), np.append(history.values, FOOT * feet.values[1:])
    assert doubted_extremes(hourly("water_level", time, values, "m"), history) == []


@pytest.mark.parametrize(("days", "scale", "word"), [(1, 1 / FOOT, "high"), (30, 0.3, "low")])
def test_waves_at_another_scale_do_not_suit_their_periods(days, scale, word):
    record = example_record(5, 4)
    hs, tp = (hourly(name, record[name].time, record[name].values, unit) for name, unit in (("hs", "m"), ("tp", "s")))
    heights, periods = (split(each, hs.time[35_000], days, gap=7) for each in (hs, tp))
    check_wave_agreement(heights, periods)
    with pytest.raises(InputError, match=f"too {word} for their periods"):
        check_wave_agreement(spoilt(heights, scale), periods)


@pytest.mark.parametrize("gap", [0, 7])
@pytest.mark.parametrize("peak", ["2004-09-16T00:00", "2005-08-29T11:00"], ids=["Ivan", "Katrina"])
def test_a_hurricane_is_not_taken_for_feet(data, peak, gap):
    for start in np.datetime64(peak) - np.arange(0, 72, 3) * HOUR:
        for days in (1, 3, 7):
            pairs = {name: split(gulf(data)[name], start, days, gap) for name in ("hs", "tp", "tz", "wind_speed")}
            check_agreement(*pairs["hs"])
            check_agreement(*pairs["wind_speed"])
            check_wave_agreement(pairs["hs"], pairs["tp"])
            check_wave_agreement(pairs["hs"], pairs["tz"])
