from datetime import datetime, timedelta

import numpy as np
import pytest
from pytest import approx

from wavetail.errors import InputError
from wavetail.extremes.blocks import block_maxima
from wavetail.extremes.gev import fit_gev
from wavetail.records.record import Series

DAY = timedelta(days=1)
PEAKS = {"2001-12-30": 5, "2002-01-02": 6, "2003-02-01": 9, "2004-02-01": 1, "2005-03-01": 7}
BROKEN = [("2003-02-02", "2004-01-01"), ("2004-03-01", "2005-01-01")]


def daily(peaks, missing=()):
    """Five years of zeros from 2001, with a peak on each given day."""
    time = np.arange("2001", "2006", dtype="datetime64[D]")
    values = np.zeros(time.size)
    for day, value in peaks.items():
        values[time == np.datetime64(day)] = value
    for start, end in missing:
        values[(time >= np.datetime64(start)) & (time < np.datetime64(end))] = np.nan
    return Series.regular(values, DAY, datetime(2001, 1, 1))


def test_keep_high_keeps_the_storm_that_broke_the_buoy():
    maxima = block_maxima(daily(PEAKS, BROKEN))
    assert maxima.values.tolist() == [5, 6, 9, 7]
    assert [(block.value, block.coverage) for block in maxima.kept] == [(9, approx(32 / 365))]
    assert [block.value for block in maxima.dropped] == [1]
    assert block_maxima(daily(PEAKS, BROKEN), incomplete_blocks="drop").values.tolist() == [5, 6, 7]


def test_a_year_that_starts_in_july_holds_one_winter():
    assert block_maxima(daily(PEAKS), year_start_month=7, min_coverage=0.9).values.tolist() == [6, 9, 1, 7]


def test_an_incomplete_month_is_judged_against_its_own_calendar_month():
    peaks = {f"{year}-01-05": 8 for year in range(2001, 2005)} | {"2005-01-05": 7, "2005-07-05": 2}
    maxima = block_maxima(daily(peaks, [("2005-01-06", "2005-02-01"), ("2005-07-06", "2005-08-01")]), "month")
    assert ([block.value for block in maxima.kept], [block.value for block in maxima.dropped]) == ([2], [7])


def test_years_sampled_more_slowly_are_still_complete():
    time = np.concatenate(
        [np.arange("2001", "2003", 3, dtype="datetime64[h]"), np.arange("2003", "2005", 10, dtype="datetime64[m]")]
    )
    maxima = block_maxima(Series(time, np.sin(np.arange(time.size))), min_coverage=0.99)
    assert (maxima.values.size, maxima.kept, maxima.years_observed) == (4, (), approx(4, abs=0.002))


@pytest.mark.parametrize("block", ["year", "month", 10 * DAY, "none"])
def test_the_level_in_years_does_not_depend_on_the_block(block):
    series = Series.regular(np.random.default_rng(0).gumbel(size=200_000), DAY)
    (row,) = fit_gev(block_maxima(series, block), "gumbel").return_levels(100, interval="delta")
    assert row.level == approx(np.log(365.25) - np.log(-np.log(0.99)), rel=0.03)


def test_a_block_shorter_than_the_step_is_refused():
    with pytest.raises(InputError, match="sampling step"):
        block_maxima(daily(PEAKS), timedelta(hours=1))
