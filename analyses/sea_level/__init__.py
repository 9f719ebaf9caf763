from analyses.kind import Analysis
from schemas.analyses.sea_level import SeaLevelRequest, SeaLevelResult

ANALYSIS = Analysis(
    kind="sea-level",
    package=__name__,
    title="Extreme sea level",
    description="Still water levels from a tide gauge: the tide and its planes, every surge on every tide, and the "
    "rise of the sea.",
    request=SeaLevelRequest,
    result=SeaLevelResult,
    example={"dataset": "example", "variable": "water_level", "datum": "chart datum", "year": 2075, "rise": 0.4},
)
