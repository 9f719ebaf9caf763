"""numba's cache of compiled kernels, for a file system that cannot be written.

numba refuses to cache where it cannot write, and would then compile at every start. This reads what
`wavetail compile` stored while the disk could still be written, and keeps anything else in memory.
"""

import os
from typing import Any

from numba.core import caching


class _ReadOnly:
    def ensure_cache_path(self: Any) -> None:
        if not os.access(self.get_cache_path(), os.R_OK | os.X_OK):
            raise FileNotFoundError(self.get_cache_path())


class _Stored(caching.CompileResultCacheImpl):
    _locator_classes: Any = [
        type(locator.__name__, (_ReadOnly, locator), {})
        for locator in (caching.UserProvidedCacheLocator, caching.InTreeCacheLocator, caching.UserWideCacheLocator)
    ]


class ReadOnlyCache(caching.FunctionCache):
    """Raises RuntimeError if no folder of kernels exists."""

    _impl_class = _Stored

    def save_overload(self, sig: Any, data: Any) -> None:
        pass
