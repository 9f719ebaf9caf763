"""A costly function of one number, replaced by a table of cubics for use on millions of samples."""

from collections.abc import Callable

import numpy as np

from wavetail.arrays import Floats, kernel

Map = Callable[[Floats], Floats]

_CELLS = 1024
_NODES = np.linspace(0, 1, 4)
_TOLERANCE = 1e-7


def tabulate(function: Map, reach: float = 8.0) -> Map:
    """A faster `function` for flat arrays.

    Each cubic is checked at the middle of its cell. Where it is out by more than 1e-7 of the change across the
    cell, as at a kink, and outside -reach to reach, the function itself answers.
    """
    width = 2 * reach / _CELLS
    points = -reach + width * (np.arange(_CELLS)[:, None] + np.append(_NODES, 0.5))
    with np.errstate(all="ignore"):
        values = function(points.ravel()).reshape(points.shape)
        cubics = (values[:, :4] - values[:, :1]) @ np.linalg.inv(np.vander(_NODES)).T
        cubics[:, 3] = values[:, 0]
        error = np.abs(cubics @ 0.5 ** np.arange(3, -1, -1) - values[:, 4])
        allowed = _TOLERANCE * np.abs(values[:, 3] - values[:, 0]) + 1e-13 * np.abs(values[:, 4])
    cubics[~(error <= allowed)] = np.nan

    def look_up(x: Floats) -> Floats:
        found = np.empty_like(x)
        if _interpolate(cubics, reach, np.ascontiguousarray(x), found):
            missing = np.isnan(found)
            found[missing] = function(x[missing])
        return found

    return look_up


@kernel
def _interpolate(cubics: Floats, reach: float, x: Floats, out: Floats) -> int:
    """Returns the number of values that the table lacks, which are left as NaN."""
    cells = cubics.shape[0]
    density, missing = cells / (2 * reach), 0
    for i in range(x.size):
        position, value = (x[i] + reach) * density, np.nan
        if 0 <= position < cells:
            cell = int(position)
            t = position - cell
            value = ((cubics[cell, 0] * t + cubics[cell, 1]) * t + cubics[cell, 2]) * t + cubics[cell, 3]
        out[i] = value
        missing += np.isnan(value)
    return missing
