"""What the titles and comments above a table's header say of it."""

import re
from itertools import pairwise

from wavetail.records.table import Table
from wavetail.records.units import known_unit
from wavetail.records.variables import QUANTITIES, key
from wavetail.records.zones import zone_in

_MISSING_CODE = re.compile(
    r"(?i)(?:valor nulo|dato nulo|(?:missing|null|fill|no)[ _]?(?:values?|data)(?: code)?|fehlwert)"
    r"\W*?(-?\d+(?:[.,]\d+)?)"
)
_SUBJECTS = {
    r"^\W*units?|\bvalues": tuple(QUANTITIES),
    r"\b(waves?|wave heights?|hs)": ("hs", "hmax"),
    r"\bwinds?( speeds?)?": ("wind_speed",),
    r"\bcurrents?( speeds?)?": ("current_speed",),
    r"\b(levels?|tides?)": ("water_level",),
}
_IN_UNIT = r'(?:(?: are| is)? in |\s*[:=,;]["\s]*)(?P<unit>[\w/]+)'
_ZONE = re.compile(
    r"(?i)\b(?:time[ _]?zone( hours)?|zona horaria|zeitzone|(?P<loose>times? (?:are|is|in)))\b(?P<rest>.{1,60})"
)


def missing_codes(table: Table) -> list[float]:
    return [float(match[1].replace(",", ".")) for line in table.preamble if (match := _MISSING_CODE.search(line))]


def described(table: Table) -> dict[str, tuple[str, str | None]]:
    """Standard names and units from comments such as `#swh,standard name,long name,m`."""
    if not any(line.casefold().rstrip(",; ").endswith("units") for line in table.preamble):
        return {}
    rows = (_cells(line.strip("#,;\t ")) for line in _titles(table))
    return {cells[0]: (cells[1], cells[-1]) for cells in rows if len(cells) > 1 and cells[0] in table.headers}


def units(table: Table, name: str) -> set[str]:
    """Those that may be a variable's, from lines such as `Units: feet` and `Wave heights in cm`."""
    patterns = [f"(?i)(?:{subject}){_IN_UNIT}" for subject, names in _SUBJECTS.items() if name in names]
    said = (match for line in _titles(table)[:200] for each in patterns for match in re.finditer(each, line[:500]))
    return {unit for match in said if (unit := known_unit(match["unit"]))}


def zone(table: Table) -> str | None:
    """What is said of the time zone, in a line or in a small table of facts, whether or not it settles it."""
    titles = _titles(table)
    for names, values in pairwise(map(_cells, titles)):
        if len(names) == len(values) > 2 and "timezone" in (keys := [key(name[:80]) for name in names])[1:]:
            return values[keys.index("timezone")] or None
    said = [match for line in titles if (match := _ZONE.search(line))]
    unknown = (match["rest"].strip(' :=,;\t"') for match in said if not match["loose"])
    return next(filter(None, (zone_in(match["rest"]) for match in said)), next(filter(None, unknown), None))


def _titles(table: Table) -> list[str]:
    return table.preamble[: table.header_line - 1] if table.header_line else table.preamble


def _cells(line: str) -> list[str]:
    return [cell.strip() for cell in re.split(r"[,;\t]", line)]
