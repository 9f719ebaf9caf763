"""Which variable each column claims to be: by its standard name, its header, and the columns beside it."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import lru_cache

import numpy as np

from wavetail.arrays import Floats, Mask, Times
from wavetail.records.qualifiers import (
    FAMILIES,
    NOT_UNDERSTOOD,
    PART,
    Meaning,
    is_part,
    is_turned,
    objection_to,
    sense_of,
    words_of,
)
from wavetail.records.units import dimension, tidy_unit
from wavetail.records.variables import QUANTITIES, interpret, key, split_header

_STANDARD_NAME = re.compile(r"[a-z][a-z0-9]*(_[a-z0-9]+)+( \w+)?")
_STANDARD, _DESCRIBED = -(10**9), 10**5
_SUBJECTS = {"m": "height|level|elevation", "s": "period", "deg": "dir", "m/s": "speed|velocity"}
_BARE_DIRECTION = re.compile(
    r"(?i)(?:(?:mean|avg|average|m|w)[ _]?)?(?:direction|dirn?|richtung)(?![a-z])|(?:wd|dp)(?![a-z])"
)
# In the files that use these names, WDIR is always the wind's.
_WEATHER = {"wvht", "dpd", "apd", "gst", "gspd", "pres", "bar", "atmp", "vhm0", "vavh", "vcar", "vtpk"}
_NEARLY_A_DAY = np.timedelta64(23, "h")


@dataclass(frozen=True)
class Column:
    """One column, with NaN where a value is missing. `description` is a standard name, or the like."""

    header: str
    label: str
    time: Times
    values: Floats
    unit: str | None = None
    flagged: Mask | None = None
    description: str = ""
    dated: bool = True
    coded: bool = True
    """Whether codes such as -99.9 may still stand for missing values."""
    remark: str = ""
    """What else the file says of it, which may show that it is a swell or which way it points."""
    objection: str | None = None
    """Why its provider holds that it cannot be recognised."""


@dataclass(frozen=True)
class Claim:
    """`inferred` marks a meaning that rests on the other columns."""

    meaning: Meaning | None
    unit: str | None
    inferred: bool = False


def claims_of(columns: Sequence[Column]) -> list[Claim]:
    keys = {key(column.label) for column in columns}
    meanings = [_beside(column, _own(column.label, column.description), keys) for column in columns]
    inferred = _directions(columns, meanings, keys)
    claims = [_in_its_unit(column, inferred.get(index, meanings[index])) for index, column in enumerate(columns)]
    return [replace(claim, inferred=True) if index in inferred else claim for index, claim in enumerate(claims)]


def claim_as(column: Column, name: str) -> Claim:
    """For a column that a user has named. Its unit and the way that it points are still the file's."""
    turned = is_turned(name, f"{column.label} {column.unit or ''} {column.description}")
    claim = _in_its_unit(column, Meaning(name, turned=turned))
    return Claim(Meaning(name, turned=bool(claim.meaning and claim.meaning.turned)), claim.unit)


@lru_cache(maxsize=4096)
def _own(label: str, text: str) -> Meaning | None:
    """A standard name overrules the header. A description in plain words counts where the header says nothing."""
    short = interpret(label)
    short = None if short and text and short.objection == NOT_UNDERSTOOD else short
    long = interpret(text) if text else None
    is_standard = bool(_STANDARD_NAME.fullmatch(text)) and key(text) != key(label)
    if long and not long.objection and (is_standard or not short):
        if short and short.name == long.name:  # The header may still show it to be a maximum or a part.
            turned = long.turned if sense_of(text) else short.turned
            return replace(short, rank=_STANDARD + 1000 * long.rank + short.rank, turned=turned)
        rank = _STANDARD + 1000 * long.rank + 999 if is_standard else _DESCRIBED + long.rank
        return replace(long, rank=rank, objection=short.objection if short else None)
    if short is None:
        return long if long and long.objection != NOT_UNDERSTOOD else None
    if is_standard and not short.objection:
        objection = objection_to(short.name, " ".join(words_of(text)).replace("variance spectral", ""))
        if not objection and not re.search(_SUBJECTS[QUANTITIES[short.name].unit], text):
            objection = "has the standard name of something else"
        return replace(short, objection=objection, turned=short.turned or is_turned(short.name, text))
    if text and not (long and not long.objection) and is_part(short.name, text):
        return replace(short, objection=PART)
    return replace(short, turned=short.turned or is_turned(short.name, text))


def _beside(column: Column, meaning: Meaning | None, keys: set[str]) -> Meaning | None:
    """Short names that mean one thing or another, by the file's other columns and by their values."""
    own = key(column.label)
    if meaning and meaning.rank < 0:
        return meaning
    # To an engineer U10 is the wind speed, and to a model u10 is its eastward part.
    may_be_speed = (
        own == "u10" and "v10" not in keys and (column.label[0] == "U" or any("dir" in each for each in keys))
    )
    if (
        may_be_speed
        and "component" not in column.description
        and not ((column.values < 0) & (column.values > -99)).any()
    ):
        return Meaning("wind_speed", _DESCRIBED)
    if meaning is None:
        return None
    is_swell = own == "swh" and (column.label == "SwH" or keys & {"wwh", "swp", "swd"})
    if is_swell or (own == "tp1" and keys & {"hs1", "hm01", "hsig1"}):
        return replace(meaning, objection=PART)
    if own == "tp" and not column.unit and (column.values < 0.5).any() and not (column.values >= 0.5).any():
        return replace(meaning, objection="is too small for a wave period, and may be ERA5's total precipitation")
    return meaning


def _directions(columns: Sequence[Column], meanings: Sequence[Meaning | None], keys: set[str]) -> dict[int, Meaning]:
    """`Dir` belongs to whichever of the waves, wind and current lacks one. `WDIR` is the waves' if there is no wind."""
    bare = {
        index: column.label[match.end() :]
        for index, (column, meaning) in enumerate(zip(columns, meanings, strict=True))
        if (match := _BARE_DIRECTION.match(column.label)) and not (meaning and meaning.rank < 0)
    }
    names = [each.name if each and not each.objection else "" for each in meanings]
    families = {FAMILIES[name] for name in names if name and not name.endswith("_direction")} - {"level"}
    has_wind = keys & _WEATHER or any(re.search("wind|gust|wsp|^[uw]s?10$|^ws$", each) for each in keys)
    found = {}
    for index, rest in bare.items():
        lacking = {family for family in families if f"{family}_direction" not in names}
        if columns[index].label[0] in "wW":
            described = "wind" in columns[index].description.casefold()
            lacking &= set() if has_wind or described or "wind" in families else {"wave"}
        elif meanings[index]:
            continue
        elif key(columns[index].label).startswith("dp"):
            lacking &= {"wave"}
        elif len(lacking) > 1:
            lacking &= {FAMILIES.get(names[index - 1] if index else "", "")}
        if lacking and (meaning := interpret(f"{lacking.pop()} direction {rest}")):
            found[index] = replace(meaning, rank=_DESCRIBED + meaning.rank)
            names[index] = "" if meaning.objection else meaning.name
    return found


def _in_its_unit(column: Column, meaning: Meaning | None) -> Claim:
    """The text of a unit may hold more than the unit, as in `degrees, going to` and `m above CD`."""
    unit = tidy_unit(column.unit)
    if meaning is None:
        return Claim(None, unit)
    name = meaning.name
    if unit and not dimension(unit):
        text = f"{name} ({re.sub(r'[][()]', ' ', unit)})"
        label, within = split_header(text)
        is_unit = dimension(tidy_unit(within)) is not None
        said = interpret(label if is_unit else text) or meaning
        # Words that all qualify the name are no unit.
        unit = tidy_unit(within) if is_unit or within is None else unit
        meaning = replace(
            meaning,
            objection=meaning.objection or said.objection,
            turned=meaning.turned or said.turned,
            maximum=meaning.maximum or said.maximum,
            caveat=meaning.caveat or said.caveat,
        )
    if dimension(unit) not in (None, dimension(QUANTITIES[name].unit)):
        is_near = meaning.objection != NOT_UNDERSTOOD
        return Claim(replace(meaning, objection="has the unit of something else") if is_near else None, unit)
    if column.remark and not sense_of(f"{column.label} {column.description} {column.unit or ''}"):
        meaning = replace(meaning, turned=is_turned(name, column.remark))
    if name != "hmax" and re.search(r"time: (maximum|minimum|standard_dev)", column.remark):
        meaning = replace(meaning, maximum=True, rank=abs(meaning.rank) + _DESCRIBED)
    if meaning.maximum and not meaning.objection and not _holds_blocks(column):
        meaning = replace(meaning, objection="is a maximum within each reading, not the mean")
    return Claim(replace(meaning, objection=column.objection) if column.objection else meaning, unit)


def _holds_blocks(column: Column) -> bool:
    """Daily or annual maxima of a variable are readings of it, unlike the largest value within each hour."""
    steps = np.abs(np.diff(column.time[:1000]))
    return bool(steps.size) and bool(np.median(steps) >= _NEARLY_A_DAY)
