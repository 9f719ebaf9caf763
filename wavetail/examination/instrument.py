"""What an instrument or a file did to the largest values: cutting them off, and rounding them."""

from dataclasses import dataclass

import numpy as np
from scipy.special import bdtrc

from wavetail.arrays import Floats
from wavetail.examination.peaks import SeparatePeaks
from wavetail.records.record import Series

# Steps as shares of the storms' mean excess. From the first a threshold's place between two values matters.
_NOTICEABLE, _COARSE = 0.05, 0.15
# The ten largest storms of a free tail span 15% to 50% of its height above the median.
_CROWDED = 0.035


@dataclass(frozen=True)
class Rounding:
    """The largest readings are multiples of `step`. It is `coarse` if it blurs the differences between storms."""

    step: float
    coarse: bool


def find_cap(series: Series, peaks: SeparatePeaks, tidal: bool) -> float | None:
    """The most extreme value, if storms pile up on it or crowd just short of it."""
    heights = peaks.largest(peaks.heights.size)
    top, reach = heights[0], heights[0] - peaks.typical
    # Calms crowd towards 0 by nature.
    towards_zero = peaks.sign < 0 and top <= 0 and -top < 0.5 * reach
    if top == 0 and towards_zero:
        return None
    piled = int(np.count_nonzero(heights == top))
    if piled >= 2 and _piled_up(series, peaks.sign, heights, reach):
        return float(peaks.sign * top)
    count = max(10, round(peaks.years / 2))
    # High waters crowd under the highest tide, which is no cap on a surge. Nor is a coarse step a crowd.
    if tidal or towards_zero or heights.size < 5 * count or piled >= count:
        return None
    return float(peaks.sign * top) if top - heights[count - 1] < _CROWDED * reach else None


def _piled_up(series: Series, sign: float, heights: Floats, reach: float) -> bool:
    """A free tail thins out, so its last value holds no more storms, or readings, than each of those before it."""
    top, step = heights[0], _resolution(series, sign) or 1e-4 * reach
    places = max(1, int(0.1 * reach / step)) if step else 1

    def counts(values: Floats) -> tuple[int, int]:
        return int(np.count_nonzero(values == top)), int(np.count_nonzero(values >= top - (places + 0.5) * step))

    (piled, near), (readings, readings_near) = counts(heights), counts(sign * series.values)
    # On a coarse step: were the counts to fall on as they have, many storms would have reached the next value.
    expected_beyond = piled * min(piled * places / max(near - piled, 1), 1)
    return bool(
        expected_beyond > 14
        or (piled >= 3 and bdtrc(piled - 1, near, 1 / (places + 1)) < 2e-4)
        or (places >= 10 and bdtrc(readings - 1, readings_near, 1 / (places + 1)) < 1e-8)
    )


def find_rounding(series: Series, peaks: SeparatePeaks) -> Rounding | None:
    """None if the step is too fine to affect a fit."""
    step, storms = _resolution(series, peaks.sign), peaks.largest(max(25, round(5 * series.years_observed)))
    if step is None or storms.size < 10 or storms[0] == storms[storms.size // 2]:
        return None
    share = step / (storms.mean() - storms[-1] + step / 2)
    return Rounding(step, bool(share >= _COARSE)) if share >= _NOTICEABLE else None


def _resolution(series: Series, sign: float) -> float | None:
    """The spacing of the values that the top tenth of the readings take, if they keep to one."""
    heights = sign * series.values[:: 1 + len(series) // 20_000]
    count = min(heights.size, max(100, heights.size // 10))
    values, repeats = np.unique(np.partition(heights, -count)[-count:], return_counts=True)
    if values.size < 3 or values.size > 0.7 * count:
        return None
    # A few stray values, such as those of a filled gap, do not make the readings finer.
    least = np.sort(repeats)[np.searchsorted(np.cumsum(np.sort(repeats)), 0.05 * count)]
    spacings = np.diff(values[repeats >= min(least, np.sort(repeats)[-3])])
    step = float(spacings[spacings < 1.5 * spacings.min()].mean())
    # Whole knots, written in m/s to one decimal, are 0.5 or 0.6 apart.
    multiples = spacings[spacings < 4.5 * step] / step
    return float(f"{step:.6g}") if np.abs(multiples - multiples.round()).max() < 0.25 else None
