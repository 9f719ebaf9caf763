"""A running job's only way to the outside."""

from collections.abc import Iterator
from contextlib import AbstractContextManager
from typing import TYPE_CHECKING, Any, Protocol, TypeVar

from schemas.base import Request
from schemas.datasets import Dataset
from schemas.fits import FitResult, Provenance
from wavetail.extremes.model import FittedModel
from wavetail.records.record import Record, Series

if TYPE_CHECKING:
    from catalog.models import StoredModel

_Result = TypeVar("_Result", bound=FitResult)
_Output = TypeVar("_Output")


class Context(Protocol):
    """Reads happen at once. Writes are held back, and commit together with the job's result."""

    def progress(self, fraction: float) -> None:
        """Report progress from 0 to 1. It is cheap, and it is where a cancelled job stops: call it often."""

    def stage(self, index: int, count: int) -> AbstractContextManager[None]:
        """Inside, progress from 0 to 1 covers stage `index` of `count`."""

    def dataset(self, dataset_id: str, version: int | None) -> Dataset:
        """With no version, the newest."""

    def whole_series(self, dataset_id: str, version: int | None, variable: str) -> Series:
        """The readings that pass quality control."""

    def model(self, model_id: str) -> "StoredModel":
        """A model that an earlier job stored."""

    def provenance(self, request: Request, **resolved: Any) -> Provenance:
        """`resolved` gives the fields that the analysis settled itself, such as an automatic threshold."""

    def keep_model(self, kind: str, fit: FittedModel, result: _Result) -> _Result:
        """Store a model when the job succeeds. Returns the result with the model's id."""

    def keep_dataset(self, name: str, record: Record) -> str:
        """Store a dataset when the job succeeds. Returns its id, which is empty where no dataset is kept."""

    def split(self, parts: int, output: type[_Output]) -> Iterator[_Output]:
        """The outputs of the kind's `part` for 0 to parts - 1, in order and one at a time.

        The first call ends this run and queues the parts. When they have all succeeded the job runs again
        from the top, and the same call returns. Derive `parts` from the request alone, and size a part to
        a few seconds: other jobs get their turn between parts.
        """
