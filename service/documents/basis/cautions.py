"""The few cautions of the first page, in words for a reader who does not run Wavetail."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from schemas.analyses.study import StudyResult
from schemas.base import Caution
from service.documents.basis.exhibits import capital, listed, spread_of, symbol, with_symbols
from service.documents.description import Block, Bullets, Cautions, Paragraph, Section
from service.reports.summary import Fact
from wavetail.plots.style import in_words

_MOST = 4


class _Plain(NamedTuple):
    """A warning's first `sentences` say what was found. `meaning` replaces the rest, which speaks of settings."""

    label: str
    meaning: str = ""
    sentences: int = 1


_PLAIN = {
    "step-change": _Plain(
        "The record is not uniform",
        "The values mix the periods, and hold for neither. Check them against a hindcast before use.",
    ),
    "trend": _Plain("The record has a trend", "The values are for the record as a whole, and do not allow for it."),
    "bounded-record": _Plain(
        "The record is capped", "If the instrument sets that limit, rather than nature, the true extremes are higher."
    ),
    "short-record": _Plain(
        "The record is short",
        "Treat the values as preliminary. Design on the upper limit until a hindcast or a longer record confirms them.",
    ),
    "gap-at-peak": _Plain(
        "A storm's peak may be missing",
        "If the instrument failed before the height of a storm, the values are too low.",
    ),
    "storm-set-aside": _Plain("Large readings were left out", "If they are real, the values are too low."),
    "unexplained-extreme": _Plain(
        "The model does not explain the largest storm", "Unless that reading is wrong, the values are too low."
    ),
    "populations-unsettled": _Plain(
        "A rarer kind of storm may reach the site",
        "The values lie between the two. Establish whether tropical cyclones come here.",
        sentences=2,
    ),
    "prior-conflict": _Plain(
        "The storms grow unlike those of most sites", "Look for a physical limit, or for bad readings."
    ),
    "seasonal-imbalance": _Plain(
        "The seasons are unevenly observed", "The values are less sure, most of all in the months that are missing."
    ),
    "extrapolation": _Plain(
        "The record is far shorter than the return period",
        "That value rests on the assumed shape of the tail more than on the data.",
    ),
    "methods-disagree": _Plain(
        "Other methods disagree", "The record alone does not settle the value. See the second opinions."
    ),
    "about-the-climate": _Plain("A caution on the everyday statistics"),
    "assumed-steepness": _Plain("The wave periods are assumed", sentences=2),
    "shallow-water": _Plain("The water is shallow", "On a sloping foreshore the highest waves will differ."),
    "depth-limited": _Plain("The depth breaks the design sea", "Check the waves with a model of the surf zone."),
}
# These bear on a detail rather than on the design values, or are listed with the parts that were not done.
_MINOR = [
    "about-the-climate",
    "assumed-storm-shape",
    "direction-missing",
    "many-outside",
    "no-sectors",
    "note",
    "outside-model",
    "part-failed",
    "partial-overlap",
    "rounded-values",
    "sector-level-already-exceeded",
    "shallow-crest",
    "unmatched-storms",
    "variable-failed",
    "variable-left-out",
]
_SENTENCE_END = re.compile(r"(?<=\.) ")


def _split(warning: Caution, result: StudyResult) -> tuple[str, str]:
    """What it is about, and what it says. A study puts the first before a colon."""
    for name in result.design:  # A column's own name may hold a colon too.
        for prefix in (f"{name}: ", f"{capital(in_words(name))}: "):
            if warning.message.startswith(prefix):
                opinions = result.second_opinions.get(name) if warning.code == "methods-disagree" else None
                return symbol(name), (opinions and spread_of(opinions)) or with_symbols(warning.message[len(prefix) :])
    about, _, message = with_symbols(warning.message).partition(": ")
    return (about, message) if message and ". " not in about else ("", with_symbols(warning.message))


def _about(subject: str, result: StudyResult) -> str:
    """What a message starts with. It is needless in a study of one variable."""
    alone = not result.sea_level and list(map(symbol, result.design)) == [subject]
    return f"{subject}: " if subject and not alone else ""


def _label(code: str) -> str:
    return _PLAIN[code].label if code in _PLAIN else code.replace("-", " ").capitalize()


def chief_cautions(result: StudyResult) -> Cautions:
    """The weightiest, those of the leading variable first. One that holds for several parts is said once."""
    lesser = [symbol(name) for name in list(result.design)[1:]]
    found = [(each.code, *_split(each, result)) for each in result.warnings if each.code not in _MINOR]
    by_code: dict[str, dict[str, str]] = {}
    for code, about, message in sorted(found, key=lambda each: (each[1] in lesser, each[0] != "short-record")):
        by_code.setdefault(code, {}).setdefault(about, message)
    return Cautions([_in_plain_words(code, said, result) for code, said in by_code.items()][:_MOST])


def _in_plain_words(code: str, said: dict[str, str], result: StudyResult) -> Fact:
    (about, message), *others = said.items()
    if plain := _PLAIN.get(code):
        message = " ".join([*_SENTENCE_END.split(message)[: plain.sentences], plain.meaning])
    also = (
        f" This caution also holds for {listed([each if each == 'Hs' else each.lower() for each, _ in others])}."
        if others
        else ""
    )
    return Fact(_label(code), f"{_about(about, result)}{message.strip()}{also}")


def omissions(result: StudyResult) -> Iterator[Block]:
    """For the first page: what a reader might look for there in vain."""
    missing = [each for each in result.parts if each.status != "done"]
    names = {"sea-level": "sea level", "sea-state": "sea states"}
    absent = [
        names.get(each.name) or in_words(each.variable or "")
        for each in missing
        if each.status == "no-data" and each.name in ("design", *names)
    ]
    failed = [
        Fact(f"Not worked out: {each.title}", _SENTENCE_END.split(each.reason or "")[0])
        for each in missing
        if each.status == "failed"
    ]
    yield Cautions(failed[:2])
    uncovered = f"This document gives no {listed(absent).replace(' and ', ' or ')}. " if absent else ""
    yield Paragraph(f"{uncovered}Section 1 has every caution in full, and any part that could not be done.")


def limits_section(result: StudyResult) -> Section:
    scope = Paragraph(
        "The values hold for the place where the record was taken, and for the climate of its years. Waves are not "
        "shoaled, refracted or sheltered to the site of a structure. Wind and current are at the height, and over the "
        "averaging time, of the record."
    )
    reasons: dict[str, list[str]] = {}
    for part in result.parts:
        if part.status != "done":
            reasons.setdefault(part.reason or "", []).append(part.title)
    undone = Bullets([f"{'; '.join(titles)}: {reason}" for reason, titles in reasons.items()])
    found = [(each.code, *_split(each, result)) for each in result.warnings]
    in_full = [Fact(_label(code), _about(about, result) + message) for code, about, message in found]
    warnings = Cautions(in_full) if in_full else Paragraph("No check raised a caution.")
    return Section(
        "Scope and cautions", [scope, Section("Cautions", [warnings]), Section("Parts that were not done", [undone])]
    )
