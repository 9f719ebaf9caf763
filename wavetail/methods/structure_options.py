"""What an engineer says of a structure. The names and defaults are those of the request."""

from typing import Annotated

from pydantic import Field, InstanceOf

from wavetail.methods.fit import Fit
from wavetail.methods.options import Options
from wavetail.notation import Period
from wavetail.reliability.structures import StructureName

_Positive = Annotated[float, Field(gt=0)]


class StructureOptions(Options):
    structure: StructureName
    slope: _Positive | None = None
    water_level: float | None = None
    design_life: Period = 50.0
    target_pf: Annotated[float, Field(ge=1e-6, le=0.9)] = 0.1
    discharge: _Positive = 1.0
    roughness: Annotated[float, Field(gt=0, le=1)] = 1.0
    toe_level: float | None = None
    permeability: Annotated[float, Field(gt=0, le=1)] = 0.4
    damage: _Positive = 2.0
    waves: Annotated[int, Field(ge=1)] = 3000
    rock_density: Annotated[float, Field(ge=1300)] = 2650.0
    water_density: Annotated[float, Field(ge=900, le=1250)] = 1025.0
    period: str | None = None
    correlation: Annotated[float, Field(gt=-1, lt=1)] = 0.0
    confidence: Annotated[float, Field(ge=0.5, le=0.999)] = 0.95
    seed: Annotated[int, Field(ge=0)] = 0


class SiteStructureOptions(StructureOptions):
    """With fits in place of stored models. With no `model`, a design model is fitted to the `variable`."""

    variable: str = "hs"
    model: InstanceOf[Fit] | None = None
    water_level_model: InstanceOf[Fit] | None = None
