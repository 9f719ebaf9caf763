"""Giving a file's columns their names, and their final units, values and marks."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from wavetail.arrays import Floats, Mask, Times
from wavetail.errors import InputError
from wavetail.records.codes import missing_codes
from wavetail.records.notes import Notes, listed
from wavetail.records.options import ReadOptions
from wavetail.records.readings import KEEP, PROVIDER, Readings
from wavetail.records.units import dimension, tidy_unit
from wavetail.records.variables import QUANTITIES, key, recognise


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


def as_readings(columns: Sequence[Column], options: ReadOptions, notes: Notes) -> list[Readings]:
    units = {key(name): unit for name, unit in options.units.items()}
    variables = []
    for name, column in zip(_names(columns, notes), columns, strict=True):
        given = next((units[key(each)] for each in (name, column.header, column.label) if key(each) in units), None)
        unit, values = tidy_unit(given or column.unit), column.values
        present = np.isfinite(values)
        if options.missing:
            present &= ~np.isin(values, options.missing)
        if column.coded:
            meant = recognise(column.label)
            coded = missing_codes(
                np.where(present, values, np.nan) if options.missing else values, meant[0] if meant else name, unit
            )
            if (coded := coded & present).any():
                for code, count in zip(*np.unique(values[coded], return_counts=True), strict=True):
                    notes.add("{count} values of {names} read as missing", f"{code:.12g}", count)
                present &= ~coded
        marks = np.full(values.size, KEEP if options.qc == "off" else 0, np.uint8)
        if column.flagged is not None:
            marks[column.flagged] |= PROVIDER
        keep = slice(None) if present.all() else present
        variables.append(
            Readings(name, column.header, column.time[keep], values[keep], marks[keep], unit, column.dated)
        )
    return variables


def check_units_option(variables: Sequence[Readings], headers: Sequence[str], options: ReadOptions) -> None:
    """A misspelt name in `units` would leave values in the wrong unit unnoticed."""
    known = [key(name) for name in (*headers, *(each.name for each in variables))]
    for name in options.units:
        if not any(each.startswith(key(name)) for each in known):
            names = listed(dict.fromkeys(each.name for each in variables), 30)
            raise InputError(f"units names '{name}', which is no column. Choose from: {names}.", "units")


def _names(columns: Sequence[Column], notes: Notes) -> list[str]:
    """The best candidate for each recognised variable takes its name, and the others keep their labels."""
    claims: dict[str, list[tuple[bool, int, int]]] = defaultdict(list)
    for index, column in enumerate(columns):
        found = recognise(column.label) or recognise(column.description)
        if found and "_to_direction" not in column.description:  # Ours are the directions that things come from.
            name, rank = found
            if dimension(tidy_unit(column.unit)) in (None, dimension(QUANTITIES[name].unit)):
                claims[name].append((recognise(column.label) is None, rank, index))
    chosen = {min(rivals)[-1]: name for name, rivals in claims.items()}
    for index, name in chosen.items():
        if len(claims[name]) > 1:
            notes.add(
                "Where several columns could be one variable, these were taken, and the others keep their headers: "
                "{names}",
                f"{columns[index].header} as {name}",
            )
    taken = {*QUANTITIES, *(columns[index].label.casefold() for index in chosen)}
    names = []
    for index, column in enumerate(columns):
        name, copy = chosen.get(index, column.label), 1
        while index not in chosen and name.casefold() in taken:
            name = f"{column.label}_{(copy := copy + 1)}"
        taken.add(name.casefold())
        names.append(name)
    return names
