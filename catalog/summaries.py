"""A variable's summary: from all its readings, or from the summary before and the last few."""

from collections import Counter

import numpy as np

from schemas.datasets import VariableSummary
from wavetail.clock import MICROSECOND, YEAR, as_datetime
from wavetail.records.quality import passing
from wavetail.records.readings import Readings
from wavetail.records.record import Series

_YEAR = YEAR // MICROSECOND


def summarise(readings: Readings, used: Series) -> VariableSummary:
    summary = VariableSummary(
        column=used.column,
        unit=used.unit,
        unit_assumed=used.unit != readings.unit,
        count=len(used),
        set_aside=readings.set_aside(),
        years_observed=used.years_observed,
        dated=used.dated,
    )
    if len(used):
        highest = int(np.argmax(used.values))
        summary.first, summary.last, summary.max_time = map(as_datetime, used.time[[0, -1, highest]])
        summary.min, summary.max = float(used.values.min()), float(used.values[highest])
        summary.mean = _mean(float(used.values.sum()), len(used))
    return summary


def extend(summary: VariableSummary, old_end: Readings, new_end: Readings, added: Readings) -> VariableSummary:
    """The summary once `added` has turned the end of a record from `old_end` into `new_end`.

    The two ends must start with enough common readings to settle the local step.
    """
    set_aside = Counter(summary.set_aside) + Counter(added.set_aside())
    used, new = added.used(), passing(new_end)
    observed = round(summary.years_observed * _YEAR) + int(new.covered.sum()) - int(passing(old_end).covered.sum())
    after = summary.model_copy(update={"set_aside": dict(set_aside), "years_observed": observed / _YEAR})
    if len(used):
        assert summary.mean is not None
        after.count, after.last = summary.count + len(used), as_datetime(new.time[-1])
        after.mean = _mean(summary.mean * summary.count + float(used.values.sum()), after.count)
        after.min = min(value for value in (summary.min, float(used.values.min())) if value is not None)
        highest = int(np.argmax(used.values))
        value, time = float(used.values[highest]), as_datetime(used.time[highest])
        if summary.max is None or summary.max_time is None or (-value, time) < (-summary.max, summary.max_time):
            after.max, after.max_time = value, time
    return after


def _mean(total: float, count: int) -> float:
    """A sum of short decimals is freed of binary noise, so that it does not depend on the order of adding."""
    exact = round(total, 4) if abs(total) < 1e10 else total
    return (exact if exact and abs(total - exact) < 1e-7 + 1e-14 * abs(total) else total) / count
