"""A running job's only way to the outside."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import replace
from typing import Any, TypeVar

import sqlalchemy as sa

import wavetail
from schemas.base import Request
from schemas.datasets import Dataset
from schemas.fits import FitResult, Provenance, RecordRequest
from schemas.problems import ConflictError
from schemas.settings import Settings
from store import datasets, jobs, models
from store.database import Database
from store.lifecycle import Claim
from wavetail.extremes.model import FittedModel
from wavetail.records.record import Record, Series
from workers import state
from workers.datasets import first_version, load_series
from workers.models import StoredModel, load_model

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


class Context:
    """Reads happen at once. Writes are held back, and commit together with the job's result."""

    def __init__(self, database: Database, settings: Settings, claim: Claim, report: Callable[[float], None]) -> None:
        self.database = database
        self.settings = settings
        self.claim = claim
        self.feed: str | None = None
        """The feed that models kept from now on belong to."""
        self.writes: list[Callable[[sa.Connection], object]] = []
        self._report = report
        self._span = (0.0, 1.0)
        self._loaded: dict[tuple[str, int | None, str], Series] = {}

    def progress(self, fraction: float) -> None:
        """Report progress from 0 to 1. It is cheap, and it is where a cancelled job stops: call it often."""
        self._report(self._span[0] + fraction * (self._span[1] - self._span[0]))

    @contextmanager
    def stage(self, index: int, count: int) -> Iterator[None]:
        """Inside, progress from 0 to 1 covers stage `index` of `count`."""
        outer = start, end = self._span
        self._span = (start + (end - start) * index / count, start + (end - start) * (index + 1) / count)
        try:
            self.progress(0)
            yield
        finally:
            self._span = outer

    def dataset(self, dataset_id: str, version: int | None) -> Dataset:
        with self.database.read() as connection:
            return datasets.get(connection, dataset_id, version)

    def whole_series(self, dataset_id: str, version: int | None, variable: str) -> Series:
        key = (dataset_id, version, variable)
        if key not in self._loaded:
            with self.database.read() as connection:
                self._loaded[key] = load_series(connection, datasets.get(connection, dataset_id, version), variable)
        return self._loaded[key]

    def series(self, request: RecordRequest, variable: str | None = None) -> Series:
        """The request's variable, or another of its dataset, within the request's times."""
        series = self.whole_series(request.dataset, request.version, variable or request.variable)
        if request.max_step:
            series = replace(series, max_step=request.max_step)
        return series.between(request.start, request.end, [(each.start, each.end) for each in request.exclude])

    def model(self, model_id: str) -> StoredModel:
        return load_model(self.database, model_id)

    def provenance(self, request: Request, **resolved: Any) -> Provenance:
        """`resolved` gives the fields that the analysis settled itself, such as an automatic threshold."""
        fields = request.model_copy(update=resolved).model_dump(mode="json")
        return Provenance(
            dataset=fields.get("dataset"),
            version=fields.get("version"),
            request=fields,
            seed=fields.get("seed"),
            software=f"wavetail {wavetail.__version__}",
        )

    def keep_model(self, kind: str, fit: FittedModel, result: _Result) -> _Result:
        """Store a model when the job succeeds. Returns the result with the model's id."""
        named = result.model_copy(update={"model": self._next_id()})
        stored, feed = state.dump(fit), self.feed
        self.writes.append(lambda connection: models.add(connection, kind, self.claim.id, feed, named, stored))
        return named

    def keep_dataset(self, name: str, record: Record) -> str:
        """Store a dataset when the job succeeds. Returns its id."""
        dataset_id, content = self._next_id(), first_version(record)
        self.writes.append(lambda connection: datasets.create(connection, dataset_id, name, content))
        return dataset_id

    def split(self, parts: int, output: type[_Output]) -> Iterator[_Output]:
        """The outputs of the kind's `part` for 0 to parts - 1, in order and one at a time.

        The first call ends this run and queues the parts. When they have all succeeded the job runs again
        from the top, and the same call returns. Derive `parts` from the request alone, and size a part to
        a few seconds: other jobs get their turn between parts.
        """
        if self.claim.parts is None:
            raise Split(parts)
        return (state.load(self._part_output(part), output) for part in range(parts))

    def _part_output(self, part: int) -> bytes:
        with self.database.read() as connection:
            stored = jobs.part_output(connection, self.claim.id, part)
        if stored is None:
            raise Abandoned
        return stored

    def _next_id(self) -> str:
        return f"{self.claim.id}-{len(self.writes) + 1}"
