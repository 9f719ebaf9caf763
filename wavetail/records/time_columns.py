"""What a table's columns hold, as far as it bears on their times."""

import re
from dataclasses import dataclass
from functools import lru_cache

import numpy as np
import polars as pl

from wavetail.arrays import Floats
from wavetail.records.calendar import is_whole
from wavetail.records.layout import cell_kind
from wavetail.records.numbers import as_floats
from wavetail.records.table import Table
from wavetail.records.variables import key, split_header

PARTS = {
    "year": "year years yy yyyy yr y aa aaaa ano anio annee jahr jaar",
    "month": "month mm mo mon mth mnth m mes mois monat maand",
    "day": "day dd dy da d dia jour tag dag",
    "hour": "hour hours hh hr h hrs hora heure stunde uur hhmm",
    "minute": "minute minutes mm mn min mins mi minuto minuut",
    "second": "second seconds ss sec secs",
}
_HALF_DAY = r"(?i)^\s*[ap]\.?m\.?\s*$"


@lru_cache(maxsize=4096)
def _parts_named(header: str) -> list[str]:
    """The parts of a date that a header may name. `MM_m` and `Hour (UTC)` count."""
    words = {key(header), key(split_header(header)[0]), key(header.partition("_")[0]) if len(header) < 8 else ""}
    return [part for part, names in PARTS.items() if words & set(names.split())]


@dataclass(frozen=True)
class TimeColumns:
    table: Table

    def holds(self, column: int) -> str:
        """What a column mostly holds: date, clock, number or word."""
        cells = self.table.cells[column]
        if cells.dtype.is_numeric():
            return "number"
        if cells.dtype != pl.String:
            temporal = {pl.Datetime: "date", pl.Date: "date", pl.Time: "clock"}
            return temporal.get(cells.dtype.base_type(), "word")
        sample = [cell.strip(" \"'") for cell in cells.drop_nulls().head(15)]
        # A spreadsheet keeps a bare time of day on its day zero.
        clock = r"(1899-12-3\d |1900-01-01 )?\d\d?[:h]\d\d(:\d\d[.,\d]*)? ?\w{0,4}([-+][\d:]+)?|\d\d? ?[AaPp][Mm]"
        kinds = ["clock" if re.fullmatch(clock, cell) else cell_kind(cell) for cell in sample if cell]
        return next(
            (kind for kind in ("date", "clock", "number") if 3 * kinds.count(kind) >= max(len(kinds), 1)), "word"
        )

    def numbers(self, column: int) -> Floats:
        cells = self.table.cells[column]
        values = as_floats(self.text(column).str.replace(",", ".") if cells.dtype == pl.String else cells)
        wild = (values >= 1e18) | (values <= -1e18)
        return np.where(wild, np.nan, values) if wild.any() else values

    def text(self, column: int) -> pl.Series:
        return self.table.cells[column].cast(pl.String).str.strip_chars(" \"'").replace("", None)

    def is_part(self, column: int, part: str) -> bool:
        header = self.table.headers[column]
        # Hours may as well be a storm's length.
        return part in _parts_named(header) and (key(header) != "hours" or not (self.numbers(column) > 24).any())

    def half_day_column(self) -> int | None:
        """A column of AM and PM."""
        texts = (n for n, cells in enumerate(self.table.cells) if cells.dtype == pl.String and cells.count())
        return next((n for n in texts if self.table.cells[n].drop_nulls().head(15).str.contains(_HALF_DAY).all()), None)

    def clock_text(self, column: int) -> tuple[pl.Series, list[int]]:
        """Times of day, with the AM or PM of any column that holds it."""
        text = self.text(column).str.replace(r"^(1899-12-3\d|1900-01-01) |\.0$", "")
        half = self.half_day_column()
        return (text, [column]) if half is None else (text + " " + self.text(half), [column, half])

    def parts(self) -> dict[str, int]:
        """Split date columns. A part counts only after the one before it, so MM is the month, then the minute."""
        parts: dict[str, int] = {}
        for part in PARTS:
            free = [n for n in range(len(self.table.headers)) if self.is_part(n, part) and n not in parts.values()]
            if part in ("minute", "second"):
                free = [n for n in free if n - 1 in parts.values()]
            # A lone letter may as well be a wave height or a coordinate.
            free = [n for n in free if len(self.table.headers[n]) > 1 or is_whole(self.numbers(n))]
            if not free:
                break
            parts[part] = free[0]
        return {} if list(parts) == ["year"] and len(key(self.table.headers[parts["year"]])) == 1 else parts

    def clock_column(self, used: list[int], named: list[int] | None) -> int | None:
        free = [n for n in range(len(self.table.headers)) if n not in used]
        near = sorted(free, key=lambda n: abs(n - used[-1] - 0.4))
        labels = [key(split_header(header)[0]) for header in self.table.headers]
        hours = (n for n in near if self.is_part(n, "hour") or labels[n] in ("time", "tid", "tijd", "zeit", "uhrzeit"))
        clocks = (n for n in near[:4] if self.holds(n) == "clock")
        return named[0] if named else next(clocks, next((n for n in hours if len(self.table.headers[n]) > 1), None))
