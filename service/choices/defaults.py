"""What the portal and the command line choose when the user has not."""

from typing import Any

from analyses.kind import Analysis
from analyses.registry import ANALYSES
from schemas.datasets import Dataset

_LIKELY_VARIABLES = ("hs", "water_level", "wind_speed", "current_speed")
_USUAL_FIRST = (
    "study",
    "design",
    "sea-state",
    "contour",
    "sea-level",
    "climate",
    "compare",
    "pot",
    "gev",
    "acer",
    "seasonal-gev",
    "directional",
    "companion",
    "mixture",
)


def main_variable(dataset: Dataset) -> str:
    return next(name for name in (*_LIKELY_VARIABLES, *dataset.variables) if name in dataset.variables)


def is_of_records(analysis: Analysis[Any, Any]) -> bool:
    """Whether its usual input is a dataset."""
    return "dataset" in analysis.example


def offered_analyses(of_records: bool) -> list[Analysis[Any, Any]]:
    order = [*_USUAL_FIRST, *ANALYSES]
    chosen = [each for each in ANALYSES.values() if is_of_records(each) == of_records]
    return sorted(chosen, key=lambda each: order.index(each.kind))
