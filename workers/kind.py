"""What a kind of job declares about itself."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any, Generic, TypeVar

from schemas.base import Answer, Request
from wavetail.extremes.model import FittedModel

if TYPE_CHECKING:
    from workers.context import Context

RequestT = TypeVar("RequestT", bound=Request)
ResultT = TypeVar("ResultT", bound=Answer)


@dataclass(frozen=True, kw_only=True)
class JobKind(Generic[RequestT, ResultT]):
    """`run` may be called more than once for one job, so it changes nothing except through its context."""

    kind: str
    request: type[RequestT]
    result: type[ResultT]
    run: Callable[[RequestT, "Context"], ResultT]
    check: Callable[[RequestT], object] | None = None
    """Quick checks that need the science, such as parsing a formula. It runs before the job is queued."""
    part: Callable[[RequestT, int, "Context"], object] | None = None
    """Runs one part of a job that calls `Context.split`, and returns a dataclass."""
    warm_up: Callable[[], object] | None = None
    """Calls each of the kind's compiled kernels on a tiny input."""


@dataclass(frozen=True, kw_only=True)
class Analysis(JobKind[RequestT, ResultT]):
    """A kind that callers post. Its route, OpenAPI entry, form and command-line options follow from this."""

    title: str
    description: str
    example: dict[str, Any]
    """A request that works on the example record of `wavetail serve --demo`."""
    model: type[FittedModel] | None = None
    """The class of the model that it stores, if any."""
