"""The chart of a record, with its gaps and the values chosen from it."""

from collections.abc import Sequence
from datetime import datetime

import numpy as np

from wavetail.arrays import Floats, Integers
from wavetail.clock import TIME_TYPE, YEAR, instant
from wavetail.plots.chart import Axis, Chart, Layer, Line, Panel, Points, Rule, Spans, Values
from wavetail.plots.style import in_words
from wavetail.records.record import Series

NAME, TITLE = "record", "The record"

_BINS = 1200  # About one for each pixel across.
_ELAPSED_UNITS = (("years", YEAR.total_seconds()), ("days", 86400), ("hours", 3600), ("s", 1))


def record_chart(
    series: Series, chosen: Sequence[tuple[datetime, float]] = (), threshold: float | None = None
) -> Chart:
    """A long record is drawn as the lowest and highest reading of each short stretch, so no peak is lost."""
    ticks = series.time.view(np.int64)
    span = int(ticks[-1] - ticks[0])
    elapsed, seconds = next((each for each in _ELAPSED_UNITS if span >= 3e6 * each[1]), _ELAPSED_UNITS[-1])

    def placed(microseconds: Integers) -> Values:
        return microseconds.astype(TIME_TYPE) if series.dated else microseconds / 1e6 / seconds

    ends = ticks + series.covered
    gaps = np.flatnonzero(ticks[1:] - ends[:-1] > span / _BINS)
    time, values = _outline(ticks, series.values, gaps)
    layers: list[Layer] = [Line(placed(time), values, "Readings", colour=5, thin=True)]
    if gaps.size:
        layers.append(Spans(placed(ends[gaps]), placed(ticks[gaps + 1]), "Not observed"))
    if chosen:
        moments = np.array([instant(moment) for moment, _ in chosen], TIME_TYPE).view(np.int64)
        layers.append(Points(placed(moments), [value for _, value in chosen], "Fitted sample"))
    if threshold is not None:
        layers.append(Rule("y", threshold, f"Threshold {threshold:.4g} {series.unit or ''}".strip()))
    x = Axis("Time", "UTC") if series.dated else Axis("Time from the start", elapsed)
    return Chart(NAME, f"{TITLE} of {in_words(series.name)}", [Panel(x, Axis(series.name, series.unit), layers)])


def _outline(ticks: Integers, values: Floats, gaps: Integers) -> tuple[Integers, Floats]:
    """The points of the line, with NaN after each reading that a gap follows."""
    keep = np.arange(ticks.size)
    if ticks.size > 2 * _BINS:
        edges = np.union1d(np.searchsorted(ticks, np.linspace(ticks[0], ticks[-1], _BINS, endpoint=False)), gaps + 1)
        edges = np.union1d(edges, [0])
        pieces = zip(edges, np.split(values, edges[1:]), strict=True)
        keep = np.unique([(first + piece.argmin(), first + piece.argmax()) for first, piece in pieces])
    breaks = np.searchsorted(keep, gaps, "right")
    return np.insert(ticks[keep], breaks, ticks[gaps]), np.insert(values[keep], breaks, np.nan)
