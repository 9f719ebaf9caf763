"""A feed's analyses, as requests of their kinds."""

import hashlib
import json
from dataclasses import dataclass
from datetime import datetime
from typing import Any

from pydantic import ValidationError

from analyses.kind import Analysis
from analyses.registry import ANALYSES
from catalog.datasets import variable_name
from schemas.datasets import Dataset
from schemas.feeds import FeedAnalysis, FeedRequest
from schemas.fits import FitResult, RecordRequest
from schemas.problems import FieldError, InvalidError
from wavetail.errors import InputError


@dataclass(frozen=True)
class Planned:
    """`request` names no real dataset yet."""

    analysis: Analysis[Any, Any]
    request: RecordRequest

    @property
    def subject(self) -> tuple[str, str, str]:
        """What is fitted, whatever the options."""
        return self.analysis.kind, self.request.variable.casefold(), self.tail

    @property
    def tail(self) -> str:
        return getattr(self.request, "tail", "upper")

    def watched(self, dataset: Dataset) -> list[tuple[str, str]]:
        """The (variable, tail) pairs whose extremes the analysis rests on."""
        try:
            return [(variable_name(dataset, self.request.variable), self.tail)]
        except InputError:
            return []

    def covers(self, time: datetime) -> bool:
        """Whether a reading at this time is among those that it fits."""
        asked = self.request
        left_out = any(each.start <= time <= each.end for each in asked.exclude)
        return (asked.start or time) <= time <= (asked.end or time) and not left_out

    @property
    def key(self) -> str:
        """Equal for equal options, however they were spelled, and whatever options later releases add."""
        options = self.request.model_dump(mode="json", exclude_defaults=True)
        options["variable"] = self.request.variable.casefold()
        digest = hashlib.sha256(json.dumps(options, sort_keys=True).encode()).hexdigest()
        return f"{self.analysis.kind}-{digest[:8]}"


def plan(definition: FeedRequest) -> list[Planned]:
    """Raises InvalidError, pointing into `analyses`, for one that is not a valid request."""
    planned = []
    for index, each in enumerate(definition.analyses or []):
        try:
            planned.append(_planned(each))
        except InvalidError as error:
            raise within_analysis(index, error.errors) from error
    return planned


def within_analysis(index: int, errors: list[FieldError]) -> InvalidError:
    moved = [FieldError(pointer=f"/analyses/{index}{each.pointer}", detail=each.detail) for each in errors]
    error = InvalidError("; ".join(f"{each.pointer[1:]}: {each.detail}" for each in moved))
    error.errors = moved
    return error


def _can_rerun(analysis: Analysis[Any, Any]) -> bool:
    """A run commits as one job, so it cannot hold a kind that splits into parts."""
    return issubclass(analysis.request, RecordRequest) and issubclass(analysis.result, FitResult) and not analysis.part


def _planned(wanted: FeedAnalysis) -> Planned:
    kinds = {kind: each for kind, each in ANALYSES.items() if _can_rerun(each)}
    if wanted.kind not in kinds:
        raise InvalidError(f"A feed reruns fits of a record. Choose one of: {', '.join(kinds)}.", "kind")
    analysis, options = kinds[wanted.kind], wanted.model_dump(exclude={"kind"})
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
    return Planned(analysis, request)
