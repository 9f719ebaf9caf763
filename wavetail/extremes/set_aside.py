"""Whether quality control has kept one of a record's largest storms from a fit."""

from collections.abc import Iterator

import numpy as np

from wavetail.arrays import Floats, Integers
from wavetail.clock import as_text
from wavetail.errors import Caution
from wavetail.extremes.model import Tail, sign_of
from wavetail.records.quality import WHY_SET_ASIDE
from wavetail.records.readings import reason_of
from wavetail.records.record import Series
from wavetail.records.units import factor
from wavetail.records.variables import QUANTITIES
from wavetail.wording import amount

_HALF_STORM = 36 * 3600 * 10**6
_FEWEST, _MOST, _NAMED = 5, 10, 3


def set_aside_cautions(series: Series, tail: Tail) -> Iterator[Caution]:
    """Readings that would each be the peak of one of the ten largest storms, or of the five largest in a short record.

    Those that no sea can reach are no storms, and neither are those lower than what is left of their own storm.
    """
    aside = series.set_aside
    if aside is None or not len(series):
        return
    if (quantity := QUANTITIES.get(series.name)) and (scale := factor(series.unit, quantity.unit)):
        low, high = quantity.possible
        aside = aside.take((aside.values * scale > low) & (aside.values * scale <= high))
    values, ticks = sign_of(tail) * series.values, series.time.view(np.int64)
    count = int(np.clip(series.years_observed, _FEWEST, _MOST))
    least = values[_peaks(values, ticks, count)[-1]]
    aside = aside.take(sign_of(tail) * aside.values > least)
    lost, moments = sign_of(tail) * aside.values, aside.time.view(np.int64)
    found = []
    for peak in _peaks(lost, moments, 10 * _MOST):
        start, end = np.searchsorted(ticks, [moments[peak] - _HALF_STORM, moments[peak] + _HALF_STORM])
        if lost[peak] > values[start:end].max(initial=-np.inf):
            why = WHY_SET_ASIDE[str(reason_of(int(aside.marks[peak])))]
            when = f" on {as_text(aside.time[peak])}" * series.dated
            found.append(f"{amount(aside.values[peak], series.unit)}{when} ({why})")
    if found:
        more = f" and {len(found) - _NAMED} more" * (len(found) > _NAMED)
        yield Caution(
            "storm-set-aside",
            f"Quality control set aside what would be among the record's {count} largest storms: "
            f"{', '.join(found[:_NAMED])}{more}. If these readings are real, the levels are too mild. Compare them "
            "with a nearby station or a hindcast, and keep any that are sound in the dataset's quality control.",
        )


def _peaks(values: Floats, ticks: Integers, count: int) -> list[int]:
    """The indices of up to `count` of the highest values that lie in different storms, highest first."""
    left, peaks = values.copy(), list[int]()
    while len(peaks) < count and left.size and left[peak := int(left.argmax())] > -np.inf:
        peaks.append(peak)
        start, end = np.searchsorted(ticks, [ticks[peak] - 2 * _HALF_STORM, ticks[peak] + 2 * _HALF_STORM])
        left[start:end] = -np.inf
    return peaks
