"""What the drawing processes do. Matplotlib is imported only there, when a task first needs it."""

import numpy as np

from analyses.registry import ANALYSES
from catalog.datasets import load_series
from service.reports.feed_history import history_chart
from service.reports.spreadsheets import as_xlsx
from service.reports.subject import Collection, Subject
from store import datasets, feed_runs
from store.database import Database
from wavetail.plots.chart import Axis, Band, Chart, ImageFormat, Line, Medium, Panel
from wavetail.plots.record import record_chart

_MOST_REFITS = 5000


def image(chart: Chart, image_format: ImageFormat = "svg", medium: Medium = "screen") -> bytes:
    from wavetail.plots.render import render

    return render(chart, image_format, medium)


def warm_up(database: Database) -> bytes:
    """Pay for the imports and fonts that the first drawing would otherwise wait for."""
    import numba

    numba.njit("int64()")(lambda: 0)  # Numba sets itself up for its first kernel, and a plot of a fit may run one.
    for analysis in ANALYSES.values():
        _ = analysis.view, analysis.model
    days = np.array(["2000-01-01", "2010-01-01"], "M8[us]")
    panel = Panel(Axis("Time"), Axis("Level", log=True), [Band(days, [1, 2], [2, 3], "Band"), Line(days, [1, 2])])
    return image(Chart("warm-up", "Warm-up", [panel]))


def result_plot(
    database: Database, collection: Collection, id: str, name: str, image_format: ImageFormat, medium: Medium
) -> bytes:
    return image(Subject.load(database, collection, id).chart(name), image_format, medium)


def dataset_plot(
    database: Database, id: str, version: int, variable: str, image_format: ImageFormat, medium: Medium
) -> bytes:
    with database.read() as connection:
        series = load_series(connection, datasets.get(connection, id, version), variable)
    return image(record_chart(series), image_format, medium)


def sheet(database: Database, collection: Collection, id: str, name: str) -> bytes:
    return as_xlsx([Subject.load(database, collection, id).table(name)])


def feed_plot(database: Database, id: str, image_format: ImageFormat, medium: Medium) -> bytes:
    with database.read() as connection:
        history = feed_runs.history(connection, id, _MOST_REFITS).items
    return image(history_chart(history), image_format, medium)
