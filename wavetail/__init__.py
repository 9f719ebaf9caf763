"""Design values from wave, wind, current and sea-level records. It needs no server.

    hs = wavetail.read("buoy.nc")["hs"]
    fit = wavetail.design(hs, cyclones=True)
    fit.return_levels([10, 50, 100])
    fit.plot()

Each name is imported when it is first used, so that importing a part of the package stays quick.
"""

from importlib import import_module
from typing import Any

__version__ = "0.2.0"

# The module, under wavetail.methods, of each method's function.
_METHODS = {
    "acer": "acer",
    "climate": "climate",
    "companion": "seasonal.companion",
    "compare": "compare",
    "contour": "contour",
    "design": "design",
    "directional": "directional",
    "emc": "acer",
    "gev": "gev",
    "hermite": "hermite",
    "mixture": "mixture",
    "pot": "pot",
    "sea_level": "sea_level",
    "sea_state": "sea_state",
    "seasonal_gev": "seasonal.seasonal_gev",
    "structure": "structure",
    "study": "study.whole",
}
_OTHERS = {
    "Fit": "methods.fit",
    "InputError": "errors",
    "Record": "records.record",
    "Series": "records.record",
    "read": "notebook.reading",
}
__all__ = [*_METHODS, *_OTHERS]


def __getattr__(name: str) -> Any:
    if name in _METHODS:
        method = getattr(import_module(f"wavetail.methods.{_METHODS[name]}"), name)
        return globals().setdefault(name, import_module("wavetail.notebook.keywords").with_keywords(method))
    if name in _OTHERS:
        return getattr(import_module(f"wavetail.{_OTHERS[name]}"), name)
    raise AttributeError(f"module 'wavetail' has no attribute {name!r}")


def __dir__() -> list[str]:
    return sorted({*globals(), *__all__})
