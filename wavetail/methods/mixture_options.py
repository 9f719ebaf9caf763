"""The three parts of a mixture. Each is fitted, or given by its parameters."""

from datetime import timedelta
from typing import Annotated, Any, Literal

from pydantic import BeforeValidator, Field, model_validator

from wavetail.methods.design_options import StormBeliefs
from wavetail.methods.gev import MaximaOptions
from wavetail.methods.options import FitOptions, Listed, Options
from wavetail.methods.pot import StormOptions
from wavetail.notation import Step
from wavetail.simulation.bulk import BulkDistribution
from wavetail.simulation.splice import SpliceMethod

_Positive = Annotated[float, Field(gt=0)]
_GIVEN = {
    "gaussian-mixture": [{"weights", "means", "sds"}],
    "normal": [{"mean", "sd"}],
    "lognormal": [{"mu", "sigma"}, {"mean", "sd"}],
    "gamma": [{"shape", "scale"}],
    "weibull": [{"shape", "scale"}],
}


class BulkOptions(Options):
    distribution: BulkDistribution
    components: Annotated[int, Field(ge=1, le=12)] | None = None
    given: dict[str, Any] = {}

    @model_validator(mode="before")
    @classmethod
    def _from_name(cls, value: Any) -> Any:
        fields = {"distribution": value} if isinstance(value, str) else value
        if not isinstance(fields, dict):
            return value
        given = {name: each for name, each in fields.items() if name not in cls.model_fields}
        if given and set(given) not in _GIVEN.get(fields.get("distribution", ""), []):
            raise ValueError(f"{', '.join(given)} are not the parameters of this distribution")
        return {**{name: each for name, each in fields.items() if name not in given}, "given": given}


class GevExtremes(MaximaOptions):
    kind: Literal["gev"] = "gev"
    location: float | None = None
    scale: _Positive | None = None
    shape: float | None = None


class PotExtremes(StormOptions):
    kind: Literal["pot"] = "pot"
    scale: _Positive | None = None
    shape: float | None = None
    rate: _Positive | None = None


class DesignExtremes(StormBeliefs):
    """`fit` is a design fit whose tail is to be taken as it is."""

    kind: Literal["design"] = "design"
    fit: Any = None


class ArmaOptions(Options):
    p: Annotated[int, Field(ge=0, le=24)] | None = None
    q: Annotated[int, Field(ge=0, le=24)] | None = None
    phi: Annotated[list[float] | None, Listed] = None
    theta: Annotated[list[float] | None, Listed] = None

    @model_validator(mode="before")
    @classmethod
    def _from_order(cls, value: Any) -> Any:
        return {"p": value[0], "q": value[1]} if isinstance(value, list | tuple) and len(value) == 2 else value

    @property
    def given(self) -> bool:
        return self.phi is not None or self.theta is not None or (self.p == 0 and not self.q)


def _with_kind(value: Any) -> Any:
    if isinstance(value, str):
        value = {"kind": value} if value in ("gev", "pot", "design") else {"distribution": value}
    if hasattr(value, "return_levels"):
        return {"kind": "design", "fit": value}
    if not isinstance(value, dict):
        return value
    if value.get("kind") == "design" or value.keys() & StormBeliefs.model_fields.keys():
        return {"kind": "design", **value}
    is_gev = value.keys() - PotExtremes.model_fields.keys() or value.get("distribution") in ("gev", "gumbel")
    fields = {"kind": "gev" if is_gev else "pot", **value}
    needed = {"scale", "location"} if fields["kind"] == "gev" else {"scale", "threshold", "rate"}
    if fields.get("distribution") not in ("gumbel", "exponential"):
        needed.add("shape")
    if fields.keys() & needed - {"threshold"} and (missing := needed - fields.keys()):
        raise ValueError(f"Given extremes also need {', '.join(sorted(missing))}")
    return fields


class MixtureOptions(FitOptions):
    bulk: BulkOptions | None = None
    extremes: Annotated[
        GevExtremes | PotExtremes | DesignExtremes, Field(discriminator="kind"), BeforeValidator(_with_kind)
    ] = Field(default_factory=PotExtremes)
    arma: ArmaOptions = Field(default_factory=ArmaOptions)
    splice: SpliceMethod = "calibrated"
    seasonal: bool = False
    step: Annotated[Step, Field(ge=timedelta(minutes=10), le=timedelta(days=1))] | None = None
    minimum: float | None = None
