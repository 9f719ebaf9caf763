"""Real storms pass night by night, and faults do not."""

from dataclasses import replace
from functools import cache

import numpy as np
import pytest

from wavetail.arrivals.agreement import check_agreement
from wavetail.arrivals.confirmation import doubted_extremes
from wavetail.errors import InputError
from wavetail.records.example import example_record
from wavetail.records.notes import Notes
from wavetail.records.quality import screen
from wavetail.records.reading import read_paths
from wavetail.records.readings import Readings

HOUR = np.timedelta64(1, "h")


@cache
def sea():
    hs = example_record(5, 4)["hs"]
    return Readings("hs", "hs", hs.time, hs.values, np.zeros(len(hs), np.uint8), "m")


def followed_by(values, gap=1):
    """The synthetic sea, then these hourly readings."""
    time = np.append(sea().time, sea().time[-1] + (gap + np.arange(len(values))) * HOUR)
    whole = replace(sea(), time=time, values=np.append(sea().values, values), marks=np.zeros(time.size, np.uint8))
    return screen(whole, Notes())


def until(readings, time):
    return readings.take(readings.time <= np.datetime64(time))


@pytest.mark.parametrize(
    ("values", "gap"),
    [
        ([22], 1),
        ([14, 14.5, 14.2, 2, 2], 1),
        ([2, *np.linspace(15, 16, 30), 2], 1),
        ([2, 8, 15, 21, 15, 8, 2], 1),
        ([2, 4, 6, 8, 10, 12, 14, 16, 2, 2], 1),
        ([2, 12, 5, 19, 9, 16, 3, 14, 2], 1),
        ([15, 15.5, 15.2], 500),
        ([3, 4, 5, 6, 7, 8, 9, 9.5, 9, 14, 14.2, 14.1, 9, 8, 7], 1),
        (np.linspace(2, 24, 40), 1),
        ([21, 15, 15.5, 15, 1, 1], 50),
        ([17, 18, 0.3, 17.5, 17], 50),
        ([2, 2, *np.linspace(7, 20, 20), 19, 18], 1),
    ],
    ids=[
        "newest",
        "three",
        "stuck",
        "steep",
        "drift and reset",
        "noise",
        "after a gap",
        "in a storm",
        "past belief",
        "falls after a gap",
        "dropout for a flank",
        "feet before a storm",
    ],
)
def test_a_fault_is_doubted(values, gap):
    assert doubted_extremes(followed_by(values, gap), sea())[0].value == max(values)


def test_a_doubt_spans_the_fault_and_not_the_real_storm_around_it():
    readings = followed_by([3, 4, 5, 6, 7, 8, 9, 9.5, 9, 14, 14.2, 14.1, 9, 8, 7])
    (doubt,) = doubted_extremes(readings, sea())
    assert (doubt.start, doubt.end) == (readings.time[-6], readings.time[-4])


def test_a_leap_at_the_end_waits_for_the_readings_after_it():
    rise = [3, 4, 5, 6, 7, 8, 9, 12]
    assert [each.why for each in doubted_extremes(followed_by(rise), sea())] == ["unconfirmed"]
    assert doubted_extremes(followed_by([*rise, 12.5, 11]), sea()) == []


def test_a_lower_tail_doubts_lows():
    level = replace(sea(), name="water_level", values=np.sin(np.arange(len(sea())) / 1.977))
    fallen = replace(level, values=np.concatenate([level.values[:-20], [-4, -4.1, -4], level.values[-17:]]))
    assert [each.value for each in doubted_extremes(fallen, level, "lower")] == [-4.1]
    assert doubted_extremes(fallen, level, "upper") == []


@pytest.mark.parametrize("peak", ["2004-09-16T00:00", "2005-08-29T11:00"], ids=["Ivan", "Katrina"])
def test_a_hurricane_passes_whatever_the_hour_of_the_run(data, peak):
    hs = read_paths(sorted((data / "records/ndbc_42040").iterdir())[5:11]).origin.raw["hs"]
    for end in np.datetime64(peak) + np.arange(-24, 25) * HOUR:
        stored, tonight = until(hs, end - 24 * HOUR), screen(until(hs, end), Notes())
        check_agreement(stored, tonight.take(slice(len(stored), None)))
        # While the sea is rising, its newest reading may have to wait for the next.
        waits = [(end, "unconfirmed")] if end < np.datetime64(peak) else []
        assert [(each.time, each.why) for each in doubted_extremes(tonight, stored)] in ([], waits)


def test_hurricane_nate_passes_though_it_rose_by_2_8_m_in_an_hour(data):
    hs = read_paths(sorted((data / "records/ndbc_42040").iterdir())[-6:]).origin.raw["hs"]
    assert until(hs, "2017-10-09").values[-48:].max() == 9.18
    assert doubted_extremes(until(hs, "2017-10-09"), until(hs, "2017-10-06")) == []


def test_a_jump_where_the_new_rows_of_an_overlapping_file_begin_is_refused():
    stored, incoming = sea().take(slice(35_000)), sea().take(slice(34_000, 35_024))
    with pytest.raises(InputError, match="jumps"):
        check_agreement(stored, replace(incoming, values=incoming.values * np.repeat([1, 3.28], [1000, 24])))


@pytest.mark.parametrize(("first", "factor"), [(-1000, 0.3), (-20, 3.28), (0, 3.28), (0, 0.3), (300, 100)])
def test_another_scale_is_refused_with_or_without_shared_times(first, factor):
    stored, incoming = sea().take(slice(35_000)), sea().take(slice(35_000 + first, 36_000))
    check_agreement(stored, incoming)
    with pytest.raises(InputError, match="hs"):
        check_agreement(stored, replace(incoming, values=incoming.values * factor))


def test_a_few_corrections_and_a_stated_unit_agree():
    incoming = sea().take(slice(-1000, None))
    check_agreement(sea(), replace(incoming, values=incoming.values / 0.3048, unit="ft"))
    check_agreement(sea(), replace(incoming, values=np.where(np.arange(1000) < 30, 9, incoming.values)))


@pytest.mark.parametrize("split", [240, 400, 500])
def test_coops_rows_in_feet_do_not_join_a_metric_record_but_hurricane_michael_does(data, split):
    feet = read_paths([data / "formats/coops_8729108_water_level_2018.csv"]).origin.raw["water_level"]
    metres = replace(feet, values=feet.values * 0.3048, unit="m")
    check_agreement(metres.take(slice(split)), metres.take(slice(split, None)))
    with pytest.raises(InputError, match="jumps"):
        check_agreement(metres.take(slice(split)), feet.take(slice(split, None)))
