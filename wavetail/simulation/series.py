"""A mixture's simulated series (Minguez et al., Section 5.1, steps 4 to 7), a century at a time.

Simulated year k is the calendar year 2000 + k. Each century has random numbers of its own, so any one can be
made alone, and always comes out the same.
"""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from wavetail.arrays import Floats, Integers, Times, kernel
from wavetail.clock import MICROSECOND, TIME_TYPE
from wavetail.simulation.arma import Arma, autocovariance
from wavetail.simulation.mixture import Mixture

CENTURY = 100
CELLS = 2048
_EPOCH = np.datetime64("2001-01", "M")
# The table covers scores within _REACH, but those beyond _EXACT are computed without it.
_REACH, _EXACT = 6.0, 4.0


@dataclass(frozen=True, eq=False)
class Stretch:
    """Whole years from `first_year` on. Month i is `values[edges[i]:edges[i + 1]]`.

    `counts[m, k]` is how many values of calendar month m fell in cell k of the simulator's table.
    """

    first_year: int
    values: Floats
    edges: Integers
    counts: Integers


class Simulator:
    """`table[m]` holds month m's values at evenly spaced scores."""

    def __init__(self, model: Mixture, seed: int) -> None:
        self._model, self._seed = model, seed
        self._step = model.step // MICROSECOND
        self.table = self._exact(*np.meshgrid(np.linspace(-_REACH, _REACH, CELLS + 1), np.arange(12)))

    def centuries(self, first: int, last: int) -> Iterator[Stretch]:
        """From the start of the century that holds year `first`, to the end of year `last`.

        Each stretch overwrites the values of the one before.
        """
        buffer = np.empty(0)
        for century in range((first - 1) // CENTURY, (last - 1) // CENTURY + 1):
            start = century * CENTURY + 1
            edges = self._month_steps(start, min(last, start + CENTURY - 1))
            edges -= edges[0]
            if buffer.size < edges[-1]:
                buffer = np.empty(edges[-1] + 1000)
            values = buffer[: edges[-1]]
            self._draw_scores(century, values, edges)
            yield Stretch(start, values, edges, self._to_values(values, edges))

    def years(self, first: int, last: int) -> Iterator[tuple[Times, Floats]]:
        """The times and values of years `first` to `last`, counted from 1, up to ten years at a time."""
        for stretch in self.centuries(first, last):
            origin = self._month_steps(stretch.first_year, stretch.first_year)[0]
            starts = stretch.edges[::12]
            for year in range(max(first - stretch.first_year, 0), starts.size - 1, 10):
                begin, end = starts[year], starts[min(year + 10, starts.size - 1)]
                ticks = (origin + np.arange(begin, end)) * self._step
                yield _EPOCH.astype(TIME_TYPE) + ticks.astype("timedelta64[us]"), stretch.values[begin:end].copy()

    def _month_steps(self, first: int, last: int) -> Integers:
        """The number of the first step in each month of these years, and in the month after."""
        months = _EPOCH + np.arange(12 * (first - 1), 12 * last + 1)
        return -((_EPOCH.astype(TIME_TYPE) - months.astype(TIME_TYPE)).astype(np.int64) // self._step)

    def _draw_scores(self, century: int, scores: Floats, edges: Integers) -> None:
        """A century's last year has a stream of its own. The next century replays it, and so follows on."""
        arma, state = self._model.arma, self._model.arma.at_rest()
        before = self._month_steps(century * CENTURY, century * CENTURY)
        arma.draw(self._stream(2 * century), np.empty(before[-1] - before[0]), state)
        last_year = edges[min(12 * (CENTURY - 1), edges.size - 1)]
        arma.draw(self._stream(2 * century + 1), scores[:last_year], state)
        arma.draw(self._stream(2 * century + 2), scores[last_year:], state)

    def _stream(self, number: int) -> np.random.Generator:
        return np.random.Generator(np.random.SFC64(np.random.SeedSequence(self._seed, spawn_key=(number,))))

    def _to_values(self, scores: Floats, edges: Integers) -> Integers:
        counts, far = np.zeros((12, CELLS), np.int64), np.empty(scores.size, np.int64)
        far = far[: _look_up(scores, edges, self.table, counts, far)]
        scores[far] = self._exact(scores[far], (np.searchsorted(edges, far, "right") - 1) % 12)
        return counts

    def _exact(self, scores: Floats, months: Integers) -> Floats:
        return self._model.point_in_time_level(self._model.seasons.to_overall(scores, months))


def warm_up() -> None:
    steps = np.zeros(1, np.int64)
    autocovariance(np.ones(1), np.ones(1), 1)
    Arma().draw(np.random.default_rng(0), np.zeros(1), Arma().at_rest())
    _look_up(np.zeros(1), steps, np.zeros((1, 1)), np.zeros((1, 1), np.int64), steps)


@kernel
def _look_up(scores: Floats, edges: Integers, table: Floats, counts: Integers, far: Integers) -> int:
    """Replace scores by values, in place. Those in the far tails are left, listed in `far`, and counted."""
    found = 0
    for month in range(edges.size - 1):
        row, tally, span = table[month % 12], counts[month % 12], scores[edges[month] : edges[month + 1]]
        for t in range(span.size):
            position = (span[t] + _REACH) * (CELLS / (2 * _REACH))
            if abs(span[t]) < _EXACT:
                cell = np.uint32(position)  # Unsigned, which spares the test for a negative index.
                span[t] = row[cell] + (position - cell) * (row[cell + np.uint32(1)] - row[cell])
            else:
                cell = np.uint32(min(max(position, 0), CELLS - 1))
                far[found] = edges[month] + t
                found += 1
            tally[cell] += 1
    return found
