"""The examination of a record, made once however many fits use it."""

from dataclasses import dataclass
from typing import Literal
from weakref import WeakKeyDictionary

from wavetail.examination.changes import Step, Trend, find_changes
from wavetail.examination.instrument import Rounding, find_cap, find_rounding
from wavetail.examination.peaks import separate_peaks
from wavetail.examination.sampling import Season, find_season, holds_only_storms
from wavetail.examination.tail_change import TailChange, find_tail_change
from wavetail.examination.tide import tidal_share
from wavetail.records.record import Series

_FEWEST_READINGS = 10


@dataclass(frozen=True)
class Findings:
    """Each is None, or false, unless the record shows it clearly."""

    step: Step | None = None
    trend: Trend | None = None
    tail_change: TailChange | None = None
    cap: float | None = None
    """The value at which the storms are cut off."""
    rounding: Rounding | None = None
    tide: float | None = None
    """The share of the variance that is lunar tide."""
    season: Season | None = None
    storms_only: bool = False


_EXAMINED: WeakKeyDictionary[Series, dict[str, Findings]] = WeakKeyDictionary()


def examine(series: Series, tail: Literal["upper", "lower"] = "upper") -> Findings:
    """The time taken is linear in the number of readings. The findings are kept for as long as the series is."""
    known = _EXAMINED.setdefault(series, {})
    if tail not in known:
        known[tail] = _examine(series, 1.0 if tail == "upper" else -1.0)
    return known[tail]


def _examine(series: Series, sign: float) -> Findings:
    if len(series) < _FEWEST_READINGS or series.unit == "deg" or series.name.endswith("direction"):
        return Findings()
    if not 1e-100 < series.values.max() - series.values.min() < 1e100:
        return Findings()
    peaks = separate_peaks(series, sign)
    tide, storms_only = tidal_share(series), holds_only_storms(series, sign)
    step, trend = find_changes(series, peaks, tidal=tide is not None)
    cap = find_cap(series, peaks, tidal=tide is not None)
    explained = step or trend or storms_only or cap is not None
    return Findings(
        step=step,
        trend=trend,
        tail_change=None if explained else find_tail_change(series, peaks),
        cap=cap,
        rounding=find_rounding(series, peaks),
        tide=tide,
        season=None if storms_only else find_season(series),
        storms_only=storms_only,
    )
