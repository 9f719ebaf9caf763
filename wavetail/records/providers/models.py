"""Hindcasts, and the tables that wave and flow models write."""

import re
from dataclasses import replace

from wavetail.records.layout import Heading
from wavetail.records.providers.description import Provider, each
from wavetail.records.table import Table
from wavetail.records.units import known_unit

# DHI's numbers for units.
_MIKE_UNITS = each(
    {"m": "1000", "mm": "1002", "ft": "1003 1014", "cm": "1007", "s": "1400", "rad": "2400", "deg": "2401"}
    | {"m/s": "2000", "ft/s": "2002", "kn": "2019", "mph": "2020", "km/h": "2021", "cm/s": "2023"}
)
_MIKE_MARK = r"\nUnit([\t,; ])\s*(\d{3,6}[\t,; ]+\d+[\t,; ]+\d.*)"


def _mike(above: str, width: int) -> list[str]:
    """Under the names stand three numbers for each item: its kind, its unit, and how it is averaged."""
    names, separator, numbers = re.findall(f"(?m)^(.*){_MIKE_MARK}", above)[-1]
    time, *items = re.split(r"\t| {2,}" if separator == " " else separator, names.strip("\t,; "))
    codes = re.findall(r"\d+", numbers)[1::3]
    units = [_MIKE_UNITS.get(code, code != "0" and f"MIKE unit {code}") for code in codes]
    return [time, *(f"{item} ({unit})" if unit else item for item, unit in zip(items, units, strict=False))]


def _wavewatch(above: str, width: int) -> list[str]:
    """One header, Time, stands over the hour, the minute and the second."""
    names, units = (each.split() for each in re.findall(r"Date\s+Time(.*)\n\s*h\s+m\s+s(.*)", above)[-1])
    # Which way the current's direction points is not stated.
    names = [f"Uc {name}" if before == "Uc" else name for before, name in zip(["", *names], names, strict=False)]
    return ["Date", "hour", "minute", "second", *map(" ".join, zip(names, units + [""] * len(names), strict=False))]


def _imeds(above: str, width: int) -> list[str]:
    """The third line gives the source, the zone, the datum and perhaps the unit."""
    title, names, source = ([line.strip() for line in above.splitlines() if line.strip()] + [""] * 3)[:3]
    name = names.split()[-1]
    if name == "value" and "water level" in title.casefold():
        name = "watlev"
    unit = known_unit(source.split()[-1]) if len(source.split()) > 3 and "(" not in name else None
    zone = f" ({source.split()[1]})" if len(source.split()) > 1 else ""
    return [*["year", "month", "day", f"hour{zone}", "minute", "second"][: width - 1], name + f" ({unit})" * bool(unit)]


def _imeds_site(table: Table) -> Table:
    """The station's line gives its latitude and longitude, and the line of the source its datum."""
    source, *_, station = [line.split() for line in table.preamble if line.strip() and "%" not in line] * 2 or [[], []]
    facts = [f"{name}: {value}" for name, value in zip(("Latitude", "Longitude"), station[1:], strict=False)]
    facts += [f"Datum: {datum}" for datum in source[2:3] if datum not in ("N/A", "none")]
    return replace(table, preamble=[*table.preamble, *facts])


PROVIDERS = (
    Provider(
        "NORA10",
        ("year", "w10", "d10", "hs", "dirp"),
        timezone="UTC",
        units=each(
            {"m": "hs", "s": "tp tm", "deg": "dirp dirm d10 d100 d150", "m/s": "w10 w50 w80 w100 w150"}
            | {"hPa": "mslp", "degC": "t2m"}
        ),
    ),
    Provider(
        "SWAN",
        mark="SWAN version",
        # Its exception values, as at a dry point.
        missing={"hs.*|.*peak|tpsmoo|tm.*|per|dspr|wlen": (-9,), ".*dir": (-999,), "depth|watlev|botlev": (-99,)},
        means={"dir|pkdir": "wave_direction", "xvel": "current x", "yvel": "current y"},
        doubts={"dir|pkdir": "is Cartesian unless the SWAN run had SET NAUTICAL, and the table does not say"},
        ignored="[xy]p",
    ),
    Provider(
        "WAVEWATCH III",
        mark=r"Date\s+Time.*\n\s*h\s+m\s+s\s",
        heading=Heading(_wavewatch, first_row=r"\s*\d{8}\s", series=r"\s*Location\s*:[ \t]*([^\s(]+)"),
        timezone="UTC",
        means={"uc": "current_speed", "u10": "wind_speed"},
    ),
    Provider(
        "MIKE",
        mark=_MIKE_MARK,
        heading=Heading(_mike),
        means={".*surfaceelevation": "water_level", ".*uvelocity": "current u", ".*vvelocity": "current v"},
    ),
    Provider(
        "IMEDS",
        mark=r"\A\s*% ?IMEDS",
        tidy=_imeds_site,
        heading=Heading(
            _imeds, first_row=r"\s*\d{4}(\s+\d\d?){4}\s", series=r"[ \t]*([^\s%]+)[ \t]+-?[\d.]+[ \t]+-?[\d.]+[ \t]*$"
        ),
    ),
)
