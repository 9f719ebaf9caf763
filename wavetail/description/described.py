"""One variable with its months and directions, and the tables that follow from it."""

from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from wavetail.arrays import Floats, Integers
from wavetail.clock import month_of
from wavetail.description.statistics import Summary, classes, cross_table, round_edges, shares_above, summaries
from wavetail.description.workability import HOUR_TICKS
from wavetail.extremes.directional import equal_sectors
from wavetail.extremes.pairing import default_tolerance, values_at
from wavetail.records.record import Series

_CLASSES, _ROSE_CLASSES = 20, 7


@dataclass(frozen=True, eq=False)
class Described:
    """`sector` is each reading's, and -1 where its direction is unknown."""

    series: Series
    direction: str | None
    sector: Integers
    count: int

    @cached_property
    def hours(self) -> Floats:
        return np.maximum(self.series.covered, 1) / HOUR_TICKS

    @cached_property
    def month(self) -> Integers:
        return month_of(self.series.time) - 1

    @cached_property
    def edges(self) -> Floats:
        return round_edges(float(self.series.values.min()), float(self.series.values.max()), _CLASSES)

    @property
    def named(self) -> dict[str, Any]:
        return {"variable": self.series.name, "unit": self.series.unit}

    @property
    def sectors(self) -> list[dict[str, float]]:
        return [vars(each) for each in equal_sectors(self.count)] if self.direction else []

    def statistics(self) -> dict[str, Any]:
        order = np.argsort(self.series.values)

        def by(groups: Integers, count: int) -> list[Summary]:
            return summaries(self.series.values[order], self.hours[order], groups[order], count)

        sectors = by(self.sector, len(self.sectors))
        directed = sum(each.hours for each in sectors)
        return {
            **self.named,
            "years_observed": self.series.years_observed,
            "direction": self.direction,
            "annual": vars(by(np.zeros_like(order), 1)[0]),
            "monthly": [
                {"month": at + 1, **vars(each)} for at, each in enumerate(by(self.month, 12 * self.series.dated))
            ],
            "sectors": [
                {**sector, "share": each.hours / directed, **vars(each)}
                for sector, each in zip(self.sectors, sectors, strict=True)
            ],
        }

    def exceedance(self) -> dict[str, Any]:
        values, levels = self.series.values, self.edges[:-1]
        annual = shares_above(values, self.hours, levels, np.zeros_like(self.month), 1)[:, 0]
        monthly = shares_above(values, self.hours, levels, self.month, 12)[:, : 12 * self.series.dated]
        rows = zip(levels.tolist(), annual.tolist(), monthly.tolist(), strict=True)
        return {**self.named, "levels": [{"level": level, "share": share, "monthly": by} for level, share, by in rows]}

    def by_direction(self, edges: Floats) -> Floats:
        known = self.sector >= 0
        table = cross_table(
            classes(self.series.values[known], edges),
            self.sector[known],
            self.hours[known],
            (edges.size - 1, self.count),
        )
        return table / table.sum()

    def rose(self) -> dict[str, Any]:
        low, high = self.series.quantiles([0, 0.995]).tolist()
        edges = round_edges(low, high, _ROSE_CLASSES)
        sectors = [
            {**each, "shares": shares}
            for each, shares in zip(self.sectors, self.by_direction(edges).T.tolist(), strict=True)
        ]
        return {**self.named, "direction": self.direction, "classes": edges[:-1].tolist(), "sectors": sectors}

    def direction_scatter(self) -> dict[str, Any]:
        edges = [each["start"] for each in self.sectors]
        hours = float(self.hours[self.sector >= 0].sum())
        return self._scatter(self.direction or "", "deg", [*edges, edges[0]], self.by_direction(self.edges), hours)

    def scatter(self, other: Series) -> dict[str, Any] | None:
        values = values_at(other, self.series.time, default_tolerance(other) / 2)
        if not (known := np.isfinite(values)).any():
            return None
        edges = round_edges(float(values[known].min()), float(np.quantile(values[known], 0.9999)), _CLASSES)
        edges[-1] = max(edges[-1], round_edges(edges[0], float(values[known].max()), _CLASSES)[-1])
        rows, columns = classes(self.series.values[known], self.edges), classes(values[known], edges)
        table = cross_table(rows, columns, self.hours[known], (self.edges.size - 1, edges.size - 1))
        return self._scatter(other.name, other.unit, edges.tolist(), table / table.sum(), float(table.sum()))

    def _scatter(self, by: str, unit: str | None, edges: list[float], shares: Floats, hours: float) -> dict[str, Any]:
        other = {"by": by, "by_unit": unit, "by_edges": edges}
        return {**self.named, **other, "edges": self.edges.tolist(), "shares": shares.tolist(), "hours": hours}
