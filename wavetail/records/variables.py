"""The variables that Wavetail recognises, and the headers they go by."""

import math
import re
import unicodedata
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import lru_cache

from wavetail.records.qualifiers import NOT_UNDERSTOOD, SCALED, Meaning, objection_to, qualified, words_of
from wavetail.records.units import dimension, factor, known_unit, stated_unit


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
        "sign wave height, hsign, wave significant height, significant height of wind and swell waves, "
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
        "sea surface wave period at variance spectral density maximum, periodo de pico, periodo pico, vtp, "
        "dominant period, periode de pic, piekperiode, tpsmoo, rtpeak, tp1",
    ),
    "tz": Quantity(
        "s",
        (0, 30),
        (0, 40),
        "apd, tm02, tm2, t02, vtm02, vtza, mp2, wpmh, wave tz, zero up crossing period, zero crossing period, "
        "zero crossing wave period, mean zero crossing period, "
        "zero upcrossing wave period, sea surface wave zero upcrossing period, periodo medio tm02, "
        "sea surface wave mean period from variance spectral density second frequency moment",
    ),
    "wave_direction": Quantity(
        "deg",
        (0, 360),
        (-180, 360),
        "mwd, vmdr, dirm, sswmd, mean wave direction, wave dir, sea surface wave from direction, "
        "wave mean direction, wave from direction, sea surface wave to direction, wave to direction, "
        "direcc media de proced, dmd, dirp, vped, wpdi, wave dp, peak direction, peak wave direction, "
        "sea surface wave from direction at variance spectral density maximum",
    ),
    "wind_speed": Quantity(
        "m/s",
        (0, 90),
        (0, 115),
        "wspd, wind spd, wind speed 10m, w10, ws10, si10, 10 metre wind speed, velocidad media del viento, "
        "velocidad del viento, velv, windsnelheid, windshd, windgeschwindigkeit, wind, ws",
    ),
    "wind_direction": Quantity(
        "deg",
        (0, 360),
        (-180, 360),
        "wdir, wd, wind dir, wind direction 10m, d10, wind from direction, wind to direction, "
        "direc de proced del viento, "
        "dirv, windrichting, windrtg",
    ),
    "current_speed": Quantity(
        "m/s",
        (0, 10),
        (0, 12),
        "hcsp, cspd, current spd, sea water speed, velocidad media de corriente, stroomsnelheid, stroomshd",
    ),
    "current_direction": Quantity(
        "deg",
        (0, 360),
        (-180, 360),
        "hcdt, cdir, current dir, sea water velocity to direction, direction of sea water velocity, "
        "sea water to direction, sea water velocity from direction, stroomrichting",
    ),
    "water_level": Quantity(
        "m",
        _ANY,
        _ANY,
        "sea level, slev, wathte, waterhoogte, waterstand, wasserstand, nivel del mar, observed sea level, "
        "sea surface height above sea level, water surface height above reference datum, sea surface height, nivel, "
        "watlev, water surface elevation, niveau de la mer, zos",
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


# These name no statistic, so the words beside them say which height is meant.
_ANY_HEIGHT = ("waveheight", "wellenhohe")
_BRACKETS = re.compile(r"\s*[(\[]([^()\[\]]*)[)\]]")
_MOST_WORDS = 24


@lru_cache(maxsize=4096)
def split_header(header: str) -> tuple[str, str | None]:
    """The label and the unit in headers such as `Hs (m)`, `Hs [m]`, `Hs, m`, `Hm0_m` and `Hs (ft) at the pier`.

    Whatever qualifies the unit or the name stays in one of the two.
    """
    brackets = [match for match in _BRACKETS.finditer(header) if match.start()]
    units = [each for spelt in (known_unit, stated_unit) for each in reversed(brackets) if spelt(each[1])]
    if units:
        match = units[0]
        rest = header[match.end() :].strip(" -,:_")
        rest = rest if not rest or _BRACKETS.fullmatch(rest) else f"({rest})"
        return f"{header[: match.start()]} {rest}".strip(), match[1].strip()
    for match in reversed(brackets):
        label, said = f"{header[: match.start()]}{header[match.end() :]}", match[1].strip()
        if (meant := interpret(label)) and (found := _unit_among(said, meant.name)):
            return f"{label} ({found[1]})" if found[1] else label, found[0]
    if brackets and brackets[-1].end() == len(header):
        label, said = header[: brackets[-1].start()], brackets[-1][1].strip()
        whole, bare = interpret(header), interpret(label)
        known = whole and whole.objection != NOT_UNDERSTOOD and (whole.height is not None or not whole.caveat)
        if not known or (bare and whole and whole.objection == SCALED and not bare.objection):
            return label, said
    for match in re.finditer(r"[_,/ ]+(?:in )?", header):
        label, rest = header[: match.start()], header[match.end() :]
        unit = stated_unit(rest) or known_unit(rest.replace("_", "/"))
        if unit and (meant := interpret(label)) and meant.objection != NOT_UNDERSTOOD:
            if unit == "ms" and dimension(QUANTITIES[meant.name].unit) == "speed":
                unit = "m/s"
            is_depth = unit == "m" and re.search(r"(?i)at \d+$", label)
            if factor(unit, QUANTITIES[meant.name].unit) and not is_depth:
                return label, unit
    return header, None


def _unit_among(text: str, name: str) -> tuple[str, str] | None:
    """The unit in `knots, 10-min mean`, and the other words. One that follows a number is a height or a duration."""
    words = re.findall(r"(?:\d,\d|[^\s,;])+", text)[:_MOST_WORDS]
    for start, end in _runs(len(words)):
        unit = " ".join(words[start:end])
        counted = start and re.fullmatch(r"[\d.,/]+", words[start - 1])
        if unit != "in" and not counted and factor(stated_unit(unit), QUANTITIES[name].unit):
            others = " ".join(word for word in words[:start] + words[end:] if word != "in")
            return None if objection_to(name, " ".join(words_of(others))) == SCALED else (unit, others)
    return None


def _runs(size: int) -> Iterator[tuple[int, int]]:
    """The bounds of every run of words, longest first."""
    return ((start, start + length) for length in range(size, 0, -1) for start in range(size - length + 1))


@lru_cache(maxsize=4096)
def interpret(label: str) -> Meaning | None:
    """The variable that a label speaks of, whether or not its other words let it be that variable."""
    label = re.sub(r"^([^:()]+): +(.+)", r"\2 (at \1)", label)  # As models name the items of each point.
    outside, inside = words_of(_BRACKETS.sub(" ", label)), words_of(" ".join(_BRACKETS.findall(label)))
    if len(outside) + len(inside) > _MOST_WORDS:
        return None
    found: list[tuple[bool, bool, bool, int, int, Meaning]] = []
    for words in dict.fromkeys(map(tuple, (words_of(label), inside + outside, outside + inside))):
        for start, end in _runs(len(words)):
            if (alias := key("".join(words[start:end]))) in _NAMES:
                name, rank = _NAMES[alias]
                others = [each for each in words[:start] + words[end:] if _NAMES.get(key(each), ("",))[0] != name]
                meaning = _qualified(name, alias, label, others, inside)
                strange = meaning.objection == NOT_UNDERSTOOD
                if not (strange and alias in ("wind", "nivel", "wd", "ws")):
                    ranked = replace(meaning, rank=rank + meaning.rank * len(_NAMES))
                    found.append(
                        (strange, bool(meaning.objection), bool(meaning.caveat), -len(alias), len(found), ranked)
                    )
    return min(found)[-1] if found else None


def _qualified(name: str, alias: str, label: str, others: list[str], inside: list[str]) -> Meaning:
    words = [each for each in others if each not in inside], [each for each in others if each in inside]
    meaning = qualified(name, label, *words)
    if alias not in _ANY_HEIGHT or re.search(r"(?i)sig|1/3|\bh(s|m0)\b", label):
        return meaning
    if meaning.maximum:
        return qualified("hmax", label, *words)
    is_mean = {"mean", "average", "avg"} & set(others)
    return replace(meaning, objection="is the mean wave height, not the significant one") if is_mean else meaning


def recognise(label: str) -> tuple[str, int] | None:
    """The variable that a label means, and the rank of its claim. `Hs (Hm0)` and `Hs_Buoy` mean hs."""
    meaning = interpret(label)
    return (meaning.name, meaning.rank) if meaning and not meaning.objection else None


def plausible_range(name: str, unit: str | None) -> tuple[float, float]:
    """The range of credible design values. In an unknown unit only the sign is known."""
    quantity = QUANTITIES.get(name)
    if quantity is None:
        return _ANY
    low, high = quantity.plausible
    scale = factor(unit, quantity.unit)
    return (low / scale, high / scale) if scale else (low, math.inf)
