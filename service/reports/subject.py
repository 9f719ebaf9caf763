"""A stored result, with all that can be shown of it."""

from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass, replace
from datetime import datetime
from functools import cached_property, partial
from typing import Any, Literal

from analyses.registry import ANALYSES, load_model
from catalog.datasets import load_series
from schemas.base import Request
from schemas.datasets import Dataset
from schemas.fits import FitResult, RecordRequest, Result
from schemas.problems import ConflictError, NotFoundError
from service.reports.views import view_of
from store import datasets, jobs, models
from store.database import Database
from wavetail.notation import level_unit
from wavetail.plots import levels, record
from wavetail.plots.chart import Chart
from wavetail.records.record import Series
from wavetail.tables import Table
from workers.registry import JOB_KINDS

Collection = Literal["models", "jobs"]


@dataclass(frozen=True)
class Plot:
    """A chart that is worked out only when it is drawn."""

    name: str
    title: str
    chart: Callable[[], Chart]


def kind_title(kind: str) -> str:
    return ANALYSES[kind].title if kind in ANALYSES else kind.replace("-", " ").capitalize()


def stored_at(database: Database, collection: Collection, id: str) -> datetime:
    """When the result was stored. This is the cheap check that there is one."""
    with database.read() as connection:
        if collection == "models":
            return models.summary(connection, id).created
        job = jobs.summary(connection, id)
    if job.status == "successful" and job.finished:
        return job.finished
    cause = f" {job.error.detail}" if job.error else ""
    raise ConflictError(f"Only a successful job has plots, tables and a report, and this one is {job.status}.{cause}")


@dataclass(frozen=True)
class Subject:
    """The result of a model or of a successful job."""

    database: Database
    collection: Collection
    id: str
    kind: str
    created: datetime
    result: Result

    @classmethod
    def load(cls, database: Database, collection: Collection, id: str) -> "Subject":
        created = stored_at(database, collection, id)
        row: models.ModelRow | jobs.JobRow
        with database.read() as connection:
            row = models.get(connection, id) if collection == "models" else jobs.get(connection, id)
        kind = row.summary.kind
        return cls(database, collection, id, kind, created, JOB_KINDS[kind].result.model_validate(row.result))

    @property
    def url(self) -> str:
        return f"/v1/{self.collection}/{self.id}"

    @property
    def title(self) -> str:
        return kind_title(self.kind)

    @property
    def description(self) -> str:
        return ANALYSES[self.kind].description if self.kind in ANALYSES else ""

    @cached_property
    def request(self) -> Request:
        return JOB_KINDS[self.kind].request.model_validate(self.result.provenance.request)

    @cached_property
    def fit(self) -> FitResult | None:
        """The result, if it is that of a model which is still stored."""
        if not isinstance(self.result, FitResult):
            return None
        with suppress(NotFoundError), self.database.read() as connection:
            models.summary(connection, self.result.model)
            return self.result
        return None

    @cached_property
    def dataset(self) -> Dataset | None:
        """The version that was analysed, unless there was none or it has been deleted."""
        source = self.result.provenance
        with suppress(NotFoundError), self.database.read() as connection:
            return datasets.get(connection, source.dataset, source.version) if source.dataset else None
        return None

    @cached_property
    def series(self) -> Series | None:
        """The readings that were analysed, if they were those of one variable."""
        if not self._has_series:
            return None
        request: Any = self.request
        assert self.dataset
        with self.database.read() as connection:
            whole = replace(load_series(connection, self.dataset, request.variable), max_step=request.max_step)
        return whole.between(request.start, request.end, [(each.start, each.end) for each in request.exclude])

    @cached_property
    def tables(self) -> list[Table]:
        return view_of(self.kind).tables(self.result)

    @cached_property
    def plots(self) -> list[Plot]:
        """The main plot first. A kind's own chart takes the place of a generic one of the same name."""
        own = [Plot(chart.name, chart.title, partial(_same, chart)) for chart in view_of(self.kind).charts(self.result)]
        first = [Plot(levels.NAME, levels.TITLE, partial(self._level_chart, self.fit))] if self.fit else []
        last = [Plot(record.NAME, record.TITLE, self._record_chart)] if self._has_series else []
        names = {plot.name for plot in own}
        lead = 0 if first and self.tables[0].name == "return-levels" else 1  # The main plot goes with the main table.
        return [plot for plot in (*own[:lead], *first, *own[lead:], *last) if plot in own or plot.name not in names]

    def table(self, name: str) -> Table:
        return _named(name, "table", {table.name: table for table in self.tables})

    def chart(self, name: str) -> Chart:
        return _named(name, "plot", {plot.name: plot for plot in self.plots}).chart()

    @property
    def _has_series(self) -> bool:
        one_variable = isinstance(getattr(self.request, "variable", None), str)
        return bool(self.dataset) and one_variable and RecordRequest.model_fields.keys() <= vars(self.request).keys()

    def _level_chart(self, result: FitResult) -> Chart:
        return load_model(self.database, result.model).fit.chart()

    def _record_chart(self) -> Chart:
        assert self.series
        diagnostics = getattr(self.result, "diagnostics", None)
        extremes = getattr(getattr(diagnostics, "extremes_fit", diagnostics), "extremes", [])
        series, threshold = self.series, None
        if isinstance(self.result, FitResult):
            series = replace(series, unit=level_unit(series.unit, self.result.datum))
            threshold = self.result.parameters.get("threshold")
        return record.record_chart(series, [(each.time, each.value) for each in extremes], threshold)


def _same(chart: Chart) -> Chart:
    return chart


def _named(name: str, what: str, found: dict[str, Any]) -> Any:
    if name not in found:
        raise NotFoundError(f"This result has no {what} '{name}'. It has: {', '.join(found) or 'none'}.")
    return found[name]
