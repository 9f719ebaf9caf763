"""The stationary processes that a response is made of. Times are in seconds."""

import math
from dataclasses import dataclass
from functools import cached_property
from typing import Literal

import numpy as np

from wavetail.arrays import Floats
from wavetail.errors import InputError
from wavetail.extremes.variate import growth
from wavetail.reliability.draws import standard_normal
from wavetail.simulation.spectra import Spectrum

Noise = Literal["normal", "exponential"]


@dataclass(frozen=True)
class Independent:
    """location + scale Z at every step, for a standard normal, exponential or GEV variable Z."""

    distribution: Literal["normal", "exponential", "gev"] = "normal"
    location: float = 0.0
    scale: float = 1.0
    shape: float = 0.0

    def draw(self, size: tuple[int, int], rng: np.random.Generator) -> Floats:
        values = standard_normal(rng, size) if self.distribution == "normal" else rng.standard_exponential(size)
        if self.distribution == "gev":
            values = growth(-np.log(values), self.shape)
        return self.location + self.scale * values


@dataclass(frozen=True)
class Autoregressive:
    """mean + sd Z, for Z' = rho Z + sqrt(1 - rho^2) W (Grigoriu and Samorodnitsky, Eq. 16).

    The noise W has mean 0 and variance 1.
    """

    rho: float
    noise: Noise = "normal"
    mean: float = 0.0
    sd: float = 1.0


@dataclass(frozen=True)
class OrnsteinUhlenbeck:
    """mean + sd Y, for dY = -rate Y dt + sqrt(2 rate) dB (Grigoriu and Samorodnitsky, Eq. 19)."""

    rate: float
    mean: float = 0.0
    sd: float = 1.0

    @property
    def pace(self) -> float:
        """How fast it changes, in radians a second."""
        return self.rate


@dataclass(frozen=True)
class Gaussian:
    """A Gaussian process with a given spectrum."""

    spectrum: Spectrum
    mean: float = 0.0

    def __post_init__(self) -> None:
        if not (self.sd > 0 and self.pace > 1e-6):
            raise InputError(
                "The spectrum has next to no variance, or none at periods under 70 days. Give it in hertz.",
                "components",
            )

    @cached_property
    def sd(self) -> float:
        return math.sqrt(self.spectrum.moment(0))

    @cached_property
    def pace(self) -> float:
        """The mean upcrossing frequency, in radians a second."""
        return 2 * math.pi * math.sqrt(self.spectrum.moment(2)) / self.sd


Load = OrnsteinUhlenbeck | Gaussian


@dataclass(frozen=True)
class Oscillator:
    """The x of x'' + 2 damping w x' + w^2 x = load^power (Grigoriu and Samorodnitsky, Eq. 18).

    A `load` given by name is another component, and is shared. Any other is this oscillator's own.
    """

    angular_frequency: float
    damping: float
    load: Load | str
    power: Literal[1, 2] = 1

    @property
    def pace(self) -> float:
        return self.angular_frequency

    @property
    def decay(self) -> float:
        """The rate at which its slowest free motion dies, per second."""
        if self.damping <= 1:
            return self.damping * self.angular_frequency
        return self.angular_frequency / (self.damping + math.sqrt(self.damping**2 - 1))


Process = Independent | Autoregressive | Load | Oscillator
