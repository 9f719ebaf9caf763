"""A document in reading order, numbered once for all its renderings, with text that any of them can hold."""

import itertools
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from analyses.shared.views import Headline
from service.documents import description as said
from service.documents.grids import Grid, grids_of
from service.reports.summary import Fact
from wavetail.plots.chart import Chart
from wavetail.plots.style import xml_safe

MOST_ROWS = 150
ROLES = ("Prepared", "Checked", "Approved")


@dataclass(frozen=True)
class Heading:
    number: str
    text: str
    level: int


@dataclass(frozen=True)
class Picture:
    label: str
    caption: str
    note: str
    chart: Chart


Piece = said.Paragraph | said.Label | said.Bullets | said.Facts | said.Cautions | Headline | Heading | Grid | Picture


@dataclass(frozen=True)
class Layout:
    category: str
    title: str
    subtitle: str
    particulars: list[Fact]
    first_page: list[Piece]
    body: list[Piece]

    @property
    def name(self) -> str:
        """For the file's properties and the foot of each page."""
        return f"{self.category}: {self.title}"

    @property
    def contents(self) -> list[Heading]:
        return [piece for piece in self.body if isinstance(piece, Heading)]

    @property
    def pictures(self) -> list[Picture]:
        return [piece for piece in (*self.first_page, *self.body) if isinstance(piece, Picture)]


def lay_out(document: said.Document) -> Layout:
    counts = _Counts()
    return Layout(
        xml_safe(document.category),
        xml_safe(document.title),
        xml_safe(document.subtitle),
        _safe(document.particulars),
        list(counts.pieces(document.first_page)),
        list(counts.pieces(document.sections)),
    )


def kind_of(piece: Piece) -> str:
    """The name by which a template knows a piece."""
    return type(piece).__name__.lower()


class _Counts:
    def __init__(self) -> None:
        self._tables, self._figures = itertools.count(1), itertools.count(1)

    def pieces(self, blocks: Sequence[said.Block], within: tuple[int, ...] = ()) -> Iterator[Piece]:
        sections = 0
        for block in blocks:
            if not isinstance(block, said.Section):
                yield from self._pieces_of(block)
            elif inner := list(self.pieces(block.blocks, place := (*within, sections + 1))):
                sections += 1
                yield Heading(".".join(map(str, place)), xml_safe(block.title), len(place))
                yield from inner

    def _pieces_of(self, block: said.Block) -> Iterator[Piece]:
        match block:
            case said.Paragraph(text) | said.Label(text) if text:
                yield replace(block, text=xml_safe(text))
            case said.Bullets(items) if items:
                yield said.Bullets([xml_safe(each) for each in items])
            case said.Facts(facts) | said.Cautions(facts) if facts:
                yield replace(block, items=_safe(facts))
            case Headline(label, value, detail, failed):
                yield Headline(xml_safe(label), xml_safe(value), xml_safe(detail), failed)
            case said.Tabulation(table) if len(table.rows) > MOST_ROWS:
                where = f"has {len(table.rows):,} rows, and is in the workbook as the sheet {table.name}"
                yield said.Paragraph(xml_safe(f"The table “{table.title}” {where}."))
            case said.Tabulation(table) if table.rows:
                yield from grids_of(block, f"Table {next(self._tables)}")
            case said.Figure(caption, chart, note):
                # The caption says what the chart's title would.
                untitled = replace(chart(), title="")
                yield Picture(f"Figure {next(self._figures)}", xml_safe(caption), xml_safe(note), untitled)


def _safe(facts: Sequence[Fact]) -> list[Fact]:
    return [Fact(xml_safe(each.label), xml_safe(each.value)) for each in facts]
