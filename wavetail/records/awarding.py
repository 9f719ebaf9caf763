"""Settling which of a file's columns takes each variable's name, and saying why the others did not."""

from collections import defaultdict
from collections.abc import Mapping, Sequence

from wavetail.records.claims import Claim, Column
from wavetail.records.notes import Notes
from wavetail.records.qualifiers import NOT_UNDERSTOOD
from wavetail.records.variables import QUANTITIES
from wavetail.records.vectors import COMPONENTS, component_of


def award(
    columns: Sequence[Column], claims: Sequence[Claim], filled: Sequence[bool], chosen: Mapping[int, str], notes: Notes
) -> list[str]:
    """A name for each column. Those `chosen` stand, the best claims take other variables, and the rest are labels."""
    named = {index: name for index, name in chosen.items() if name not in ("none", *COMPONENTS)}
    rivals: dict[str, list[tuple[int, float, int]]] = defaultdict(list)
    for index, claim in enumerate(claims):
        if index not in chosen and (meaning := claim.meaning) and not meaning.objection:
            rivals[meaning.name].append((meaning.rank, abs((meaning.height or 10) - 10), index))
    for name, every in rivals.items():
        # An empty column takes no name, but the wind at another height is no stand-in for it.
        able = sorted(each for each in every if filled[each[2]] and each[1] == min(every)[1])
        if able and name not in named.values():
            named[index := able[0][2]] = name
            _note_choice(columns[index].header, claims[index], sum(filled[each[2]] for each in every), notes)
    for index, (column, claim) in enumerate(zip(columns, claims, strict=True)):
        if filled[index] and (meaning := claim.meaning) and meaning.objection and index not in named:
            stray = meaning.objection == NOT_UNDERSTOOD and meaning.name in named.values()
            if not stray and not component_of(column.label, column.description):
                notes.add(
                    f"Not recognised, since each {meaning.objection}: {{names}}. To name one yourself, set columns",
                    column.header,
                )
    taken = {*QUANTITIES, *(name.casefold() for name in named.values())}
    taken |= {columns[index].label.casefold() for index in named}
    names = []
    for index, column in enumerate(columns):
        name, copy = named.get(index, column.label), 1
        while index not in named and name.casefold() in taken:
            name = f"{column.label}_{(copy := copy + 1)}"
        taken.add(name.casefold())
        names.append(name)
    return names


def _note_choice(header: str, claim: Claim, candidates: int, notes: Notes) -> None:
    assert claim.meaning
    taken = f"{header} as {claim.meaning.name}"
    if candidates > 1:
        notes.add(
            "Where several columns could be one variable, these were taken, and the others keep their headers: {names}",
            taken,
        )
    if claim.inferred:
        notes.add("Judging by the other columns, these were taken: {names}. If wrong, set columns", taken)
    if claim.meaning.maximum:
        notes.add("Maxima a day or more apart were taken as readings: {names}", taken)
    if claim.meaning.caveat:
        notes.add(
            "Nothing was changed for these words in a header: {names}. If they make it another variable, set columns",
            f"'{claim.meaning.caveat}' in {taken}",
        )
