"""The part of a job's context that needs no database."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Any

import wavetail
from schemas.base import Request
from schemas.fits import Provenance


class BaseContext:
    def __init__(self, report: Callable[[float], None]) -> None:
        self._report = report
        self._span = (0.0, 1.0)

    def progress(self, fraction: float) -> None:
        self._report(self._span[0] + fraction * (self._span[1] - self._span[0]))

    @contextmanager
    def stage(self, index: int, count: int) -> Iterator[None]:
        outer = start, end = self._span
        self._span = (start + (end - start) * index / count, start + (end - start) * (index + 1) / count)
        try:
            self.progress(0)
            yield
        finally:
            self._span = outer

    def provenance(self, request: Request, **resolved: Any) -> Provenance:
        fields = request.model_copy(update=resolved).model_dump(mode="json")
        return Provenance(
            dataset=fields.get("dataset"),
            version=fields.get("version"),
            request=fields,
            seed=fields.get("seed"),
            software=f"wavetail {wavetail.__version__}",
        )
