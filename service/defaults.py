"""What the portal and the command line choose when the user has not."""

from collections.abc import Collection
from typing import Any

from schemas.datasets import Dataset
from workers.kind import Analysis
from workers.registry import ANALYSES

VARIABLE_FIELDS = {
    "variable": ("hs", "water_level", "wind_speed", "current_speed"),
    "companion": ("wind_speed", "tp", "tz", "hs"),
    "direction": ("wave_direction", "wind_direction"),
    "covariate": (),
}
"""The request fields that name a variable, each with its likeliest variables."""

_USUAL_FIRST = ("pot", "gev", "compare", "acer", "seasonal-gev", "directional", "companion", "mixture")


def likely_variable(field: str, names: Collection[str]) -> str | None:
    return next((name for name in VARIABLE_FIELDS[field] if name in names), None)


def main_variable(dataset: Dataset) -> str:
    return likely_variable("variable", dataset.variables) or next(iter(dataset.variables))


def is_of_records(analysis: Analysis[Any, Any]) -> bool:
    """Whether its usual input is a dataset."""
    return "dataset" in analysis.example


def offered_analyses(of_records: bool) -> list[Analysis[Any, Any]]:
    order = [*_USUAL_FIRST, *ANALYSES]
    chosen = [each for each in ANALYSES.values() if is_of_records(each) == of_records]
    return sorted(chosen, key=lambda each: order.index(each.kind))
