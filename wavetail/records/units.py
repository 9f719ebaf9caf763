"""Units: their spellings, and conversion between them."""

import math
import re
from functools import lru_cache

import numpy as np

from wavetail.arrays import Floats

# unit: (dimension, size in the dimension's first unit, other spellings)
_UNITS = {
    "m": ("length", 1.0, "meter meters metre metres metro metros mtr"),
    "cm": ("length", 0.01, "centimeter centimeters centimetre centimetres"),
    "mm": ("length", 0.001, "millimeter millimeters millimetre millimetres"),
    "km": ("length", 1000.0, "kilometers kilometres"),
    "ft": ("length", 0.3048, "foot feet"),
    "in": ("length", 0.0254, "inch inches"),
    "mi": ("length", 1609.344, "mile miles"),
    "nmi": ("length", 1852.0, ""),
    "m/s": ("speed", 1.0, "ms-1 m/sec mps meters/second metres/second meterspersecond metrespersecond meterssecond-1"),
    "cm/s": ("speed", 0.01, "cms-1 cm/sec"),
    "mm/s": ("speed", 0.001, "mms-1"),
    "kn": ("speed", 1852 / 3600, "kt kts knot knots nudos"),
    "km/h": ("speed", 1 / 3.6, "kmh kmh-1 kph km/hr"),
    "mph": ("speed", 0.44704, "mi/h"),
    "ft/s": ("speed", 0.3048, "fts-1 ft/sec fps"),
    "s": ("time", 1.0, "sec secs second seconds seg segundos"),
    "ms": ("time", 0.001, "msec millisecond milliseconds"),
    "min": ("time", 60.0, "mins minute minutes"),
    "h": ("time", 3600.0, "hr hrs hour hours"),
    "d": ("time", 86400.0, "day days"),
    "deg": ("angle", 1.0, "° º °t °n degt degn degs degree degrees degreet degreetrue degreestrue grados 0=n,90=e"),
    "rad": ("angle", 180 / math.pi, "radian radians"),
    "hPa": ("pressure", 1.0, "mb mbar millibar millibars"),
    "Pa": ("pressure", 0.01, ""),
    "kPa": ("pressure", 10.0, ""),
    "degC": ("temperature", 1.0, "°c ºc degreec degreesc celsius degreecelsius degreescelsius"),
    "degF": ("temperature", 5 / 9, "°f ºf degreef degreesf fahrenheit"),
    "K": ("temperature", 1.0, "kelvin"),
    "N": ("force", 1.0, ""),
    "kN": ("force", 1e3, ""),
    "MN": ("force", 1e6, ""),
    "N-m": ("moment", 1.0, "n·m"),
    "kN-m": ("moment", 1e3, "knm kn·m"),
    "%": ("share", 1.0, "percent"),
}
_ZERO = {"degF": 32.0, "K": 273.15}
# Letter case alone tells these from others: kN is a force and kn a speed.
_CASED = {"K", "N", "kN", "MN"}
_SPELLINGS = {
    spelling.casefold(): unit
    for unit, (_, _, others) in _UNITS.items()
    for spelling in (unit, *others.split())
    if spelling not in _CASED
}


@lru_cache(maxsize=4096)
def known_unit(text: str) -> str | None:
    """The usual symbol for a unit however it is spelled, or None."""
    bare = text.strip().strip("()[]").strip()
    if bare in _CASED:
        return bare
    key = re.sub(r"[\s_^*.]", "", bare.casefold().replace("⁻¹", "-1"))
    return "deg" if key.startswith("degreesclockwise") else _SPELLINGS.get(key)


def tidy_unit(text: str | None) -> str | None:
    """The usual symbol if there is one, and otherwise the text. A dash or a blank is no unit."""
    bare = (text or "").strip()
    if bare[:1] in "([" and bare[-1:] in ")]":
        bare = bare[1:-1].strip()
    return known_unit(bare) or (bare[:60] if bare.strip("-") else None)


def dimension(unit: str | None) -> str | None:
    return _UNITS[unit][0] if unit in _UNITS else None


def factor(source: str | None, target: str) -> float | None:
    """How many of `target` one `source` is, or None if they measure different things."""
    if source is None or dimension(source) is None or dimension(source) != dimension(target):
        return None
    return _UNITS[source][1] / _UNITS[target][1]


def convert(values: Floats, source: str, target: str) -> Floats | None:
    if (scale := factor(source, target)) is None:
        return None
    with np.errstate(over="ignore"):
        # Rounding removes binary noise, so that 120 cm equals a stored 1.2 m.
        return np.round((values - _ZERO.get(source, 0)) * scale + _ZERO.get(target, 0), 9)
