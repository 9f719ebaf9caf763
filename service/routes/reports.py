"""Plots, tables and reports. Models and jobs have the same routes."""

from collections.abc import Hashable
from typing import Annotated, Any, Literal

from fastapi import APIRouter, Path, Query, Response
from starlette.concurrency import run_in_threadpool

from catalog.datasets import variable_name
from schemas.base import ID_PATTERN, Name, Version
from schemas.datasets import Dataset
from schemas.problems import ConflictError
from schemas.reports import PlotLink, PlotList, TableLink, TableList
from service.choices.defaults import main_variable
from service.documents.tasks import report
from service.http.feed_runs import FeedId
from service.http.parameters import DatasetId, JobId, ModelId
from service.http.runtime import Service
from service.reports import tasks
from service.reports.downloads import documented, download
from service.reports.drawing import Drawing, Task, drawing_lifespan
from service.reports.spreadsheets import table_csv
from service.reports.subject import Collection, Subject, stored_at
from store import datasets, feed_runs, feeds, references
from wavetail.plots.chart import ImageFormat, Medium

router = APIRouter(lifespan=drawing_lifespan)

PlotName = Annotated[str, Path(pattern=ID_PATTERN, examples=["return-level"])]
TableName = Annotated[str, Path(pattern=ID_PATTERN, examples=["return-levels"])]
ImageExtension = Annotated[ImageFormat, Path(examples=["svg"])]
PlotMedium = Annotated[Medium, Query(description="`phone` is narrow, with one panel to a row. `paper` is less tall.")]
TableExtension = Annotated[Literal["csv", "xlsx"], Path(examples=["csv"])]


def _add_routes(collection: Collection, id_type: Any) -> None:
    async def drawn(service: Service, drawing: Drawing, task: Task, id: str, *arguments: str | None) -> bytes:
        def revision() -> Hashable:
            """A result never changes, but what it rests on can be renamed or deleted."""
            stored = stored_at(service.database, collection, id)
            with service.database.read() as connection:
                return stored, references.sources(connection, collection, id)

        return await drawing.draw(task, collection, id, *arguments, revision=await run_in_threadpool(revision))

    def list_plots(id: str, service: Service) -> PlotList:
        """The plots of this result, the main one first."""
        subject = Subject.load(service.database, collection, id)
        stems = [(plot, f"{service.settings.root_path}{subject.url}/plots/{plot.name}") for plot in subject.plots]
        return PlotList(items=[PlotLink(name=p.name, title=p.title, svg=f"{s}.svg", png=f"{s}.png") for p, s in stems])

    async def get_plot(
        id: str,
        name: PlotName,
        format: ImageExtension,
        service: Service,
        drawing: Drawing,
        medium: PlotMedium = "screen",
    ) -> Response:
        """Drawn from the stored result. Every model has `return-level`."""
        image = await drawn(service, drawing, tasks.result_plot, id, name, format, medium)
        return download(image, f"{name}-{id}", format)

    def list_tables(id: str, service: Service) -> TableList:
        """The tables of this result, the main one first."""
        subject = Subject.load(service.database, collection, id)
        stems = [(table, f"{service.settings.root_path}{subject.url}/tables/{table.name}") for table in subject.tables]
        links = [TableLink(name=t.name, title=t.title, csv=f"{s}.csv", xlsx=f"{s}.xlsx") for t, s in stems]
        return TableList(items=links)

    async def get_table(
        id: str, name: TableName, format: TableExtension, service: Service, drawing: Drawing
    ) -> Response:
        """One table, with its numbers unrounded."""
        if format == "xlsx":
            return download(await drawn(service, drawing, tasks.sheet, id, name), f"{name}-{id}", format)
        text = await run_in_threadpool(lambda: table_csv(Subject.load(service.database, collection, id).table(name)))
        return download(text.encode(), f"{name}-{id}", format)

    async def get_workbook(id: str, service: Service, drawing: Drawing) -> Response:
        """Every table, a sheet each, with the warnings, sources and settings."""
        return download(await drawn(service, drawing, report, id, "xlsx"), f"tables-{id}", "xlsx")

    async def get_report(id: str, service: Service, drawing: Drawing) -> Response:
        """One self-contained, printable page: data, method, tables, plots, warnings, and how to reproduce it."""
        return download(await drawn(service, drawing, report, id, "html"), f"report-{id}", "html")

    async def get_report_pdf(id: str, service: Service, drawing: Drawing) -> Response:
        """The report as PDF, on A4."""
        return download(await drawn(service, drawing, report, id, "pdf"), f"report-{id}", "pdf")

    async def get_report_docx(id: str, service: Service, drawing: Drawing) -> Response:
        """The report as a Word file that can be edited."""
        return download(await drawn(service, drawing, report, id, "docx"), f"report-{id}", "docx")

    routes: list[tuple[str, Any, tuple[str, ...]]] = [
        ("plots", list_plots, ()),
        ("plots/{name}.{format}", get_plot, ("svg", "png")),
        ("tables", list_tables, ()),
        ("tables/{name}.{format}", get_table, ("csv", "xlsx")),
        ("tables.xlsx", get_workbook, ("xlsx",)),
        ("report", get_report, ("html",)),
        ("report.pdf", get_report_pdf, ("pdf",)),
        ("report.docx", get_report_docx, ("docx",)),
    ]
    for path, endpoint, formats in routes:
        endpoint.__annotations__["id"] = id_type
        name = endpoint.__name__.replace("_", f"_{collection[:-1]}_")
        described = documented(*formats) if formats else {}
        router.add_api_route(f"/v1/{collection}/{{id}}/{path}", endpoint, name=name, tags=[collection], **described)


_add_routes("models", ModelId)
_add_routes("jobs", JobId)


@router.get("/v1/datasets/{id}/plots/record.{format}", tags=["datasets"], **documented("svg", "png"))
async def get_dataset_plot(
    id: DatasetId,
    format: ImageExtension,
    service: Service,
    drawing: Drawing,
    variable: Annotated[Name | None, Query(description="By default hs, or the likeliest other.")] = None,
    version: Version | None = None,
    medium: PlotMedium = "screen",
) -> Response:
    """One variable's readings, with their gaps."""

    def described() -> Dataset:
        with service.database.read() as connection:
            return datasets.get(connection, id, version)

    dataset = await run_in_threadpool(described)
    name = variable_name(dataset, variable or main_variable(dataset))
    image = await drawing.draw(tasks.dataset_plot, id, dataset.version, name, format, medium, revision=dataset.created)
    return download(image, f"record-{id}", format)


@router.get("/v1/feeds/{id}/plots/history.{format}", tags=["feeds"], **documented("svg", "png"))
async def get_feed_plot(
    id: FeedId, format: ImageExtension, service: Service, drawing: Drawing, medium: PlotMedium = "screen"
) -> Response:
    """The feed's return levels over time."""

    def newest_model() -> str:
        with service.database.read() as connection:
            for refit in feed_runs.history(connection, feeds.get(connection, id).id, 1).items:
                return refit.model
        raise ConflictError("This feed has fitted no model yet, so it has no history to draw. Run it first.")

    image = await drawing.draw(tasks.feed_plot, id, format, medium, revision=await run_in_threadpool(newest_model))
    return download(image, f"history-{id}", format)
