"""The stored form of readings. It is built to decode quickly, and to stay small for a single night's rows.

A segment is a format byte, the number of decimals, an index into `_TICKS`, and five packed arrays of integers:
the runs of time differences (values, lengths), the runs of marks (values, lengths), and the differences between
values scaled to whole numbers. Values that are no short decimals end the segment as little-endian doubles instead.

A packed array is two LEB128 numbers, each 4 times a count plus an index into `_WIDTHS`, then that many narrow
integers, then that many wide ones. The least narrow integer stands for the next wide one.
"""

from collections.abc import Callable, Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

from wavetail.arrays import Floats, Integers, Times
from wavetail.clock import TIME_TYPE
from wavetail.records.readings import Marks, last_of_each_time

_FORMAT = 2
_DOUBLES = 255
_BLOCK = 1 << 15
_TICKS = (3600 * 10**6, 600 * 10**6, 60 * 10**6, 10**6, 1000, 1)
_WIDTHS = tuple(np.dtype(f"<i{size}") for size in (1, 2, 4, 8))
_LEAST = tuple(int(np.iinfo(width).min) for width in _WIDTHS)
_EMPTY = (np.empty(0, np.int64), np.empty(0), np.empty(0, np.uint8))


def encode(time: Times, values: Floats, marks: Marks) -> bytes:
    steps, step_counts = _runs(_differences(time.view(np.int64), lambda ticks: ticks))
    tick = next(index for index, size in enumerate(_TICKS) if not (steps % size).any())
    arrays = [steps // _TICKS[tick], step_counts, *_runs(marks)]
    decimals = _decimals(values)
    if decimals == _DOUBLES:
        body = values.astype("<f8").tobytes()
    else:
        body = _pack(_differences(values, lambda block: np.rint(block * 10.0**decimals)))
    return b"".join([bytes([_FORMAT, decimals, tick]), *map(_pack, arrays), body])


def decode(segments: Sequence[bytes], since: np.datetime64 | None = None) -> tuple[Times, Floats, Marks]:
    """The readings of successive segments, in time order and from `since` on. A later segment revises an earlier."""
    start = None if since is None else int(since.astype(TIME_TYPE).astype(np.int64))
    pieces = [piece for segment in segments if (piece := _decode(segment, start))] or [_EMPTY]
    ticks, values, marks = (
        pieces[0] if len(pieces) == 1 else (np.concatenate(each) for each in zip(*pieces, strict=True))
    )
    time = ticks.view(TIME_TYPE)
    if (ticks[1:] > ticks[:-1]).all():
        return time, values, marks
    keep = last_of_each_time(time)
    return time[keep], values[keep], marks[keep]


def _decode(segment: bytes, start: int | None) -> tuple[Integers, Floats, Marks] | None:
    layout, decimals, tick = segment[:3]
    if layout != _FORMAT:
        raise ValueError(f"Unknown segment format {layout}.")
    steps, at = _unpack(segment, 3)
    step_counts, at = _unpack(segment, at)
    steps *= _TICKS[tick]
    if start is None:
        ticks = steps.repeat(step_counts).cumsum()
    elif (ends := (steps * step_counts).cumsum())[-1] < start:
        return None
    else:
        run = ends.searchsorted(start)
        count = 1 if not run else min(step_counts[run], (ends[run] - start) // steps[run] + 1)
        ticks = steps[run:].repeat(np.append(count, step_counts[run + 1 :])).cumsum()
        ticks += ends[-1] - ticks[-1]
    marks, at = _unpack(segment, at)
    mark_counts, at = _unpack(segment, at)
    if decimals == _DOUBLES:
        values = np.frombuffer(segment, "<f8", offset=at)[-ticks.size :].astype(np.float64)
    else:
        whole = _unpack(segment, at)[0]
        if skipped := whole.size - ticks.size:
            whole[skipped] += whole[:skipped].sum()
        values = whole[skipped:].cumsum() / 10.0**decimals
    return ticks, values, marks.astype(np.uint8).repeat(mark_counts)[-ticks.size :]


def _differences(numbers: NDArray[Any], as_whole: Callable[[NDArray[Any]], NDArray[Any]]) -> Integers:
    """The first number, then the steps to the others. Block by block, to spare memory."""
    differences = np.empty(numbers.size, np.int64)
    differences[:1] = as_whole(numbers[:1])
    for start in range(0, numbers.size - 1, _BLOCK):
        differences[start + 1 : start + _BLOCK + 1] = np.diff(as_whole(numbers[start : start + _BLOCK + 1]))
    return differences


def _runs(numbers: Integers | Marks) -> tuple[Integers, Integers]:
    starts = np.flatnonzero(np.append(True, numbers[1:] != numbers[:-1]))
    return numbers[starts].astype(np.int64), np.diff(starts, append=numbers.size)


def _decimals(values: Floats) -> int:
    """The fewest decimals that give every value back exactly."""
    largest = max(values.max(), -values.min())
    blocks = np.split(values, range(64, values.size, _BLOCK))
    for decimals in range(10):
        scale = 10.0**decimals
        if largest < 2**52 / scale and all((np.rint(each * scale) / scale == each).all() for each in blocks):
            return decimals
    return _DOUBLES


def _pack(numbers: Integers) -> bytes:
    largest = max(int(numbers.max()), -int(numbers.min()))
    wide = next(index for index, least in enumerate(_LEAST) if largest < -least)
    beyond = [np.flatnonzero((numbers <= least) | (numbers >= -least)) for least in _LEAST[:wide]] + [_EMPTY[0]]
    narrow = min(range(wide + 1), key=lambda n: (numbers.size << n) + (beyond[n].size << wide))
    small, rest = numbers.astype(_WIDTHS[narrow]), numbers[beyond[narrow]].astype(_WIDTHS[wide])
    small[beyond[narrow]] = _LEAST[narrow]
    return _leb128(4 * small.size + narrow) + _leb128(4 * rest.size + wide) + small.tobytes() + rest.tobytes()


def _unpack(data: bytes, at: int) -> tuple[Integers, int]:
    first, at = _from_leb128(data, at)
    second, at = _from_leb128(data, at)
    small = np.frombuffer(data, _WIDTHS[first & 3], first >> 2, at)
    numbers, at = small.astype(np.int64), at + small.nbytes
    if second >> 2:
        rest = np.frombuffer(data, _WIDTHS[second & 3], second >> 2, at)
        numbers[small == _LEAST[first & 3]] = rest
        at += rest.nbytes
    return numbers, at


def _leb128(number: int) -> bytes:
    return bytes([number]) if number < 128 else bytes([number & 127 | 128]) + _leb128(number >> 7)


def _from_leb128(data: bytes, at: int) -> tuple[int, int]:
    if data[at] < 128:
        return data[at], at + 1
    rest, end = _from_leb128(data, at + 1)
    return data[at] & 127 | rest << 7, end
