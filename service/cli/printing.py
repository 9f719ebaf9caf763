"""Results on a terminal."""

import re
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import replace
from typing import Any

import rich.box
import rich.table
from rich.console import Console
from rich.progress import Progress, TimeElapsedColumn

from analyses.kind import Analysis
from analyses.shared.views import headline_of
from schemas.fits import Result
from wavetail.tables import Table, displayed_rows

_MOST_ROWS = 80
_PROSE = 20  # The columns that a wrapped note gets at least.


def print_result(analysis: Analysis[Any, Any], result: Result) -> None:
    console = Console(markup=False, highlight=False, emoji=False)
    for table in analysis.view.tables(result):
        if table.rows:
            console.print(_harmless(table.title), style="bold")
            for part in _fitting(table, console.width):
                console.print(_rendered(part))
    if figure := headline_of(analysis.view, result):
        detail = f" ({figure.detail})" if figure.detail else ""
        console.print(_harmless(f"{figure.label}: {figure.value}{detail}"), style="bold")
    for warning in result.warnings:
        console.print(_harmless(f"Warning ({warning.code}): {warning.message}"), style="yellow")


def _fitting(table: Table, width: int) -> Iterator[Table]:
    """The table in parts that are narrow enough to break no number. Each repeats the first column."""
    rows = displayed_rows(table)[:_MOST_ROWS]

    def needs(at: int) -> int:
        words = [*table.columns[at].heading.split(), *(word for row in rows for word in row[at].split())]
        return 2 + max(min(max(len(row[at]) for row in rows), _PROSE), *map(len, words))

    parts = [[0]]
    for at in range(1, len(table.columns)):
        if len(parts[-1]) > 1 and sum(map(needs, [*parts[-1], at])) > width:
            parts.append([0])
        parts[-1].append(at)
    for part in parts:
        yield replace(
            table, columns=[table.columns[at] for at in part], rows=[[row[at] for at in part] for row in table.rows]
        )


@contextmanager
def progress_bar(label: str) -> Iterator[Callable[[float], None]]:
    """A bar on standard error, if that is a terminal. Call what is yielded with the fraction done, if known."""
    console = Console(stderr=True)
    columns = (*Progress.get_default_columns()[:3], TimeElapsedColumn())
    with Progress(*columns, console=console, transient=True, disable=not console.is_terminal) as bar:
        task = bar.add_task(label, total=None)
        yield lambda fraction: bar.update(task, total=1, completed=fraction)


def _harmless(text: str) -> str:
    """A column's name could otherwise send commands to the terminal."""
    return re.sub(r"[\x00-\x1f\x7f-\x9f]", " ", text)


def _rendered(table: Table) -> rich.table.Table:
    rendered = rich.table.Table(box=rich.box.SIMPLE_HEAD, collapse_padding=True, pad_edge=False, caption_justify="left")
    rows = displayed_rows(table)[:_MOST_ROWS]
    for index, column in enumerate(table.columns):
        numeric = table.is_numeric(index)
        least = max(
            len(word) for text in (column.heading, *(row[index] for row in rows)) for word in [*text.split(), ""]
        )
        rendered.add_column(
            _harmless(column.heading),
            justify="right" if numeric else "left",
            overflow="fold",
            min_width=min(least, _PROSE),
        )
    for row in rows:
        rendered.add_row(*map(_harmless, row))
    if len(table.rows) > _MOST_ROWS:
        rendered.caption = f"{len(table.rows) - _MOST_ROWS:,} more rows: --tables writes them all."
    return rendered
