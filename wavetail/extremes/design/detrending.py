"""Bringing a record with a trend or a step to the level of its end."""

from dataclasses import replace
from datetime import datetime
from typing import Literal

import numpy as np

from wavetail.clock import YEAR, as_text, instant
from wavetail.errors import Caution, InputError
from wavetail.examination import examine
from wavetail.examination.cautions import finding_cautions
from wavetail.examination.months import monthly_means
from wavetail.extremes.model import Tail
from wavetail.records.record import Series
from wavetail.wording import amount


def detrended(series: Series, change: Literal["linear"] | datetime | None) -> tuple[Series, list[str]]:
    """The series, and a sentence on what was done to it. `change` is a straight line, or the time of a step.

    Its size is fitted to the monthly means, allowing for seasons and gaps. A quantity with a natural zero, such as a
    wave height, is scaled, and any other is shifted.
    """
    if change is None:
        return series, []
    if change == "linear":
        term = (series.time - series.time[-1]) / np.timedelta64(YEAR)
    else:
        series.require_dates("A step at a date", "detrend")
        term = -(series.time < instant(change)).astype(np.float64)
    months = monthly_means(series, examine(series).tide is not None)
    if months is None:
        raise InputError("The record is too short to tell a change from its seasons. Leave detrend out.", "detrend")
    monthly = months.anomalies(np.add.reduceat(term, months.first[:-1]) / np.diff(months.first))
    if (information := months.weights @ monthly**2) < 0.5:
        raise InputError(
            f"A step needs a month or more of readings on each side, and the record runs from "
            f"{as_text(series.time[0])} to {as_text(series.time[-1])}.",
            "detrend",
        )
    size = float(months.weights @ (monthly * months.means) / information)
    values = series.values * np.exp(-size * term) if months.logarithmic else series.values - size * term
    by = f"{np.expm1(size):+.2%}" if months.logarithmic else f"{'+' * (size > 0)}{amount(size, series.unit, 3)}"
    found = f"A trend of {by} a year" if change == "linear" else f"A step of {by} on {change:%Y-%m-%d}"
    when = f", {as_text(series.time[-1])[:10]}" if series.dated else ""
    return replace(series, values=values), [
        f"{found} was taken out, so the levels are those of the record's end{when}."
    ]


def without_step(series: Series, tail: Tail) -> tuple[Series, list[Caution]]:
    """A record with an evident step is two records, and a fit of both would take the higher one for a kind of storm."""
    step = examine(series, tail).step
    if step is None:
        return series, []
    shifted = series.time >= step.time
    # Bring the earlier readings to the later ones, or a stretch that stands apart back to the rest.
    powers = 1.0 * ~shifted if step.until is None else -1.0 * (shifted & (series.time < step.until))
    values = series.values * step.ratio**powers if step.ratio else series.values + step.size * powers
    found = next(each for each in finding_cautions(series, tail) if each.code == "step-change")
    message = (
        f"{found.message.partition('. ')[0]}. The readings were brought to the level of the record's end before "
        "fitting. If it is the latest readings that are wrong, correct them or leave them out with end. If the change "
        "is the weather's own, set detrend to none."
    )
    return replace(series, values=values), [Caution(found.code, message)]
