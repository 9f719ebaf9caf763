"""What the drawing processes do. Matplotlib is imported only there, when a task first needs it."""

from catalog.datasets import load_series
from service.reports.feed_history import history_chart
from service.reports.report import write_report
from service.reports.spreadsheets import as_xlsx
from service.reports.subject import Collection, Subject
from store import datasets, feed_runs
from store.database import Database
from wavetail.plots.chart import Chart, ImageFormat
from wavetail.plots.record import record_chart

_MOST_REFITS = 5000


def image(chart: Chart, image_format: ImageFormat = "svg") -> bytes:
    from wavetail.plots.render import render

    return render(chart, image_format)


def result_plot(database: Database, collection: Collection, id: str, name: str, image_format: ImageFormat) -> bytes:
    return image(Subject.load(database, collection, id).chart(name), image_format)


def dataset_plot(database: Database, id: str, version: int, variable: str, image_format: ImageFormat) -> bytes:
    with database.read() as connection:
        series = load_series(connection, datasets.get(connection, id, version), variable)
    return image(record_chart(series), image_format)


def report(database: Database, collection: Collection, id: str) -> bytes:
    return write_report(Subject.load(database, collection, id), image).encode()


def workbook(database: Database, collection: Collection, id: str, name: str | None) -> bytes:
    """One table, or with no name all of them."""
    subject = Subject.load(database, collection, id)
    return as_xlsx([subject.table(name)] if name else subject.tables)


def feed_plot(database: Database, id: str, image_format: ImageFormat) -> bytes:
    with database.read() as connection:
        history = feed_runs.history(connection, id, _MOST_REFITS).items
    return image(history_chart(history), image_format)
