"""The tidal constituents and their astronomy, from utide.

Constituent k contributes Re(c_k E_k(t)), where E_k = f exp(i (V + u)) holds the equilibrium argument V and the nodal
corrections f and u (Codiga, 2011). utide works E out afresh for every reading, which is what makes it slow. The
corrections drift over years, so here it is asked once for every four days, and E turns at its own frequency between.
"""

from dataclasses import dataclass
from functools import cache, lru_cache

import numpy as np
from numpy.typing import NDArray

from wavetail.arrays import Floats, Integers, Times

Complexes = NDArray[np.complex128]

HOUR = 3600 * 10**6
DAY = 24 * HOUR
"""In the microseconds that times count."""

_BLOCK = 4 * DAY
_BLOCKS_A_PAGE = 512
_ORDINAL_OF_1970 = 719_163


@dataclass(frozen=True, eq=False)
class Catalogue:
    """The constituents that utide chooses from. `numbers` are their places in its own list.

    Frequencies are in cycles an hour. `days_needed` is the record that tells each from its neighbour (Rayleigh).
    """

    names: list[str]
    numbers: Integers
    frequencies: Floats
    days_needed: Floats


@cache
def catalogue() -> Catalogue:
    from utide import ut_constants  # Here, as it imports scipy.signal.

    listed = ut_constants.const
    numbers = np.flatnonzero(listed.df > 0)
    names = [str(name) for name in listed.name[numbers]]
    return Catalogue(names, numbers, listed.freq[numbers], 1 / (24 * listed.df[numbers]))


@dataclass(frozen=True, eq=False)
class Basis:
    """E at some times, kept as two small factors: E[j] = blocks[block_of[j]] * turns[turn_of[j]]."""

    blocks: Complexes
    block_of: Integers
    turns: Complexes
    turn_of: Integers

    @classmethod
    def at(cls, time: Times, latitude: float | None) -> "Basis":
        block, offset = np.divmod(time.view(np.int64), _BLOCK)
        blocks, block_of = np.unique(block, return_inverse=True)
        offsets, turn_of = np.unique(offset, return_inverse=True)
        pages, rows = np.divmod(blocks, _BLOCKS_A_PAGE)
        factors = np.concatenate([_page(int(page), latitude)[rows[pages == page]] for page in np.unique(pages)])
        turns = np.exp(2j * np.pi * np.outer((offsets - _BLOCK / 2) / HOUR, catalogue().frequencies))
        return cls(factors, block_of, turns, turn_of)

    def matrix(self) -> Complexes:
        """Times by constituents."""
        return self.blocks[self.block_of] * self.turns[self.turn_of]

    def sum(self, coefficients: Complexes) -> Complexes:
        """The sum of c_k E_k at each time."""
        if len(self.blocks) * len(self.turns) > 8 * self.block_of.size:  # The times keep to no step.
            return self.matrix() @ coefficients
        return ((self.blocks * coefficients) @ self.turns.T)[self.block_of, self.turn_of]


@lru_cache(maxsize=48)
def _page(page: int, latitude: float | None) -> Complexes:
    """E at the middle of each block of a page."""
    from utide.harmonics import ut_E

    listed = catalogue()
    days = _ORDINAL_OF_1970 + (page * _BLOCKS_A_PAGE + np.arange(_BLOCKS_A_PAGE) + 0.5) * (_BLOCK / DAY)

    def at(degrees: float) -> Complexes:
        return ut_E(days, days[0], listed.frequencies, listed.numbers, degrees, [False] * 4, [])

    if latitude is None:
        # The small terms that depend on latitude change sign at the equator, so this leaves them out.
        return (at(45.0) + at(-45.0)) / 2
    return at(latitude or 5.0)  # utide moves a site within 5 degrees of the equator to 5, but divides by zero on it.
