"""A gauge that dries at low water, or runs out of range at high water, says nothing of that tail."""

import numpy as np

from wavetail.errors import InputError
from wavetail.examination import examine
from wavetail.extremes.model import Tail, sign_of
from wavetail.records.record import Series
from wavetail.tides.gauge import Gauge
from wavetail.wording import amount

_MOST_DAYS = 10
_LONGEST_GAP = np.timedelta64(12, "h")


def require_whole_tail(series: Series, gauge: Gauge, tail: Tail) -> None:
    """`series` holds the readings as they were given."""
    end = float(series.values.max() if tail == "upper" else series.values.min())
    held = series.time[(series.values == end) & (examine(series, tail).cap is not None)]
    days = np.unique(np.concatenate([held, _gaps_beyond(gauge, tail)]).astype("datetime64[D]")).size
    if days > _MOST_DAYS:
        side, cause = ("high", "runs out of range") if tail == "upper" else ("low", "dries")
        raise InputError(
            f"The readings stop at {amount(end, series.unit)} on {days:,} days, as when a gauge {cause}, so they do "
            f"not show extreme {side} waters. That needs a gauge that reads the whole tide.",
            "variable",
        )


def _gaps_beyond(gauge: Gauge, tail: Tail) -> np.ndarray:
    """The middles of the short gaps in which the tide, with the surge on either side, passes every reading."""
    level, surge, sign = gauge.level, gauge.surge.values, sign_of(tail)
    steps = np.diff(level.time)
    before = np.flatnonzero((steps > 1.5 * np.timedelta64(level.step)) & (steps <= _LONGEST_GAP))
    middles = level.time[before] + steps[before] // 2
    if not middles.size:
        return middles
    inside = gauge.tide.heights(middles) + (surge[before] + surge[before + 1]) / 2
    return middles[sign * inside > (sign * level.values).max()]
