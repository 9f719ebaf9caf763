"""From cells of text to numbers: decimal commas, thousands marks, and words or codes for a missing value."""

import numpy as np
import polars as pl

from wavetail.arrays import Floats, Mask
from wavetail.errors import InputError
from wavetail.records.notes import Notes, shown
from wavetail.records.units import factor, known_unit
from wavetail.records.variables import QUANTITIES

MISSING_WORDS = frozenset(
    {"", "mm", "nan", "na", "n/a", "n.a.", "nd", "null", "none", "nil", "missing", "#n/a", "-", "--", "---", "?", "."}
    | {"\u2013", "\u2014", "inf", "-inf"}
)
# A cell that can be read in only one way: 1.5 or 0.123 or 1,234.5, but not 1.234.
_SURELY = r"^[-+]?(\d*{0}(\d{{1,2}}|\d{{4,}}|\d+[eE][-+]?\d+)|(0?|\d{{4,}}){0}\d+|[\d{1}]+{1}\d{{3}}{0}\d+)$"
_SURE = {"point": _SURELY.format(r"\.", ","), "comma": _SURELY.format(",", r"\.")}
_NINES = [float("9" * whole + "." + "9" * decimals) for whole in range(2, 13) for decimals in range(4)]
_CODES = np.array([*_NINES, *(-code for code in _NINES), -32767, -32768, 32767])
_FILL = 1e20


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
    text, unit = _without_unit(text)
    values = _plain_digits(text, header, mark, notes).cast(pl.Float64, strict=False)
    unread = text.filter(values.is_null() & text.is_not_null())
    if len(unread) > values.count() and (unread.n_unique() > 3 or not values.count()):
        return None
    if len(unread):
        notes.add(
            "{count} cells that are not numbers read as missing: {names}", f"'{unread[0]}' in {header}", len(unread)
        )
    return as_floats(values), unit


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


def missing_codes(values: Floats, name: str | None, unit: str | None) -> Mask:
    """Where a column holds a code such as -99.9 or 9999 that cannot be a reading.

    A direction of 99, a level of -99 cm and a pressure of 999 are readings. So a code must be impossible
    for the variable or, where that is not known, lie far from all the other values.
    """
    missing = (values >= _FILL) | (values <= -_FILL)
    large = np.flatnonzero((values >= 99) | (values <= -99))
    coded = large[np.isin(values[large], _CODES)]
    if not coded.size:
        return missing
    quantity = QUANTITIES.get(name or "")
    scale = factor(unit, quantity.unit) if quantity else None
    codes = values[coded]
    if quantity and scale and name != "water_level":
        low, high = quantity.possible[0], max(quantity.plausible[1], quantity.possible[1] * (name != "wind_speed"))
        missing[coded] = (codes * scale > high) | (codes * scale < low) | (codes == -99.9)
        return missing
    others = np.delete(values, coded)
    others = others[np.abs(others) < _FILL]
    if not others.size:
        missing[coded] = (codes < 0) | (codes >= (99 if quantity and quantity.unit != "deg" else 9999))
    elif quantity:
        reach = 360 if quantity.unit == "deg" else 2 * np.quantile(np.abs(others), 0.999, method="lower")
        missing[coded] = (np.abs(codes) > reach) | ((codes < 0) & (others.min() >= 0) & (name != "water_level"))
    else:
        low, high = others.min(), others.max()
        far = (np.abs(codes) > 2 * max(high, -low)) | ((codes < 0) & (low >= 0))
        missing[coded] = far & ((codes < 0) | (codes >= 999))
    return missing
