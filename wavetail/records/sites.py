"""The position and the datum that a file states."""

import re
from collections.abc import Iterable

import numpy as np
import polars as pl

from wavetail.arrays import Floats
from wavetail.records.notes import shown
from wavetail.records.source import Site
from wavetail.records.table import Table
from wavetail.records.variables import key, split_header

_DEGREES = r"""[ _]?(?:\([^)]*\))?[\s:=,;"]+(-?\d+(?:\.\d+)?)\s*°?\s*([NSEW]\b)?[\s,;"]*(?:$|lon|lat)"""
_DATUM_LINE = re.compile(
    r"(?i)^\W*(?:(?:vertical|chart|height)[ _])?(?:datum(?: information)?|r.f.rence verticale)\b[\s:=,;]+(\D.*)"
)
_DATUMS = re.compile(
    r"(?:(?<![A-Za-z])|(?<=\bm))(A?CD|A?ODN?|NAP|MSL|LAT|MLLW|MHHW|MLW|MHW|NAVD ?88|NGVD ?29|AHD|NHN|TAW)(?![A-Za-z])"
    r"|(?i:\b(?:chart|ordnance) datum\b)"
)


def site_of(table: Table, level_header: str | None, west_is_positive: bool = False) -> Site:
    """From the lines above a table, its columns of positions, and the header of its water level."""
    lines = [line[:300] for line in table.preamble[:200]]
    north, east = (_position(table, lines, names) for names in ("lat(?:itude?)?", "lon(?:g|gitude?)?"))
    for line in lines if north is None else ():
        if pair := re.match(r"#\s*Position\s*:\s*\((-?[\d.]{1,20}\d),\s*(-?[\d.]{1,20}\d)\)", line):
            east, north = (
                middle(pl.Series([each]).cast(pl.Float64, strict=False).to_numpy()) for each in pair.groups()
            )
    stated = (match[1].strip(' ,;\t"') for line in lines if (match := _DATUM_LINE.match(line)))
    datum = (next(stated, None) or datum_in([level_header])) if level_header else None
    return site_at(north, -east if east and west_is_positive else east, datum)


def site_at(north: float | None, east: float | None, datum: str | None) -> Site:
    """A position that is not in degrees is left out."""
    datum = shown(datum) if datum else None
    if north is None or east is None or abs(north) > 90 or not -180 <= east <= 360:
        return Site(datum=datum)
    return Site(round(north, 5), round(east - 360 * (east > 180), 5), datum)


def datum_in(texts: Iterable[str]) -> str | None:
    return next((match[0] for text in texts if (match := _DATUMS.search(text))), None)


def middle(degrees: Floats) -> float | None:
    """The median, since a buoy swings about its mooring."""
    thin = degrees[:: 1 + degrees.size // 1000]
    return float(np.median(known)) if (known := thin[np.abs(thin) <= 360]).size else None


def _position(table: Table, lines: list[str], names: str) -> float | None:
    for header, cells in zip(table.headers, table.cells, strict=True):
        if "l" in header.casefold() and re.fullmatch(names, key(split_header(header)[0])):
            thin = cells.gather_every(1 + len(cells) // 1000).cast(pl.String).str.strip_chars()
            return middle(thin.str.replace(",", ".").cast(pl.Float64, strict=False).to_numpy())
    found = next(filter(None, (re.search(rf"(?i)\b{names}{_DEGREES}", line) for line in lines)), None)
    return float(found[1]) * (-1 if (found[2] or "").upper() in ("S", "W") else 1) if found else None
