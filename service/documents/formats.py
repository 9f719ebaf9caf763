"""The renderings of a document."""

from pathlib import Path
from typing import Literal

from service.documents.description import Document
from service.documents.pdf import as_pdf
from service.documents.web import as_html
from service.documents.workbook import as_workbook

Format = Literal["html", "pdf", "docx", "xlsx"]
SUFFIXES: dict[str, Format] = {".html": "html", ".htm": "html", ".pdf": "pdf", ".docx": "docx", ".xlsx": "xlsx"}


def format_of(path: Path) -> Format | None:
    return SUFFIXES.get(path.suffix.lower())


def rendered(document: Document, format: Format) -> bytes:
    if format == "docx":
        from service.documents.word import as_docx

        return as_docx(document)
    return {"html": as_html, "pdf": as_pdf, "xlsx": as_workbook}[format](document)
