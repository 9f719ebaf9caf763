"""Results on a terminal."""

import rich.box
import rich.table
from rich.console import Console

from service.tables import Table, display
from service.views import view_of
from store.jobs import JobRow
from workers.registry import JOB_KINDS


def print_job(job: JobRow) -> None:
    console = Console(markup=False, highlight=False, emoji=False)
    if job.result is None:
        console.print(job.summary.error.detail if job.summary.error else f"The job is {job.summary.status}.")
        return
    result = JOB_KINDS[job.summary.kind].result.model_validate(job.result)
    for table in view_of(job.summary.kind).tables(result):
        if table.rows:
            console.print(_rendered(table))
    for warning in result.warnings:
        console.print(f"Warning ({warning.code}): {warning.message}")


def _rendered(table: Table) -> rich.table.Table:
    rendered = rich.table.Table(title=table.title, title_justify="left", box=rich.box.SIMPLE_HEAD)
    for column in table.columns:
        rendered.add_column(column.heading, justify="right", overflow="fold")
    for row in table.rows:
        rendered.add_row(*map(display, row))
    return rendered
