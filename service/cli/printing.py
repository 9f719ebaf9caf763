"""Results on a terminal."""

import re
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from typing import Any, Literal

import rich.box
import rich.table
from rich.console import Console
from rich.progress import Progress, TimeElapsedColumn

from analyses.kind import Analysis
from analyses.shared.views import headline_of
from schemas.fits import Result
from wavetail.tables import Table, displayed_rows

_MOST_ROWS = 80
_PROSE = 24  # The columns that a wrapped note gets at least.


def print_result(analysis: Analysis[Any, Any], result: Result, tables: Sequence[Table] = ()) -> None:
    """`tables` replaces the kind's own."""
    console = Console(markup=False, highlight=False, emoji=False)
    for table in tables or analysis.view.tables(result):
        if table.rows:
            console.print(_harmless(table.title), style="bold")
            for part in _fitting(table, console.width):
                console.print(part)
    if figure := headline_of(analysis.view, result):
        detail = f" ({figure.detail})" if figure.detail else ""
        console.print(_harmless(f"{figure.label}: {figure.value}{detail}"), style="bold")
    for sentence in getattr(result, "findings", ()):
        console.print(_harmless(sentence))
    for warning in result.warnings:
        console.print(_harmless(f"Warning ({warning.code}): {warning.message}"), style="yellow")


def _fitting(table: Table, width: int) -> Iterator[rich.table.Table]:
    """The table in parts that are narrow enough to break no number. Each repeats the first column."""
    rows = [[_harmless(cell) for cell in row] for row in displayed_rows(table)[:_MOST_ROWS]]
    headings = [_harmless(column.heading) for column in table.columns]
    whole = [max(len(heading), *(len(row[at]) for row in rows)) for at, heading in enumerate(headings)]
    least = [
        min(max(1, *map(len, heading.split()), *(len(row[at]) for row in rows)), _PROSE)
        for at, heading in enumerate(headings)
    ]
    parts = [[0]]
    for at in range(1, len(headings)):
        if len(parts[-1]) > 1 and sum(least[each] + 2 for each in (*parts[-1], at)) > width:
            parts.append([0])
        parts[-1].append(at)
    for part in parts:
        rendered = rich.table.Table(
            box=rich.box.SIMPLE_HEAD, padding=(0, 0, 0, 1), pad_edge=False, caption_justify="left"
        )
        spare = width - sum(least[at] + 2 for at in part)
        for left, at in zip(range(len(part), 0, -1), part, strict=True):
            spare -= (more := max(min(whole[at] - least[at], spare // left), 0))
            side: Literal["right", "left"] = "right" if table.is_numeric(at) else "left"
            rendered.add_column(headings[at], justify=side, overflow="fold", width=least[at] + more)
        for row in rows:
            rendered.add_row(*(row[at] for at in part))
        if len(table.rows) > _MOST_ROWS:
            rendered.caption = f"{len(table.rows) - _MOST_ROWS:,} more rows: --tables writes them all."
        yield rendered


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
