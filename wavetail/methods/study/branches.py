"""A study's branches. None needs another's result, so they can run side by side.

Each returns its share of the study's fields. One design model is fitted in a variable's branch, and all else there
reads it.
"""

from collections.abc import Callable, Iterable, Mapping
from contextlib import suppress
from functools import partial
from typing import Any

from wavetail.errors import Caution, InputError
from wavetail.extremes.pairing import is_direction
from wavetail.methods.climate import Climate, ClimateOptions, climate
from wavetail.methods.compare import CompareOptions, second_opinions
from wavetail.methods.contour import ContourOptions, contour
from wavetail.methods.design import design
from wavetail.methods.design_options import DesignOptions
from wavetail.methods.fit import Fit
from wavetail.methods.options import RecordOptions
from wavetail.methods.sea_level import SeaLevelOptions, sea_level
from wavetail.methods.sea_state import SeaStateOptions, sea_state
from wavetail.methods.study import DESIGNED
from wavetail.methods.study.options import StudyOptions
from wavetail.methods.study.parts import Ledger, capitalised, lacking
from wavetail.methods.study.quality import Quality, quality_of
from wavetail.methods.study.risk import life_risk
from wavetail.methods.variables import Variables
from wavetail.plots.style import in_words
from wavetail.progress import Progress, stage
from wavetail.records.variables import QUANTITIES
from wavetail.waves.periods import usual_periods

Share = dict[str, Any]
Branch = Callable[[Progress], Share]

_LEVEL = "water_level"


def branches(variables: Variables, options: StudyOptions, gauge: Variables | None = None) -> list[Branch]:
    """`gauge` is another record, for the sea level. The options' times do not apply to it."""
    level = _level_name(variables, options, gauge)
    designed = _designed(variables, options, level)
    found: list[Branch] = [partial(_of_variable, variables, options, name) for name in designed]
    if level:
        own = options.but(start=None, end=None, exclude=[]) if gauge else options
        found.append(partial(_of_gauge, gauge or variables, own, level))
    return [*found, partial(_of_record, variables, options, designed, level)]


def merged(shares: Iterable[Mapping[str, Any]]) -> Share:
    """Lists are joined and mappings united. Any other field comes from the one branch that has it."""
    whole: Share = {}
    for share in shares:
        for name, value in share.items():
            if isinstance(value, list):
                whole[name] = [*whole.get(name, []), *value]
            elif isinstance(value, dict):
                whole[name] = {**whole.get(name, {}), **value}
            elif value is not None:
                whole[name] = value
    return whole


def _level_name(variables: Variables, options: StudyOptions, gauge: Variables | None) -> str | None:
    if gauge is None:
        named = options.water_level and variables.name(options.water_level, "water_level")
        return named or (_LEVEL if _LEVEL in variables.columns else None)
    unknown = [name for name in gauge.columns if name not in QUANTITIES]
    if _LEVEL not in gauge.columns and not len(unknown) == len(gauge.columns) == 1:
        raise InputError(
            f"The gauge's record has no water_level, only {', '.join(gauge.columns)}. If one of these is the level, "
            "read the files again with columns set to its header and :water_level.",
            "water_level",
        )
    return _LEVEL if _LEVEL in gauge.columns else unknown[0]


def _designed(variables: Variables, options: StudyOptions, level: str | None) -> list[str]:
    if options.variables:
        names = list(dict.fromkeys(variables.name(name, "variables") for name in options.variables))
        if level in names or _LEVEL in names:
            raise InputError("The water level has a part of its own. Leave it out of variables.", "variables")
        return names
    if (usual := [name for name in DESIGNED if name in variables.columns]) or level in variables.columns:
        return usual
    if len(others := [name for name in variables.columns if not is_direction(variables.whole(name))]) == 1:
        return others
    raise InputError(
        f"The record has no {', '.join(DESIGNED)} or {_LEVEL}, only {', '.join(variables.columns)}. Name in "
        "variables those that are to get design values, or read the files again with columns set.",
        "variables",
    )


def _quality(variables: Variables, options: StudyOptions, names: Iterable[str], examined: bool) -> dict[str, Quality]:
    found = {}
    for name in names:
        with suppress(InputError):  # It has no readings, as any part that needs it says.
            found[name] = quality_of(variables.selected(RecordOptions(variable=name, **options.times)), examined)
    return found


def _share(ledger: Ledger, **fields: Any) -> Share:
    return {"parts": ledger.parts, "warnings": ledger.warnings, **fields}


def _of_variable(variables: Variables, options: StudyOptions, name: str, progress: Progress) -> Share:
    ledger, asked, quality = Ledger(), options.of_fit(name), _quality(variables, options, [name], True)
    fit = ledger.attempt("design", name, lambda: design(variables, DesignOptions(**asked), stage(progress, 0, 4)))
    if fit is None or fit.failure:
        seconds = _contoured(variables) if name == "hs" else []
        following = [("sea-state", name)] * (name == "hs") + [("contour", each) for each in seconds]
        ledger.warn(capitalised(name), fit.warnings if fit else ())
        ledger.parts += [
            lacking(*part, f"It rests on the design values of {in_words(name)}, which could not be worked out.")
            for part in (*following, ("risk", name), ("second-opinions", name))
        ]
        return _share(ledger, quality=quality, design={name: fit} if fit else {})
    ledger.warn(capitalised(name), fit.warnings)
    seas = _seas(variables, options, fit, ledger, stage(progress, 1, 4)) if name == "hs" else {}
    risk = ledger.attempt("risk", name, lambda: life_risk(fit, options.design_life))
    opinions = ledger.attempt(
        "second-opinions", name, lambda: second_opinions(variables, CompareOptions(**asked), fit, stage(progress, 1, 2))
    )
    ledger.warn(
        capitalised(name), [each for each in opinions.cautions if each.code != "method-failed"] if opinions else ()
    )
    return _share(
        ledger,
        quality=quality,
        design={name: fit},
        risk={name: risk} if risk else {},
        second_opinions={name: opinions} if opinions else {},
        **seas,
    )


def _contoured(variables: Variables) -> list[str]:
    """The variables that Hs is paired with."""
    return [*usual_periods(variables.columns)[:1], *["wind_speed"] * ("wind_speed" in variables.columns)]


def _seas(variables: Variables, options: StudyOptions, fit: Fit, ledger: Ledger, progress: Progress) -> Share:
    asked: dict[str, Any] = {"model": fit, "return_periods": options.return_periods}
    seas = ledger.attempt(
        "sea-state", "hs", lambda: sea_state(variables, SeaStateOptions(**asked, depth=options.site.depth), progress)
    )
    ledger.warn("Sea states", seas.warnings if seas else ())
    contours = []
    for other in _contoured(variables):
        drawing = partial(contour, variables, ContourOptions(**asked, variables=["hs", other]))
        if found := ledger.attempt("contour", other, drawing):
            ledger.warn(f"Contours with {in_words(other)}", found.warnings)
            contours.append(found)
    if not usual_periods(variables.columns):
        ledger.parts.append(lacking("contour", None, "The record has no wave period."))
    return {"sea_state": seas, "contours": contours}


def _of_gauge(gauge: Variables, options: StudyOptions, name: str, progress: Progress) -> Share:
    ledger = Ledger()
    asked = SeaLevelOptions(
        **options.of_fit(name),
        **{field: getattr(options, field) for field in ("year", "rise", "design_life")},
        latitude=options.site.latitude,
        datum=options.site.datum,
    )
    fit = ledger.attempt("sea-level", name, lambda: sea_level(gauge, asked, progress))
    ledger.warn("Sea level", fit.warnings if fit else ())
    share = _share(ledger, quality=_quality(gauge, options, [name], True), sea_level=fit)
    if fit or options.year is not None or options.rise is not None:
        return share
    # A list of maxima has no tide to analyse, but its levels can be fitted as they are. That knows of no rise.
    direct = _of_variable(gauge, options, name, progress)
    return merged([share, direct]) if direct["design"] else share


def _of_record(
    variables: Variables, options: StudyOptions, designed: list[str], level: str | None, progress: Progress
) -> Share:
    ledger = Ledger()
    others = [name for name in variables.columns if name in QUANTITIES and name not in (*designed, level)]
    quality = ledger.attempt("quality", None, lambda: _quality(variables, options, others, False))
    everyday = ledger.attempt("climate", None, lambda: _climate(variables, options, ledger, progress))
    if everyday:
        # Under their own codes they would rank with what affects a design value, which the fits have said already.
        ledger.warn("Climate", [Caution("about-the-climate", each.message) for each in everyday.warnings])
    if everyday and everyday.operability:
        ledger.done("operability", None)
    elif all(each.name != "operability" for each in ledger.parts):
        reason = "No limits were given, and the usual ones need a regular record of Hs."
        ledger.parts.append(lacking("operability", None, reason if everyday else "It rests on the climate."))
    for name in DESIGNED:
        if name not in variables.columns:
            ledger.parts.append(lacking("design", name, f"The record has no {in_words(name)}."))
    if "hs" not in variables.columns:
        ledger.parts += [lacking(name, None, "The record has no Hs.") for name in ("sea-state", "contour")]
    if level is None:
        ledger.parts.append(lacking("sea-level", None, "The record has no water level, and no gauge was given."))
    return _share(ledger, quality=quality or {}, climate=everyday)


def _climate(variables: Variables, options: StudyOptions, ledger: Ledger, progress: Progress) -> Climate:
    """A set of limits that cannot be judged is named, and left out."""
    limits = options.limits
    while True:
        try:
            return climate(variables, ClimateOptions(limits=limits, windows=options.windows, **options.times), progress)
        except InputError as error:
            field, _, index = (error.field or "").partition("/")
            if field != "limits" or not limits:
                raise
            limits = list(limits)
            refused = ", ".join(f"{name} up to {limit:g}" for name, limit in limits.pop(int(index)).items())
            ledger.fail("operability", None, f"For {refused}: {error}")
