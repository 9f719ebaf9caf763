"""Results on a terminal."""

import re
from collections.abc import Callable, Iterator
from contextlib import contextmanager

import rich.box
import rich.table
from rich.console import Console
from rich.progress import Progress, TimeElapsedColumn

from service.reports.summary import headline
from service.tables import Table, displayed_rows
from service.views import view_of
from store.jobs import JobRow
from workers.registry import JOB_KINDS

_MOST_ROWS = 80
_UNWRAPPED = 200  # Columns, for a pipe or a file.


def print_job(job: JobRow) -> None:
    console = Console(markup=False, highlight=False, emoji=False)
    if not console.is_terminal:
        console.width = _UNWRAPPED
    if job.result is None:
        console.print(job.summary.error.detail if job.summary.error else f"The job is {job.summary.status}.")
        return
    kind = job.summary.kind
    result = JOB_KINDS[kind].result.model_validate(job.result)
    for table in view_of(kind).tables(result):
        if table.rows:
            console.print(_harmless(table.title), style="bold")
            console.print(_rendered(table))
    if figure := headline(kind, result):
        detail = f" ({figure.detail})" if figure.detail else ""
        console.print(_harmless(f"{figure.label}: {figure.value}{detail}"), style="bold", soft_wrap=True)
    for warning in result.warnings:
        console.print(_harmless(f"Warning ({warning.code}): {warning.message}"), style="yellow", soft_wrap=True)


@contextmanager
def progress_bar(label: str) -> Iterator[Callable[[float], None]]:
    """A bar on standard error, if that is a terminal. Call what is yielded with the fraction done."""
    console = Console(stderr=True)
    columns = (*Progress.get_default_columns()[:3], TimeElapsedColumn())
    with Progress(*columns, console=console, transient=True, disable=not console.is_terminal) as bar:
        task = bar.add_task(label, total=1)
        yield lambda fraction: bar.update(task, completed=fraction)


def _harmless(text: str) -> str:
    """A column's name could otherwise send commands to the terminal."""
    return re.sub(r"[\x00-\x1f\x7f-\x9f]", " ", text)


def _rendered(table: Table) -> rich.table.Table:
    rendered = rich.table.Table(box=rich.box.SIMPLE_HEAD, caption_justify="left")
    for index, column in enumerate(table.columns):
        numeric = table.is_numeric(index)
        rendered.add_column(_harmless(column.heading), justify="right" if numeric else "left", overflow="fold")
    for row in displayed_rows(table)[:_MOST_ROWS]:
        rendered.add_row(*map(_harmless, row))
    if len(table.rows) > _MOST_ROWS:
        rendered.caption = f"{len(table.rows) - _MOST_ROWS:,} more rows: --tables writes them all."
    return rendered
