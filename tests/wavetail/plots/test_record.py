from datetime import datetime, timedelta

import numpy as np
import pytest

from wavetail.plots.record import record_chart
from wavetail.plots.render import render
from wavetail.records.record import Series

HOUR = timedelta(hours=1)


def test_a_long_record_is_thinned_but_keeps_its_peaks_and_shows_its_gaps():
    values = np.random.default_rng(0).normal(size=200_000)
    values[48_000:72_000] = np.nan
    values[47_999] = 50  # The instrument fails at a peak.
    (panel,) = record_chart(Series.regular(values, HOUR, datetime(2000, 1, 1))).panels
    line, gaps = panel.layers
    assert len(line.y) < 3000
    assert (np.nanmin(line.y), np.nanmax(line.y)) == (np.nanmin(values), 50)
    assert np.flatnonzero(np.isnan(line.y)).tolist() == [np.nanargmax(line.y) + 1]
    hours = (np.concatenate([gaps.starts, gaps.ends]) - np.datetime64("2000-01-01")) / np.timedelta64(1, "h")
    assert hours.tolist() == [48_000, 72_000]


def test_a_record_with_no_calendar_shows_elapsed_time():
    (panel,) = record_chart(Series.regular(np.arange(601.0), timedelta(seconds=0.05))).panels
    assert panel.x.unit == "s"
    assert panel.layers[0].x[-1] == pytest.approx(30)


def test_a_single_reading_is_drawn():
    assert b"Readings" in render(record_chart(Series.regular([1.0], HOUR, datetime(2000, 1, 1))))
