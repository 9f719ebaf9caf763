"""The processes that a response can be simulated from. Rates and frequencies are per second."""

from typing import Annotated, Any, Literal, Self

from pydantic import BeforeValidator, Field, model_validator

from schemas.base import Request
from schemas.spectra import SpectrumSpec

Symbol = Annotated[str, Field(pattern=r"^[^\W\d]\w*$", max_length=64)]
"""A name that a formula can use."""

_Value = Annotated[float, Field(ge=-1e30, le=1e30)]
_Size = Annotated[float, Field(ge=1e-30, le=1e30)]
_Rate = Annotated[float, Field(ge=1e-6, le=1e4)]
_Power = Literal[1, 2]

_SPELLINGS = {
    "process": {
        "iid": "independent",
        "ar(1)": "ar1",
        "ou": "ornstein-uhlenbeck",
        "gaussian": "spectrum",
        "gaussian-spectrum": "spectrum",
    },
    "distribution": {"gaussian": "normal"},
    "noise": {"gaussian": "normal"},
}
_PARAMETERS = {"normal": ("mean", "sd"), "exponential": ("mean",), "gev": ("location", "scale", "shape")}


class IndependentProcess(Request):
    """A new, independent value at every step."""

    process: Literal["independent"] = "independent"
    distribution: Literal["normal", "exponential", "gev"] = "normal"
    mean: _Value | None = None
    """Of a normal (by default 0) or an exponential (by default 1)."""
    sd: _Size | None = None
    """Of a normal; by default 1."""
    location: _Value | None = None
    """Of a GEV; by default 0."""
    scale: _Size | None = None
    """Of a GEV; by default 1."""
    shape: Annotated[float, Field(ge=-1, le=1)] | None = None
    """Of a GEV; by default 0. Positive is a heavy tail."""

    @model_validator(mode="after")
    def _own_parameters(self) -> Self:
        own = _PARAMETERS[self.distribution]
        for name in (*_PARAMETERS["normal"], *_PARAMETERS["gev"]):
            if name not in own and getattr(self, name) is not None:
                raise ValueError(f"The {self.distribution} distribution takes {', '.join(own)}. Remove {name}")
        if self.distribution == "exponential" and self.mean is not None and self.mean <= 0:
            raise ValueError("The mean of an exponential must be above 0")
        return self


class Ar1Process(Request):
    """Z' = rho Z + sqrt(1 - rho^2) W at every step, scaled to `mean` and `sd`."""

    process: Literal["ar1"] = "ar1"
    rho: Annotated[float, Field(ge=-0.99999, le=0.99999)]
    """The correlation from one step to the next."""
    noise: Literal["normal", "exponential"] = "normal"
    mean: _Value = 0.0
    sd: _Size = 1.0


class OrnsteinUhlenbeckProcess(Request):
    """A Gaussian process whose correlation falls as exp(-rate t)."""

    process: Literal["ornstein-uhlenbeck"] = "ornstein-uhlenbeck"
    rate: _Rate
    mean: _Value = 0.0
    sd: _Size = 1.0


class SpectrumProcess(Request):
    """A Gaussian process with a given spectrum."""

    process: Literal["spectrum"] = "spectrum"
    spectrum: SpectrumSpec
    mean: _Value = 0.0


class OrnsteinUhlenbeckLoad(OrnsteinUhlenbeckProcess):
    power: _Power = 1
    """2 applies the load's square."""


class SpectrumLoad(SpectrumProcess):
    power: _Power = 1
    """2 applies the load's square."""


class SharedLoad(Request):
    """Another component as the load. Also written as its bare name."""

    process: Literal["shared"] = "shared"
    component: Symbol
    power: _Power = 1
    """2 applies the load's square."""


def _spelled_out(value: Any) -> Any:
    """A shared load's bare name, and the other usual words for processes and distributions."""
    if isinstance(value, str):
        value = {"component": value}
    if not isinstance(value, dict):
        return value
    fields = {"process": "shared", **value} if "component" in value else dict(value)
    for key, words in _SPELLINGS.items():
        if isinstance(fields.get(key), str):
            fields[key] = words.get(fields[key].lower(), fields[key].lower())
    return fields


class OscillatorProcess(Request):
    """The displacement x of x'' + 2 damping w x' + w^2 x = load."""

    process: Literal["oscillator"] = "oscillator"
    angular_frequency: _Rate
    """w, in radians a second."""
    damping: Annotated[float, Field(ge=1e-4, le=100)]
    """The share of critical damping, such as 0.05."""
    load: Annotated[
        OrnsteinUhlenbeckLoad | SpectrumLoad | SharedLoad, Field(discriminator="process"), BeforeValidator(_spelled_out)
    ]
    """Per unit mass. A load written out here is this oscillator's own."""


ProcessSpec = Annotated[
    IndependentProcess | Ar1Process | OrnsteinUhlenbeckProcess | SpectrumProcess | OscillatorProcess,
    Field(discriminator="process"),
    BeforeValidator(_spelled_out),
]
