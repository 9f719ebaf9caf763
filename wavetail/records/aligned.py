"""Tables printed in columns of fixed width, as NDBC's and most Fortran programs' are.

When every decimal point stands under the one above, a cell is a weighted sum of its digits, and all
rows can be summed at once. That is far quicker than parsing, and a blank cell keeps its place.
"""

from typing import Any

import numpy as np
from numpy.typing import NDArray

from wavetail.arrays import Floats

_SPACE, _MINUS, _POINT, _ZERO = b" -.0"
_ROWS, _WORK_ARRAYS = 10_000, 6
_EXACT_DIGITS = 15
_LONGEST_LINE = 1 << 14


def read_aligned(body: bytes | memoryview, columns: int) -> list[Floats] | None:
    """Each column's values, NaN where blank. None unless the text is that many aligned columns of plain decimals."""
    length = bytes(body[:_LONGEST_LINE]).find(b"\n") + 1
    if length < 2 or len(body) % length:
        return None
    lines = np.frombuffer(body, np.uint8).reshape(-1, length)
    if (lines[:, -1] != ord("\n")).any():
        return None
    values = np.empty((columns, len(lines)))
    # One block serves every piece, since fresh memory costs several times as much as the sums.
    work = np.empty((_WORK_ARRAYS, length - 1, min(len(lines), _ROWS)), np.uint8)
    for start in range(0, len(lines), _ROWS):
        # The last piece reaches back, so that it too has enough rows to show where the columns are.
        rows = slice(max(min(start, len(lines) - _ROWS), 0), start + _ROWS)
        work[0] = lines[rows, :-1].T
        if not _read_piece(work, values[:, rows]):
            return None
    return list(values)


def with_blanks_marked(body: bytes, columns: int) -> bytes | None:
    """The text with `?` in each blank cell, if its rows are padded into that many columns of any kind."""
    lines = body.split(b"\n")
    rows = [n for n, line in enumerate(lines) if line.lstrip()[:1].isdigit()]
    longest = max((lines[n] for n in rows), key=len, default=b"")
    if b"  " not in longest.strip() or b"\t" in body or len(longest) * len(rows) > 8 * len(body):
        return None
    text = np.array([lines[n] for n in rows]).view(np.uint8).reshape(len(rows), -1)
    np.maximum(text, _SPACE, out=text)
    edges = np.flatnonzero(np.diff(text.max(axis=0) > _SPACE, prepend=False, append=False))
    if edges.size != 2 * columns:
        return None
    for start, end in edges.reshape(-1, 2):
        text[text[:, start:end].max(axis=1) == _SPACE, end - 1] = ord("?")
    for n, line in zip(rows, text.view(f"S{len(longest)}").ravel().tolist(), strict=True):
        lines[n] = line
    return b"\n".join(lines)


def _read_piece(work: NDArray[np.uint8], out: Floats) -> bool:
    """The first of the `work` arrays is the text, with a row for each position in the line."""
    (text, digits), (is_digit, space, minus, known) = work[:2], work[2:].view(bool)
    highest = text.max(axis=1)
    edges = np.flatnonzero(np.diff(highest != _SPACE, prepend=False, append=False))
    starts, ends = edges[::2], edges[1::2]
    if starts.size != len(out) or (ends - starts).max() > _EXACT_DIGITS:
        return False
    np.less(np.subtract(text, np.uint8(_ZERO), out=digits), 10, out=is_digit)
    np.equal(text, _SPACE, out=space)
    np.equal(text, _MINUS, out=minus)
    filled, points = ~space[ends - 1], highest == _POINT
    owner = np.searchsorted(ends, np.flatnonzero(points), "right")
    np.logical_or(is_digit, space, out=known)
    known |= minus
    known[points] = (text[points] == _POINT) | ~filled[owner]
    if not known.all():
        return False
    # Spaces may only lead a cell, and a minus sign must come first and be followed by something.
    leading = np.logical_or(space[1:], minus[1:], out=known[1:])
    broken = np.greater(leading, space[:-1], out=leading).any(axis=1)
    broken[ends[ends < len(text)] - 1] = False
    if broken.any() or minus[ends - 1].any() or (owner[1:] == owner[:-1]).any():
        return False
    if (filled & ~is_digit[ends - 1] & ~is_digit[np.maximum(ends - 2, starts)]).any():
        return False
    digits *= is_digit.view(np.uint8)
    decimals = dict(zip(owner.tolist(), (ends[owner] - np.flatnonzero(points) - 1).tolist(), strict=True))
    for column, (start, end) in enumerate(zip(starts.tolist(), ends.tolist(), strict=True)):
        places = [digits[position] for position in range(start, end) if not points[position]]
        np.divide(_whole_number(places), 10.0 ** decimals.get(column, 0), out=out[column])
    signed = np.flatnonzero(minus.any(axis=1))
    for position, column in zip(signed.tolist(), np.searchsorted(ends, signed, "right").tolist(), strict=True):
        np.negative(out[column], out=out[column], where=minus[position])
    if not filled.all():
        out[~filled] = np.nan
    return True


def _whole_number(places: list[NDArray[np.uint8]]) -> NDArray[Any]:
    """From its digits, two at a time: a pair still fits in a byte."""
    odd = len(places) % 2
    pairs = places[:odd] + [
        tens * np.uint8(10) + ones for tens, ones in zip(places[odd::2], places[odd + 1 :: 2], strict=True)
    ]
    whole: NDArray[Any] = pairs[0].astype(np.int32 if len(places) < 10 else np.int64)
    for pair in pairs[1:]:
        whole *= 100
        whole += pair
    return whole
