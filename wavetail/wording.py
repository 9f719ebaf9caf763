"""How warnings are put to a reader: amounts with their unit, and the weightiest first."""

from collections.abc import Iterable
from typing import Protocol, TypeVar

_BY_WEIGHT = (
    # The level cannot be used.
    "variable-failed implausible-level "
    # The record breaks an assumption of the fit.
    "step-change clock-error bounded-record storms-only trend tidal-record merged-storms seasonal-imbalance event-list "
    # The largest storms are missing from the fit, or contradict it.
    "storm-set-aside extreme-dropped unexplained-extreme level-already-exceeded gap-at-peak heavy-tail tail-too-heavy "
    "methods-disagree poor-fit bound-near-maximum short-tail no-likelihood-maximum "
    # There is little to go on.
    "short-record few-maxima few-exceedances rounded-values "
    # A code that is not listed comes here, before those that only explain the result.
    "* extrapolation unbounded-interval outside-model method-failed parameter-overflow note"
)
_RANKS = {code: rank for rank, code in enumerate(_BY_WEIGHT.split())}


class _Coded(Protocol):
    @property
    def code(self) -> str: ...


_Warning = TypeVar("_Warning", bound=_Coded)


def by_weight(warnings: Iterable[_Warning]) -> list[_Warning]:
    """Those that most affect a design come first. Warnings of equal weight keep their order."""
    return sorted(warnings, key=lambda each: _RANKS.get(each.code, _RANKS["*"]))


def amount(value: float, unit: str | None, digits: int = 4) -> str:
    """A value for a message, to so many significant digits."""
    return f"{float(f'{value:.{digits}g}'):g} {unit or ''}".strip()
