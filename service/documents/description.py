"""What a document says, apart from how it is rendered. Every string is plain text."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from datetime import datetime

from analyses.shared.views import Headline
from schemas.base import Caution
from service.reports.summary import Fact
from wavetail.plots.chart import Chart
from wavetail.tables import Table


@dataclass(frozen=True)
class Paragraph:
    text: str


@dataclass(frozen=True)
class Label:
    """A heading with no number, which the contents leave out."""

    text: str


@dataclass(frozen=True)
class Bullets:
    items: Sequence[str]


@dataclass(frozen=True)
class Facts:
    items: Sequence[Fact]


@dataclass(frozen=True)
class Cautions:
    """Each is a few words in bold, and then its sentences."""

    items: Sequence[Fact]

    @classmethod
    def of(cls, warnings: Sequence[Caution]) -> "Cautions":
        return cls([Fact(each.code.replace("-", " ").capitalize(), each.message) for each in warnings])


@dataclass(frozen=True)
class Tabulation:
    """A numbered table, with the table's title as its caption and `note` under it."""

    table: Table
    note: str = ""
    decimals: Mapping[str, int] = field(default_factory=dict)
    """By unit. Other columns keep four figures of their largest number."""
    total: bool = False
    """Whether the last row sums up the others."""
    shaded: slice | None = None
    """The columns whose cells are tinted by their size."""
    sheet: bool = False
    """Whether the workbook needs it, as it is none of the result's own tables."""


@dataclass(frozen=True)
class Figure:
    """A numbered chart. It is worked out only by a rendering that shows it."""

    caption: str
    chart: Callable[[], Chart]
    note: str = ""

    @classmethod
    def of(cls, chart: Chart, caption: str = "", note: str = "") -> "Figure":
        return cls(caption or chart.title, lambda: chart, note)


@dataclass(frozen=True)
class Section:
    """Sections are numbered, and may hold one further level of sections. One with no blocks is left out."""

    title: str
    blocks: Sequence["Block"]


Block = Paragraph | Label | Bullets | Facts | Cautions | Headline | Tabulation | Figure | Section


@dataclass(frozen=True, kw_only=True)
class Document:
    category: str
    """What sort of document it is, such as Design basis."""
    title: str
    subtitle: str
    created: datetime
    particulars: Sequence[Fact]
    """The title block."""
    first_page: Sequence[Block]
    sections: Sequence[Section]
    sheets: Sequence[Table]
    """The result's own tables, the main one first. The workbook has these, whether or not the pages show them."""
    warnings: Sequence[Caution]

    def blocks(self) -> Iterator[Block]:
        return _within([*self.first_page, *self.sections])


def _within(blocks: Sequence[Block]) -> Iterator[Block]:
    for block in blocks:
        yield block
        if isinstance(block, Section):
            yield from _within(block.blocks)
