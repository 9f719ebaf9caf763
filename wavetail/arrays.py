"""Array types, and the one way in which kernels are compiled."""

from collections.abc import Callable
from contextlib import suppress
from typing import Any, TypeVar, cast

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]
Integers = NDArray[np.int64]
Mask = NDArray[np.bool_]
Times = NDArray[np.datetime64]

_Function = TypeVar("_Function", bound=Callable[..., Any])


def kernel(function: _Function) -> _Function:
    """Compile a loop with numba: cached on disk, serial, and free of the GIL so that heartbeats go on."""
    import numba  # Here, so that reading files does not pay for the import.

    compiled: Any = numba.njit(nogil=True, error_model="numpy")(function)
    if compiled is not function:  # NUMBA_DISABLE_JIT leaves it as it is.
        try:
            compiled.enable_caching()
        except RuntimeError:  # No folder can be written.
            from wavetail.kernel_cache import ReadOnlyCache

            with suppress(RuntimeError):
                compiled._cache = ReadOnlyCache(function)  # type: ignore[no-untyped-call]
    return cast(_Function, compiled)
