"""The variables that Wavetail recognises, and the headers they go by."""

import math
import re
from dataclasses import dataclass


@dataclass(frozen=True)
class Quantity:
    """`plausible` bounds a credible design value, in `unit`."""

    unit: str
    plausible: tuple[float, float]
    aliases: tuple[str, ...]


QUANTITIES = {
    "hs": Quantity("m", (0, 22), ("wvht", "hm0", "swh", "hsig", "significant wave height", "wave height")),
    "hmax": Quantity("m", (0, 42), ("maximum wave height",)),
    "tp": Quantity("s", (0, 35), ("dpd", "peak period", "peak wave period")),
    "tz": Quantity("s", (0, 30), ("apd", "tm02", "zero up crossing period")),
    "wave_direction": Quantity("deg", (0, 360), ("mwd",)),
    "wind_speed": Quantity("m/s", (0, 90), ("wspd",)),
    "wind_direction": Quantity("deg", (0, 360), ("wd", "wdir")),
    "current_speed": Quantity("m/s", (0, 10), ()),
    "water_level": Quantity("m", (-math.inf, math.inf), ("sea level",)),
}


def _key(header: str) -> str:
    return re.sub(r"[\W_]+", "", header.casefold())


_NAMES = {_key(alias): name for name, each in QUANTITIES.items() for alias in (name, *each.aliases)}


def recognise(header: str) -> str | None:
    return _NAMES.get(_key(header))


def plausible_range(name: str, unit: str | None) -> tuple[float, float]:
    """The range of credible design values. In an unknown unit only the sign is known."""
    quantity = QUANTITIES.get(name)
    if quantity is None:
        return -math.inf, math.inf
    return quantity.plausible if unit == quantity.unit else (quantity.plausible[0], math.inf)
