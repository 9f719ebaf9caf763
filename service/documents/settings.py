"""Every setting of a request, as a table with no JSON in it."""

from collections.abc import Iterator, Mapping
from typing import Any

from schemas.fits import Result
from service.choices.options import as_text
from wavetail.tables import Column, Table

NOT_SET = "Not set"
_MOST_VALUES = 120


def settings_of(result: Result, name: str = "settings", title: str = "Settings") -> Table:
    return Table(name, title, [Column("name", "Setting"), Column("value", "Value")], setting_rows(result))


def setting_rows(result: Result) -> list[tuple[str, str]]:
    """Under the request's own names. The last row lists those that have no value."""
    found = list(_flattened(result.provenance.request))
    unset = ", ".join(name for name, text in found if not text)
    return [(name, text) for name, text in (*found, (NOT_SET, unset)) if text]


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
