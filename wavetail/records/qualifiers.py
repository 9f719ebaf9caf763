"""What the words around a variable's name do to it, as in `Hs (swell)` and `Wave direction (going to)`."""

import re
import unicodedata
from dataclasses import dataclass
from typing import Literal

FAMILIES = {
    **dict.fromkeys(("hs", "hmax", "tp", "tz", "wave_direction"), "wave"),
    **dict.fromkeys(("wind_speed", "wind_direction"), "wind"),
    **dict.fromkeys(("current_speed", "current_direction"), "current"),
    "water_level": "level",
}
PART = "is of a part of the sea, such as the swell"
SCALED = "has a scale that could multiply or divide (give it in units, as in wind_speed:0.1 m/s)"
NOT_UNDERSTOOD = "has words that are not understood"
_PART = re.compile(
    r"swell|\bwind|\bsea\b(?! (surface|state))|partition|infragrav|\b(ig|sw\d?|ww|hz|band|primary|secondary)\b"
    r"|houle|\bvent\b|dunung|deining|\b(fondo|viento)\b"
)
_COMBINED = re.compile(r"combined|total sea|(sea|waves?) (and |plus )?swell|swell (and|plus) (wind|sea)")
# reason: (the variables or families that it holds for, or none for all; its words)
_OBJECTIONS = {
    "is a statistic or a flag of the variable, not its value": (
        "",
        r"flag|\b(qc|sd|rms|log|ln|diff|bias|count|range|ratio|spread|median|p\d\d|lowest|minim\w+|min)\b|\bstd|devia"
        r"|error|uncertain|varian|percentile|quantile|anomal|normali|squared|change|threshold|difference",
    ),
    "is predicted, or only a part of what was measured": (
        "level current",
        r"resid|predict|astro|surge|harmonic|de ?tid|non ?tid|filter|low ?pass|forecast|set ?up|\b(tidal|due|only)\b",
    ),
    "is a gust": ("wind", r"gust|rafale|\b(racha|boe|boen|stoot|[1-5] ?s(ec(ond)?)?)\b"),
    "is one component of a vector": ("wind current", r"compon|(east|north)ward|zonal|meridional|\b[uvwxyz]\b(?! 10+$)"),
    "is on the Beaufort scale": ("wind", r"beaufort|\b(bft|force)\b"),
    "is measured downwards": ("level", r"\b(below|depth|down|air ?gap)\b"),
    "is not measured clockwise from true north": (
        "wave_direction wind_direction current_direction",
        r"cartes|\bmath|(counter|anti) ?clock|\b(ccw|mag|magnetic|degm|grid|relative|rel|(from|of) (east|south))\b",
    ),
    "is another of the wave heights": ("hs", r"\bh(1/10+|10|rms|mean|avg)\b"),
    "is another of the wave periods": ("tz tp", r"\b(tm01|tm 10|te|energy period|first frequency|inverse)\b"),
    SCALED: (
        "",
        r"\bx ?10+\b|\b10+ ?x\b|\b0\.0*1\b(?! ?m\b)|\b1/10+|\b1e ?\d|\b10+(ths?|s)\b"
        r"|tenth|hundred|\btens\b|scale|times",
    ),
}
_MAXIMUM = re.compile(r"\b(max|maxim\w+|highest|peak|extreme)\b")
_WHOLE = re.compile(r"total|combined|signif|measured|observed|verified|\bobs\b|1/3")
_HEIGHT = re.compile(r"\b(\d+(?:\.\d+)?) ?(?:m|met(?:re|er)s?)\b")
_DURATION = re.compile(r"\b\d+ ?(min|mins|minutes?|h|hr|hours?)\b")
_NORTH = re.compile(r"\b((relative|rel|respect) to|from|to|of) (true |the )?(north|n|tn)\b")
_GOING = re.compile(r"\b(to|towards?|going|heading|oceanographic|hacia|vers|nach|naar)\b|propag|travel")
_COMING = re.compile(r"\b(from|coming|meteorological|nautical|desde|aus|uit)\b|proced|provenance")
_HARMLESS = {
    "": "total combined measured observed obs verified mean avg average averaged hourly daily monthly annual yearly "
    "model modelled modeled hindcast buoy sensor gauge point station site value data at of the in and a true surface "
    "max maximum highest peak extreme storm",
    "wave": "wave waves spectral state sea significant sig dominant tm 1/3",
    "wind": "wind speed scalar sustained vector height above ground level sea agl asl",
    "current": "current sea water speed horizontal near depth bin",
    "level": "sea water level height tide above relative to wrt ref reference datum chart geoid ellipsoid still "
    "cd acd od odn aod msl lat mllw mlw mhw mhhw nap navd navd88 ngvd29 ahd nhn taw zh",
    "hs": "height",
    "hmax": "height individual",
    "tp": "period",
    "tz": "period",
    "direction": "direction dir from coming to toward towards going heading travelling traveling propagation blowing "
    "flowing meteorological oceanographic nautical convention clockwise cw north n t tn compass is are",
}


@dataclass(frozen=True)
class Meaning:
    """The variable that a header speaks of. Of several headers, the one of least `rank` is the variable.

    With an `objection`, which completes "the column ...", it is not that variable after all. `turned` marks a direction
    that is opposite to ours, and `maximum` the largest value in some interval. `caveat` holds words that change
    nothing in the reading, but that a user should see: a height other than 10 m, or words that are not known.
    """

    name: str
    rank: int = 0
    objection: str | None = None
    turned: bool = False
    maximum: bool = False
    height: float | None = None
    caveat: str = ""


def words_of(text: str) -> list[str]:
    """In lower case and without accents. `peakPeriod` is two words, and `1/3` and `0.1` are one each."""
    spaced = re.sub(r"(?<=[a-z])(?=[A-Z])", " ", re.sub(r"[*\u00d7]|(?<=\D)/(?= ?10)", " x", text))
    plain = re.sub("[\u0300-\u036f]", "", unicodedata.normalize("NFKD", spaced)).casefold()
    return re.findall(r"[^\W_]+(?:[./]\d+[a-z]*)?", plain)


def sense_of(text: str) -> Literal["from", "to", "both"] | None:
    """Whether these words describe a direction by where it comes from or by where it goes to."""
    said = _NORTH.sub("", " ".join(words_of(text)))
    going, coming = _GOING.search(said), _COMING.search(said)
    if going and coming:
        return "from" if going[0].startswith(("propag", "travel")) and coming[0] == "from" else "both"
    return "to" if going else "from" if coming else None


def is_turned(name: str, text: str) -> bool:
    """Waves and winds are named for where they come from, and currents for where they go."""
    return name.endswith("_direction") and sense_of(text) == ("from" if name == "current_direction" else "to")


def is_part(name: str, text: str) -> bool:
    said = " ".join(words_of(text))
    return FAMILIES[name] == "wave" and bool(_PART.search(said)) and not _COMBINED.search(said)


def objection_to(name: str, said: str) -> str | None:
    """Why a column with these further words is not the variable."""
    if is_part(name, said):
        return PART
    said = _DURATION.sub("", _NORTH.sub("", said))
    for reason, (subjects, pattern) in _OBJECTIONS.items():
        if (not subjects or {name, FAMILIES[name]} & set(subjects.split())) and re.search(pattern, said):
            return reason
    return None


def qualified(name: str, label: str, beside: list[str], bracketed: list[str]) -> Meaning:
    """What `label` means, given its words other than the name itself. The rank only counts the doubts."""
    said, is_direction = " ".join(beside + bracketed), name.endswith("_direction")
    groups = ("", FAMILIES[name], "direction" if is_direction else name)
    harmless = {word for group in groups for word in _HARMLESS.get(group, "").split()}
    harmless |= {"wind", "swell", "plus"} if _COMBINED.search(said) else set()
    loose, strange = (
        [
            word
            for word in _HEIGHT.sub("", _DURATION.sub("", _NORTH.sub("", " ".join(words)))).split()
            if word not in harmless and not word.isdecimal()
        ]
        for words in (beside, bracketed)
    )
    objection = objection_to(name, said)
    # Words in brackets are mostly a place. Beside a direction they could as well reverse it.
    if not objection and (loose or (is_direction and strange and not {"at", "buoy", "station"} & set(bracketed))):
        objection = NOT_UNDERSTOOD
    if is_direction and sense_of(label) == "both":
        objection = "is said both to come from and to go to its direction"
    height = float(found[1]) if (found := _HEIGHT.search(said)) else None
    height = None if height == 10 and FAMILIES[name] == "wind" else height
    maximum = name not in ("hmax", "tp", "wave_direction") and bool(_MAXIMUM.search(said))
    turned = is_turned(name, label)
    doubts = 0 if not said or _WHOLE.search(said) else 1
    doubts += turned + 2 * bool(strange) + 2 * (height is not None) + 8 * maximum
    caveat = " ".join(strange) or (f"{height:g} m" if height is not None else "")
    return Meaning(name, doubts, objection, turned, maximum, height, caveat)
