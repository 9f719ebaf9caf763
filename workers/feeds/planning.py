"""A feed's analyses, as requests of their kinds."""

import hashlib
import json
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from pydantic import ValidationError

from analyses.kind import Analysis
from analyses.registry import ANALYSES
from catalog.datasets import variable_name
from schemas.analyses.study import StudyRequest
from schemas.base import Request
from schemas.datasets import Dataset
from schemas.feeds import FeedAnalysis, FeedRequest
from schemas.fits import FitResult, RecordRequest
from schemas.problems import FieldError, InvalidError
from wavetail.arrays import Mask, Times
from wavetail.errors import InputError
from wavetail.methods.study import DESIGNED
from wavetail.records.record import within

STUDY = "study"


@dataclass(frozen=True)
class Planned:
    """`request` names no real dataset yet. `place` is in the feed's `analyses`.

    An `optional` fit is made only if the dataset has its variable.
    """

    analysis: Analysis[Any, Any]
    request: RecordRequest
    place: int = 0
    optional: bool = False

    @property
    def subject(self) -> tuple[str, str, str]:
        """What is fitted, whatever the options."""
        return self.analysis.kind, self.request.variable.casefold(), self.tail

    @property
    def tail(self) -> str:
        return getattr(self.request, "tail", "upper")

    def watched(self, dataset: Dataset) -> list[tuple[str, str]]:
        """The (variable, tail) pairs whose extremes the analysis rests on. A tide is fitted to both tails."""
        tails = dict.fromkeys([self.tail, "upper", "lower"]) if self.analysis.kind == "sea-level" else [self.tail]
        try:
            return [(variable_name(dataset, self.request.variable), tail) for tail in tails]
        except InputError:
            return []

    def covered(self, times: Times) -> Mask:
        """Which of these times are among those that it fits."""
        asked = self.request
        return within(times, asked.start, asked.end, [(each.start, each.end) for each in asked.exclude])

    @property
    def key(self) -> str:
        """Equal for equal options, however they were spelled, and whatever options later releases add."""
        return _key(self.analysis.kind, self.request.model_copy(update={"variable": self.request.variable.casefold()}))


@dataclass(frozen=True)
class PlannedStudy:
    request: StudyRequest
    place: int

    @property
    def key(self) -> str:
        return _key(STUDY, self.request)

    @property
    def fits(self) -> list[Planned]:
        """Those that it rests on. The feed fits them too, so that each can be held, approved and flagged."""
        optional = not self.request.variables
        names = self.request.variables or DESIGNED
        found = [Planned(ANALYSES["design"], self.request.design_request(name), self.place, optional) for name in names]
        if self.request.water_level is None:
            found.append(Planned(ANALYSES["sea-level"], self.request.sea_level_request(), self.place, True))
        return found


def _key(kind: str, request: Request) -> str:
    options = request.model_dump(mode="json", exclude_defaults=True)
    return f"{kind}-{hashlib.sha256(json.dumps(options, sort_keys=True).encode()).hexdigest()[:8]}"


def plan(definition: FeedRequest) -> list[Planned]:
    """The fits, with those of its studies. Raises InvalidError, pointing into `analyses`, for an invalid request."""
    planned = [
        fit for each in _requested(definition) for fit in (each.fits if isinstance(each, PlannedStudy) else [each])
    ]
    return list({each.key: each for each in planned}.values())


def planned_studies(definition: FeedRequest) -> list[PlannedStudy]:
    return list({each.key: each for each in _requested(definition) if isinstance(each, PlannedStudy)}.values())


def _requested(definition: FeedRequest) -> Iterator[Planned | PlannedStudy]:
    for place, each in enumerate(definition.analyses or []):
        try:
            yield _planned(each, place)
        except InvalidError as error:
            raise within_analysis(place, error.errors) from error


def within_analysis(index: int, errors: list[FieldError]) -> InvalidError:
    moved = [FieldError(pointer=f"/analyses/{index}{each.pointer}", detail=each.detail) for each in errors]
    error = InvalidError("; ".join(f"{each.pointer[1:]}: {each.detail}" for each in moved))
    error.errors = moved
    return error


def _can_rerun(analysis: Analysis[Any, Any]) -> bool:
    """A run commits as one job, so it cannot hold a kind that splits into parts."""
    return issubclass(analysis.request, RecordRequest) and issubclass(analysis.result, FitResult) and not analysis.part


def _planned(wanted: FeedAnalysis, place: int) -> Planned | PlannedStudy:
    kinds = {kind: each for kind, each in ANALYSES.items() if _can_rerun(each) or kind == STUDY}
    if wanted.kind not in kinds:
        raise InvalidError(f"A feed reruns fits of a record, and studies. Choose one of: {', '.join(kinds)}.", "kind")
    analysis, options = (
        kinds[wanted.kind],
        wanted.model_dump(exclude={"kind"} if wanted.variable else {"kind", "variable"}),
    )
    for field in ("dataset", "version"):
        if field in options:
            raise InvalidError("Leave this out: a feed fits the newest version of its own dataset.", field)
    try:
        request = analysis.request.model_validate({**options, "dataset": "feed"})
        analysis.check(request)
    except ValidationError as error:
        raise InvalidError.from_validation(error.errors(), options) from error
    except InputError as error:
        raise InvalidError(str(error), error.field) from error
    return PlannedStudy(request, place) if wanted.kind == STUDY else Planned(analysis, request, place)
