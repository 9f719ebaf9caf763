"""The stored form of readings: a format byte, then zlib of time differences and values, little-endian."""

import zlib

import numpy as np

from wavetail.arrays import Floats, Times
from wavetail.clock import TIME_TYPE

_FORMAT = b"\x01"


def encode(time: Times, values: Floats) -> bytes:
    differences = np.diff(time.view(np.int64), prepend=0)
    return _FORMAT + zlib.compress(differences.astype("<i8").tobytes() + values.astype("<f8").tobytes(), 1)


def decode(segment: bytes) -> tuple[Times, Floats]:
    if segment[:1] != _FORMAT:
        raise ValueError(f"Unknown segment format {segment[0]}.")
    differences, values = np.frombuffer(zlib.decompress(segment[1:]), "<i8").reshape(2, -1)
    return np.cumsum(differences).view(TIME_TYPE), values.view("<f8")
