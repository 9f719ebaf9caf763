"""Rerunning a feed's analyses on a version that is not committed yet."""

import logging
from collections.abc import Sequence
from dataclasses import dataclass
from typing import TypeVar

from schemas.datasets import Dataset
from schemas.feeds import Refit
from schemas.fits import FitResult, ReturnLevel
from schemas.problems import ServiceError, UnavailableError
from store.feeds import Fitted
from wavetail.errors import InputError
from wavetail.extremes.model import FittedModel
from wavetail.records.record import Series
from workers.context import Context
from workers.datasets import variable_name
from workers.feeds.analyses import Planned
from workers.feeds.merging import Merged
from workers.problems import as_service_error

log = logging.getLogger(__name__)

_Result = TypeVar("_Result", bound=FitResult)


@dataclass(frozen=True)
class Move:
    """A return level in two successive models."""

    period: float
    previous: float
    value: float

    @property
    def change(self) -> float:
        return (self.value - self.previous) / abs(self.previous)


class RefitContext(Context):
    """What an analysis sees within a run: the merged dataset, and nothing else."""

    def __init__(self, run: Context, feed_id: str, merged: Merged) -> None:
        super().__init__(run.database, run.settings, run.claim, run.progress)
        self.feed, self.writes = feed_id, run.writes
        self.merged = merged
        self.kept: list[tuple[str, FitResult]] = []
        self._changed: dict[str, Series] = {}

    def dataset(self, dataset_id: str, version: int | None) -> Dataset:
        return self.merged.dataset

    def whole_series(self, dataset_id: str, version: int | None, variable: str) -> Series:
        name, before, change = variable_name(self.merged.dataset, variable), self.merged.before, self.merged.change
        if before and name not in change.segments:
            return super().whole_series(before.id, before.version, name)
        if not change.variables[name].count:
            raise InputError(f"Quality control set aside every reading of {name}.", "variable")
        if name not in self._changed:
            self._changed[name] = change.series[name]
        return self._changed[name]

    def keep_model(self, kind: str, fit: FittedModel, result: _Result) -> _Result:
        named = super().keep_model(kind, fit, result)
        self.kept.append((kind, named))
        return named


def refit(context: RefitContext, planned: Planned, before: Fitted | None) -> Fitted:
    """An analysis that fails keeps its last good models, and holds up neither the data nor the others."""
    dataset, good = context.merged.dataset, before.refits if before else []
    request = planned.request.model_copy(update={"dataset": dataset.id, "version": dataset.version})
    context.kept, earlier_writes = [], len(context.writes)
    try:
        planned.analysis.run(request, context)
    except UnavailableError:
        raise
    except Exception as error:
        del context.writes[earlier_writes:]
        return Fitted(version=dataset.version, refits=good, error=_reason(error).problem)
    refits = [
        Refit(
            analysis=planned.key,
            model=result.model,
            kind=kind,
            variable=result.variable,
            unit=result.unit,
            version=dataset.version,
            confidence=result.confidence,
            return_levels=result.return_levels,
            warnings=result.warnings,
            change=move.change if (move := largest_move(good, kind, result.return_levels)) else None,
        )
        for kind, result in context.kept
    ]
    return Fitted(version=dataset.version, refits=refits)


def largest_move(before: Sequence[Refit], kind: str, levels: Sequence[ReturnLevel]) -> Move | None:
    """Against the model of this kind in `before`, over the periods that have a level in both."""
    earlier = {row.period: row.level for each in before if each.kind == kind for row in each.return_levels}
    moves = [
        Move(row.period, previous, row.level)
        for row in levels
        if (previous := earlier.get(row.period)) and row.level is not None
    ]
    return max(moves, key=lambda move: abs(move.change), default=None)


def _reason(error: Exception) -> ServiceError:
    if isinstance(error, InputError | ServiceError):
        return as_service_error(error)
    log.error("refit failed unexpectedly", exc_info=error)
    return ServiceError(
        f"A fault in Wavetail stopped the fit ({type(error).__name__}). See its log under the job's id."
    )
