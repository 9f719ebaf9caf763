"""What a sea-level analysis found, in words and in short lists."""

from collections.abc import Iterator
from typing import Any

import numpy as np

from wavetail.clock import as_datetime, in_years
from wavetail.extremes.design.sample import local_peaks
from wavetail.extremes.model import sign_of
from wavetail.extremes.storms import DEFAULT_SEPARATION
from wavetail.tides.datum import UNNAMED
from wavetail.tides.dependence import SIGNIFICANT, season_p_value
from wavetail.tides.fitting import JointFit
from wavetail.tides.gauge import Gauge
from wavetail.tides.mean_level import TRUSTED_TREND_YEARS, MeanLevel, year_of
from wavetail.tides.model import SeaLevelFit
from wavetail.wording import amount

_FORMS = (
    (0.25, "semi-diurnal"),
    (1.5, "mixed, mainly semi-diurnal"),
    (3, "mixed, mainly diurnal"),
    (np.inf, "diurnal"),
)
_LARGEST = 10
_FULL_YEAR = 0.8


def findings(gauge: Gauge, joint: JointFit, model: SeaLevelFit, rise_given: bool, allowance: float) -> Iterator[str]:
    mean, unit, outlook = gauge.mean, gauge.level.unit, model.outlook
    if model.datum == UNNAMED:
        yield "The record names no datum, so levels are above the gauge's own zero. Name it with datum."
    form = next(name for limit, name in _FORMS if gauge.tide.form_factor < limit)
    yield f"The tide is {form}, with a greatest range of {amount(gauge.planes['HAT'] - gauge.planes['LAT'], unit, 3)}."
    if mean.applied:
        yield (
            f"The mean level changes by {amount(mean.trend, unit, 2)} a year, with a standard error of "
            f"{amount(mean.trend_error, unit, 2)}. Every reading was brought to the mean level of {mean.base_year}."
        )
    else:
        short = "" if mean.long else f", as a trend needs {TRUSTED_TREND_YEARS} years to stand out from the weather"
        yield f"The mean level was taken as steady over the record{short}."
    if rise_given:
        spread = f" with a standard deviation of {amount(outlook.rise_sd, unit, 3)}" if outlook.rise_sd else ""
        until = f" to {outlook.year}, in place of the record's trend" if outlook.year else ""
        yield f"The levels include a rise of {amount(outlook.rise, unit, 3)}{spread} from {mean.base_year}{until}."
    if outlook.rise_sd:
        yield f"As the rise is uncertain, it moves the design level by {amount(allowance, unit, 3)}, not by its mean."
    if not joint.dependence.slope:
        yield "The skew surge shows no dependence on the tide's height that matters, so any surge may meet any tide."
    if season_p_value(joint.skew) < SIGNIFICANT:
        yield "Large surges have a season, so each month's surges were combined with that month's tides."
    if joint.history_of:
        taken = "water levels on the record's last mean level" if joint.history_of == "level" else "skew surges"
        yield f"The heights in history were taken as {taken}. If they are not, set history_of."


def largest_storms(joint: JointFit, mean: MeanLevel) -> list[dict[str, Any]]:
    """The most extreme tides observed, one for each storm, on the mean level of their day and the last datum."""
    skew, sign = joint.skew, sign_of(joint.model.tail)
    peaks = local_peaks(skew.time, skew.tides + skew.surges, DEFAULT_SEPARATION)
    at = peaks[np.argsort(-(skew.tides + skew.surges)[peaks])[:_LARGEST]]
    tides = mean.on_last_datum(skew.time[at]) + sign * skew.tides[at]
    return [
        {"time": as_datetime(time), "level": tide + surge, "tide": tide, "skew_surge": surge}
        for time, tide, surge in zip(skew.time[at], tides.tolist(), (sign * skew.surges[at]).tolist(), strict=True)
    ]


def yearly_means(gauge: Gauge) -> list[dict[str, Any]]:
    """The mean level of each year that was mostly observed, without the tide and on the last datum."""
    time, covered = gauge.level.time, gauge.level.covered
    first = year_of(time[0])
    index = time.astype("datetime64[Y]").astype(np.int64) + 1970 - first
    weights = np.bincount(index, covered)
    sums = np.bincount(index, covered * (gauge.surge.values + gauge.mean.on_last_datum(time)))
    full = np.flatnonzero(in_years(weights) >= _FULL_YEAR).tolist()
    return [{"year": first + at, "level": float(sums[at] / weights[at])} for at in full]
