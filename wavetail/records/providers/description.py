"""What can be said of a provider's files.

Headers are written as `variables.key` gives them: lower case, without spaces or punctuation. Wherever a declaration
names a header, it may give a regular expression.
"""

import re
from collections.abc import Callable, Collection, Mapping
from dataclasses import dataclass, field
from functools import lru_cache
from typing import Any, TypeVar

from wavetail.records.layout import Heading
from wavetail.records.options import DateOrder
from wavetail.records.table import Table

_Said = TypeVar("_Said")


@dataclass(frozen=True)
class Flag:
    """The `codes` of a flag column that set readings aside: in the columns `of`, or else in all."""

    column: str
    codes: Collection[str]
    of: Collection[str] = ()

    def covers(self, column: str) -> bool:
        return not self.of or column in self.of


@dataclass(frozen=True)
class Provider:
    """A table is this provider's if it has one header from each group in `signature`, and `mark` above its rows."""

    name: str | None
    signature: tuple[str, ...] = ()
    timezone: str | None = None
    date_order: DateOrder | None = None
    units: Mapping[str, str] = field(default_factory=dict)
    missing: Mapping[str, tuple[float, ...]] = field(default_factory=dict)
    zero_is_missing: Mapping[str, str] = field(default_factory=dict)
    labels: Mapping[str, str] = field(default_factory=dict)
    flags: tuple[Flag, ...] = ()
    ignored: str = "(?!)"
    """A pattern for the headers of columns that are no readings."""
    short_rows: bool = False
    """Whether rows set with spaces only ever lack their last cells."""
    note: str | None = None
    zone_note: str | None = None
    """A note for uploads that set no timezone."""
    mark: str = ""
    means: Mapping[str, str] = field(default_factory=dict)
    """The variable that a header is. Of several that are one variable, the first in the file is taken."""
    doubts: Mapping[str, str] = field(default_factory=dict)
    """Why a column is not recognised, in words that complete "it ..."."""
    bad_codes: Collection[str] = ()
    """The bad values of columns named like `Hs flag`, where they are not the usual ones."""
    repeated: Collection[str] = ()
    """Columns of one observation that is printed again in the next row. The first tells where."""
    west_is_positive: bool = False
    heading: Heading | None = None
    """For a file whose columns are not named by a row of headers."""
    tidy: Callable[[Table], Table] | None = None
    """Takes apart cells that hold several things."""
    document: Callable[[dict[str, Any]], Table | None] | None = None
    """The table in a JSON object, if the object is this provider's."""

    def describes(self, keys: Collection[str], preamble: str) -> bool:
        groups = (re.compile(group.replace(" ", "|")) for group in self.signature)
        known = bool(self.signature or self.mark) and all(any(map(each.fullmatch, keys)) for each in groups)
        return known and bool(re.search(self.mark, preamble))


def said_of(header: str, declared: Mapping[str, _Said]) -> _Said | None:
    pattern = _first_match(header, tuple(declared)) if declared else None
    return None if pattern is None else declared[pattern]


@lru_cache(maxsize=4096)
def _first_match(header: str, patterns: tuple[str, ...]) -> str | None:
    return next((pattern for pattern in patterns if re.fullmatch(pattern, header)), None)


def each(groups: Mapping[str, str]) -> dict[str, str]:
    """From what is said, with the headers that it is said of."""
    return {header: value for value, headers in groups.items() for header in headers.split()}
