"""Numbers that stand for a missing value."""

import numpy as np

from wavetail.arrays import Floats, Integers, Mask
from wavetail.records.units import factor
from wavetail.records.variables import QUANTITIES

_NINES = [float("9" * whole + "." + "9" * decimals) for whole in range(2, 13) for decimals in range(4)]
_CODES = np.array([*_NINES, *(-code for code in _NINES), -32767, -32768, 32767])
_SMALL_CODES = (9.99, 9.999)
_FILL = 1e20
_HEAP, _ENOUGH = 5, 24


def missing_codes(values: Floats, name: str | None, unit: str | None) -> Mask:
    """Where a column holds a code such as -99.9 or 9999 that cannot be a reading.

    A direction of 99, a level of -99 cm and a pressure of 999 are readings. So a code must be impossible
    for the variable, lie far from all the other values, or be far commoner than the values around it.
    """
    missing = (values >= _FILL) | (values <= -_FILL)
    large = np.flatnonzero((values >= 99) | (values <= -99))
    coded = large[np.isin(values[large], _CODES)]
    if coded.size:
        missing[coded] = _are_impossible(values, coded, name or "", unit)
    for code in (*_SMALL_CODES, *np.unique(values[coded[~missing[coded]]])):
        if _is_heap(values, code):
            missing |= values == code
    return missing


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
