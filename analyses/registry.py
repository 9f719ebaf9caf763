"""Every kind of analysis, by name. A kind is imported when it is first looked up."""

import pkgutil
from collections.abc import Iterator, Mapping
from importlib import import_module
from pathlib import Path
from typing import TYPE_CHECKING, Any

from analyses.kind import Analysis

if TYPE_CHECKING:
    import sqlalchemy as sa

    from catalog.models import StoredModel
    from store.database import Database


class _Analyses(Mapping[str, Analysis[Any, Any]]):
    def __init__(self) -> None:
        folders = [each.name for each in pkgutil.iter_modules([str(Path(__file__).parent)]) if each.ispkg]
        self._packages = {name.replace("_", "-"): f"analyses.{name}" for name in folders if name != "shared"}

    def __getitem__(self, kind: str) -> Analysis[Any, Any]:
        return import_module(self._packages[kind]).ANALYSIS

    def __iter__(self) -> Iterator[str]:
        return iter(self._packages)

    def __len__(self) -> int:
        return len(self._packages)


ANALYSES = _Analyses()


def read_model(connection: "sa.Connection", model_id: str) -> "StoredModel":
    from catalog.models import StoredModel
    from store import models

    row = models.get(connection, model_id)
    analysis = ANALYSES[row.summary.kind]
    return StoredModel(row, analysis.result, analysis.model)


def load_model(database: "Database", model_id: str) -> "StoredModel":
    with database.read() as connection:
        return read_model(connection, model_id)
