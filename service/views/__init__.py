"""How results are shown. The module named after a kind has `tables(result)` and `charts(result)`."""

from importlib import import_module
from types import ModuleType


def view_of(kind: str) -> ModuleType:
    return import_module(f"{__name__}.{kind.replace('-', '_')}")
