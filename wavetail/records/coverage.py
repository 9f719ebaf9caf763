"""How much time a record really observed."""

import numpy as np
from scipy.ndimage import rank_filter

from wavetail.arrays import Floats, Integers, Times
from wavetail.clock import TIME_TYPE, YEAR

# The local step is a little above the median of the neighbouring spacings, so that a buoy that
# reports at uneven minutes (10, then 50) covers its whole hour, while stray gaps stay gaps.
STEP_WINDOW = 101
_RANK = 55
_BLOCK = 8192
_FEW = (STEP_WINDOW - _RANK - 1) // 2  # Halved, as the ends are mirrored.


def local_steps(time: Times) -> Integers:
    """The sampling step around each reading, in microseconds. A lone reading has none."""
    ticks = time.view(np.int64)
    if ticks.size < 2:
        return np.zeros(time.size, dtype=np.int64)
    if ticks.size <= STEP_WINDOW:
        return np.full(time.size, np.sort(np.diff(ticks))[(ticks.size - 1) * _RANK // STEP_WINDOW])
    steps = np.empty_like(ticks)
    # The filter is slow, and a few odd spacings cannot move it. So it runs only where they crowd.
    for start in range(0, ticks.size - 1, _BLOCK):
        low = max(start - STEP_WINDOW, 0)
        block = np.diff(ticks[low : start + _BLOCK + STEP_WINDOW])
        usual = block[start - low]
        odd = np.flatnonzero(block != usual)
        if (odd[_FEW:] - odd[:-_FEW] >= STEP_WINDOW).all():
            steps[start : start + _BLOCK] = usual
        else:
            ranked = rank_filter(block, _RANK, size=STEP_WINDOW, mode="mirror")[start - low :][:_BLOCK]
            steps[start : start + ranked.size] = ranked
    steps[-1] = steps[-2]
    return steps


def covered_time(time: Times) -> Integers:
    """Microseconds that each reading stands for: up to the next reading, and at most the local step."""
    covered = local_steps(time)
    ticks = time.view(np.int64)
    for start in range(0, ticks.size - 1, _BLOCK):
        spacing = np.diff(ticks[start : start + _BLOCK + 1])
        block = covered[start : start + spacing.size]
        np.minimum(block, spacing, out=block)
    return covered


def maxima_a_year(time: Times) -> float | None:
    """1 or 12, if these can be the times of annual or monthly maxima.

    Maxima dated by when they occurred are unevenly spaced, but three never fall within one block's length. A list
    may lack many, so long spacings are gaps if a tenth of the spacings are one block long.
    """
    if time.size < 2 or time[-1] - time[0] < np.timedelta64(10 * time.size, "D"):
        return None
    spacings = np.diff(time) / np.timedelta64(YEAR)
    for count in (1.0, 12.0):
        least, usual = np.quantile(spacings * count, [0.1, 0.5])
        crowded = ((spacings[1:] + spacings[:-1]) * count < 0.9).any()
        if usual > 0.7 and (usual < 1.43 or 0.9 < least < 1.43) and not crowded:
            return count
    return None


def are_events(time: Times) -> bool:
    """Whether the times are mostly days or more apart, keep to no step, and are not those of block maxima."""
    if time.size < 10 or time[-1] - time[0] < np.timedelta64(2 * time.size, "D") or maxima_a_year(time):
        return False
    days = np.diff(time) / np.timedelta64(1, "D")
    steps = np.quantile(days, [0.25, 0.5], method="nearest")
    return bool(steps[1] > 2 and np.isclose(days, steps[:, None], rtol=0.1).mean(axis=1).max() < 0.4)


def between_events(time: Times) -> Integers:
    """Microseconds from each event to the next, and the mean of those for the last. A list of events shows no gaps."""
    spacings = np.diff(time.view(np.int64))
    return np.append(spacings, int(spacings.mean()))


def prevailing_step(covered: Integers) -> int:
    """The step that holds for most of the observed time, from each reading's covered time."""
    steps, counts = np.unique(covered, return_counts=True)
    return int(steps[np.argmax(steps * counts)])


def monthly_coverage(time: Times, covered: Integers) -> tuple[int, Integers, Floats, Floats]:
    """The first year, then tables of years by months: readings, microseconds observed, and microseconds in all."""
    first, last = time[[0, -1]].astype("datetime64[Y]")
    edges = np.arange(first, last + 2, dtype="datetime64[M]")[: 12 * int((last - first).astype(int) + 1) + 1]
    bounds, ticks = edges.astype(TIME_TYPE).view(np.int64), time.view(np.int64)
    before = np.searchsorted(ticks, bounds)
    # The last reading before a month's end may cover some of the next month.
    overhang = np.where(before > 0, np.maximum(ticks[before - 1] + covered[before - 1] - bounds, 0), 0)
    observed = np.append(0, np.cumsum(covered))[before] - overhang
    counts, seen, whole = (np.diff(each).reshape(-1, 12) for each in (before, observed, bounds))
    return int(first.astype(int)) + 1970, counts, seen.astype(float), whole.astype(float)
