"""Stored models brought back to life."""

from dataclasses import dataclass
from functools import cached_property
from typing import Any

from schemas.fits import FitResult
from schemas.models import ModelSummary
from store import models
from store.database import Database
from store.models import ModelRow
from wavetail.extremes.model import FittedModel
from workers import state
from workers.kind import Analysis


@dataclass(frozen=True)
class StoredModel:
    row: ModelRow

    @property
    def summary(self) -> ModelSummary:
        return self.row.summary

    @cached_property
    def result(self) -> FitResult:
        """An instance of the kind's own result class."""
        return self._analysis.result.model_validate(self.row.result)

    @cached_property
    def fit(self) -> FittedModel:
        assert self._analysis.model is not None
        return state.load(self.row.state, self._analysis.model)

    @property
    def _analysis(self) -> Analysis[Any, Any]:
        from workers.registry import ANALYSES  # The analyses import this module.

        return ANALYSES[self.summary.kind]


def load_model(database: Database, model_id: str) -> StoredModel:
    with database.read() as connection:
        return StoredModel(models.get(connection, model_id))
