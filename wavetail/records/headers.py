"""Telling a table's header and units row from the titles, legends and comments around them."""

import re
from collections import Counter

from wavetail.records.limits import check_size
from wavetail.records.units import stated_unit
from wavetail.records.variables import recognise, split_header

Row = tuple[int, list[str], bool]
"""A line's index, its cells, and whether it is a comment."""

_TIME_UNIT = re.compile(
    r"utc|gmt|ts|rn|yr|mo|dy|mn|-+|[(\[].*[)\]]|.* since .*|[ymdhs]+([-/:. t][ymdhs]+)+z?", re.IGNORECASE
)
_QUALIFIED_UNIT = re.compile(r"(?i)(deg(rees?)?|[cm]?m(/s)?|met(re|er)s|ft|feet|knots|kts?)[ ,;(]")
_STATISTICS = {"", "Smp", "Avg", "Max", "Min", "Std", "Tot", "WVc", "TMx"}
_TIME_NAME = re.compile(r"(?i)time|dat[eou]|year|yy|stamp|tijd|zeit|fecha|jahr|epoch|^t$|^yr$")
_STATEMENT = re.compile(r"[^:=(\[]{1,40}(=|:(\s|$))")
_PROSE = {"at", "of", "from", "the", "for", "in", "by", "and", "is", "are", "with", "on", "to", "data", "times"}
_NUMBERED = re.compile(r"(?i)\W*col(?:umn)?\.? ?(\d+)\s*[:=-]?\s+(\S.*)")


def could_be_header(cells: list[str], pattern: dict[int, str]) -> bool:
    filled = [cells[column] for column in pattern if column < len(cells) and cells[column]]
    if not any(re.search(r"[^\W\d_]|[°%]", cell) for cell in filled):
        return False
    # A units row may leave the time blank, and a saved index has no header.
    return 2 * len(filled) > len(pattern) or (len(cells) > max(pattern) and not cells[0]) or is_units(cells)


def is_units(cells: list[str]) -> bool:
    filled = [cell for cell in cells if cell]
    units = [cell for cell in filled if stated_unit(cell) or _TIME_UNIT.fullmatch(cell) or _QUALIFIED_UNIT.match(cell)]
    return 3 * len(units) >= len(filled) and not any(recognise(split_header(cell[:200])[0]) for cell in filled)


def is_remark(line: str, cells: list[str], separator: str) -> bool:
    """Whether a line is a sentence, or states one thing as `Zone: MET` and `FH = mean speed` do."""
    if is_units(cells) and not line.rstrip().endswith(":") and all(len(cell) < 12 for cell in cells):
        return ":" in cells or "=" in cells
    if separator == " ":
        return bool(_STATEMENT.match(line.lstrip("#%!/ "))) or not _PROSE.isdisjoint(cells)
    return bool(_STATEMENT.match(cells[0])) and not ("=" not in cells[0] and names_variable([(0, cells[1:], False)]))


def is_credible(headers: list[str]) -> bool:
    """Whether these name a time or a variable, as a title cut at its spaces seldom does."""
    return any(_TIME_NAME.search(cell) for cell in headers) or names_variable([(0, headers, False)])


def numbered_headers(lines: list[str], width: int) -> list[str] | None:
    """From comments such as `# Column 3: Sea level (m)`, if there is one for each column."""
    found = {int(match[1][:6]): match[2].strip(" ,;\t") for line in lines if (match := _NUMBERED.match(line[:300]))}
    return [found[n + 1] for n in range(width)] if set(found) == set(range(1, width + 1)) else None


def chosen_header(
    above: list[Row], separator: str, pattern: dict[int, str], width: int, start: int
) -> tuple[int, list[str], list[str | None]] | None:
    """The header's line, its cells and their units, from the rows of words above the data."""
    # A comment that has fewer cells than the rows cannot name them, and a credible row beats a later remark.
    above = [row for row in above if not row[2] or len(row[1]) >= min(width, max(pattern) + 1) or is_units(row[1])]
    credible = [
        n for n, row in enumerate(above) if len(row[1]) >= width and not is_units(row[1]) and is_credible(row[1])
    ]
    if credible:
        last = credible[-1]
        above = above[: last + 1] + [row for row in above[last + 1 :] if not row[2] or is_units(row[1])]
    elif separator == " " and "date" in pattern.values():
        # A title may have as many words as the rows have cells.
        is_dated_twice = list(pattern.values()).count("date") > 1
        above = [row for row in above if not (row[2] or is_dated_twice) and above[-1][0] == start - 1]
    if not above:
        return None
    plain = [row for row in above if not row[2] and len(row[1]) > max(pattern) - 1]
    # A comment is the header only if no other row can be, or if it alone names a variable.
    if plain and (names_variable(plain[-2:]) or not names_variable(above[-2:])):
        above = [row for row in above if not row[2] or (row[0] > plain[-1][0] and is_units(row[1]))]
    units: list[str] = []
    if len(above) > 2 and not above[-1][1][0] and _STATISTICS.issuperset(above[-1][1]):
        above.pop()  # A logger's row of how each column was sampled.
    while len(above) > 1 and is_units(above[-1][1]) and len(above[-2][1]) >= len(above[-1][1]) - 1:
        units = above.pop()[1]
    line, headers, _ = above[-1]
    check_size(0, len(headers))
    if separator != " " and len(above) > 1 and above[-2][0] == line - 1:
        headers = _grouped(headers, above[-2][1])
    if separator == " " and len(units) < len(headers):
        # Without separators a short units row can only be lined up from the right.
        units = [""] * (len(headers) - len(units)) + units if all(map(stated_unit, units)) else []
    padded: list[str | None] = [unit or None for unit in [*units, *[""] * len(headers)][: len(headers)]]
    return line, headers, padded


def _grouped(headers: list[str], groups: list[str]) -> list[str]:
    """Equal headers, told apart by the row above. A blank there continues a merged cell."""
    filled = groups + [""] * len(headers)
    for index in range(1, len(filled)):
        filled[index] = filled[index] or filled[index - 1]
    counts, pairs = Counter(headers), Counter(zip(headers, filled, strict=False))
    return [
        f"{header} ({group})" if header and group and pairs[header, group] < counts[header] else header
        for header, group in zip(headers, filled, strict=False)
    ]


def names_variable(rows: list[Row]) -> bool:
    return any(recognise(split_header(cell[:200])[0]) for _, cells, _ in rows for cell in cells)


def whole_brackets(cells: list[str], separator: str) -> list[str]:
    """A header such as `Dir (deg, TN)` may hold the separator and yet have no quotes."""
    joined: list[str] = []
    for cell in cells:
        if joined and re.search(r"[(\[][^)\]]{0,80}$", joined[-1]) and re.match(r"[^(\[]*[)\]]", cell):
            joined[-1] += f"{separator} {cell}"
        else:
            joined.append(cell)
    return joined


def spaced_header(line: str, cells: list[str], row: list[str]) -> list[str]:
    """In a table set with spaces, a header may hold spaces too, and one header may span a date and a time."""
    clock = next((n for n, cell in enumerate(row) if n and re.fullmatch(r"\d\d?:\d\d[\d:.]*Z?", cell)), None)
    if len(cells) == len(row) and not any(cell[0] in "([" for cell in cells[1:] if cell):
        return cells
    text = line.lstrip("#%!/ ").strip()[:100_000]
    for split in (re.split(r"\s+(?![\s(\[])", text), re.split(r"\s{2,}|\t", text), cells):
        if len(split) == len(row):
            return split
        if clock and len(split) == len(row) - 1:
            return [*split[:clock], "clock", *split[clock:]]
    return cells
