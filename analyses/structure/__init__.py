from analyses.kind import Analysis
from schemas.analyses.structure import StructureRequest, StructureResult

ANALYSIS = Analysis(
    kind="structure",
    package=__name__,
    title="Crest height or stone size",
    description=(
        "The crest of a slope or a wall, or the size of rock armour, for a chance of failure over a life. The waves "
        "must be those at the toe of the structure: they are not brought in from offshore."
    ),
    request=StructureRequest,
    result=StructureResult,
    example={
        "structure": "slope",
        "model": "example-1",
        "slope": 3,
        "water_level": 2,
        "water_level_model": None,
        "design_life": 50,
        "target_pf": 0.1,
        "discharge": 1,
        "roughness": 1,
    },
)
