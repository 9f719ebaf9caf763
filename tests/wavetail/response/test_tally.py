import tracemalloc
from datetime import timedelta

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.support.response import simulation
from wavetail.errors import InputError
from wavetail.records.record import Series
from wavetail.response import simulation as simulating
from wavetail.response.processes import Autoregressive, Independent
from wavetail.response.recorded import response_of, tally_records
from wavetail.response.tally import Counter, Ladder, merge

SECOND = timedelta(seconds=1)


def rises(values, levels):
    return np.sum((values[:-1, None] <= levels) & (values[1:, None] > levels), axis=0)


@given(st.integers(0, 1000), st.integers(1, 299), st.integers(1, 200))
def test_a_tally_in_two_parts_matches_a_direct_count(seed, cut, capacity):
    values, ladder = np.random.default_rng(seed).standard_cauchy(300), Ladder(0.0, 2.0)
    parts = []
    for start, end, before in ((0, cut, np.nan), (cut, 300, values[cut - 1])):
        counter = Counter(ladder, 1, capacity)
        counter.add(values[None, start:end], np.array([before]), np.array([0]), np.array([start]))
        parts.append(counter.tally(np.empty(0)))
    whole = merge(parts)
    assert np.array_equal(whole.upcrossings[0], rises(values, ladder.levels))
    assert np.array_equal(whole.highest.positions, np.flatnonzero(values > whole.highest.floor))
    assert np.array_equal(whole.highest.values, values[whole.highest.positions])
    assert (whole.mean, whole.sd) == pytest.approx((values.mean(), values.std()))


@pytest.mark.parametrize(("steps", "realizations", "blocks"), [(10_007, 1, 55), (3001, 25, 25), (50, 333, 333)])
def test_parts_cover_every_step_once(monkeypatch, steps, realizations, blocks):
    monkeypatch.setattr(simulating, "PART_DRAWS", 1000)
    planned = simulation(Autoregressive(0.5), steps, realizations)
    backwards = [planned.part(index) for index in reversed(range(planned.parts))]
    histories = planned.gather(reversed(backwards))
    assert planned.parts > 10
    assert (histories.steps, histories.maxima.size) == (steps * realizations, realizations)
    assert histories.block_maxima.size == blocks
    assert histories.block * blocks == pytest.approx(histories.seconds)
    assert np.all(np.diff(histories.tally.highest.positions) > 0)
    assert histories.maxima.max() == histories.highest
    assert np.array_equal(histories.maxima, planned.run().maxima)


def test_memory_does_not_grow_with_the_length_of_a_run():
    simulation(Independent(), 10, 1).run()
    tracemalloc.start()
    simulation(Independent(), 10_000_000, 1).run()
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert peak < 50e6  # The values alone would take 80 MB.


def test_records_are_counted_apart_and_cut_into_realisations():
    values = np.random.default_rng(0).standard_normal((3, 1000))
    records = [Series.regular(row, SECOND) for row in values]
    histories = tally_records(records, pieces=10)
    expected = sum(rises(row, histories.tally.ladder.levels[1:]) for row in values)
    assert np.array_equal(histories.tally.upcrossings.sum(axis=0)[1:], expected)
    assert np.array_equal(histories.maxima, values.reshape(30, 100).max(axis=1))
    assert np.array_equal(tally_records(records, 100 * SECOND).maxima, histories.maxima)
    whole = tally_records(records)
    assert (whole.duration, whole.maxima.size, whole.block_maxima.size) == (1000, 3, 51)


def test_a_gap_is_not_observed_time():
    values = np.random.default_rng(0).standard_normal(3000)
    values[1000:1550] = np.nan
    histories = tally_records([Series.regular(values, SECOND)], 100 * SECOND)
    assert (histories.seconds, histories.maxima.size) == (2450, 24)
    assert histories.coverage == pytest.approx(2450 / 3000)


def test_channels_are_combined_where_all_have_a_reading():
    a, b = np.arange(20.0), np.arange(20.0)
    a[3], b[7] = np.nan, np.nan
    channels = {"a": Series.regular(a, SECOND), "b": Series.regular(b, SECOND)}
    assert np.array_equal(response_of(channels, lambda v: v["a"] + v["b"]).values, 2 * np.delete(np.arange(20), [3, 7]))
    with pytest.raises(InputError, match="a = 11, b = 11"):
        response_of(channels, lambda v: np.where(v["a"] > 10, np.nan, v["b"]))
