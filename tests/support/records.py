"""Small records for the tests of reading and quality control."""

import numpy as np
import pytest
from scipy.signal import lfilter

from wavetail.errors import InputError
from wavetail.records.options import ReadOptions
from wavetail.records.reading import read_files


def read(*texts, **options):
    files = [(f"file{n}", text.encode() if isinstance(text, str) else text) for n, text in enumerate(texts)]
    return read_files(files, ReadOptions(**options))


def refusal(*texts, **options):
    with pytest.raises(InputError) as caught:
        read(*texts, **options)
    return caught.value


def noted(record, words):
    return any(words in note for note in record.notes)


def sea(size=2000, seed=0):
    """Hourly wave heights of about 0.6 to 5 m, with storms that last."""
    weather = lfilter([0.17], [1, -0.985], np.random.default_rng(seed).standard_normal(size))
    return (1.7 * np.exp(0.4 * weather)).round(2)


def as_csv(columns, step="1h", rows=slice(None)):
    """Columns by header, from 2020 on. NaN is a blank cell."""
    size = len(next(iter(columns.values())))
    times = np.datetime64("2020-01-01T00:00:00") + np.arange(size) * np.timedelta64(int(step[:-1]), step[-1])
    lines = [
        ",".join([f"{time}Z", *("" if x != x else str(x) for x in row)])
        for time, *row in zip(times, *columns.values(), strict=True)
    ]
    return "\n".join([",".join(["time", *columns]), *lines[rows]]) + "\n"
