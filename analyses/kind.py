"""What a kind of job declares about itself."""

from dataclasses import dataclass
from importlib import import_module
from types import ModuleType
from typing import Any, Generic, TypeVar

from schemas.base import Answer, Request

RequestT = TypeVar("RequestT", bound=Request)
ResultT = TypeVar("ResultT", bound=Answer)


@dataclass(frozen=True, kw_only=True)
class JobKind(Generic[RequestT, ResultT]):
    """The work is in the module `run` of `package`, which is imported only when it is needed. That module has:

    - `run(request, context)`. It may be called again for one job, so it changes nothing except through its context.
    - optionally `check(request)`: quick checks that need the science, made before the job is queued.
    - optionally `part(request, index, context)`: one part of a job that calls `Context.split`. It returns a dataclass.
    - optionally `warm_up()`, which calls each of the kind's compiled kernels on a tiny input.
    - `MODEL`, the class of the model that it stores, if any.
    """

    kind: str
    package: str
    request: type[RequestT]
    result: type[ResultT]

    @property
    def _work(self) -> ModuleType:
        return import_module(f"{self.package}.run")

    def run(self, request: RequestT, context: Any) -> ResultT:
        return self._work.run(request, context)

    def check(self, request: RequestT) -> None:
        if check := getattr(self._work, "check", None):
            check(request)

    def warm_up(self) -> None:
        if warm_up := getattr(self._work, "warm_up", None):
            warm_up()

    @property
    def part(self) -> Any:
        return getattr(self._work, "part", None)

    @property
    def model(self) -> Any:
        return getattr(self._work, "MODEL", None)


@dataclass(frozen=True, kw_only=True)
class Analysis(JobKind[RequestT, ResultT]):
    """A kind that callers post. Its route, OpenAPI entry, form and command-line options follow from this."""

    title: str
    description: str
    example: dict[str, Any]
    """A request that works on the example record of `wavetail serve --demo`."""

    @property
    def view(self) -> ModuleType:
        """It has `tables(result)` and `charts(result)`. Without `headline(result)`, a fit is headed by its level."""
        return import_module(f"{self.package}.view")
