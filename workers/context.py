"""What a running job reads, and the writes that wait for its result."""

from collections.abc import Callable, Iterator
from typing import TypeVar

import sqlalchemy as sa

from analyses.registry import load_model
from catalog import state_format
from catalog.datasets import first_version, load_series
from catalog.models import StoredModel
from schemas.datasets import Dataset
from schemas.fits import FitResult
from schemas.problems import ConflictError
from schemas.settings import Settings
from store import datasets, jobs, models
from store.database import Database
from store.lifecycle import Claim
from wavetail.extremes.model import FittedModel
from wavetail.records.record import Record, Series
from workers.base_context import BaseContext

_Result = TypeVar("_Result", bound=FitResult)
_Output = TypeVar("_Output")


class Abandoned(BaseException):
    """The job was cancelled or given to another worker. Not an Exception, so that no analysis catches it."""


class Split(BaseException):
    """The job is to wait for its parts."""

    def __init__(self, parts: int) -> None:
        self.parts = parts


class Outdated(ConflictError):
    """Raised by a write when what the job read has changed since. Nothing is stored, and the job runs again."""


class JobContext(BaseContext):
    """The `analyses.context.Context` of a claimed job."""

    def __init__(self, database: Database, settings: Settings, claim: Claim, report: Callable[[float], None]) -> None:
        super().__init__(report)
        self.database = database
        self.settings = settings
        self.claim = claim
        self.feed: str | None = None
        """The feed that models kept from now on belong to."""
        self.writes: list[Callable[[sa.Connection], object]] = []
        self._loaded: dict[tuple[str, int | None, str], Series] = {}

    def dataset(self, dataset_id: str, version: int | None) -> Dataset:
        with self.database.read() as connection:
            return datasets.get(connection, dataset_id, version)

    def whole_series(self, dataset_id: str, version: int | None, variable: str) -> Series:
        key = (dataset_id, version, variable)
        if key not in self._loaded:
            with self.database.read() as connection:
                self._loaded[key] = load_series(connection, datasets.get(connection, dataset_id, version), variable)
        return self._loaded[key]

    def model(self, model_id: str) -> StoredModel:
        return load_model(self.database, model_id)

    def keep_model(self, kind: str, fit: FittedModel, result: _Result) -> _Result:
        named = result.model_copy(update={"model": self._next_id()})
        stored, feed = state_format.dump(fit), self.feed
        self.writes.append(lambda connection: models.add(connection, kind, self.claim.id, feed, named, stored))
        return named

    def keep_dataset(self, name: str, record: Record) -> str:
        dataset_id, content = self._next_id(), first_version(record)
        self.writes.append(lambda connection: datasets.create(connection, dataset_id, name, content))
        return dataset_id

    def split(self, parts: int, output: type[_Output]) -> Iterator[_Output]:
        if self.claim.parts is None:
            raise Split(parts)
        return (state_format.load(self._part_output(part), output) for part in range(parts))

    def _part_output(self, part: int) -> bytes:
        with self.database.read() as connection:
            stored = jobs.part_output(connection, self.claim.id, part)
        if stored is None:
            raise Abandoned
        return stored

    def _next_id(self) -> str:
        return f"{self.claim.id}-{len(self.writes) + 1}"
