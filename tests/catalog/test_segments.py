import numpy as np
from hypothesis import given
from hypothesis import strategies as st

from catalog import segments

VALUES = st.floats(-1e19, 1e19) | st.integers(-40_000, 40_000).map(lambda whole: whole / 100)
TICKS = st.integers(-(2**57), 2**57) | st.integers(0, 30).map(lambda hours: hours * 3600 * 10**6)
PIECES = st.dictionaries(TICKS, st.tuples(VALUES, st.sampled_from([0, 0, 1, 64])), min_size=1)


def encoded(piece):
    ticks = sorted(piece)
    values, marks = zip(*(piece[tick] for tick in ticks), strict=True)
    return segments.encode(np.array(ticks).view("datetime64[us]"), np.array(values), np.array(marks, np.uint8))


@given(st.lists(PIECES, min_size=1, max_size=3), st.none() | TICKS)
def test_segments_give_back_the_latest_reading_of_each_time(pieces, since):
    latest = {tick: each for piece in pieces for tick, each in piece.items() if since is None or tick >= since}
    start = None if since is None else np.datetime64(since, "us")
    time, values, marks = segments.decode([encoded(piece) for piece in pieces], start)
    assert list(zip(time.view(np.int64), zip(values, marks, strict=True), strict=True)) == sorted(latest.items())


def test_stored_segments_keep_opening():
    piece = {3600 * 10**6 * hour: (value, 0) for hour, value in ((500_000, 1.25), (500_001, 1.5), (500_002, 9.0))}
    time, values, _ = segments.decode([bytes.fromhex("0202000806800120a10700080001020400000400030c057d1980ee02")])
    assert (time.view(np.int64).tolist(), values.tolist()) == (list(piece), [1.25, 1.5, 9.0])
