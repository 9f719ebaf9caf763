"""Warnings about a tide gauge and the levels that come from it."""

from collections.abc import Iterator, Sequence

import numpy as np

from wavetail.clock import span_text
from wavetail.errors import Caution
from wavetail.extremes.model import ReturnLevel
from wavetail.tides.clock_errors import ClockError
from wavetail.tides.dependence import TideDependence
from wavetail.tides.gauge import LONGEST_STEP_HOURS, Gauge
from wavetail.tides.outlook import Outlook
from wavetail.wording import amount

_MOST_LISTED = 4
_FASTEST_USUAL_TREND = 0.01  # Metres a year.
_FAR_YEARS = 10


def gauge_cautions(gauge: Gauge) -> Iterator[Caution]:
    mean, unit = gauge.mean, gauge.level.unit
    if mean.steps:
        steps = [f"by {'+' * (each.size > 0)}{amount(each.size, unit, 2)} on {_day(each.time)}" for each in mean.steps]
        yield Caution(
            "step-change",
            f"The readings step {', and '.join(steps)}, as when a gauge is moved or its datum changes. Earlier "
            "readings were brought to the datum at the record's end, and every level is on that datum. Check it "
            "against the gauge's history. If the last stretch is the wrong one, leave it out with end.",
        )
    if gauge.clock_errors:
        yield _clock(gauge.clock_errors)
    if change := gauge.range_change:
        yield Caution(
            "tide-change",
            f"From about {_day(change.time)} the tide is {change.ratio:.2f} times as large as before, as after "
            "dredging or a new barrier. The levels rest on both periods. For today's, set start to that date.",
        )
    if gauge.sparse_years > 0.05:
        yield Caution(
            "sparse-readings",
            f"For {span_text(gauge.sparse_years)} the readings are more than {LONGEST_STEP_HOURS} hours apart, too "
            "sparse to follow a tide, and were left out. Give any great flood among them as history.",
        )
    if mean.applied and unit in (None, "m") and abs(mean.trend) > _FASTEST_USUAL_TREND:
        yield Caution(
            "steep-trend",
            f"The mean level changes by {amount(mean.trend, unit, 2)} a year, several times the sea's usual rise. "
            "Unless the land is known to move, look for a drifting gauge or a small change of datum.",
        )


def outlook_cautions(outlook: Outlook, rise_given: bool, unit: str | None) -> Iterator[Caution]:
    if not rise_given and outlook.year and outlook.year - outlook.base_year > _FAR_YEARS:
        yield Caution(
            "trend-extrapolated",
            f"The levels for {outlook.year} carry the record's own trend on as a straight line, which gives "
            f"{amount(outlook.rise, unit, 2)} from {outlook.base_year}. The sea's rise is quickening, so that is "
            "probably too little. Give rise from a regional projection.",
        )


def dependence_cautions(dependence: TideDependence) -> Iterator[Caution]:
    if dependence.slope:
        change = np.expm1(2 * dependence.slope)
        yield Caution(
            "tide-surge-dependence",
            f"The skew surge depends on the tide here (p = {dependence.p_value:.1g}): on the highest tides it is about "
            f"{abs(change):.0%} {'larger' if change > 0 else 'smaller'} than on average ones. The levels allow for "
            "that, but their intervals take it as exact. Compare them with the direct fit.",
        )


def disagreement(joint: ReturnLevel, direct: ReturnLevel, unit: str | None) -> Iterator[Caution]:
    if direct.lower > joint.upper or direct.upper < joint.lower:
        yield Caution(
            "direct-fit-differs",
            f"For {span_text(joint.period)} the direct fit of the levels gives {amount(direct.level, unit, 3)} against "
            f"{amount(joint.level, unit, 3)}, and their intervals do not meet. Inspect the largest storms, and whether "
            "a barrier, a river or a drying gauge limits the level.",
        )


def _clock(errors: Sequence[ClockError]) -> Caution:
    spells = [
        f"from {_day(each.start)} to {_day(each.end - 1)} it is {abs(each.minutes)} minutes "
        f"{'late' if each.minutes > 0 else 'early'}"
        for each in errors[:_MOST_LISTED]
    ]
    more = f"; and so in {len(errors) - _MOST_LISTED} more spells" if len(errors) > _MOST_LISTED else ""
    summer_time = sum(abs(each.minutes) == 60 and each.end - each.start > np.timedelta64(90, "D") for each in errors)
    cause = (
        "That is the pattern of summer time: read the file again with its timezone."
        if summer_time > 1
        else "The gauge's clock or time zone was probably wrong."
    )
    return Caution(
        "clock-error",
        f"The tide is out of step with the rest of the record: {'; '.join(spells)}{more}. {cause} Those readings were "
        "moved to agree with the rest. If it is the rest that is wrong, the phases are off but the levels hold.",
    )


def _day(time: np.datetime64) -> str:
    return str(time.astype("datetime64[D]"))
