"""The variables that Wavetail recognises, and the headers they go by."""

import math
import re
import unicodedata
from dataclasses import dataclass
from functools import lru_cache

from wavetail.records.units import dimension, factor, known_unit


@dataclass(frozen=True)
class Quantity:
    """`plausible` bounds a credible design value and `possible` a reading, in `unit`.

    Where a file holds several of the `aliases`, the earliest in the list takes the name.
    """

    unit: str
    plausible: tuple[float, float]
    possible: tuple[float, float]
    aliases: str


_ANY = (-math.inf, math.inf)
QUANTITIES = {
    "hs": Quantity(
        "m",
        (0, 22),
        (0, 25),
        "wvht, hm0, hmo, vhm0, vcar, swh, hsig, wssh, wave hs, significant wave height, sig wave height, "
        "sea surface wave significant height, significant height of combined wind waves and swell, "
        "altura signif del oleaje, altura significante, altura significativa, significante golfhoogte, "
        "hauteur significative, signifikante wellenhohe, vavh, whth, vwh, h13, h1 3, wave height, wellenhohe",
    ),
    "hmax": Quantity(
        "m",
        (0, 42),
        (0, 45),
        "vzmx, vcmx, wmxh, maximum wave height, max wave height, sea surface wave maximum height, "
        "altura maxima del oleaje",
    ),
    "tp": Quantity(
        "s",
        (0, 35),
        (0, 40),
        "dpd, vtpk, pp1d, wppe, wave tp, tpeak, peak period, peak wave period, wave peak period, dominant wave period, "
        "sea surface wave period at variance spectral density maximum, periodo de pico, periodo pico, vtp",
    ),
    "tz": Quantity(
        "s",
        (0, 30),
        (0, 40),
        "apd, tm02, tm2, t02, vtm02, vtza, mp2, wpmh, wave tz, zero up crossing period, zero crossing period, "
        "zero upcrossing wave period, sea surface wave zero upcrossing period, periodo medio tm02, "
        "sea surface wave mean period from variance spectral density second frequency moment",
    ),
    "wave_direction": Quantity(
        "deg",
        (0, 360),
        (-180, 360),
        "mwd, vmdr, dirm, sswmd, mean wave direction, wave dir, sea surface wave from direction, "
        "direcc media de proced, dmd, dirp, vped, wpdi, wave dp, peak direction, peak wave direction, "
        "sea surface wave from direction at variance spectral density maximum",
    ),
    "wind_speed": Quantity(
        "m/s",
        (0, 90),
        (0, 115),
        "wspd, wind speed 10m, w10, ws10, si10, 10 metre wind speed, velocidad media del viento, "
        "velocidad del viento, velv, windsnelheid, windshd, windgeschwindigkeit, wind",
    ),
    "wind_direction": Quantity(
        "deg",
        (0, 360),
        (-180, 360),
        "wdir, wd, wind dir, wind direction 10m, d10, wind from direction, direc de proced del viento, "
        "dirv, windrichting, windrtg",
    ),
    "current_speed": Quantity(
        "m/s", (0, 10), (0, 12), "hcsp, cspd, sea water speed, velocidad media de corriente, stroomsnelheid, stroomshd"
    ),
    "water_level": Quantity(
        "m",
        _ANY,
        _ANY,
        "sea level, slev, wathte, waterhoogte, waterstand, wasserstand, nivel del mar, observed sea level, "
        "sea surface height above sea level, water surface height above reference datum, sea surface height, nivel",
    ),
}


@lru_cache(maxsize=4096)
def key(header: str) -> str:
    """A header without case, accents, spaces or punctuation."""
    return re.sub(r"[\W_]+", "", unicodedata.normalize("NFKD", header).casefold())


_NAMES = {
    key(alias): (name, rank)
    for name, quantity in QUANTITIES.items()
    for rank, alias in enumerate((name, *quantity.aliases.split(",")))
}


# Words after a variable's name. They show that a column is the whole of it, or a part, or one of several.
_WHOLE = re.compile(r"total|combined|signif|measured|observed|verified|\bobs\b|1/3", re.IGNORECASE)
_PART = re.compile(r"swell|wind ?(sea|wave)|^\W*sea\W*$", re.IGNORECASE)
_OTHER = re.compile(r"flag|qc|resid|predict|astro|surge|gust|\bstd|deviation|error", re.IGNORECASE)
_VARIANT = re.compile(r"\b(max|maximum|mean|avg|average|model|buoy|sensor)\b|^(at )?\d+ ?m$", re.IGNORECASE)
_BRACKETS = re.compile(r"\s*[(\[]([^()\[\]]*)[)\]]")


@lru_cache(maxsize=4096)
def split_header(header: str) -> tuple[str, str | None]:
    """The label and the unit in headers such as `Hs (m)`, `Hs [m]`, `Hs, m`, `Hm0_m` and `Hs (ft) at the pier`."""
    brackets = [match for match in _BRACKETS.finditer(header) if match.start()]
    if match := next((each for each in reversed(brackets) if known_unit(each[1])), None):
        rest = header[match.end() :].strip(" -,:_")
        rest = rest if not rest or _BRACKETS.fullmatch(rest) else f"({rest})"
        return f"{header[: match.start()]} {rest}".strip(), match[1].strip()
    if brackets and brackets[-1].end() == len(header):
        label, said = header[: brackets[-1].start()], brackets[-1][1].strip()
        if unit := _unit_among(said, label):
            return f"{label} ({said.replace(unit, '', 1).strip(' ,;')})", unit
        qualifies = recognise(label) and any(words.search(said) for words in (_WHOLE, _PART, _OTHER, _VARIANT))
        if not qualifies and key(said) not in _NAMES:
            return label, said
    for match in re.finditer(r"[_,/ ]+(?:in )?", header):
        label, rest = header[: match.start()], header[match.end() :]
        if found := recognise(label):
            unit = known_unit(rest) or known_unit(rest.replace("_", "/"))
            if unit == "ms" and dimension(QUANTITIES[found[0]].unit) == "speed":
                unit = "m/s"
            if factor(unit, QUANTITIES[found[0]].unit):
                return label, unit
    return header, None


def _unit_among(words: str, label: str) -> str | None:
    """The unit in `knots, 10-min mean`. One that follows a number is a height or a multiple."""
    found = recognise(label)
    spoken = re.split(r"[,;\s]+", re.sub(r"\bin |[\d.]+[- ]?[^,;\s]+", " ", words))
    units = [word for word in spoken if found and factor(known_unit(word), QUANTITIES[found[0]].unit)]
    return units[0] if len(units) == 1 else None


@lru_cache(maxsize=4096)
def recognise(label: str) -> tuple[str, int] | None:
    """The variable that a label means, and the rank of its claim. `Hs (Hm0)` and `Hs_Buoy` mean hs."""
    plain = re.sub(r"\s*[(\[].*|[_ ](buoy|obs|observed|measured|total)$", "", label, flags=re.IGNORECASE)
    said = label[len(plain) :]
    if _OTHER.search(said) or (_PART.search(said) and not re.search(r"(?i)total|combined", said)):
        return None
    if found := _NAMES.get(key(label)) or _NAMES.get(key(said + plain)):
        return found
    if key(plain) == "waveheight" and re.search(r"(?i)mean|average|avg|rms", said) and not _WHOLE.search(said):
        return None
    if found := _NAMES.get(key(plain)):
        doubt = 2 if re.search(r"(?i)\bm(ax|in)", said) else 0 if _WHOLE.search(said) or key(said) in _NAMES else 1
        return found[0], found[1] + doubt * len(_NAMES)
    return None


def plausible_range(name: str, unit: str | None) -> tuple[float, float]:
    """The range of credible design values. In an unknown unit only the sign is known."""
    quantity = QUANTITIES.get(name)
    if quantity is None:
        return _ANY
    low, high = quantity.plausible
    scale = factor(unit, quantity.unit)
    return (low / scale, high / scale) if scale else (low, math.inf)
