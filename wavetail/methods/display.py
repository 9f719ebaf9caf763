"""Results as a notebook shows them."""

from collections.abc import Iterable
from html import escape

from wavetail.errors import Caution
from wavetail.tables import Table, displayed_rows


def as_html(tables: Iterable[Table], warnings: Iterable[Caution]) -> str:
    def row(tag: str, cells: Iterable[str]) -> str:
        return f"<tr>{''.join(f'<{tag}>{escape(cell)}</{tag}>' for cell in cells)}</tr>"

    parts = [
        f"<table><caption>{escape(table.title)}</caption><thead>{row('th', (each.heading for each in table.columns))}"
        f"</thead><tbody>{''.join(row('td', cells) for cells in displayed_rows(table))}</tbody></table>"
        for table in tables
    ]
    return "".join(parts + [f"<p><b>{escape(each.code)}</b>: {escape(each.message)}</p>" for each in warnings])


def as_plain_text(tables: Iterable[Table], warnings: Iterable[Caution]) -> str:
    lines = []
    for table in tables:
        rows = [[column.heading for column in table.columns], *displayed_rows(table)]
        widths = [max(map(len, cells)) for cells in zip(*rows, strict=True)]
        lines += [table.title, *("  ".join(map(str.rjust, row, widths)) for row in rows)]
    return "\n".join(lines + [f"Warning ({each.code}): {each.message}" for each in warnings])
