"""A document as a Word file that can be edited: real headings, tables, captions and page numbers."""

import io
import textwrap
from collections.abc import Iterator, Sequence
from itertools import zip_longest
from typing import Any

from docx.enum.table import WD_CELL_VERTICAL_ALIGNMENT
from docx.shared import Mm, Pt, RGBColor

from analyses.shared.views import Headline
from service.documents import word_parts as parts
from service.documents.description import Bullets, Cautions, Document, Facts, Label, Paragraph
from service.documents.grids import SHADES, Grid
from service.documents.layout import ROLES, Heading, Layout, Picture, Piece, lay_out
from service.documents.typesetting import typeset
from service.documents.word_parts import TEXT_WIDTH, add_field, border, element, shading
from service.reports.summary import Fact
from service.reports.tasks import image

_PIXELS_PER_INCH = 170
_MOST_ROWS_KEPT_TOGETHER = 20
_CELL_MARGIN = 30  # Twentieths of a point.


def as_docx(document: Document) -> bytes:
    layout = lay_out(document)
    writer = _Writer(layout)
    writer.title_block()
    writer.add(layout.first_page)
    writer.sign_off()
    writer.contents()
    writer.add(layout.body)
    properties = writer.file.core_properties
    properties.title, properties.author, properties.comments = layout.name[:255], "", ""
    properties.created = properties.modified = document.created
    properties.last_modified_by = ""
    buffer = io.BytesIO()
    writer.file.save(buffer)
    return buffer.getvalue()


def _pngs(layout: Layout) -> Iterator[bytes]:
    """Made from the PDF's own charts by Typst, whose fonts have every script."""
    if charts := [image(picture.chart, "svg", "paper").decode() for picture in layout.pictures]:
        pages = typeset("pictures.typ", charts, format="png", ppi=_PIXELS_PER_INCH)
        yield from pages if isinstance(pages, list) else [pages]


def _run(paragraph: Any, text: str, colour: str | None = None, bold: bool = False) -> None:
    run = paragraph.add_run(text)
    if bold:
        run.bold = True
    if colour:
        run.font.color.rgb = RGBColor.from_string(colour)


class _Writer:
    def __init__(self, layout: Layout) -> None:
        self.file, self._layout, self._pngs = parts.blank_file(), layout, _pngs(layout)
        foot = self.file.sections[0].footer.paragraphs[0]
        foot.add_run(f"{textwrap.shorten(layout.name, 90, placeholder='…')}\tPage ")
        add_field(foot, "PAGE", "1")
        foot.add_run(" of ")
        add_field(foot, "NUMPAGES", "1")

    def title_block(self) -> None:
        layout = self._layout
        for text, style in ((layout.category, "Label"), (layout.title, "Title"), (layout.subtitle, "Subtitle")):
            if text:
                self.file.add_paragraph(text, style)
        rows = self._table([20, 65, 20, 65], (len(layout.particulars) + 1) // 2, boxed=True)
        cells = [cell for row in rows for cell in row]
        for fact, name, value in zip(layout.particulars, cells[::2], cells[1::2], strict=False):
            name._tc.get_or_add_tcPr().append(shading(parts.WASH))
            self._fact(fact, name, value)

    def sign_off(self) -> None:
        self.file.add_paragraph("Sign-off", "Label")
        (row,) = self._table([TEXT_WIDTH / len(ROLES)] * len(ROLES), 1, boxed=True)
        for cell, role in zip(row, ROLES, strict=True):
            _run(cell.paragraphs[0], f"{role}: name, date and signature\n\n", parts.MUTED)

    def contents(self) -> None:
        """A table of contents that Word can update. It has no page numbers, which only Word could know."""
        self.file.add_paragraph("Contents", "Label").paragraph_format.page_break_before = True
        for heading in (headings := self._layout.contents):
            line = self.file.add_paragraph(style=f"toc {heading.level}")
            if heading is headings[0]:
                parts.begin_field(line, r'TOC \o "1-2" \h \n')
            line.add_run(f"{heading.number}  {heading.text}")
            if heading is headings[-1]:
                parts.end_field(line)

    def add(self, pieces: Sequence[Piece]) -> None:
        add = self.file.add_paragraph
        for piece, following in zip_longest(pieces, pieces[1:]):
            match piece:
                case Heading():
                    self.file.add_heading(piece.text, piece.level)
                case Paragraph():
                    add(piece.text).paragraph_format.keep_with_next = isinstance(following, Grid)
                case Label():
                    add(piece.text, "Label")
                case Bullets():
                    for item in piece.items:
                        add(item, "List Bullet")
                case Facts():
                    for fact, row in zip(piece.items, self._table([40, 130], len(piece.items)), strict=True):
                        self._fact(fact, *row)
                    add(style="Table Text")
                case Cautions():
                    for each in piece.items:
                        _run(line := add(style="Caution"), f"{each.label}. ", parts.AMBER, bold=True)
                        line.add_run(each.value)
                case Headline():
                    add(piece.label, "Label")
                    _run(add(style="Headline"), piece.value, parts.AMBER if piece.failed else None)
                    add(piece.detail)
                case Grid():
                    self._grid(piece)
                case Picture():
                    self._picture(piece)

    def _fact(self, fact: Fact, name: Any, value: Any) -> None:
        _run(name.paragraphs[0], fact.label, parts.MUTED)
        _run(value.paragraphs[0], fact.value)

    def _caption(self, label: str, text: str, continued: bool = False) -> Any:
        line = self.file.add_paragraph(style="Caption")
        series, number = label.split()
        line.add_run(f"{series} ")
        add_field(line, f"SEQ {series} \\* ARABIC" + " \\c" * continued, number)
        line.add_run(". ")
        for run in line.runs:
            run.bold = True
        line.add_run(text + " (continued)" * continued)
        return line

    def _picture(self, picture: Picture) -> None:
        run = self.file.add_paragraph(style="Figure").add_run()
        run.add_picture(io.BytesIO(next(self._pngs)), Mm(TEXT_WIDTH))._inline.docPr.set("descr", picture.caption)
        look = self._caption(picture.label, picture.caption).paragraph_format
        look.keep_with_next, look.space_before, look.space_after = bool(picture.note), 0, Pt(0 if picture.note else 10)
        if picture.note:
            self.file.add_paragraph(picture.note, "Note")

    def _grid(self, grid: Grid) -> None:
        self._caption(grid.label, grid.caption, grid.continued).paragraph_format.keep_with_next = True
        head, *body = self._table([TEXT_WIDTH * each.width for each in grid.columns], len(grid.rows) + 1)
        head[0]._tc.getparent().get_or_add_trPr().append(element("tblHeader"))
        for at, (column, top) in enumerate(zip(grid.columns, head, strict=True)):
            top._tc.get_or_add_tcPr().append(element("tcBorders", border("bottom", parts.DEEP, 6)))
            top.vertical_alignment = WD_CELL_VERTICAL_ALIGNMENT.BOTTOM
            _run(top.paragraphs[0], column.title, parts.DEEP, bold=True)
            if column.unit:
                _run(top.paragraphs[0], f"\n({column.unit})", parts.MUTED)
            for row, texts, shades in zip(body, grid.rows, grid.shades, strict=True):
                _run(row[at].paragraphs[0], texts[at], bold=grid.total and row is body[-1])
                if shades[at]:
                    row[at]._tc.get_or_add_tcPr().append(shading(SHADES[shades[at]][1:]))
            for row in (head, *body):
                if column.numeric or grid.dense:
                    row[at].paragraphs[0]._p.style = "TableSmall" if grid.dense else "TableNumber"
                elif at and grid.columns[at - 1].numeric:
                    row[at].paragraphs[0].paragraph_format.left_indent = Mm(1)
        for row in (head, *body) if len(body) <= _MOST_ROWS_KEPT_TOGETHER else (head, body[0], body[-1]):
            for cell in row:
                cell.paragraphs[0].paragraph_format.keep_with_next = True
        self.file.add_paragraph(grid.note, "Note" if grid.note else "Table Text")

    def _table(self, widths: Sequence[float], rows: int, boxed: bool = False) -> list[Sequence[Any]]:
        """The cells of a new table, by row. Widths are in mm."""
        table = self.file.add_table(rows, len(widths))
        table.autofit = False
        sides = ("top", "left", "bottom", "right", "insideH", "insideV") if boxed else ("bottom", "insideH")
        layout = table._tbl.tblPr.xpath("w:tblLayout")[0]
        layout.addprevious(element("tblBorders", *(border(side, parts.RULE, 4) for side in sides)))
        layout.addnext(element("tblCellMar", *(element(s, w=_CELL_MARGIN, type="dxa") for s in ("left", "right"))))
        for column, width in zip(table.columns, widths, strict=True):
            column.width = Mm(width)
        found = []
        for row in table.rows:
            row._tr.get_or_add_trPr().append(element("cantSplit"))
            found.append(cells := row.cells)
            for cell, width in zip(cells, widths, strict=True):
                cell.width = Mm(width)
                cell.paragraphs[0]._p.style = "TableText"  # By id: a look-up by name for each cell is slow.
        return found
