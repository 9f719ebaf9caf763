"""Finding a text table's separator, header and units row from its first lines.

The last lines of the sample show which columns hold numbers or dates. The data start at the first row
that fits that pattern below a row of words, and those words are the header.
"""

import csv
import re
from collections import Counter
from dataclasses import dataclass, field
from functools import lru_cache
from itertools import islice, zip_longest

from wavetail.errors import InputError
from wavetail.records.limits import check_size
from wavetail.records.numbers import MISSING_WORDS
from wavetail.records.units import known_unit
from wavetail.records.variables import recognise, split_header

COMMENT_MARKS = ("#", "%", "!", "//")
_SEPARATORS = ("\t", ";", "|", ",", " ")
_PATTERN_ROWS = 12
_NUMBER = re.compile(r"[-+]?(\d[\d.,']*|[.,]\d+)([eEdD][-+]?\d+)?|[-+]?\d{1,3}([ \u202f]\d{3})+([.,]\d+)?")
_DATE = re.compile(
    r"([^\W\d]{2,9}\.?,? )?(\d{1,4}[-/.: ]\d{1,2}([-/.: ]|$)|\d{8}[T _]\d"
    r"|\d{1,4}\w{0,2}[-/. ]*(de )?[^\W\d]{3,10}[-/., ]*(de )?\d{2}"
    r"|[^\W\d]{3,10}[-/. ]+\d{1,2}\w{0,2}[-/., ]+\d{2}).{0,40}"
)
_TIME_UNIT = re.compile(
    r"utc|gmt|ts|rn|yr|mo|dy|mn|-+|[(\[].*[)\]]|.* since .*|[ymdhs]+([-/:. t][ymdhs]+)+z?", re.IGNORECASE
)
_STATISTICS = {"", "Smp", "Avg", "Max", "Min", "Std", "Tot", "WVc", "TMx"}


@dataclass(frozen=True)
class Layout:
    """`start` is the index of the first line of data, and `numeric` lists the columns that hold plain numbers."""

    separator: str
    headers: list[str]
    units: list[str | None]
    start: int
    header_line: int | None
    numeric: set[int] = field(default_factory=set)


def split_line(line: str, separator: str) -> list[str]:
    if separator == " " and '"' not in line:
        return line.split()
    if '"' not in line:
        return [cell.strip() for cell in line.split(separator)]
    try:
        text = line.strip() if separator == " " else line
        return [cell.strip() for cell in next(csv.reader([text], delimiter=separator, skipinitialspace=True))]
    except csv.Error:
        return [line]


@lru_cache(maxsize=4096)
def cell_kind(cell: str) -> str:
    """One of blank, number, date and word."""
    if len(cell) > 80 or " since " in cell:
        return "word"
    if _NUMBER.fullmatch(cell) and not re.fullmatch(r"\d\d?\.\d\d?\.\d{2,4}|\d{4}\.\d\d\.\d\d", cell):
        return "number"
    if cell.casefold() in MISSING_WORDS:
        return "blank"
    if _DATE.fullmatch(cell):
        return "date"
    amount, _, unit = cell.partition(" ")
    return "number" if _NUMBER.fullmatch(amount) and known_unit(unit) else "word"


def find_layout(lines: list[str]) -> Layout:
    rows = (line for line in reversed(lines) if re.search(r"\d", line) and not line.lstrip().startswith(COMMENT_MARKS))
    tail = list(islice(rows, _PATTERN_ROWS))[::-1]
    layouts = []
    for separator in _SEPARATORS:
        shared = [line for line in tail if separator in line.strip(" ")]
        if (2 * len(shared) >= len(tail) or separator == " ") and (layout := _layout(lines, tail, separator)):
            if layout.header_line is not None and len(layout.headers) > 1:
                return layout
            layouts.append(layout)
    # One column, whose header and dates may hold spaces and whose numbers may hold commas.
    single = _layout(lines, tail, "\x1f")
    if single and single.header_line is not None:
        return single
    if not layouts:
        raise InputError("No rows of numbers were found. Send a table with a header and one row for each time.")
    return layouts[0]


def _layout(lines: list[str], tail: list[str], separator: str) -> Layout | None:
    sample = [split_line(line, separator) for line in tail]
    check_size(0, max(map(len, sample), default=0))
    pattern = _pattern(sample)
    if not pattern:
        return None
    width = Counter(map(len, sample)).most_common(1)[0][0]
    above: list[tuple[int, list[str], bool]] = []
    first_row = None
    for index, line in enumerate(lines):
        commented = line.lstrip().startswith(COMMENT_MARKS)
        cells = split_line(line.lstrip("#%!/ ") if commented else line, separator)
        if commented or not _is_data(cells, pattern, _names_variable(above[-2:])):
            if first_row is not None and index > first_row + 20:
                break
            if separator == " ":
                cells = _spaced_header(line, cells, sample[-1])
            elif len(cells) > width:
                cells = _whole_brackets(cells, separator)
            if _could_be_header(cells, pattern):
                above.append((index, cells, commented))
        elif above:
            return _with_header(above, separator, index, pattern)
        elif first_row is None:
            first_row = index
    if first_row is None:
        return None
    return Layout(separator, [f"column_{n + 1}" for n in range(width)], [None] * width, first_row, None)


def _pattern(sample: list[list[str]]) -> dict[int, str]:
    """The columns that mostly hold numbers or dates, and which of the two."""
    pattern = {}
    for column, cells in enumerate(zip_longest(*sample, fillvalue="")):
        kinds = list(map(cell_kind, cells))
        numbers, dates = kinds.count("number"), kinds.count("date")
        if numbers + dates >= max(1, kinds.count("word")):
            pattern[column] = "date" if dates >= numbers else "number"
    return pattern


def _is_data(cells: list[str], pattern: dict[int, str], under_header: bool) -> bool:
    kinds = [cell_kind(cells[column]) if column < len(cells) else "blank" for column in pattern]
    values, words = kinds.count("number") + kinds.count("date"), kinds.count("word")
    if under_header and len(kinds) > 1 and kinds[1:] == list(pattern.values())[1:]:
        return True  # Even if its first cell is damaged.
    if kinds[0] == "blank":
        return values > 0 and not words
    leads = kinds[0] == "date" if next(iter(pattern.values())) == "date" else kinds[0] != "word"
    return (leads and (values >= words or kinds[0] == "date")) or ("date" in kinds[1:] and values > words)


def _could_be_header(cells: list[str], pattern: dict[int, str]) -> bool:
    filled = [cells[column] for column in pattern if column < len(cells) and cells[column]]
    if not any(re.search(r"[^\W\d_]|[°%]", cell) for cell in filled):
        return False
    # A units row may leave the time blank, and a saved index has no header.
    return 2 * len(filled) > len(pattern) or (len(cells) > max(pattern) and not cells[0]) or _is_units(cells)


def _is_units(cells: list[str]) -> bool:
    filled = [cell for cell in cells if cell]
    units = [cell for cell in filled if known_unit(cell) or _TIME_UNIT.fullmatch(cell)]
    return 3 * len(units) >= len(filled) and not any(recognise(split_header(cell[:200])[0]) for cell in filled)


def _with_header(
    above: list[tuple[int, list[str], bool]], separator: str, start: int, pattern: dict[int, str]
) -> Layout:
    plain = [row for row in above if not row[2] and len(row[1]) > max(pattern) - 1]
    # A comment is the header only if no other row can be, or if it alone names a variable.
    if plain and (_names_variable(plain[-2:]) or not _names_variable(above[-2:])):
        above = [row for row in above if not row[2] or (row[0] > plain[-1][0] and _is_units(row[1]))]
    units: list[str] = []
    if len(above) > 2 and not above[-1][1][0] and _STATISTICS.issuperset(above[-1][1]):
        above.pop()  # A logger's row of how each column was sampled.
    while len(above) > 1 and _is_units(above[-1][1]) and len(above[-2][1]) >= len(above[-1][1]) - 1:
        units = above.pop()[1]
    line, headers, _ = above[-1]
    check_size(0, len(headers))
    if separator != " " and len(above) > 1 and above[-2][0] == line - 1:
        headers = _grouped(headers, above[-2][1])
    if separator == " " and len(units) < len(headers):
        # Without separators a short units row can only be lined up from the right.
        units = [""] * (len(headers) - len(units)) + units if all(map(known_unit, units)) else []
    padded: list[str | None] = [unit or None for unit in [*units, *[""] * len(headers)][: len(headers)]]
    numeric = {column for column, kind in pattern.items() if kind == "number" and column < len(headers)}
    return Layout(separator, headers, padded, start, line, numeric)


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


def _names_variable(rows: list[tuple[int, list[str], bool]]) -> bool:
    return any(recognise(split_header(cell[:200])[0]) for _, cells, _ in rows for cell in cells)


def _whole_brackets(cells: list[str], separator: str) -> list[str]:
    """A header such as `Dir (deg, TN)` may hold the separator and yet have no quotes."""
    joined: list[str] = []
    for cell in cells:
        if joined and re.search(r"[(\[][^)\]]{0,80}$", joined[-1]) and re.match(r"[^(\[]*[)\]]", cell):
            joined[-1] += f"{separator} {cell}"
        else:
            joined.append(cell)
    return joined


def _spaced_header(line: str, cells: list[str], row: list[str]) -> list[str]:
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
