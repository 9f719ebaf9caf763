"""Wave climates in which cyclones, with a season of their own, stand among winter storms."""

from dataclasses import dataclass

import numpy as np

from benchmarks.climates import HOURS, Climate, Storms
from wavetail.arrays import Floats


@dataclass(frozen=True)
class Cyclones(Storms):
    """The second population's season is a von Mises bell about `peak`, a share of the year."""

    peak: float
    concentration: float

    def season(self, population: int, hours: Floats) -> Floats:
        if population == 0:
            return super().season(population, hours)
        return np.exp(self.concentration * np.cos(2 * np.pi * (hours / HOURS - self.peak)))


_RATES = {"frequent": (1.0, 2.0), "typical": (0.35, 0.8), "rare": (0.1, 0.25)}


def _drawn(stream: int, number: int) -> Climate:
    rng, frequency = np.random.default_rng([stream, number]), list(_RATES)[number % 3]
    between = rng.uniform
    shape = between(-0.16, -0.02)
    winter = (between(12, 30), between(2.0, 2.8), between(0.55, 0.9) * (1 - 3 * shape), shape)
    cyclones = (between(*_RATES[frequency]), between(3.0, 4.5), between(1.8, 3.4), between(-0.16, 0.02))
    duration, season = between(12, 24), (between(0.6, 0.8), between(2, 7))
    return Cyclones(f"{frequency} cyclones {number}", frequency, (winter, cyclones), duration, *season)


CYCLONE_DESIGN = [_drawn(101, number) for number in range(12)]
"""The climates on which the design model's settings were chosen."""

CYCLONE_TRIAL = [_drawn(202, number) for number in range(6)]
"""Other climates, on which it is judged."""
