"""Every setting of a request, as a table with no JSON in it."""

from collections.abc import Iterator, Mapping
from typing import Any

from analyses.registry import ANALYSES
from schemas.fits import Result
from service.choices.options import as_text
from service.documents.description import Paragraph, Tabulation
from service.reports.subject import Subject
from wavetail.tables import Column, Table

_MOST_VALUES = 120


def settings_of(result: Result, name: str = "settings", title: str = "Settings") -> Tabulation:
    columns = [Column("name", "Setting"), Column("value", "Value")]
    return Tabulation(Table(name, title, columns, setting_rows(result)), sheet=True)


def setting_rows(result: Result, unset: bool = True) -> list[tuple[str, str]]:
    """Under the request's own names. With `unset`, the last row lists those that have no value."""
    found = list(_flattened(result.provenance.request))
    blank = ", ".join(name for name, text in found if unset and not text)
    return [(name, text) for name, text in (*found, ("Not set", blank)) if text]


def _flattened(fields: Mapping[str, Any], prefix: str = "") -> Iterator[tuple[str, str]]:
    """A part of an object follows a dot, and the objects of a list are counted from 1."""
    for name, value in fields.items():
        if isinstance(value, list) and any(isinstance(each, dict) for each in value):
            value = {str(number): each for number, each in enumerate(value, 1)}
        if isinstance(value, dict) and value:
            yield from _flattened(value, f"{prefix}{name}.")
        else:
            yield f"{prefix}{name}", "" if value in (None, {}) else _text(value)


def _text(value: Any) -> str:
    if not isinstance(value, list):
        return as_text(value)
    items = [f"({_text(each)})" if isinstance(each, list) else _text(each) for each in value[:_MOST_VALUES]]
    more = f", and {len(value) - _MOST_VALUES:,} more in the stored result" * (len(value) > _MOST_VALUES)
    return ", ".join(items) + more


def reproduction(subject: Subject) -> Paragraph:
    software = subject.result.provenance.software
    if subject.kind not in ANALYSES:
        return Paragraph(f"This job was run by {software}. Each model that it made has a report with its settings.")
    return Paragraph(
        f"The same data and settings give the same numbers in {software}. Every default and automatic choice is "
        f"listed, under its name in the {subject.kind} request. The stored result holds that request, ready to be "
        "posted again, as provenance.request."
    )
