"""Archives of sea level."""

import re
from dataclasses import replace

import polars as pl

from wavetail.records.layout import Heading
from wavetail.records.providers.description import Flag, Provider
from wavetail.records.table import Table


def _letters_apart(table: Table) -> Table:
    """`5.354M` is a value and its flag. BODC may also write a time of day as `00.51.58`."""
    columns = {}
    for header, cells in zip(table.headers, table.cells, strict=True):
        columns[header] = cells
        if cells.dtype == pl.String and header == "Time":
            columns[header] = cells.str.replace_all(".", ":", literal=True)
        elif cells.dtype == pl.String and (letters := cells.str.extract(r"\d([A-Z])$")).count():
            values = cells.str.replace(r"(\d)[A-Z]$", "${1}").set((letters == "N").fill_null(False), "")
            is_short = cells.is_null()
            columns |= {header: values, f"{header} flag": letters.fill_null("").set(is_short, None)}
    return replace(table, headers=list(columns), units=[None] * len(columns), cells=list(columns.values()))


def _gesla(above: str, width: int) -> list[str]:
    return ["Date", "Time", "Sea level (m)", "QC flag", "Use flag"][:width]


def _bodc(above: str, width: int) -> list[str]:
    return re.findall(r"Cycle\s+Date.*", above)[-1].split()


def _noos(above: str, width: int) -> list[str]:
    """What NOOS calls the unit is the quantity."""
    quantities = re.findall(r"#\s*Unit\s*:\s*(\w+)", above)
    return ["time", quantities[-1] if quantities else "value"]


_GESLA_FLAGS = (Flag("qcflag", ("3", "4", "5")), Flag("useflag", ("0",)))  # Doubtful, wrong, missing; not to be used.

PROVIDERS = (
    Provider(
        "Rijkswaterstaat",
        ("waarnemingdatum datum", "numeriekewaarde meting"),
        date_order="dmy",
        flags=(Flag("kwaliteitsoordeelcode", ("99", "hiaat waarde")),),
        ignored=".*(code|omschrijving|identificatie|name|symbool)|x|y|epsg|(alfa|bemonster).*",
        zone_note="Rijkswaterstaat usually writes Dutch time: timezone=UTC+1 for exports, Europe/Amsterdam for charts",
    ),
    Provider(
        "GESLA", mark=r"(?s)# ?NULL VALUE.*# ?COLUMN 3[^\n]*(?i:sea.level)", heading=Heading(_gesla), flags=_GESLA_FLAGS
    ),
    Provider(
        "GESLA through ERDDAP",
        ("sealevel", "flag1", "flag2"),
        flags=(Flag("flag1", ("3", "4", "5")), Flag("flag2", ("0",))),
    ),
    Provider(
        "BODC",
        mark=r"Cycle\s+Date\s+Time.*\n\s*Number\s+yyyy",
        heading=Heading(_bodc, first_row=r"\s*\d+\)?\s+\d{4}/"),
        tidy=_letters_apart,
        timezone="UTC",
        means={r"aslv\w+": "water_level"},
        units={r"aslv\w+|residual": "m"},
        bad_codes=("K", "L", "M"),  # Uncertain or improbable. N is no value, and T an interpolated one.
        ignored="cycle",
    ),
    Provider(
        "NOOS",
        mark=r"(?s)#\s*Location\s*:.*#\s*Position\s*:\s*\(.*#\s*Unit\s*:",
        heading=Heading(_noos, series=r"#\s*Location\s*:[ \t]*(.*)(?=(?:\n#.*){0,4}?\n#\s*Unit\s*:\s*(\w+))"),
        tidy=_letters_apart,
        means={"watervelocity": "current_speed", "waveperiodtm02": "tz"},
        units={"waterlevel.*|waveheight.*": "m", "windspeed|watervelocity": "m/s", "waveperiod.*": "s"},
    ),
    Provider(
        "SHOM",
        ("date", "valeur"),
        mark="(?i)fuseau horaire|zero_hydrographique",
        date_order="dmy",
        means={"valeur": "water_level"},
        ignored="source",
    ),
)
