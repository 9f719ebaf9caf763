"""How much time a record really observed."""

import numpy as np
from scipy.ndimage import rank_filter

from wavetail.arrays import Integers, Times

# The local step is a little above the median of the neighbouring spacings, so that a buoy that
# reports at uneven minutes (10, then 50) covers its whole hour, while stray gaps stay gaps.
_WINDOW = 101
_RANK = 55


def local_steps(time: Times) -> Integers:
    """The sampling step around each reading, in microseconds. A lone reading has none."""
    spacing = np.diff(time.view(np.int64))
    if spacing.size == 0:
        return np.zeros(time.size, dtype=np.int64)
    if spacing.size < _WINDOW or spacing.min() == spacing.max():
        return np.full(time.size, np.sort(spacing)[spacing.size * _RANK // _WINDOW])
    steps = rank_filter(spacing, _RANK, size=_WINDOW, mode="mirror")
    return np.append(steps, steps[-1])


def covered_time(time: Times) -> Integers:
    """Microseconds that each reading stands for: up to the next reading, and at most the local step."""
    covered = local_steps(time)
    covered[:-1] = np.minimum(covered[:-1], np.diff(time.view(np.int64)))
    return covered


def prevailing_step(covered: Integers) -> int:
    """The step that holds for most of the observed time, from each reading's covered time."""
    steps, counts = np.unique(covered, return_counts=True)
    return int(steps[np.argmax(steps * counts)])
