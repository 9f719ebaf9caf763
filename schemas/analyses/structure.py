from collections.abc import Iterator
from typing import Annotated, Any, Literal

from pydantic import AliasChoices, Field

from schemas.analyses.reliability import PartialFactor, SweepPoint
from schemas.base import Answer, Confidence, Id, Name, Number, Request, Seed
from schemas.fits import Result
from schemas.times import Period

StructureName = Literal["slope", "wall", "rock"]

_Level = Annotated[float, Field(ge=-1e4, le=1e4)]


class StructureRequest(Request):
    structure: StructureName
    """slope or wall gives the crest level against overtopping, and rock the size of armour stone."""
    model: Id
    """A stored model of the significant wave height at the toe of the structure, in metres."""
    slope: Annotated[float, Field(ge=0.5, le=50)] | None = None
    """The cotangent: 2 for a slope of 1 in 2. A wall has none."""
    water_level: _Level | None = None
    """The still water level in the storm, in metres. The crest is on the same datum. Rock needs none."""
    water_level_model: Id | None = None
    """A stored model of high water, in place of a fixed level."""
    design_life: Period = Field(50.0, validation_alias=AliasChoices("design_life", "years", "life"))
    """In years."""
    target_pf: Annotated[float, Field(ge=1e-6, le=0.9)] = 0.1
    """The accepted chance of passing the discharge or the damage at least once in that life."""
    discharge: Annotated[float, Field(ge=1e-4, le=1e4)] = 1.0
    """The tolerable mean overtopping of a slope or a wall, in litres a second for each metre."""
    roughness: Annotated[float, Field(ge=0.2, le=1)] = 1.0
    """Of a slope: 1 if smooth, 0.55 for two layers of rock on an impermeable core, 0.40 on a permeable one."""
    toe_level: _Level | None = None
    """The sea bed at the toe, on the water level's datum. With it, the depth is checked against the formula's range."""
    permeability: Annotated[float, Field(ge=0.01, le=1)] = 0.4
    """Of rock, Van der Meer's P: 0.1 on an impermeable core, 0.4 on a filter and a permeable core."""
    damage: Annotated[float, Field(ge=0.1, le=100)] = 2.0
    """Of rock, the accepted S: 2 is the start of damage, and from about 8 the filter shows."""
    waves: Annotated[int, Field(ge=10, le=100_000)] = 3000
    """For rock, the number of waves in the storm."""
    rock_density: Annotated[float, Field(ge=1300, le=8000)] = 2650.0
    """In kg/m3."""
    water_density: Annotated[float, Field(ge=900, le=1250)] = 1025.0
    """In kg/m3."""
    period: Name | None = None
    """The record's variable of wave period. By default tp for a slope and tz for rock, or whichever it has."""
    correlation: Annotated[float, Field(ge=0, le=0.95)] = 0.0
    """Between the life's highest waves and its highest water, where that is a model."""
    confidence: Confidence = 0.95
    seed: Seed = 0

    def models_used(self) -> Iterator[tuple[str, str]]:
        yield "model", self.model
        if self.water_level_model:
            yield "water_level_model", self.water_level_model


class FailureStorm(Answer):
    """The likeliest conditions in which the structure fails."""

    hs: Number
    period: Number
    """In seconds: Tm-1,0 for a slope, and the mean period for rock. A wall needs none."""
    water_level: Number


class StructureResult(Result):
    structure: StructureName
    source: str
    """Of the formula."""
    size: Literal["crest", "Dn50"]
    """What `value` is: the crest level, or the side of a cube with the median stone's volume."""
    value: Number
    """In metres. `lower` and `upper` hold the sampling error, as all other uncertainty is in the value itself."""
    lower: Number
    upper: Number
    datum: str | None
    """Of the crest, if the model of the water level names one."""
    mass: Number
    """Of the median stone, in tonnes."""
    design_life: float
    target_pf: float
    confidence: float
    design_storm: FailureStorm
    partial_factors: dict[str, PartialFactor]
    curve: list[SweepPoint]
    """The failure probability of other sizes."""
    limit_state: dict[str, Any]
    """The same problem as a request for `reliability`, to edit and post."""
