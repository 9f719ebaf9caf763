"""The findings of an examination as warnings, each with its remedy."""

import calendar
from collections.abc import Iterator
from typing import Literal

import numpy as np

from wavetail.clock import YEAR, span_text
from wavetail.errors import Caution
from wavetail.examination.changes import Step, Trend
from wavetail.examination.findings import examine
from wavetail.examination.sampling import Season
from wavetail.examination.tail_change import TailChange
from wavetail.records.record import Series
from wavetail.records.units import dimension
from wavetail.wording import amount

# Ratios between units, which a step may betray.
_UNIT_RATIOS: dict[str | None, dict[str, float]] = {
    "speed": {"knots and m/s": 1.944, "km/h and m/s": 3.6, "cm/s and m/s": 100},
    "length": {"feet and metres": 3.281, "centimetres and metres": 100},
}


def finding_cautions(series: Series, tail: Literal["upper", "lower"] = "upper") -> Iterator[Caution]:
    """They hold for any fit of the record. Those about the time observed are dropped once it has been stated."""
    found = examine(series, tail)
    if found.step:
        yield _step(series, found.step)
    if found.tail_change:
        yield _tail_change(series, found.tail_change)
    if found.cap is not None:
        yield _cap(series, found.cap, tail)
    if found.trend:
        yield _trend(series, found.trend)
    if found.tide:
        yield Caution(
            "tidal-record",
            f"The lunar tide makes up {found.tide:.0%} of this record's variance. A fit of the total level counts only "
            "the surges that happened to meet a high tide. Use sea-level, which combines every surge with every tide.",
        )
    if found.rounding and found.rounding.coarse:
        yield Caution(
            "rounded-values",
            f"The largest readings are rounded to {amount(found.rounding.step, series.unit, 3)}, which is coarse "
            "beside the differences between storms. Fits of storm peaks allow for that, and other fits take the "
            "values as exact. Use the unrounded readings if they exist.",
        )
    if series.stated_years is None and found.season:
        yield _season(series, found.season)
    if series.stated_years is None and found.storms_only:
        yield Caution(
            "storms-only",
            f"{storms_only_text(series, tail)} Use design or pot, with years_observed set to the years that the storms "
            "were taken from. A fit that needs the calm weather too gives levels that are too severe.",
        )


def storms_only_text(series: Series, tail: Literal["upper", "lower"]) -> str:
    side, mildest = ("above", series.values.min()) if tail == "upper" else ("below", series.values.max())
    return f"The record holds only storms: it keeps the readings {side} about {amount(mildest, series.unit, 3)}."


def _when(series: Series, time: np.datetime64) -> str:
    if series.dated:
        return str(time.astype("datetime64[D]"))
    return f"{span_text(float((time - series.time[0]) / np.timedelta64(YEAR)))} into the record"


def _step(series: Series, step: Step) -> Caution:
    change = f"{amount(abs(step.size), series.unit, 2)} {'higher' if step.size > 0 else 'lower'}"
    cause = "a new datum, instrument or site"
    if step.ratio:
        change = f"{abs(step.ratio - 1):.0%} {'higher' if step.size > 0 else 'lower'} ({change} on average)"
        cause = "a new instrument, site, model or unit"
        for units, ratio in _UNIT_RATIOS.get(dimension(series.unit), {}).items():
            if abs(abs(np.log(step.ratio)) - np.log(ratio)) < 0.06:
                cause = f"a change of unit, as it is near the ratio of {units}"
    date = _when(series, step.time)
    if step.until is None:
        found = f"From about {date} the readings are {change} than before"
        remedy = "fit the period that you trust with start or end, or give design that date as detrend"
    else:
        found = f"From about {date} to {_when(series, step.until)} the readings are {change} than before and after"
        remedy = "leave that stretch out with exclude"
    return Caution(
        "step-change",
        f"{found}, which is more than the years differ by chance. The cause may be {cause}. Levels from the whole "
        f"record hold for neither period. Correct the readings, or {remedy}.",
    )


def _tail_change(series: Series, change: TailChange) -> Caution:
    before, after = (amount(each, series.unit, 3) for each in change.levels)
    cause = "The instrument or its processing may have changed."
    if change.sampling:
        earlier, later = (span_text(each / YEAR) for each in change.sampling)
        cause = f"The sampling step went from {earlier} to {later} at about that time, and the instrument may have too."
    return Caution(
        "step-change",
        f"The tail differs between the periods before and from {_when(series, change.time)}, though the usual level "
        f"does not: the largest storms, one a year, average {before} before and {after} after. {cause} Fit each period "
        "with start and end, and check both against a hindcast before trusting the milder.",
    )


def _cap(series: Series, cap: float, tail: Literal["upper", "lower"]) -> Caution:
    limit = "give it to design as maximum" if tail == "upper" else "take it as the level"
    return Caution(
        "bounded-record",
        f"The storms stop short at {amount(cap, series.unit)}, as under a cap, and a fitted tail means nothing beyond "
        f"it. If physics sets that limit, as shallow water does, {limit}. If the sensor or the file does, the true "
        "extremes are missing: use another source.",
    )


def _trend(series: Series, trend: Trend) -> Caution:
    rate = f"{amount(abs(trend.slope), series.unit, 2)} a year"
    rate += f" ({amount(100 * abs(trend.relative), None, 2)}% a year)" if trend.relative else ""
    way, side = ("rises", "low") if trend.slope > 0 else ("falls", "high")
    return Caution(
        "trend",
        f"The mean {way} by {rate}, or {amount(abs(trend.total), series.unit, 2)} over the record. Levels that ignore "
        f"this are too {side} for today. Use design with detrend set to linear for the level at the record's end.",
    )


def _season(series: Series, season: Season) -> Caution:
    # A winter is listed from its autumn on.
    start = next(month for month in season.months if (month - 2) % 12 + 1 not in season.months)
    months = ", ".join(calendar.month_name[month] for month in sorted(season.months, key=lambda m: (m - start) % 12))
    return Caution(
        "seasonal-imbalance",
        f"The record keeps to {months}, so it counts as {span_text(series.years_observed)} of that season's weather. "
        "If the other months bring no storms, the storm rate and the levels are too severe: use design or pot with "
        f"years_observed set to {season.seasons:.3g}, the number of seasons. If they do, fill them from another "
        "source.",
    )
