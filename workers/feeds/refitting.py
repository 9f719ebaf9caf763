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
from wavetail.clock import span_text
from wavetail.errors import InputError
from wavetail.notation import level_unit
from wavetail.records.record import Record, Series
from wavetail.wording import amount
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
    """What an analysis sees within a run: the merged dataset as it will be committed, and others as they are stored."""

    def __init__(self, run: JobContext, feed_id: str, merged: Merged, id_prefix: str | None = None) -> None:
        super().__init__(run.database, run.settings, run.claim, run.progress)
        self.feed, self.writes = feed_id, run.writes
        self.merged, self._id_prefix = merged, id_prefix or run.claim.id
        self._changed: dict[str, Series] = {}

    def dataset(self, dataset_id: str, version: int | None) -> Dataset:
        return self.merged.dataset if self._is_merged(dataset_id, version) else super().dataset(dataset_id, version)

    def whole_series(self, dataset_id: str, version: int | None, variable: str) -> Series:
        if not self._is_merged(dataset_id, version):
            return super().whole_series(dataset_id, version, variable)
        name, before, change = variable_name(self.merged.dataset, variable), self.merged.before, self.merged.change
        if before and name not in change.segments:
            return super().whole_series(before.id, before.version, name)
        if not change.variables[name].count:
            raise InputError(f"Quality control set aside every reading of {name}.", "variable")
        if name not in self._changed:
            self._changed[name] = change.series[name]
        return self._changed[name]

    def keep_dataset(self, name: str, record: Record) -> str:
        """A refit keeps no by-product, such as a surge series: there would be a new one every night."""
        return ""

    def _is_merged(self, dataset_id: str, version: int | None) -> bool:
        return dataset_id == self.merged.dataset.id and version in (None, self.merged.dataset.version)

    def _next_id(self) -> str:
        return f"{self._id_prefix}-{len(self.writes) + 1}"


def refit(context: RefitContext, planned: Planned, before: Fitted) -> tuple[Fitted, Refit | None]:
    """The attempt, and the fit if it succeeded, not yet published. A failure holds up neither the data nor others."""
    dataset = context.merged.dataset
    tried = before.model_copy(update={"version": dataset.version, "error": None, "held": None})
    request = planned.request.model_copy(update={"dataset": dataset.id, "version": dataset.version})
    earlier_writes = len(context.writes)
    try:
        result: FitResult = planned.analysis.run(request, context)
    except UnavailableError:
        raise
    except Exception as error:
        del context.writes[earlier_writes:]
        return tried.model_copy(update={"error": _reason(error).problem}), None
    made = Refit(
        analysis=planned.key,
        kind=planned.analysis.kind,
        version=dataset.version,
        change=None,
        **result.model_dump(
            include={"model", "variable", "unit", "datum", "failure", "tail", "confidence", "return_levels", "warnings"}
        ),
    )
    return tried, since(before.good, made)


def since(before: Refit | None, after: Refit) -> Refit:
    """`after` with its change from `before`."""
    move = largest_move(before.return_levels if before else [], after.return_levels)
    return after.model_copy(update={"change": move.change if move else None})


def move_text(refit: Refit, move: Move) -> str:
    value = amount(move.value, level_unit(refit.unit, refit.datum))
    return (
        f"The {refit.kind} level of {refit.variable} for {span_text(move.period)} changed by "
        f"{100 * move.change:+.3g}%, from {move.previous:.4g} to {value}."
    )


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
