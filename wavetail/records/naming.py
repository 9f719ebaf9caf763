"""Giving a file's columns their names, and their final units, values and marks."""

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import replace

import numpy as np

from wavetail.arrays import Floats, Mask
from wavetail.errors import InputError
from wavetail.records.awarding import award
from wavetail.records.claims import Claim, Column, claim_as, claims_of
from wavetail.records.codes import missing_codes
from wavetail.records.notes import Notes, listed, shown
from wavetail.records.options import ReadOptions
from wavetail.records.qualifiers import PART
from wavetail.records.readings import KEEP, PROVIDER, Readings
from wavetail.records.units import multiple, tidy_unit
from wavetail.records.variables import QUANTITIES, key, split_header
from wavetail.records.vectors import COMPONENTS, component_of

__all__ = ["NAMEABLE", "Column", "as_readings", "check_columns_option", "check_units_option", "named_by_user"]

NAMEABLE = (*QUANTITIES, *COMPONENTS, "none")
"""What the option `columns` may call a column."""


def as_readings(columns: Sequence[Column], options: ReadOptions, notes: Notes) -> list[Readings]:
    chosen = _chosen_names(columns, options)
    claims = _claims(columns, chosen, options)
    present = [_present(column, claim, options, notes) for column, claim in zip(columns, claims, strict=True)]
    names = award(columns, claims, [bool(each.any()) for each in present], chosen, notes)
    variables = []
    for index, (name, column, claim) in enumerate(zip(names, columns, claims, strict=True)):
        keep = slice(None) if present[index].all() else np.flatnonzero(present[index])
        if options.units and (given := _given_unit(options, name)):
            claim = replace(claim, unit=given)
        values, unit = _converted(name, column.header, column.values[keep], claim, notes)
        component = None if name in QUANTITIES else component_of(chosen.get(index, column.label), column.description)
        is_turned = name in QUANTITIES and claim.meaning is not None and claim.meaning.turned
        converted = is_turned or bool(multiple(claim.unit or ""))
        time, marks = column.time[keep], np.full(values.size, KEEP if options.qc == "off" else 0, np.uint8)
        if column.flagged is not None:
            marks[column.flagged[keep]] |= PROVIDER
        variables.append(Readings(name, column.header, time, values, marks, unit, column.dated, component, converted))
    return variables


def named_by_user(options: ReadOptions) -> dict[str, str]:
    """The option `columns`, as the variable for each header. A pair may be written either way round."""
    named = {}
    for header, name in options.columns.items():
        if name.casefold() not in NAMEABLE and header.casefold() in NAMEABLE:
            header, name = name, header
        if name.casefold() not in NAMEABLE:
            raise InputError(f"'{shown(name)}' is no variable. Choose from: {', '.join(NAMEABLE)}.", "columns")
        named[header] = name.casefold()
    return named


def check_units_option(variables: Sequence[Readings], headers: Sequence[str], options: ReadOptions) -> None:
    """A misspelt name in `units` would leave values in the wrong unit unnoticed."""
    known = [key(name) for name in (*headers, *(each.name for each in variables))]
    for name in options.units:
        if not any(each.startswith(key(name)) for each in known):
            names = listed(dict.fromkeys(each.name for each in variables), 30)
            raise InputError(f"units names '{name}', which is no column. Choose from: {names}.", "units")


def check_columns_option(files: Sequence[Sequence[Readings]], options: ReadOptions) -> None:
    """A misspelt header in `columns` would leave the name with another column."""
    headers = [[each.column for each in variables] for variables in files]
    for wanted in named_by_user(options):
        if all(_position(wanted, each) is None for each in headers):
            choices = listed(dict.fromkeys(header for each in headers for header in each), 30)
            raise InputError(f"There is no column of numbers '{shown(wanted)}'. Choose from: {choices}.", "columns")


def _position(wanted: str, headers: Sequence[str]) -> int | None:
    """Of a header, with or without its unit. The second of two equal ones is `Hs_2`."""
    labels, seen = [key(split_header(header)[0]) for header in headers], Counter[str]()
    numbered = []
    for label in labels:
        seen[label] += 1
        numbered.append(f"{label}{seen[label]}")
    spellings = ([key(header) for header in headers], labels, numbered)
    return next((each.index(key(wanted)) for each in spellings if key(wanted) in each), None)


def _chosen_names(columns: Sequence[Column], options: ReadOptions) -> dict[int, str]:
    """The names that are settled before any is recognised: by the user, or by the dataset that the rows will join."""
    headers, chosen = [column.header for column in columns], dict[int, str]()
    for wanted, name in named_by_user(options).items():
        if (index := _position(wanted, headers)) is not None:
            if name != "none" and name in chosen.values():
                raise InputError(f"Two columns of one file cannot both be {name}. Name one of them.", "columns")
            chosen[index] = name
    stored = Counter(options.usual_columns.values())
    for name, header in options.usual_columns.items():
        # Release 0.1.0 cut a header at a comma within its brackets.
        cut = header.count("(") > header.count(")")
        same = [n for n, each in enumerate(headers) if each == header or (cut and each.startswith(header))]
        if len(same) == stored[header] == 1 and same[0] not in chosen and name not in chosen.values():
            chosen[same[0]] = name
        elif name.endswith("_speed") and len(pair := header.split(", ")) == 2 and set(pair) <= set(headers):
            for axis, each in zip("uv", pair, strict=True):
                if (part := component_of(split_header(each)[0])) is None or not part.family:
                    chosen[headers.index(each)] = name.replace("speed", axis)
    return chosen


def _given_unit(options: ReadOptions, *names: str | None) -> str | None:
    units = {key(name): unit for name, unit in options.units.items()}
    return tidy_unit(next((units[key(name)] for name in names if name and key(name) in units), None))


def _claims(columns: Sequence[Column], chosen: Mapping[int, str], options: ReadOptions) -> list[Claim]:
    def claimed(columns: Sequence[Column]) -> list[Claim]:
        claims = claims_of(columns)
        for index, name in chosen.items():
            claims[index] = claim_as(columns[index], name) if name in QUANTITIES else Claim(None, claims[index].unit)
        return claims

    claims = claimed(columns)
    if not options.units:
        return claims
    # A unit may be given under the variable's name, and may then lift an objection to the file's own.
    meant = [
        (each.meaning.name, bool(each.meaning.objection), each.meaning.rank) if each.meaning else None
        for each in claims
    ]
    best = {each[0]: n for each, n in sorted(((each, n) for n, each in enumerate(meant) if each), reverse=True)}
    names = {index: name for name, index in best.items()} | dict(chosen)
    units = [_given_unit(options, names.get(n), each.header, each.label) for n, each in enumerate(columns)]
    return claimed([replace(each, unit=unit or each.unit) for each, unit in zip(columns, units, strict=True)])


def _present(column: Column, claim: Claim, options: ReadOptions, notes: Notes) -> Mask:
    values = column.values
    present = np.isfinite(values)
    if options.missing:
        present &= ~np.isin(values, options.missing)
    if column.coded:
        meaning = claim.meaning
        name = meaning.name if meaning and meaning.objection in (None, PART) else None
        coded = missing_codes(np.where(present, values, np.nan) if options.missing else values, name, claim.unit)
        if (coded := coded & present).any():
            for code, count in zip(*np.unique(values[coded], return_counts=True), strict=True):
                notes.add("{count} values of {names} read as missing", f"{code:.12g}", count)
            present &= ~coded
    return present


def _converted(name: str, header: str, values: Floats, claim: Claim, notes: Notes) -> tuple[Floats, str | None]:
    """Values in a whole unit, and directions in degrees by our convention."""
    unit = claim.unit
    if unit and (scaled := multiple(unit)):
        notes.add(
            "Values in a fraction or a multiple of a unit were converted: {names}", f"{header} from {unit}", values.size
        )
        values, unit = np.round(values * scaled[0], 9), scaled[1]
    if name in QUANTITIES and unit == "rad":
        notes.add("Directions were converted from radians to degrees: {names}", header, values.size)
        values, unit = np.degrees(values).round(4), "deg"
    if name in QUANTITIES and claim.meaning and claim.meaning.turned:
        sense = "goes to" if name == "current_direction" else "comes from"
        notes.add(f"{{names}} was turned by 180 degrees, so that {name} is where it {sense}", header, values.size)
        # A code or a fault must stay out of range, where the checks find it.
        values = np.where((values >= -180) & (values <= 360), np.round((values + 180) % 360, 9), values)
    return values, unit
