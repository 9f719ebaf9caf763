"""Arithmetic on long records, a block at a time. Fresh memory for whole-array temporaries costs more than the sums."""

from collections.abc import Callable
from functools import wraps
from typing import Any, TypeVar, cast

import numpy as np

_Function = TypeVar("_Function", bound=Callable[..., Any])

_BLOCK = 1 << 15


def blockwise(function: _Function) -> _Function:
    """For a function that works element by element on equally long arrays."""

    @wraps(function)
    def by_blocks(*arguments: Any) -> Any:
        size, result = len(arguments[0]), None
        for start in range(0, size if size > _BLOCK else 0, _BLOCK):
            block = function(*(each[start : start + _BLOCK] if np.ndim(each) else each for each in arguments))
            result = np.empty(size, block.dtype) if result is None else result
            result[start : start + _BLOCK] = block
        return function(*arguments) if result is None else result

    return cast(_Function, by_blocks)
