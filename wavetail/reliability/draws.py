"""Standard normal points in batches and blocks.

A run is cut into equal batches, each with its own random stream, so its numbers do not depend on who draws which
batch. A batch is drawn in blocks small enough to stay in the processor's cache.
"""

import math
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from wavetail.arrays import Floats, kernel

BATCH = 2**20
BLOCK = 2**13


@dataclass(frozen=True)
class Batch:
    seed: int
    index: int
    samples: int

    def generator(self, stream: int) -> np.random.Generator:
        """Each `stream` is independent of the others."""
        return np.random.Generator(np.random.SFC64(np.random.SeedSequence(self.seed, spawn_key=(stream, self.index))))

    def blocks(self, dimensions: int, stream: int) -> Iterator[Floats]:
        """Points as columns."""
        rng = self.generator(stream)
        for start in range(0, self.samples, BLOCK):
            yield standard_normal(rng, (dimensions, min(BLOCK, self.samples - start)))


def batches(samples: int, seed: int) -> list[Batch]:
    count = math.ceil(samples / BATCH)
    return [Batch(seed, index, (samples + index) // count) for index in range(count)]


def standard_normal(rng: np.random.Generator, shape: tuple[int, ...]) -> Floats:
    """The same numbers as `rng.standard_normal`, three times as fast."""
    values = np.empty(shape)
    _fill_normal(rng, values.reshape(-1))
    return values


@kernel
def _fill_normal(rng: np.random.Generator, out: Floats) -> None:
    for i in range(out.size):
        out[i] = rng.standard_normal()
