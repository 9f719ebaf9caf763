"""How warnings are put to a reader: amounts with their unit, and the weightiest first."""

import heapq
from collections.abc import Iterable
from typing import Protocol, TypeVar

_BY_WEIGHT = (
    # The level cannot be used.
    "variable-failed implausible-level "
    # The record breaks an assumption of the fit.
    "step-change clock-error bounded-record storms-only trend tidal-record merged-storms seasonal-imbalance event-list "
    # The largest storms are missing from the fit, or contradict it.
    "storm-set-aside extreme-dropped unexplained-extreme level-already-exceeded heavy-tail gap-at-peak tail-too-heavy "
    "history-conflict part-failed methods-disagree poor-fit bound-near-maximum short-tail no-likelihood-maximum "
    # There is little to go on.
    "short-record few-maxima few-exceedances rounded-values "
    # A code that is not listed comes here, before those that only explain the result.
    "* extrapolation unbounded-interval outside-model method-failed parameter-overflow about-the-climate note"
)
_RANKS = {code: rank for rank, code in enumerate(_BY_WEIGHT.split())}


class _Coded(Protocol):
    @property
    def code(self) -> str: ...


_Warning = TypeVar("_Warning", bound=_Coded)


def by_weight(warnings: Iterable[_Warning]) -> list[_Warning]:
    """Those that most affect a design come first. Warnings of equal weight keep their order."""
    return sorted(warnings, key=_rank)


def joined(known: Iterable[_Warning], new: Iterable[_Warning]) -> list[_Warning]:
    """Each new warning takes its place by weight, and the known ones stay in their order."""
    return list(heapq.merge(known, by_weight(new), key=_rank))


def _rank(warning: _Coded) -> int:
    return _RANKS.get(warning.code, _RANKS["*"])


def amount(value: float, unit: str | None, digits: int = 4) -> str:
    """A value for a message, to so many significant digits."""
    return f"{float(f'{value:.{digits}g}'):g} {unit or ''}".strip()
