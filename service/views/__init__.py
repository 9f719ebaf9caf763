"""How results are shown.

The module named after a kind has `tables(result)` and `charts(result)`. It may have `headline(result)`;
without it, a fit is headed by its design level.
"""

from dataclasses import dataclass
from importlib import import_module
from types import ModuleType


@dataclass(frozen=True)
class Headline:
    """The one figure that a reader came for."""

    label: str
    value: str
    detail: str = ""


def view_of(kind: str) -> ModuleType:
    return import_module(f"{__name__}.{kind.replace('-', '_')}")
