"""A series as a Parquet file that is sent while it is made.

polars writes Parquet only to a sink that it drives itself, on the threads that other requests share. A
download must go at its client's pace, so this writes the format's plainest form: two required columns,
unencoded, with the metadata in Thrift's compact protocol. Field numbers are those of parquet.thrift.
"""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from wavetail.arrays import Floats, Times

_MAGIC = b"PAR1"
_INT64, _DOUBLE = 2, 5
_REQUIRED = _PLAIN = _UNCOMPRESSED = _DATA_PAGE = 0
_RLE, _TIMESTAMP_MICROS = 3, 10
_COLUMNS = (("time", _INT64), ("value", _DOUBLE))


@dataclass(frozen=True)
class _Thrift:
    """An encoded value, and the code of its type."""

    code: int
    body: bytes = b""


def stream_parquet(chunks: Iterable[tuple[Times, Floats]]) -> Iterator[bytes]:
    """Columns `time`, in UTC, and `value`. Each chunk is a row group."""
    yield _MAGIC
    offset, rows, groups = len(_MAGIC), 0, []
    for time, values in chunks:
        start, columns = offset, []
        for (name, kind), data in zip(_COLUMNS, (time.view("i8").astype("<i8"), values.astype("<f8")), strict=True):
            page = _page_header(data.size, data.nbytes) + data.tobytes()
            columns.append(_column(name, kind, data.size, offset, len(page)))
            offset += len(page)
            yield page
        groups.append(_struct({1: _list(columns), 2: _i64(offset - start), 3: _i64(values.size)}))
        rows += values.size
    footer = _struct({1: _i32(1), 2: _schema(), 3: _i64(rows), 4: _list(groups), 6: _text("wavetail")}).body
    yield footer + len(footer).to_bytes(4, "little") + _MAGIC


def _page_header(count: int, size: int) -> bytes:
    layout = _struct({1: _i32(count), 2: _i32(_PLAIN), 3: _i32(_RLE), 4: _i32(_RLE)})
    return _struct({1: _i32(_DATA_PAGE), 2: _i32(size), 3: _i32(size), 5: layout}).body


def _column(name: str, kind: int, count: int, offset: int, size: int) -> _Thrift:
    described = {1: _i32(kind), 2: _list([_i32(_PLAIN)]), 3: _list([_text(name)]), 4: _i32(_UNCOMPRESSED)}
    placed = {5: _i64(count), 6: _i64(size), 7: _i64(size), 9: _i64(offset)}
    return _struct({2: _i64(offset), 3: _struct(described | placed)})


def _schema() -> _Thrift:
    time, value = ({1: _i32(kind), 3: _i32(_REQUIRED), 4: _text(name)} for name, kind in _COLUMNS)
    true, microseconds = _Thrift(1), _struct({2: _struct({})})
    in_utc = {6: _i32(_TIMESTAMP_MICROS), 10: _struct({8: _struct({1: true, 2: microseconds})})}
    return _list([_struct({4: _text("schema"), 5: _i32(len(_COLUMNS))}), _struct(time | in_utc), _struct(value)])


def _varint(number: int) -> bytes:
    return bytes([number]) if number < 128 else bytes([number & 127 | 128]) + _varint(number >> 7)


def _i32(number: int) -> _Thrift:
    return _Thrift(5, _varint(2 * number))


def _i64(number: int) -> _Thrift:
    return _Thrift(6, _varint(2 * number))


def _text(text: str) -> _Thrift:
    return _Thrift(8, _varint(len(text.encode())) + text.encode())


def _list(items: list[_Thrift]) -> _Thrift:
    head = bytes([min(len(items), 15) << 4 | items[0].code]) + (_varint(len(items)) if len(items) >= 15 else b"")
    return _Thrift(9, head + b"".join(item.body for item in items))


def _struct(fields: dict[int, _Thrift]) -> _Thrift:
    """Field numbers rise, by at most 15 at a time."""
    body, last = b"", 0
    for number, field in fields.items():
        body += bytes([(number - last) << 4 | field.code]) + field.body
        last = number
    return _Thrift(12, body + b"\0")
