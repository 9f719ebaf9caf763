"""One-sided spectral densities over frequency in hertz. The area under one is the variance."""

from abc import ABC, abstractmethod
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from wavetail.arrays import Floats
from wavetail.errors import InputError

_POINTS = 20_001


class Spectrum(ABC):
    @abstractmethod
    def density(self, frequencies: ArrayLike) -> Floats:
        """In the variable's unit squared per hertz."""

    @abstractmethod
    def _grid(self) -> Floats:
        """Frequencies that resolve the spectrum and hold practically all of its variance."""

    def moment(self, order: int = 0, highest: float = np.inf) -> float:
        """The integral of f^order S(f) from 0 to `highest` hertz (Yu, Wu and Naess, Eq. 31)."""
        f = np.minimum(self._grid(), highest)
        return float(np.trapezoid(f**order * self.density(f), f))

    def line_variances(self, count: int, step: float) -> Floats:
        """The variance nearest to each frequency of `numpy.fft.rfftfreq(count, step)`, with `step` in seconds.

        Integrating over each line's band keeps a peak that is narrower than the band. Variance above the
        Nyquist frequency is left out.
        """
        edges = np.clip((np.arange(count // 2 + 2) - 0.5) / (count * step), 0, 0.5 / step)
        f = np.union1d(np.minimum(self._grid(), edges[-1]), edges)
        areas = np.diff(f) * self.density((f[1:] + f[:-1]) / 2)
        return np.add.reduceat(areas, np.searchsorted(f, edges[:-1]))


@dataclass(frozen=True)
class OchiShin(Spectrum):
    """Wind over the sea (Yu, Wu and Naess, Eq. 29). Speeds are in m/s, and `height` in metres.

    Without a `friction_velocity`, that of the logarithmic profile over a sea of roughness length `roughness`.
    """

    mean_speed: float
    height: float = 10.0
    friction_velocity: float | None = None
    roughness: float = 0.002

    def density(self, frequencies: ArrayLike) -> Floats:
        time_scale = self.height / self.mean_speed
        reduced = np.asarray(frequencies, dtype=np.float64) * time_scale
        numerator = np.where(reduced <= 0.1, 420 * np.maximum(reduced, 0.003) ** -0.3, 838.0)
        shape = np.where(reduced <= 0.003, 583.0, numerator / (1 + reduced**0.35) ** 11.5)
        friction = self.friction_velocity or 0.4 * self.mean_speed / np.log(self.height / self.roughness)
        return friction**2 * time_scale * shape

    def _grid(self) -> Floats:
        return np.append(0, np.geomspace(1e-4, 1e3, _POINTS)) * self.mean_speed / self.height


@dataclass(frozen=True)
class Jonswap(Spectrum):
    """Sea-surface elevation, scaled so that 4 sqrt(m0) = `hs`. `gamma` = 1 is the Pierson-Moskowitz spectrum."""

    hs: float
    tp: float
    gamma: float = 3.3

    def density(self, frequencies: ArrayLike) -> Floats:
        return (self.hs / 4) ** 2 / self._area * self._shape(np.asarray(frequencies, dtype=np.float64))

    def _shape(self, frequencies: Floats) -> Floats:
        ratio = np.maximum(frequencies * self.tp, 0.01)
        width = np.where(ratio <= 1, 0.07, 0.09)
        return ratio**-5 * np.exp(-1.25 * ratio**-4) * self.gamma ** np.exp(-0.5 * ((ratio - 1) / width) ** 2)

    @cached_property
    def _area(self) -> float:
        return float(np.trapezoid(self._shape(self._grid()), self._grid()))

    def _grid(self) -> Floats:
        return np.geomspace(0.3, 1e3, _POINTS) / self.tp


@dataclass(frozen=True, eq=False)
class Tabulated(Spectrum):
    """Straight lines between points at rising frequencies, and zero outside them."""

    frequencies: Floats
    densities: Floats

    def __post_init__(self) -> None:
        if len(self.frequencies) != len(self.densities) or np.any(np.diff(self.frequencies) <= 0):
            raise InputError("A spectrum's table needs one density for each of its rising frequencies.", "spectrum")

    def density(self, frequencies: ArrayLike) -> Floats:
        return np.interp(np.asarray(frequencies, dtype=np.float64), self.frequencies, self.densities, left=0, right=0)

    def _grid(self) -> Floats:
        return np.union1d(self.frequencies, np.linspace(self.frequencies[0], self.frequencies[-1], _POINTS))


def named_spectrum(fields: Mapping[str, Any]) -> Spectrum:
    """A spectrum from its `name` and its arguments: ochi-shin, jonswap, pierson-moskowitz or table."""
    arguments = {key: value for key, value in fields.items() if key != "name"}
    match fields["name"]:
        case "ochi-shin":
            return OchiShin(**arguments)
        case "jonswap":
            return Jonswap(**arguments)
        case "pierson-moskowitz":
            return Jonswap(**arguments, gamma=1.0)
        case "table":
            return Tabulated(np.array(arguments["frequencies"], float), np.array(arguments["densities"], float))
    raise InputError("A spectrum is ochi-shin, jonswap, pierson-moskowitz or table.", "spectrum")
