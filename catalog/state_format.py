"""The stored form of the science's dataclasses: zlib of JSON, keyed by field name.

Field names are therefore a storage format. A new field needs a default, and none may be renamed.
"""

import base64
import json
import zlib
from datetime import timedelta
from typing import Any, TypeVar, get_origin

import numpy as np
from cattrs import Converter
from numpy.typing import NDArray

from wavetail.clock import MICROSECOND

_Value = TypeVar("_Value")


def _is_array(kind: Any) -> bool:
    return any(candidate is np.ndarray or candidate is NDArray for candidate in (kind, get_origin(kind)))


def _dump_array(array: NDArray[Any]) -> dict[str, Any]:
    return {"dtype": array.dtype.str, "shape": array.shape, "data": base64.b64encode(array.tobytes()).decode()}


def _load_array(stored: dict[str, Any], _: Any) -> NDArray[Any]:
    return np.frombuffer(bytearray(base64.b64decode(stored["data"])), stored["dtype"]).reshape(stored["shape"])


_converter = Converter()
_converter.register_unstructure_hook_func(_is_array, _dump_array)
_converter.register_structure_hook_func(_is_array, _load_array)
_converter.register_unstructure_hook(timedelta, lambda duration: duration // MICROSECOND)
_converter.register_structure_hook(timedelta, lambda ticks, _: ticks * MICROSECOND)
_converter.register_unstructure_hook(np.datetime64, str)
_converter.register_structure_hook(np.datetime64, lambda text, _: np.datetime64(text))


def dump(value: object) -> bytes:
    """Fields may be numbers, text, arrays, times, durations, dataclasses, and unions or containers of these."""
    return zlib.compress(json.dumps(_converter.unstructure(value), default=np.generic.item).encode(), 1)


def load(stored: bytes, kind: type[_Value]) -> _Value:
    return _converter.structure(json.loads(zlib.decompress(stored)), kind)
