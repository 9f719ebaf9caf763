"""Showing and overruling what quality control found in a stored dataset, and its coverage."""

from dataclasses import replace

import numpy as np
import sqlalchemy as sa

from catalog.datasets import Change, changed, load_readings, update
from catalog.variable_updates import whole_update
from schemas.datasets import Dataset
from schemas.quality import DatasetCoverage, FlaggedReading, MonthCoverage, Overruling, QualityPage, YearCoverage
from store.database import Database
from wavetail.arrays import Mask
from wavetail.clock import as_datetime, as_text, instant
from wavetail.errors import InputError
from wavetail.records.coverage import monthly_coverage
from wavetail.records.merging import positions
from wavetail.records.quality import passing
from wavetail.records.readings import KEEP, REJECT, RULINGS, Readings, is_used, reason_of

_DONE = {"keep": "kept", "set-aside": "set aside", "reset": "handed back to quality control"}


def flagged(
    connection: sa.Connection,
    dataset: Dataset,
    variable: str | None,
    reason: str | None = None,
    limit: int = 1000,
    cursor: str | None = None,
) -> QualityPage:
    """The readings that the provider, a check or a user objected to, oldest first."""
    readings = load_readings(connection, dataset, variable)
    found = np.flatnonzero(readings.having(reason) if reason else readings.marks & ~np.uint8(KEEP))
    found = found[found >= int(cursor or 0)]
    page = readings.take(found[:limit])
    items = [
        FlaggedReading(time=as_datetime(time), value=value, reason=reason_of(marks), used=is_used(marks))
        for time, value, marks in zip(page.time, page.values.tolist(), page.marks.tolist(), strict=True)
    ]
    summary = dataset.variables[readings.name]
    return QualityPage(
        variable=readings.name,
        unit=summary.unit,
        version=dataset.version,
        set_aside=summary.set_aside,
        items=items,
        next=str(found[limit]) if found.size > limit else None,
    )


def overrule(database: Database, dataset_id: str, ruling: Overruling) -> Dataset:
    """The dataset at its new version, or unchanged if it already follows the ruling."""

    def change(dataset: Dataset) -> Change:
        with database.read() as connection:
            stored = load_readings(connection, dataset, ruling.variable)
        chosen, marks = _chosen(stored, ruling), stored.marks.copy()
        if ruling.action == "keep" and not ruling.times:
            chosen &= marks > 0  # Those that nothing objects to need no ruling.
        marks[chosen] = marks[chosen] & ~np.uint8(RULINGS) | {"keep": KEEP, "set-aside": REJECT}.get(ruling.action, 0)
        ruled = whole_update(replace(stored, marks=marks), stored)
        note = f"{len(ruled.part)} readings of {stored.name} {_DONE[ruling.action]} by a user"
        return changed(dataset.variables, [ruled], [f"{note}: {ruling.comment}" if ruling.comment else note])

    return update(database, dataset_id, change)


def _chosen(readings: Readings, ruling: Overruling) -> Mask:
    chosen = np.full(len(readings), ruling.times is None)
    if ruling.times:
        times = np.array([instant(time) for time in ruling.times])
        at, known = positions(readings.time, times)
        if not known.all():
            raise InputError(
                f"{readings.name} has no reading at {as_text(times[~known][0])}. Copy the time from the "
                "quality or series route, or give start and end.",
                f"times/{np.argmin(known)}",
            )
        chosen[at] = True
    if ruling.start:
        chosen &= readings.time >= instant(ruling.start)
    if ruling.end:
        chosen &= readings.time <= instant(ruling.end)
    if ruling.reason:
        chosen &= readings.having(ruling.reason)
    if not chosen.any():
        raise InputError(
            f"No reading of {readings.name} matches. It runs from {as_text(readings.time[0])} to "
            f"{as_text(readings.time[-1])}, and the quality route lists the reasons that occur.",
            "reason" if ruling.reason else "start" if ruling.start else "end",
        )
    return chosen


def coverage(connection: sa.Connection, dataset: Dataset, variable: str | None) -> DatasetCoverage:
    series = passing(load_readings(connection, dataset, variable))
    series.require_dates("Coverage by year and month", "variable")
    answer = DatasetCoverage(
        variable=series.name, version=dataset.version, years_observed=series.years_observed, years=[], months=[]
    )
    if not len(series):
        return answer
    first, counts, observed, whole = monthly_coverage(series.time, series.covered)
    shares = observed / whole
    for index, values in enumerate(np.split(series.values, np.cumsum(counts.sum(axis=1))[:-1])):
        year = YearCoverage(
            year=first + index,
            count=values.size,
            coverage=round(observed[index].sum() / whole[index].sum(), 4),
            max=values.max() if values.size else None,
            months=shares[index].round(4).tolist(),
        )
        answer.years.append(year)
    for month, (count, years) in enumerate(zip(counts.sum(axis=0), shares.sum(axis=0), strict=True), 1):
        answer.months.append(MonthCoverage(month=month, count=count, years_observed=round(years, 4)))
    return answer
