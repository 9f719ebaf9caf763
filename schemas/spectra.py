"""Spectra by name or as a table: one-sided densities over frequency in hertz."""

from itertools import pairwise
from typing import Annotated, Any, Literal

from pydantic import BeforeValidator, Field, model_validator

from schemas.base import Request

_Size = Annotated[float, Field(ge=1e-6, le=1e6)]
_Column = Annotated[list[Annotated[float, Field(ge=0, le=1e30)]], Field(min_length=2, max_length=10_000)]
_SPELLINGS = {
    "spectrum": "name",
    "type": "name",
    "kind": "name",
    "model": "name",
    "frequency": "frequencies",
    "density": "densities",
    "mean_wind_speed": "mean_speed",
    "wind_speed": "mean_speed",
}


class OchiShinSpectrum(Request):
    """Wind over the sea."""

    name: Literal["ochi-shin"] = "ochi-shin"
    mean_speed: _Size = 10.0
    """The mean wind speed at `height`, in m/s."""
    height: Annotated[float, Field(ge=1, le=1000)] = 10.0
    """Metres above the sea."""
    friction_velocity: _Size | None = None
    """In m/s. By default, that of the logarithmic profile over `roughness`."""
    roughness: Annotated[float, Field(ge=1e-6, le=0.5)] = 0.002
    """The roughness length of the sea, in metres."""


class _SeaState(Request):
    hs: _Size
    """The significant wave height, in metres."""
    tp: _Size
    """The peak period, in seconds."""


class JonswapSpectrum(_SeaState):
    """The surface of a growing sea."""

    name: Literal["jonswap"] = "jonswap"
    gamma: Annotated[float, Field(ge=1, le=20)] = 3.3
    """The peak enhancement."""


class PiersonMoskowitzSpectrum(_SeaState):
    """The surface of a fully developed sea."""

    name: Literal["pierson-moskowitz"] = "pierson-moskowitz"


class TableSpectrum(Request):
    """Straight lines between the points, and zero outside them."""

    name: Literal["table"] = "table"
    frequencies: _Column
    """In hertz, rising."""
    densities: _Column
    """In the variable's unit squared per hertz."""

    @model_validator(mode="after")
    def _usable(self) -> "TableSpectrum":
        if len(self.frequencies) != len(self.densities):
            raise ValueError("Give one density for each frequency")
        if any(later <= earlier for earlier, later in pairwise(self.frequencies)):
            raise ValueError("Frequencies must rise strictly")
        if not any(self.densities):
            raise ValueError("At least one density must be above 0")
        return self


def _spelled_out(value: Any) -> Any:
    """A bare name, a table with no name, and the other usual words for the fields."""
    if isinstance(value, str):
        return {"name": value}
    if not isinstance(value, dict):
        return value
    fields = {_SPELLINGS.get(key, key): each for key, each in value.items()}
    if len(fields) < len(value):  # Two spellings of one field: let the unknown one be refused.
        return value
    return {"name": "table", **fields} if "frequencies" in fields else fields


SpectrumSpec = Annotated[
    OchiShinSpectrum | JonswapSpectrum | PiersonMoskowitzSpectrum | TableSpectrum,
    Field(discriminator="name"),
    BeforeValidator(_spelled_out),
]
"""`wavetail.simulation.spectra.named_spectrum(spec.model_dump())` makes the spectrum."""
