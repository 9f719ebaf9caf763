"""Running one job on a record in memory, for a caller that keeps nothing. It spares the import of a database."""

from collections.abc import Callable
from datetime import UTC, datetime
from typing import TypeVar

from catalog.summaries import summarise
from schemas.datasets import Dataset
from schemas.fits import FitResult
from wavetail.errors import InputError
from wavetail.extremes.model import FittedModel
from wavetail.records.quality import passing
from wavetail.records.record import Record, Series, find_variable
from workers.base_context import BaseContext

_Result = TypeVar("_Result", bound=FitResult)


def as_dataset(dataset_id: str, name: str, record: Record) -> Dataset:
    assert record.origin
    summaries = {
        name: summarise(readings, record.variables.get(name) or passing(readings))
        for name, readings in record.origin.raw.items()
    }
    return Dataset(
        id=dataset_id, name=name, version=1, created=datetime.now(UTC), notes=record.notes, variables=summaries
    )


class DirectContext(BaseContext):
    """Enough of a context for a fit of one dataset. Models get the ids that a job would give them."""

    def __init__(self, job_id: str, dataset: Dataset, record: Record, report: Callable[[float], None]) -> None:
        super().__init__(report)
        self._job_id, self._dataset, self._record, self._kept = job_id, dataset, record, 0

    def dataset(self, dataset_id: str, version: int | None) -> Dataset:
        if dataset_id != self._dataset.id:
            raise InputError(f"There is no dataset '{dataset_id}', only the files.", "dataset")
        return self._dataset

    def whole_series(self, dataset_id: str, version: int | None, variable: str) -> Series:
        name = find_variable(variable, {name: each.column for name, each in self._dataset.variables.items()})
        if name not in self._record.variables:
            raise InputError(f"Quality control set aside every reading of {name}. --qc off keeps them.", "variable")
        return self._record.variables[name]

    def keep_model(self, kind: str, fit: FittedModel, result: _Result) -> _Result:
        self._kept += 1
        return result.model_copy(update={"model": f"{self._job_id}-{self._kept}"})

    def keep_dataset(self, name: str, record: Record) -> str:
        return ""
