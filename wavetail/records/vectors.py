"""Speed and direction from eastward and northward components, as models give the wind and the current."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import lru_cache

import numpy as np

from wavetail.records.merging import positions
from wavetail.records.notes import Notes
from wavetail.records.readings import Component, Readings, in_one_unit, join
from wavetail.records.variables import key

COMPONENTS = ("wind_u", "wind_v", "current_u", "current_v")
_AXIS = r"(?P<axis>[uvxy]|east(?:ward)?|north(?:ward)?|zonal|meridional)"
_LEVEL = r"(?:(?:at)?\d+(?:m|metres?|meters?)?)?"
_FORMS = {
    "wind": (
        rf"{_LEVEL}{_AXIS}(?:component(?:of)?)?(?:windv?|wnd|grd)(?:speed|component|velocity)?{_LEVEL}",
        rf"(?:wind|wnd|wsp)(?:speed|velocity)?{_LEVEL}{_AXIS}(?:component)?{_LEVEL}",
        r"(?P<axis>[uv])(?:100?m?|as)",
    ),
    "current": (
        rf"(?:surface|barotropic)?{_AXIS}(?:component(?:of)?)?(?:seawater|water|cur|curr|current)(?:velocity|speed|component)?",
        rf"(?:water|cur|curr|current)(?:speed|velocity)?{_AXIS}(?:component)?",
        r"(?P<axis>[uv])(?:o|total|bar|eastward|northward)|(?:(?P<named>ew|ns)ct)|seawater(?P<grid>[xy])velocity",
    ),
    # Nothing in these says what moves.
    "": (rf"{_AXIS}(?:vel|velocity|comp|component)?", rf"(?:vel|velocity){_AXIS}"),
}


@lru_cache(maxsize=4096)
def component_of(label: str, description: str = "") -> Component | None:
    found = (
        (family, next(filter(None, match.groups())))
        for family, forms in _FORMS.items()
        for text in (description, label)
        for form in forms
        if (match := re.fullmatch(form, key(text)))
    )
    family, axis = next(found, ("", ""))
    is_scale = re.search(r"\bx ?10+\b(?! ?m)", label)
    if not axis or is_scale or (not family and key(label) in ("x", "y", "east", "north")):
        return None
    level = "".join(re.findall(r"\d+", label))
    return Component(family, axis[0] in "uxez", level, axis in ("x", "y"))


def formed(files: Sequence[Sequence[Readings]], notes: Notes) -> Iterator[Readings]:
    """The speeds and directions that files give only as components. The two may come in files of their own."""
    for family in ("wind", "current"):
        for name in (f"{family}_speed", f"{family}_direction"):
            lacking = [each for each in files if not any(one.name == name and len(one) for one in each)]
            if (pair := _pair(lacking, family)) and (readings := _from_pair(name, *pair, notes)):
                yield readings
        lone = [each for one in files for each in one if each.component and each.component.family == family]
        has_speed = any(each.name == f"{family}_speed" for one in files for each in one)
        if lone and not has_speed and not _pair(files, family):
            notes.add(
                f"{{names}} seems to be one component of the {family}, so no speed was formed. Add the other, or set "
                "columns if it is the speed itself",
                lone[0].column,
            )
    if pair := _pair(files, ""):
        notes.add(
            "{names} may be the components of a wind or of a current. For their speed and direction, say which, as in "
            "columns=u:current_u,v:current_v",
            " and ".join(each.name for each in pair),
        )


def _pair(files: Sequence[Sequence[Readings]], family: str) -> tuple[Readings, Readings] | None:
    """The eastward and northward readings at one level: at 10 m, or else at the first that has both."""
    parts: dict[tuple[str, bool], list[Readings]] = defaultdict(list)
    for readings in (each for variables in files for each in variables):
        if (part := readings.component) and part.family == family and len(readings):
            known = parts[part.level, part.eastward]
            if not known or known[0].name == readings.name:
                known.append(readings)
    levels = [level for level, eastward in parts if eastward and (level, False) in parts]
    if not levels:
        return None
    level = "10" if "10" in levels else levels[0]
    return join(parts[level, True], Notes()), join(parts[level, False], Notes())


def _from_pair(name: str, east: Readings, north: Readings, notes: Notes) -> Readings | None:
    assert east.component
    if name.endswith("_direction") and east.component.along_grid:
        notes.add("No direction was formed from {names}, since a model's x need not point east", east.column)
        return None
    east, north = in_one_unit([east, replace(north, name=east.name)], notes)
    at, shared = positions(north.time, east.time)
    east, north = east.take(shared), north.take(at[shared])
    column = f"{east.column}, {north.column}"
    both = replace(east, name=name, column=column, marks=east.marks | north.marks, component=None)
    if name.endswith("_speed"):
        notes.add("Formed from components: {names}", f"{name} from {column}", len(both))
        return replace(both, values=np.hypot(east.values, north.values).round(6))
    # A wind is named for where it comes from, and a current for where it goes. A calm has no direction.
    turn, sense = (180, "coming from") if name == "wind_direction" else (0, "going to")
    notes.add("Formed from components: {names}", f"{name} ({sense})", len(both))
    bearing = (np.degrees(np.arctan2(east.values, north.values)) + turn).round(4) % 360
    return replace(both, values=bearing.round(4), unit="deg").take((east.values != 0) | (north.values != 0))
