"""The title block, and the design values that most readers come for."""

import calendar
from collections.abc import Iterator
from dataclasses import replace

from analyses.shared.views import design_row
from schemas.analyses.design import DesignResult
from schemas.analyses.study import StudyResult
from schemas.fits import FitResult
from service.documents.basis.cautions import chief_cautions, omissions
from service.documents.basis.exhibits import listed, period_name, quantity, symbol, tabulated
from service.documents.description import Block, Label, Paragraph
from service.documents.sources import position_text
from service.reports import summary
from service.reports.subject import Subject
from service.reports.summary import Fact
from wavetail.clock import span_text
from wavetail.plots.levels import design_period
from wavetail.tables import Cell, Column, Table

_MOST_PERIODS = 7
_SURE = 0.9
_NOT_STATED = "Not stated"


def particulars(subject: Subject, result: StudyResult) -> Iterator[Fact]:
    site = result.site
    yield Fact("Project", site.project or _NOT_STATED)
    yield Fact("Client", site.client or _NOT_STATED)
    yield Fact("Position", position_text(site.latitude, site.longitude) or _NOT_STATED)
    yield Fact("Depth", f"{site.depth:g} m" if site.depth else "Not stated, and taken as deep")
    yield Fact("Record", _record(result))
    yield Fact("Datum", (result.sea_level and result.sea_level.datum) or site.datum or _NOT_STATED)
    yield Fact("Design life", span_text(result.design_life))
    yield Fact("Cyclones", _cyclones(subject))
    yield Fact("Date", f"{subject.created:%Y-%m-%d}")
    yield Fact("Software", result.provenance.software)


def _record(result: StudyResult) -> str:
    if not (quality := next(iter(result.quality.values()), None)):
        return "No usable readings"
    observed = f"{span_text(quality.years_observed)} observed"
    return f"{quality.first:%b %Y} to {quality.last:%b %Y}, {observed}" if quality.first else observed


def _cyclones(subject: Subject) -> str:
    stated = {True: "Stated to reach the site", False: "Stated not to reach the site"}
    return stated.get(subject.result.provenance.request["cyclones"], "Not stated, and judged from the record")


def sound_fits(result: StudyResult) -> list[FitResult]:
    """Those whose levels may be shown, the leading variable first."""
    return [fit for fit in (*result.design.values(), result.sea_level) if fit and not fit.failure]


def first_page(subject: Subject, result: StudyResult) -> Iterator[Block]:
    fits, headline = sound_fits(result), summary.headline(subject.kind, result)
    if headline and fits and not headline.failed:
        row, unit = design_row(fits[0].return_levels), fits[0].level_unit
        limits = f"95% interval: {quantity(row.lower, unit, with_unit=False)} to {quantity(row.upper, unit)}"
        yield replace(headline, value=quantity(row.level, unit), detail=limits) if row.level is not None else headline
        yield Paragraph(" ".join(_in_brief(result, fits[0])))
    elif headline:
        yield headline
    if fits:
        yield tabulated(_design_values(result), note=_note(result))
    cautions = chief_cautions(result)
    yield Label("Cautions")
    yield cautions if cautions.items or not fits else Paragraph("No check raised a caution about the values above.")
    yield from omissions(result)


def _in_brief(result: StudyResult, fit: FitResult) -> Iterator[str]:
    row = design_row(fit.return_levels)
    risk = result.risk.get(fit.variable)
    for met in risk.encounters if risk else ():
        if met.period == row.period and met.probability is not None:
            chance = f"{100 * met.probability:.0f}%" if 0.01 <= met.probability < 0.995 else None
            chance = chance or ("under 1%" if met.probability < 0.01 else "over 99%")
            yield f"The chance of meeting this value in the design life of {span_text(result.design_life)} is {chance}."
    if isinstance(fit, DesignResult) and fit.storms:
        when = f", in {fit.storms[0].time:%B %Y}" * fit.dated
        yield f"The highest on record is {quantity(fit.storms[0].value, fit.unit)}{when}."
        if fit.two_populations > _SURE:
            yield "A separate population of rare, large storms, such as tropical cyclones, sets the higher values."
        months = [(design_row(each.return_levels).level, calendar.month_name[each.month]) for each in fit.monthly]
        sectors = [(design_row(each.return_levels).level, f"{each.start:g}° to {each.end:g}°") for each in fit.sectors]
        if any(level is None for level, _ in months):  # The worst may be one of those.
            months = []
        worst = [
            f"the worst {word} is {max(levels)[1]}"
            for word, parts in (("month", months), ("sector", sectors))
            if (levels := [(level, name) for level, name in parts if level is not None])
        ]
        if worst:
            yield f"For the {period_name(row.period)} value, {listed(worst)}."


def _design_values(result: StudyResult) -> Table:
    periods, fits = result.return_periods, sound_fits(result)
    columns: dict[Column, list[Cell]] = {Column("period", "Return period", "years"): [f"{each:g}" for each in periods]}

    def add(title: str, unit: str | None, values: list[Cell]) -> None:
        columns[Column(str(len(columns)), title, unit)] = values

    for fit in fits:
        title = "Still water level" if fit is result.sea_level else symbol(fit.variable)
        add(title, fit.level_unit, [row.level for row in fit.return_levels])
        if fit is fits[0]:
            add("Lower 95%", fit.level_unit, [row.lower for row in fit.return_levels])
            add("Upper 95%", fit.level_unit, [row.upper for row in fit.return_levels])
        if fit.variable == "hs" and (seas := result.sea_state):
            states = seas.sea_states
            if any((each.unbroken_hs or 0) < (each.hs or 0) - 0.005 for each in states):
                add("Hs at this depth", seas.unit, [each.unbroken_hs for each in states])
            add(symbol(seas.period) if seas.period else "Assumed Tp", "s", [each.period.median for each in states])
            add("Highest wave", seas.unit, [each.hmax for each in states])
            add("Highest crest", seas.unit, [each.crest for each in states])
    order = sorted(range(len(periods)), key=periods.__getitem__)
    shown = {periods.index(design_period(periods)), *order[:: -(1 + (len(order) - 1) // _MOST_PERIODS)]}
    rows = [[cells[at] for cells in columns.values()] for at in order if at in shown]
    return Table("summary", "Design values, for the whole year and all directions", list(columns), rows)


def _note(result: StudyResult) -> str:
    sentences = ["Each value is the best estimate of the level that is passed once in its return period, on average."]
    if result.sea_state:
        sentences.append("The wave period is the median with that Hs, and the crest is above still water.")
    if result.sea_level and result.sea_level.year:
        sentences.append(f"Water levels are for {result.sea_level.year}.")
    if len(sound_fits(result)) > 1:
        sentences.append("The values of different variables need not come in the same storm.")
    sentences.append("They hold where the record was taken.")
    return " ".join(sentences)
