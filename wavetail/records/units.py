"""Units: their spellings, and conversion between them."""

import math
import re
from functools import lru_cache

import numpy as np

from wavetail.arrays import Floats

# unit: (dimension, size in the dimension's first unit, other spellings)
_UNITS = {
    "m": ("length", 1.0, "meter meters metre metres metro metros mtr mcd mod maod modn mahd mnap"),
    "cm": ("length", 0.01, "centimeter centimeters centimetre centimetres"),
    "dm": ("length", 0.1, "decimeter decimeters decimetre decimetres"),
    "mm": ("length", 0.001, "millimeter millimeters millimetre millimetres"),
    "km": ("length", 1000.0, "kilometers kilometres"),
    "ft": ("length", 0.3048, "foot feet"),
    "in": ("length", 0.0254, "inch inches"),
    "mi": ("length", 1609.344, "mile miles"),
    "nmi": ("length", 1852.0, ""),
    "m/s": ("speed", 1.0, "ms-1 m/sec mps meters/second metres/second meterspersecond metrespersecond meterssecond-1"),
    "cm/s": ("speed", 0.01, "cms-1 cm/sec"),
    "dm/s": ("speed", 0.1, "dms-1"),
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
    "deg": (
        "angle",
        1.0,
        "° º °t °n degt degn degs degr dn degree degrees degreet degreetrue degreestrue grados graden 0=n,90=e",
    ),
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

_PREAMBLE = re.compile(r"(?i)^(in )?(units of )?([x*\u00d7] ?(?=0))?")
_RAISED = str.maketrans("⁻¹²³", "-123")
_SIZES = {
    **{
        10.0**-power: rf"0?[.,]{'0' * (power - 1)}1|1/{10**power}(?:ths?)?|{10**power}ths?|1e-0?{power}"
        rf"|10(?:\^|\*\*)?-{power}|{words}"
        for power, words in enumerate(("tenths?|zehntel|dixi.mes?|d.cimas?|tienden?", "hundredths?", "thousandths?"), 1)
    },
    10.0: r"tens|10(?:'?s)?",
}


@lru_cache(maxsize=4096)
def known_unit(text: str) -> str | None:
    """The usual symbol for a unit however it is spelled, or None."""
    bare = text.strip().strip("()[]").strip()
    if bare in _CASED:
        return bare
    key = re.sub(r"[\s_^*.]", "", bare.casefold().replace("⁻¹", "-1"))
    return "deg" if re.fullmatch(r"degreesclockwise(from(true)?north)?", key) else _SPELLINGS.get(key)


@lru_cache(maxsize=4096)
def multiple(text: str) -> tuple[float, str] | None:
    """The size and the symbol of a unit such as `0.1 m/s`, `tenths of a knot` or `10s deg`.

    `m/s x 10` and `deg/10` are left out, since either may describe the unit or what was done to the values.
    """
    said = _PREAMBLE.sub("", text.strip(" ()[]").replace("_", " ").translate(_RAISED))
    for size, pattern in _SIZES.items():
        match = re.match(rf"(?i)(?:{pattern})(?![\d.])[ *x\u00d7]*(?:(?:of|de|van)(?: an?)? )?", said)
        # 10 m is a height, and 10 s or 10 min the length of an average.
        if match and (unit := known_unit(said[match.end() :])) and (size < 1 or unit in ("deg", "cm", "mm")):
            return size, unit
    return None


def stated_unit(text: str) -> str | None:
    """The usual symbol for a unit, or for a multiple of one as in `0.1 m/s`."""
    if unit := known_unit(text):
        return unit
    return f"{scaled[0]:g} {scaled[1]}" if (scaled := multiple(text)) else None


def tidy_unit(text: str | None) -> str | None:
    """The usual symbol if there is one, and otherwise the text. A dash or a blank is no unit."""
    bare = (text or "").strip()
    if bare[:1] in "([" and bare[-1:] in ")]":
        bare = bare[1:-1].strip()
    return stated_unit(bare) or (bare[:60] if bare.strip("-") else None)


def dimension(unit: str | None) -> str | None:
    return _UNITS[whole][0] if (whole := _in_parts(unit)[1]) in _UNITS else None


def _in_parts(unit: str | None) -> tuple[float, str]:
    return (unit and unit not in _UNITS and multiple(unit)) or (1.0, unit or "")


def factor(source: str | None, target: str) -> float | None:
    """How many of `target` one `source` is, or None if they measure different things."""
    if source is None or dimension(source) is None or dimension(source) != dimension(target):
        return None
    (one, given), (other, wanted) = _in_parts(source), _in_parts(target)
    return one * _UNITS[given][1] / (other * _UNITS[wanted][1])


def convert(values: Floats, source: str, target: str) -> Floats | None:
    if (scale := factor(source, target)) is None:
        return None
    with np.errstate(over="ignore"):
        # Rounding removes binary noise, so that 120 cm equals a stored 1.2 m.
        return np.round((values - _ZERO.get(source, 0)) * scale + _ZERO.get(target, 0), 9)
