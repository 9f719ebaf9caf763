"""From cells of text to numbers: decimal commas, thousands marks, and words for a missing value."""

import numpy as np
import polars as pl

from wavetail.arrays import Floats
from wavetail.errors import InputError
from wavetail.records.notes import Notes, shown
from wavetail.records.units import known_unit

MISSING_WORDS = frozenset(
    {"", "mm", "nan", "na", "n/a", "n.a.", "nd", "null", "none", "nil", "missing", "#n/a", "-", "--", "---", "?", "."}
    | {"\u2013", "\u2014", "inf", "-inf"}
)
# A cell that can be read in only one way: 1.5 or 0.123 or 1,234.5, but not 1.234.
_SURELY = r"^[-+]?(\d*{0}(\d{{1,2}}|\d{{4,}}|\d+[eE][-+]?\d+)|(0?|\d{{4,}}){0}\d+|[\d{1}]+{1}\d{{3}}{0}\d+)$"
_SURE = {"point": _SURELY.format(r"\.", ","), "comma": _SURELY.format(",", r"\.")}


def decimal_mark(columns: list[pl.Series]) -> str | None:
    """`point` or `comma`, if some cell of the table shows which it uses."""
    texts = [cells.str.strip_chars() for cells in columns if isinstance(cells.dtype, pl.String)]
    if not any(cells.str.contains(r"\d,\d").any() for cells in texts):
        return "point"
    for mark in ("comma", "point"):
        if any(cells.str.contains(_SURE[mark]).any() for cells in texts):
            return mark
    floats = (cells for cells in columns if cells.dtype.is_float())
    return "point" if any((cells.fill_nan(0) % 1 != 0).any() for cells in floats) else None


def as_numbers(cells: pl.Series, header: str, mark: str | None, notes: Notes) -> tuple[Floats, str | None] | None:
    """The values, NaN where missing, and the unit if every cell carries it. None for a column of text."""
    if not isinstance(cells.dtype, pl.String):
        return (as_floats(cells), None) if cells.dtype.is_numeric() or cells.dtype == pl.Null else None
    text = cells.str.strip_chars(" \t\"'")
    values = text.cast(pl.Float64, strict=False)
    if values.null_count() == text.null_count() and mark != "comma":
        return as_floats(values), None
    text = text.set(text.str.to_lowercase().is_in(list(MISSING_WORDS)).fill_null(False), None)
    starred = text.str.contains("\\d[*\u2020]+$")
    notes.add("{count} numbers with a footnote's mark were read without it, in {names}", header, starred.sum())
    text, unit = _without_unit(text.str.strip_chars_end("*\u2020") if starred.any() else text)
    values = _plain_digits(text, header, mark, notes).cast(pl.Float64, strict=False)
    unread = text.filter(values.is_null() & text.is_not_null())
    if len(unread) > values.count() and (unread.n_unique() > 3 or not values.count()):
        return None
    if len(unread):
        _note_unread(unread, values, header, notes)
    return as_floats(values), unit


def _note_unread(unread: pl.Series, values: pl.Series, header: str, notes: Notes) -> None:
    notes.add("{count} cells that are not numbers read as missing: {names}", f"'{unread[0]}' in {header}", len(unread))
    within = unread.str.extract(r"(-?\d+(?:[.,]\d+)?)").str.replace(",", ".").cast(pl.Float64, strict=False)
    if (top := within.arg_max()) is not None and not (values >= within[top]).any():
        notes.add(
            "The highest values may be among them: {names}. If they are readings, write them as plain numbers",
            f"'{unread[top]}' in {header}",
        )


def check_points(values: Floats, header: str) -> None:
    """Refuse a column such as 990, 1.010, 1.650, whose points may mark thousands."""
    hundreds = values[(values >= 100) & (values < 999)]
    if hundreds.size < 3 or (hundreds[:100] % 1).any() or np.unique(hundreds).size < 3:
        return
    pointed = values[values % 1 > 0]
    if pointed.size and 1 < pointed.min() <= pointed.max() < 30 and hundreds.max() > 900:
        raise InputError(
            f"In {shown(header)}, the point of {pointed[0]:.3f} may mark decimals or thousands, since other cells "
            f"hold numbers such as {hundreds[0]:g}. Set decimal to point, or to comma if points mark thousands.",
            "decimal",
        )


def as_floats(cells: pl.Series) -> Floats:
    """The array may share the cells' memory, and is then read-only."""
    if isinstance(cells.dtype, pl.Float32):
        cells = cells.cast(pl.String)  # So that a stored 8.3 stays 8.3, and not 8.30000019.
    return (cells if isinstance(cells.dtype, pl.Float64) else cells.cast(pl.Float64, strict=False)).to_numpy()


def _without_unit(text: pl.Series) -> tuple[pl.Series, str | None]:
    suffixes = text.str.extract(r"^[-+]?[\d.,]+\s*([^\d\s.,][^\d]*)$").drop_nulls().unique()
    if len(suffixes) == 1 and (unit := known_unit(suffixes[0])):
        return text.str.strip_suffix(suffixes[0]).str.strip_chars(), unit
    return text, None


def _plain_digits(text: pl.Series, header: str, mark: str | None, notes: Notes) -> pl.Series:
    text = text.str.replace_all("(\\d)[ '\u2019\u202f](\\d{3})", "${1}${2}").str.replace(
        r"(\d)[dD]([-+]\d)", "${1}e${2}"
    )
    text = text.str.replace(r"^(?:\(([\d.,]+)\)|([\d.,]+)-)$", "-${1}${2}")  # As accountants write negatives.
    shown_here = [each for each, pattern in _SURE.items() if text.str.contains(pattern).any()]
    if len(shown_here) == 2:
        return text.str.replace(r"^([-+]?\d*),(\d+)$", "${1}.${2}")
    mark = shown_here[0] if shown_here else mark
    if mark is None and len(doubtful := text.filter(text.str.contains(r"^[-+]?\d+,\d{3}$"))):
        raise InputError(
            f"In {shown(header)}, the comma of '{doubtful[0]}' may mark decimals or thousands. "
            "Set decimal to comma or point.",
            "decimal",
        )
    group = r"\." if mark == "comma" else ","
    grouped = text.str.contains(rf"^[-+]?[1-9]\d{{0,2}}({group}\d{{3}})+([.,]\d+)?$").fill_null(False)
    if grouped.any():
        notes.add("Thousands marks were read in {names}. If they mark decimals, set decimal", header)
        text = text.str.replace_all(group, "").zip_with(grouped, text)
    return text.str.replace(",", ".", literal=True) if mark == "comma" else text
