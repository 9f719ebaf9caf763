"""What the titles and comments above a table's header say of it."""

import re
from itertools import pairwise

from wavetail.records.layout import COMMENT_MARKS
from wavetail.records.qualifiers import FAMILIES
from wavetail.records.table import Table
from wavetail.records.units import stated_unit
from wavetail.records.variables import QUANTITIES, key, split_header
from wavetail.records.zones import zone_in

_MISSING_CODE = re.compile(
    r"(?i)(?:valor nulo|dato nulo|(?:missing|null|fill|no|delete|exception)[ _]?(?:values?|data)(?: code)?|fehlwert"
    r"|valeur manquante)(?: (?:is|are))?\W*?(-?\d+(?:[.,]\d+)?(?:e[-+]?\d+)?)"
)
_SUBJECTS = {
    r"^\W*(units?|unit.s?|unidad|einheit|eenheid)|\bvalues": tuple(QUANTITIES),
    r"\b(waves?|wave heights?|hs)": ("hs", "hmax"),
    r"\bwinds?( speeds?)?": ("wind_speed",),
    r"\bcurrents?( speeds?)?": ("current_speed",),
    r"\b(levels?|tides?)": ("water_level",),
}
_IN_UNIT = r'(?:(?: are| is)? in |\s*[:=,;]["\s]*| \()(?=(?P<unit>[^,;\t"()]{1,40}))'
_ZONE = re.compile(
    r"(?i)\b(?:time[ _]?(?:zone|reference|base|datum|standard)( hours)?|zona horaria|huso horario|zeitzone|zeitbezug"
    r"|fuseau horaire|fuso (?:orario|hor.rio)|tijdzone|tids+one|tidszone?|tz(?=\s*[:=])"
    r"|(?:utc|gmt|time)[ _]offset|offset (?:from|to) (?:utc|gmt)"
    r"|(?P<loose>times? (?:are|is|in)|all times|(?:times|timestamps|dates)(?=\s*:)|timestamps? (?:are|is|in)))"
    r"\b(?: ?\((?:h|hours?)\))?(?P<rest>.{1,60})"
)
_GOING_OR_COMING = re.compile(r"(?i)going|toward|oceanographic|coming|meteorological|nautical|[:=]\s*(to|from)\b")


def missing_codes(table: Table) -> list[float]:
    return [float(match[1].replace(",", ".")) for line in table.preamble if (match := _MISSING_CODE.search(line))]


def described(table: Table) -> dict[str, tuple[str, str | None]]:
    """Names and units from comments such as `#swh,standard name,long name,m` or `FH = mean speed (in 0.1 m/s)`."""
    if not any(line.casefold().rstrip(",; ").endswith("units") for line in table.preamble):
        entries = (re.match(r"[#%!/\s]*(\S[^:=]{0,40}?)\s*[:=]\s*(\S.{0,200})", line) for line in _titles(table)[:1000])
        return {each[1]: _entry(each[2]) for each in entries if each and each[1] in table.headers}
    rows = (_cells(line.strip("#,;\t ")) for line in _titles(table))
    return {cells[0]: (cells[1], cells[-1]) for cells in rows if len(cells) > 1 and cells[0] in table.headers}


def _entry(text: str) -> tuple[str, str | None]:
    """A legend's words for a column, and the unit among them."""
    label, unit = split_header(text.strip(" ;,.\t"))
    said = (_leading_unit(each) for each in (unit or text, *re.findall(r"\bin ([^,;()]+)", text)))
    return label, next(filter(None, said), None)


def _leading_unit(text: str) -> str | None:
    words = text.split()[:5]
    return next(filter(None, (stated_unit(" ".join(words[:end])) for end in range(len(words), 0, -1))), None)


def direction_remark(table: Table, name: str | None, label: str) -> str:
    """The words of a title that say whether this column, if it is a direction, is where things come from or go to."""
    if not (name.endswith("_direction") if name else "dir" in label.casefold()):
        return ""
    for clause in (each for line in _titles(table)[:200] for each in re.split(r"[;.]|, (?=\w+ direction)", line[:500])):
        subjects = set(re.findall(r"wave|wind|current", clause.casefold()))
        is_ours = FAMILIES[name] in subjects if name and subjects else not subjects
        if is_ours and "direction" in clause.casefold() and _GOING_OR_COMING.search(clause):
            return clause
    return ""


def units(table: Table, name: str) -> set[str]:
    """Those that may be a variable's, from lines such as `Units: feet` and `Wave heights in cm`."""
    patterns = [f"(?i)(?:{subject}){_IN_UNIT}" for subject, names in _SUBJECTS.items() if name in names]
    said = (match for line in _titles(table)[:200] for each in patterns for match in re.finditer(each, line[:500]))
    return {unit for match in said if (unit := _leading_unit(match["unit"]))}


def zone(table: Table) -> str | None:
    """What is said of the time zone, in a line or in a small table of facts, whether or not it settles it."""
    titles = _titles(table)
    for names, values in pairwise(map(_cells, titles)):
        if len(names) == len(values) > 2 and "timezone" in (keys := [key(name[:80]) for name in names])[1:]:
            return values[keys.index("timezone")] or None
    said = [match for line in titles if (match := _ZONE.search(line))]
    unknown = (
        re.sub(r"(?<=\d) ?(hours?|hrs?)$", "", match["rest"].strip(' :=,;\t"')) for match in said if not match["loose"]
    )
    return next(filter(None, (zone_in(match["rest"]) for match in said)), next(filter(None, unknown), None))


def _titles(table: Table) -> list[str]:
    """The lines above the header, and the comments under it."""
    if not table.header_line:
        return table.preamble
    under = [line for line in table.preamble[table.header_line :] if line.lstrip().startswith(COMMENT_MARKS)]
    return table.preamble[: table.header_line - 1] + under


def _cells(line: str) -> list[str]:
    return [cell.strip() for cell in re.split(r"[,;\t]", line)]
