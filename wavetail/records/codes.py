"""Numbers that stand for a missing value."""

import numpy as np

from wavetail.arrays import Floats, Integers, Mask
from wavetail.records.units import factor
from wavetail.records.variables import QUANTITIES

_NINES = [float("9" * whole + "." + "9" * decimals) for whole in range(2, 13) for decimals in range(7)]
_CODES = np.array([*_NINES, *(-code for code in _NINES), -32767, -32768, 32767, 65535, -8888, -2147483647])
_SMALL_CODES = np.array([sign * float("9." + "9" * decimals) for sign in (1, -1) for decimals in range(2, 7)])
_ROUND_CODES = (-9.0, -9.9)
_DELETED = (1e-35, 1e-30)  # MIKE's delete values, of either sign.
_FILL = 1e20
_HEAP, _ENOUGH = 5, 24


def missing_codes(values: Floats, name: str | None, unit: str | None) -> Mask:
    """Where a column holds a code such as -99.9 or 9999 that cannot be a reading.

    A direction of 99, a level of -99 cm and a pressure of 999 are readings. So a code must be impossible
    for the variable, lie far from all the other values, or be far commoner than the values around it.
    """
    size = np.abs(values)
    missing = size >= _FILL
    tiny = np.flatnonzero((size < 1e-29) & (size > 0))
    missing[tiny] = np.isclose(size[tiny, None], _DELETED, rtol=1e-4, atol=0).any(axis=1)
    large = np.flatnonzero(size >= 99)
    coded = large[np.isin(values[large], _CODES)]
    if coded.size:
        missing[coded] = _are_impossible(values, coded, name or "", unit)
    for code in np.unique(values[coded[~missing[coded]]]):
        if _is_heap(values, code):
            missing |= values == code
    nines = np.flatnonzero((size >= 9) & (size < 10))
    small = nines[np.isin(values[nines], [*_SMALL_CODES, *(_ROUND_CODES if name else ())])]
    if small.size:
        others = np.isfinite(values) & ~missing
        others[small] = False
        for code in np.unique(values[small]):
            if (code not in _ROUND_CODES and _is_heap(values, code)) or _stands_out(values, others, code):
                missing |= values == code
    return missing


def _stands_out(values: Floats, others: Mask, code: float) -> bool:
    """Whether a small code such as 9.999, which could be a reading, is unlike the readings around it."""
    rest, is_long = values[others], round(code, 2) != code
    if not rest.size:
        return is_long
    low, high = rest.min(), rest.max()
    beyond = max(code - high, low - code)
    if beyond > 0.5 * max(high - low, high, -low) and (is_long or code > 0 or rest.size >= _ENOUGH):
        return True
    if rest.size < _ENOUGH or not (is_long or beyond > 0):
        return False
    if is_long and np.array_equal(rest, rest.round(2)):
        return True
    kept = values[others | (values == code)]
    edges = np.flatnonzero(np.diff(kept == code, prepend=False, append=False))
    sides = np.concatenate([[np.inf], kept, [np.inf]])
    leaps = np.minimum(np.abs(sides[edges[::2]] - code), np.abs(sides[edges[1::2] + 1] - code))
    steps = np.abs(np.diff(rest))
    is_stuck = is_long and (edges[1::2] - edges[::2]).max() >= 3 and np.mean(steps == 0) < 0.1
    return bool(is_stuck or np.median(leaps) > 3 * np.quantile(steps, 0.99))


def _are_impossible(values: Floats, coded: Integers, name: str, unit: str | None) -> Mask:
    codes, quantity = values[coded], QUANTITIES.get(name)
    scale = factor(unit, quantity.unit) if quantity else None
    if quantity and scale and name != "water_level":
        low, high = quantity.possible[0], max(quantity.plausible[1], quantity.possible[1] * (name != "wind_speed"))
        return (codes * scale > high) | (codes * scale < low) | (codes == -99.9)
    others = np.delete(values, coded)
    others = others[np.abs(others) < _FILL]
    if not others.size:
        return (codes < 0) | (codes >= (9999 if quantity is None else 999 if quantity.unit == "deg" else 99))
    if quantity:
        reach = 360 if quantity.unit == "deg" else 2 * np.quantile(np.abs(others), 0.999, method="lower")
        return (np.abs(codes) > reach) | ((codes < 0) & (others.min() >= 0) & (name != "water_level"))
    low, high = others.min(), others.max()
    far = (np.abs(codes) > 2 * max(high, -low)) | ((codes < 0) & (low >= 0))
    return far & ((codes != 99) | (np.count_nonzero(codes == 99) > 1))  # A lone 99 may be a heavy tail's largest.


def _is_heap(values: Floats, code: float) -> bool:
    """Whether a value is several times as common as all those within a tenth of it together."""
    count = np.count_nonzero(values == code)
    if count < _HEAP or values.size < _ENOUGH:
        return False
    return bool(count > 3 * (np.count_nonzero(np.abs(values - code) <= abs(code) / 10) - count))
