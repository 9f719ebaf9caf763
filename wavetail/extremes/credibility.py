"""Whether return levels can be believed, given physics and the record that they came from."""

from collections.abc import Iterator, Sequence
from typing import TypeVar

import numpy as np

from wavetail.clock import span_text
from wavetail.errors import Caution
from wavetail.examination import examine
from wavetail.extremes.model import FittedModel, ReturnLevel, Tail, sign_of
from wavetail.records.record import Series
from wavetail.records.variables import plausible_range
from wavetail.wording import amount

_Model = TypeVar("_Model", bound=FittedModel)


def within_range(model: _Model, series: Series) -> _Model:
    """The model of a quantity that cannot be negative, such as Hs, with no level or limit under 0."""
    low, _ = plausible_range(series.name, series.unit)
    return model.with_floor(low) if series.values.min() >= low > model.floor else model


def impossibility(
    name: str, unit: str | None, series: Series | None, tail: Tail, levels: Sequence[ReturnLevel], period: float
) -> str | None:
    """Why the levels show that their fit has failed, if they do. With no series only physics is asked.

    Too severe a level is judged at `period` alone, as an absurd one for a far longer period leaves the others usable.
    """
    deciding = next(row for row in levels if row.period == period)
    reasons = [(deciding, _unphysical(name, unit, deciding))]
    if series is not None:
        # A short record may truly lack its worst storms, but a step makes any fitted tail too heavy.
        reasons.append((deciding, _far_beyond(series, tail, deciding, 2 if examine(series, tail).step else 3)))
        reasons += [(row, _often_passed(series, tail, row)) for row in (deciding, *levels)]
    return next((f"The level for {span_text(row.period)} is {reason}." for row, reason in reasons if reason), None)


def level_cautions(series: Series, tail: Tail, levels: Sequence[ReturnLevel]) -> Iterator[Caution]:
    """Levels that physics or the record make hard to believe."""
    if physical := list(physical_cautions(series.name, series.unit, levels)):
        yield from physical
        return
    for row in sorted(levels, key=lambda row: row.period):
        if reason := _far_beyond(series, tail, row, 2) or _often_passed(series, tail, row):
            yield _implausible(row, series.unit, reason)
            return


def physical_cautions(name: str, unit: str | None, levels: Sequence[ReturnLevel]) -> Iterator[Caution]:
    for row in sorted(levels, key=lambda row: row.period):
        if reason := _unphysical(name, unit, row):
            yield _implausible(row, unit, reason)
            return


def _unphysical(name: str, unit: str | None, row: ReturnLevel) -> str | None:
    low, high = plausible_range(name, unit)
    if row.level < low or row.level > high:
        return f"outside the credible range of {name}, {low:g} to {amount(high, unit)}"
    return None


def _far_beyond(series: Series, tail: Tail, row: ReturnLevel, times: int) -> str | None:
    sign = sign_of(tail)
    record = float(series.values.max() if tail == "upper" else series.values.min())
    if row.period > 100 * series.years_observed or not sign * (row.level - record) > 0:
        return None
    if sign * (row.level - series.median) <= times * sign * (record - series.median):
        return None
    factor = "twice" if times == 2 else f"{times} times"
    return f"more than {factor} as far from the median as the most extreme reading, {amount(record, series.unit)}"


def _often_passed(series: Series, tail: Tail, row: ReturnLevel) -> str | None:
    """After a step, years of readings can pass for one storm. In a steady record a long event may be real."""
    found = examine(series, tail)
    if row.period < 1 or not (found.step or found.trend):
        return None
    beyond = series.time[series.values > row.level if tail == "upper" else series.values < row.level]
    days = np.unique(beyond.astype("datetime64[D]")).size
    if days <= 20 + 10 * series.years_observed / row.period:
        return None
    return f"passed on {days:,} days of the record itself, whose level has shifted"


def _implausible(row: ReturnLevel, unit: str | None, reason: str) -> Caution:
    return Caution(
        "implausible-level",
        f"The level for {span_text(row.period)}, {amount(row.level, unit)}, is {reason}. Do not design on it before "
        "checking the largest events and comparing other methods.",
    )
