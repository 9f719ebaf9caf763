"""How the levels move without a storm, or over another time window (Calderon-Vega, Book Chapter 1 and Paper A)."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from datetime import datetime, timedelta
from typing import Literal

import numpy as np

from wavetail.clock import YEAR, as_datetime, as_text, span_text
from wavetail.errors import InputError
from wavetail.extremes.seasonal.model import SeasonalFit
from wavetail.records.record import Series

STORM_REACH = timedelta(hours=72)
# Paper A compares the oldest and the newest 20 years.
_USUAL_WINDOW, _SHORTEST_FOR_USUAL = 20 * YEAR, 30 * YEAR

CaseKind = Literal["whole", "without-largest", "without-event", "without-events", "first", "last"]
Span = tuple[datetime, datetime]


@dataclass(frozen=True)
class Case:
    """The record from `start` to `end`, less the `excluded` spans."""

    kind: CaseKind
    label: str
    start: datetime
    end: datetime
    excluded: tuple[Span, ...] = ()


def sensitivity_cases(
    series: Series, fit: SeasonalFit, events: Sequence[tuple[str, Span]] = (), window: timedelta | None = None
) -> Iterator[Case]:
    """`events` are named spans. `window` is by default 20 years, or half of a record shorter than 30."""
    start, end = (as_datetime(time) for time in series.time[[0, -1]])
    yield Case("whole", "The whole record", start, end)

    largest = np.argmax(fit.sample.maxima)
    time = fit.sample.time[largest]
    storm = (as_datetime(time) - STORM_REACH, as_datetime(time) + STORM_REACH)
    yield Case("without-largest", f"Without {fit.sample.values[largest]:g} on {as_text(time)}", start, end, (storm,))
    for name, span in events:
        yield Case("without-event", f"Without {name}", start, end, (span,))
    if len(events) > 1:
        yield Case("without-events", "Without all named events", start, end, tuple(span for _, span in events))

    length = window or (_USUAL_WINDOW if end - start >= _SHORTEST_FOR_USUAL else (end - start) / 2)
    length = min(length, end - start)
    yield Case("first", f"The first {span_text(length / YEAR)}", start, start + length)
    yield Case("last", f"The last {span_text(length / YEAR)}", end - length, end)


def refit_case(series: Series, case: Case, analyse: Callable[[Series], SeasonalFit]) -> SeasonalFit | str:
    """The same analysis of what the case leaves, or why there is none."""
    try:
        left = series.between(case.start, case.end, case.excluded)
        return "The record has no reading at that time." if case.excluded and left is series else analyse(left)
    except InputError as error:
        return str(error)
