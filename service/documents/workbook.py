"""A document as one Excel workbook: its tables unrounded, its warnings, and what it says of its origin."""

from service.documents.description import Bullets, Document, Facts, Paragraph, Section, Tabulation
from service.reports.spreadsheets import as_xlsx
from wavetail.tables import Column, Table


def as_workbook(document: Document) -> bytes:
    others = [
        each.table for each in document.blocks() if isinstance(each, Tabulation) and each.sheet and each.table.rows
    ]
    return as_xlsx([*document.sheets, _warnings(document), _about(document, [*document.sheets, *others]), *others])


def _warnings(document: Document) -> Table:
    rows = [(each.code, each.message) for each in document.warnings] or [("none", "No warning was raised.")]
    return Table("warnings", "Warnings", [Column("code", "Warning"), Column("message", "What it means")], rows)


def _about(document: Document, tables: list[Table]) -> Table:
    """The title block, the text of each section, and what each sheet holds."""
    part = document.category
    rows: list[tuple[str, str | None, str]] = [(part, "Title", document.title)]
    rows += [(part, each.label, each.value) for each in document.particulars]
    for block in document.blocks():
        match block:
            case Section():
                part = block.title
            case Facts():
                rows += [(part, each.label, each.value) for each in block.items]
            case Paragraph() if block.text:
                rows.append((part, None, block.text))
            case Bullets():
                rows += [(part, None, item) for item in block.items]
    rows += [("Sheets", each.name, each.title) for each in tables]
    return Table("about", "About", [Column("part", "Part"), Column("item", "Item"), Column("text", "Text")], rows)
