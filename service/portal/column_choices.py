"""The preview's menus for saying which column is which variable. They fill in the upload option `columns`."""

import re
from collections import Counter

from schemas.datasets import DatasetPreview
from service.portal.forms import Field
from wavetail.records.naming import NAMEABLE
from wavetail.records.variables import split_header

_PREFIX, _MOST_MENUS = "column-", 60


def column_menus(preview: DatasetPreview) -> list[Field]:
    """Left alone, a menu sends nothing, so the column stays as it was read."""
    menus, seen = [], Counter[str]()
    for number, (name, summary) in enumerate(list(preview.variables.items())[:_MOST_MENUS]):
        seen[summary.column] += 1
        copy = seen[summary.column]
        header = summary.column if copy == 1 else f"{split_header(summary.column)[0]}_{copy}"
        header = " ".join(re.sub(r"[,:=]", " ", header).split())
        others = [(f"{header}:{each}", each) for each in NAMEABLE[:-1] if each != name]
        if name in NAMEABLE:
            choices = [("", name), *others, (f"{header}:none", "None of these")]
        else:
            choices = [("", "None of these"), *others]
        if not _is_formed(summary.column, preview):
            menus.append(Field(f"{_PREFIX}{number}", summary.column, "select", choices=choices))
    return menus


def with_columns_chosen(typed: dict[str, list[str]]) -> dict[str, list[str]]:
    """A menu's choice replaces whatever was said before of its column or of its variable."""
    rest = {name: values for name, values in typed.items() if not name.startswith(_PREFIX)}
    chosen = [each for name, values in typed.items() if name.startswith(_PREFIX) for each in values if each]
    if not chosen:
        return rest
    settled = {part for pair in chosen for part in pair.split(":")} - {"none"}
    before = (pair.strip() for text in rest.get("columns", ()) for pair in text.split(","))
    kept = [pair for pair in before if pair and settled.isdisjoint(map(str.strip, pair.split(":")))]
    return rest | {"columns": [",".join(kept + chosen)]}


def _is_formed(column: str, preview: DatasetPreview) -> bool:
    """Whether this is a speed or a direction that was formed from two other columns."""
    headers = [each.column for each in preview.variables.values()]
    return any(column.startswith(f"{each}, ") and column[len(each) + 2 :] in headers for each in headers)
