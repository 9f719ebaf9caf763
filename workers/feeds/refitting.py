"""Rerunning a feed's analyses on a version that is not committed yet."""

import logging
from collections.abc import Sequence
from dataclasses import dataclass

from catalog.datasets import variable_name
from schemas.datasets import Dataset
from schemas.feeds import Refit
from schemas.fits import FitResult, ReturnLevel
from schemas.problems import ServiceError, UnavailableError
from store.feeds import Fitted
from wavetail.errors import InputError
from wavetail.records.record import Series
from workers.context import JobContext
from workers.feeds.merging import Merged
from workers.feeds.planning import Planned
from workers.problems import as_service_error

log = logging.getLogger(__name__)


@dataclass(frozen=True)
class Move:
    """A return level in two successive models."""

    period: float
    previous: float
    value: float

    @property
    def change(self) -> float:
        return (self.value - self.previous) / abs(self.previous)


class RefitContext(JobContext):
    """What an analysis sees within a run: the merged dataset, and nothing else."""

    def __init__(self, run: JobContext, feed_id: str, merged: Merged) -> None:
        super().__init__(run.database, run.settings, run.claim, run.progress)
        self.feed, self.writes = feed_id, run.writes
        self.merged = merged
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


def refit(context: RefitContext, planned: Planned, before: Fitted | None) -> Fitted:
    """An analysis that fails keeps its last good model, and holds up neither the data nor the others."""
    dataset, good = context.merged.dataset, before.good if before else None
    request = planned.request.model_copy(update={"dataset": dataset.id, "version": dataset.version})
    earlier_writes = len(context.writes)
    try:
        result: FitResult = planned.analysis.run(request, context)
    except UnavailableError:
        raise
    except Exception as error:
        del context.writes[earlier_writes:]
        return Fitted(version=dataset.version, good=good, error=_reason(error).problem)
    move = largest_move(good.return_levels if good else [], result.return_levels)
    made = Refit(
        analysis=planned.key,
        kind=planned.analysis.kind,
        version=dataset.version,
        change=move.change if move else None,
        **result.model_dump(include={"model", "variable", "unit", "confidence", "return_levels", "warnings"}),
    )
    return Fitted(version=dataset.version, good=made)


def largest_move(before: Sequence[ReturnLevel], after: Sequence[ReturnLevel]) -> Move | None:
    """Over the periods that have a level in both."""
    earlier = {row.period: row.level for row in before}
    moves = [
        Move(row.period, previous, row.level)
        for row in after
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
