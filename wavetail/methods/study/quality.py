"""How complete and how homogeneous a variable is."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import datetime

import numpy as np

from wavetail.clock import as_datetime
from wavetail.errors import Caution
from wavetail.examination.cautions import finding_cautions
from wavetail.extremes.pairing import is_direction
from wavetail.records.coverage import monthly_coverage
from wavetail.records.record import Series


@dataclass(frozen=True)
class Year:
    year: int
    coverage: float
    mean: float | None
    max: float | None


@dataclass(frozen=True, kw_only=True)
class Quality:
    """`findings` is None for a variable that no design value rests on, which is not examined."""

    column: str
    unit: str | None
    count: int
    set_aside: int
    first: datetime | None
    last: datetime | None
    years_observed: float
    years: list[Year]
    findings: list[Caution] | None


def quality_of(series: Series, examined: bool) -> Quality:
    first, last = (as_datetime(time) if series.dated else None for time in series.time[[0, -1]])
    # A tide in a gauge's record is no fault.
    findings = [each for each in finding_cautions(series) if each.code != "tidal-record"] if examined else None
    return Quality(
        column=series.column,
        unit=series.unit,
        count=len(series),
        set_aside=len(series.set_aside or ()),
        first=first,
        last=last,
        years_observed=series.years_observed,
        years=list(_years(series)) if series.dated else [],
        findings=findings,
    )


def _years(series: Series) -> Iterator[Year]:
    first, counts, observed, whole = monthly_coverage(series.time, series.covered)
    edges, shares = np.cumsum(counts.sum(axis=1))[:-1], (observed.sum(axis=1) / whole.sum(axis=1)).round(4)
    by_year = zip(np.split(series.values, edges), np.split(np.maximum(series.covered, 1), edges), shares, strict=True)
    for year, (values, weights, share) in enumerate(by_year, first):
        if values.size and not is_direction(series):
            yield Year(year, float(share), float(np.average(values, weights=weights)), float(values.max()))
        else:
            yield Year(year, float(share), None, None)
