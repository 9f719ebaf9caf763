from datetime import datetime, timedelta
from typing import Annotated, Any, Literal

from pydantic import Field, ValidatorFunctionWrapHandler, WrapValidator

from schemas.base import Answer, Request
from schemas.fits import FitDiagnostics, FitRequest, FitResult
from schemas.times import Step

Estimator = Literal["mle", "l-moments"]
LikelihoodInterval = Literal["profile", "delta", "bootstrap"]
FixedShape = Annotated[float, Field(ge=-0.9, le=0.9)]


def _block(value: Any, handler: ValidatorFunctionWrapHandler) -> str | timedelta:
    try:
        return handler(value)
    except ValueError:
        raise ValueError("A block is year, month, none, or a duration such as 30d") from None


class CoverageRule(Request):
    min_coverage: Annotated[float, Field(ge=0, le=1)] = 0.6
    """A block observed for less than this share of its length is incomplete."""
    incomplete_blocks: Literal["keep-high", "drop"] = "keep-high"
    """keep-high keeps an incomplete block whose maximum is above the median of the complete ones."""


class GevOptions(CoverageRule):
    block: Annotated[Literal["year", "month", "none"] | Step, WrapValidator(_block)] = "year"
    """year, month, a duration, or none for values that are maxima already."""
    year_start_month: Annotated[int, Field(ge=1, le=12)] = 1
    distribution: Literal["gev", "gumbel"] = "gev"
    estimator: Estimator | None = None
    """By default mle, or l-moments with a warning where the likelihood has no maximum."""


class GevRequest(GevOptions, FitRequest):
    shape: FixedShape | None = None
    """Holds the GEV's shape at this value, which is negative for a bounded tail. By default it is fitted."""
    interval: LikelihoodInterval | None = None
    """By default profile, or bootstrap for l-moments."""


class PartialBlock(Answer):
    start: datetime
    coverage: float
    time: datetime
    value: float


class IncompleteBlocks(Answer):
    kept: list[PartialBlock]
    dropped: list[PartialBlock]


class GevDiagnostics(FitDiagnostics):
    blocks_per_year: float
    incomplete_blocks: IncompleteBlocks


class GevResult(FitResult):
    distribution: Literal["gev", "gumbel"]
    estimator: Estimator
    diagnostics: GevDiagnostics
