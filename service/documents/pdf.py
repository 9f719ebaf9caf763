"""A document as PDF. Its look is in document.typ."""

from dataclasses import asdict
from typing import Any

from service.documents.description import Document
from service.documents.grids import SHADES
from service.documents.layout import ROLES, Picture, Piece, kind_of, lay_out
from service.documents.typesetting import typeset
from service.reports.tasks import image


def as_pdf(document: Document) -> bytes:
    layout = lay_out(document)
    content = {
        **{name: getattr(layout, name) for name in ("category", "title", "subtitle", "name")},
        "particulars": [asdict(each) for each in layout.particulars],
        "first_page": [_as_json(piece) for piece in layout.first_page],
        "body": [_as_json(piece) for piece in layout.body],
        "roles": ROLES,
        "shades": SHADES,
    }
    return typeset("document.typ", content, timestamp=int(document.created.timestamp()))


def _as_json(piece: Piece) -> dict[str, Any]:
    if isinstance(piece, Picture):
        svg = image(piece.chart, "svg", "paper").decode()
        return {"kind": "picture", "label": piece.label, "caption": piece.caption, "note": piece.note, "svg": svg}
    return {"kind": kind_of(piece), **asdict(piece)}
