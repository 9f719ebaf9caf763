"""Finding a text table's separator, header and units row from its first lines.

The last lines of the sample show which columns hold numbers or dates. The data start at the first row
that fits that pattern below a row of words, and those words are the header.
"""

import csv
import re
from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass, field
from functools import lru_cache
from itertools import islice, zip_longest

from wavetail.errors import InputError
from wavetail.records.headers import (
    Row,
    chosen_header,
    could_be_header,
    is_credible,
    is_remark,
    is_units,
    names_variable,
    numbered_headers,
    spaced_header,
    whole_brackets,
)
from wavetail.records.limits import check_size
from wavetail.records.numbers import MISSING_WORDS
from wavetail.records.units import known_unit, multiple

COMMENT_MARKS = ("#", "%", "!", "//")
_SEPARATORS = ("\t", ";", "|", ",", " ")
_PATTERN_ROWS = 12
_LIST_OF_NAMES = re.compile(r"(?i)^(columns|fields|variables)\s*[:=]\s*")
_NUMBER = re.compile(r"[-+]?(\d[\d.,']*|[.,]\d+)([eEdD][-+]?\d+)?|[-+]?\d{1,3}([ \u202f]\d{3})+([.,]\d+)?")
_DATE = re.compile(
    r"([^\W\d]{2,9}\.?,? )?(\d{1,4}[-/.: ]\d{1,2}([-/.: ]|$)|\d{8}[T _]\d"
    r"|\d{1,4}\w{0,2}[-/. ]*(de )?[^\W\d]{3,10}[-/., ]*(de )?\d{2}"
    r"|[^\W\d]{3,10}[-/. ]+\d{1,2}\w{0,2}[-/., ]+\d{2}).{0,40}"
)


@dataclass(frozen=True)
class Layout:
    """`start` is the index of the first line of data, and `numeric` lists the columns that hold plain numbers."""

    separator: str
    headers: list[str]
    units: list[str | None]
    start: int
    header_line: int | None
    numeric: set[int] = field(default_factory=set)


@dataclass(frozen=True)
class Heading:
    """How a provider names its columns, where no row of headers does.

    `names` is given the text above the first line that matches `first_row`, and the number of cells in a row.
    `series` matches the line that opens each series, in a file that may hold several. Its groups name the series.
    """

    names: Callable[[str, int], list[str]]
    first_row: str = r'[\s"]*\d'
    series: str | None = None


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
    layouts: list[Layout] = []
    for separator in _SEPARATORS:
        shared = [line for line in tail if separator in line.strip(" ")]
        if (2 * len(shared) >= len(tail) or separator == " ") and (layout := _layout(lines, tail, separator)):
            # Rows that have a separator of their own are not headed by a title that is cut at its spaces.
            is_title = separator == " " and layouts and not is_credible(layout.headers)
            if layout.headers[0] != "column_1" and len(layout.headers) > 1 and not is_title:
                return layout
            layouts.append(layout)
    # One column, whose header and dates may hold spaces and whose numbers may hold commas.
    single = _layout(lines, tail, "\x1f")
    if single and single.header_line is not None and (single.numeric or not layouts):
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
    above: list[Row] = []
    first_row = None
    for index, line in enumerate(lines):
        commented = line.lstrip().startswith(COMMENT_MARKS)
        line = _LIST_OF_NAMES.sub("", line.lstrip("#%!/ ") if commented else line)
        cells = split_line(line, separator)
        if commented or _is_scaled_units(cells) or not _is_data(cells, pattern, names_variable(above[-2:])):
            if first_row is not None and index > first_row + 20:
                break
            if separator == " ":
                cells = spaced_header(line, cells, sample[-1])
            elif len(cells) > width:
                cells = whole_brackets(cells, separator)
            if could_be_header(cells, pattern) and not is_remark(line, cells, separator):
                above.append((index, cells, commented))
        elif above and (found := chosen_header(above, separator, pattern, width, index)):
            return Layout(separator, found[1], found[2], index, found[0], _numeric(pattern, len(found[1])))
        elif first_row is None:
            first_row = index
    if first_row is None:
        return None
    headers = numbered_headers(lines[:first_row], width) or [f"column_{n + 1}" for n in range(width)]
    return Layout(separator, headers, [None] * width, first_row, None, _numeric(pattern, width))


def _numeric(pattern: dict[int, str], width: int) -> set[int]:
    return {column for column, kind in pattern.items() if kind == "number" and column < width}


def _is_scaled_units(cells: list[str]) -> bool:
    """`0.1 m/s` looks like a reading, but not in a row of units that has no time."""
    return not any(map(str.isdigit, cells[0][:1] if cells else "")) and any(map(multiple, cells)) and is_units(cells)


def declared_layout(lines: list[str], heading: Heading) -> Layout:
    start = next((n for n, line in enumerate(lines) if re.match(heading.first_row, line)), None)
    if start is None:
        raise InputError("The file has a heading, but no rows of numbers under it.")
    rows = find_layout([line for line in lines[start:] if re.match(heading.first_row, line)])
    try:
        headers = heading.names("\n".join(lines[:start]), len(rows.headers))
    except IndexError as error:
        raise InputError(f"The heading above line {start + 1} is incomplete. Send the file as it was given.") from error
    numeric = {column for column in rows.numeric if column < len(headers)}
    return Layout(rows.separator, headers, [None] * len(headers), start, None, numeric)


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
