"""Tallies of simulated responses, in parts that depend on the study alone."""

import math
from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from wavetail.arrays import Floats, Integers
from wavetail.errors import InputError
from wavetail.response.system import System
from wavetail.response.tally import CUT_BLOCKS, ENOUGH_BLOCKS, GROUPS, KEPT, Counter, Histories, Ladder, Tally, merge

Combination = Callable[[Mapping[str, Floats]], Floats]
Progress = Callable[[float], None]

PART_DRAWS = 50_000_000
"""The work of one part, in random numbers: a few seconds."""

_CHUNK_DRAWS = 200_000
_PILOT_ROWS, _PILOT_STEPS = 8, 4000
_LEAST_KEPT = 5000
# A tail curve raises levels to the fifth power.
_LARGEST = 1e50


def combined(combine: Combination, channels: Mapping[str, Floats]) -> Floats:
    """The response, which must exist at every step."""
    values = combine(channels)
    if not np.abs(values).max() < _LARGEST:
        at = np.flatnonzero(~(np.abs(values) < _LARGEST))[0]
        where = ", ".join(f"{name} = {each.flat[at]:.4g}" for name, each in channels.items())
        raise InputError(
            f"The response is undefined or beyond {_LARGEST:g} where {where}. Check the formula for a root or "
            "logarithm of a negative number, a division by zero or an overflow.",
            "combine",
        )
    return values


@dataclass(frozen=True, eq=False)
class Simulation:
    """`realizations` stationary histories of `steps` steps each. `stream` tells studies with one seed apart.

    A realisation too long for one part is simulated as independent segments. Segments are so long that their
    few joints do not matter.
    """

    system: System
    combine: Combination
    steps: int
    realizations: int
    seed: int = 0
    stream: int = 0

    @property
    def draws(self) -> int:
        """The work of the whole simulation, in random numbers."""
        return self._runs * self._run_draws

    @property
    def parts(self) -> int:
        return math.ceil(self._runs / self._runs_a_part)

    def run(self, progress: Progress = lambda _: None) -> Histories:
        """Every part in turn."""

        def part(index: int) -> Tally:
            return self.part(index, lambda done: progress((index + done) / self.parts))

        return self.gather(map(part, range(self.parts)))

    def part(self, index: int, progress: Progress = lambda _: None) -> Tally:
        first, last = index * self._runs_a_part, min((index + 1) * self._runs_a_part, self._runs)
        counter = Counter(self._ladder, self._groups, max(_LEAST_KEPT, KEPT // self.parts))
        rng = self._generator(index + 1)
        rows = 1 if self._segments > 1 else max(1, _CHUNK_DRAWS // self._run_draws)
        maxima = np.full((last - first, self._cuts), -np.inf)
        for start in range(first, last, rows):
            runs = np.arange(start, min(start + rows, last))
            for cut, highest, done in self._follow(runs, counter, rng):
                maxima[runs - first, cut] = np.maximum(maxima[runs - first, cut], highest)
                progress((start - first + done * runs.size) / (last - first))
        return counter.tally(maxima.ravel())

    def gather(self, parts: Iterable[Tally]) -> Histories:
        tally, duration = merge(parts), self.steps * self.system.step
        maxima = tally.maxima.reshape(self.realizations, -1).max(axis=1)
        blocks = maxima if self.realizations >= ENOUGH_BLOCKS else tally.maxima
        return Histories(tally, self.system.step, blocks, duration * maxima.size / blocks.size, maxima, duration)

    def _follow(
        self, runs: Integers, counter: Counter, rng: np.random.Generator
    ) -> Iterator[tuple[int, Floats, float]]:
        """Count runs side by side. Yields each stretch's block, its maxima, and the share of the run now done."""
        stream = self.system.start(runs.size, rng)
        before = combined(self.combine, stream(1))[:, 0]
        segment = runs[0] % self._segments
        edges = self._edges[segment * self._cuts : (segment + 1) * self._cuts + 1]
        stretch = max(self.system.least_stretch, _CHUNK_DRAWS // self.system.draws_a_step)
        for cut in range(self._cuts):
            groups = (runs * self._cuts + cut) * self._groups // (self._runs * self._cuts)
            for step in range(edges[cut], edges[cut + 1], stretch):
                values = combined(self.combine, stream(min(stretch, edges[cut + 1] - step)))
                counter.add(values, before, groups, runs // self._segments * self.steps + step)
                before = values[:, -1]
                yield cut, values.max(axis=1), (step + values.shape[1] - edges[0]) / (edges[-1] - edges[0])

    @cached_property
    def _ladder(self) -> Ladder:
        """From a short pilot run, which every part repeats."""
        rng = self._generator(0)
        steps = min(_PILOT_STEPS, max(100, _CHUNK_DRAWS // self.system.draws_a_step))
        pilots = [combined(self.combine, self.system.start(1, rng)(steps)) for _ in range(_PILOT_ROWS)]
        return Ladder.around(np.concatenate(pilots))

    def _generator(self, key: int) -> np.random.Generator:
        return np.random.default_rng(np.random.SeedSequence(self.seed, spawn_key=(self.stream, key)))

    @cached_property
    def _segments(self) -> int:
        return math.ceil(self.steps * self.system.draws_a_step / PART_DRAWS)

    @cached_property
    def _runs(self) -> int:
        return self.realizations * self._segments

    @cached_property
    def _cuts(self) -> int:
        """Blocks in a run."""
        return 1 if self.realizations >= ENOUGH_BLOCKS else min(math.ceil(CUT_BLOCKS / self._runs), self.steps)

    @cached_property
    def _edges(self) -> list[int]:
        """The steps at which a realisation's blocks start, and its end."""
        blocks = self._segments * self._cuts
        return [self.steps * block // blocks for block in range(blocks + 1)]

    @cached_property
    def _groups(self) -> int:
        return min(GROUPS, self._runs * self._cuts)

    @cached_property
    def _run_draws(self) -> int:
        return math.ceil(self.steps / self._segments) * self.system.draws_a_step + self.system.draws_to_start

    @cached_property
    def _runs_a_part(self) -> int:
        return max(1, PART_DRAWS // self._run_draws)
