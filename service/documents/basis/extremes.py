"""The sections on extremes: design values, sea states, contours, sea level, risk and second opinions."""

from collections.abc import Iterator
from dataclasses import replace

from analyses.shared.design_views import design_charts, design_tables
from analyses.shared.sea_level_views import sea_level_charts, sea_level_tables
from analyses.shared.study_views import opinions_table, risk_tables
from analyses.shared.views import design_row
from schemas.analyses.contour import ContourResult
from schemas.analyses.design import DesignResult
from schemas.analyses.sea_state import SeaStateResult
from schemas.analyses.study import StudyResult
from service.documents.basis.exhibits import (
    by_name,
    figure,
    for_period,
    level_figure,
    period_name,
    spread_of,
    symbol,
    tabulated,
    topic,
    with_columns,
    with_symbols,
)
from service.documents.description import Block, Cautions, Paragraph, Section, Tabulation
from store.database import Database
from wavetail.clock import span_text
from wavetail.methods.contour_views import contour_chart, contour_tables
from wavetail.methods.sea_state_views import sea_state_tables
from wavetail.plots.levels import design_period
from wavetail.plots.style import in_words
from wavetail.tables import Column, Table

_PREDICTIVE = (
    "The level is the best estimate. The predictive level also allows for the uncertainty of the model: use it where a "
    "code asks for a stated probability of failure."
)
_NO_LEVEL = "A dash marks a level that too few storms were observed to give."
_LIKELY_SECOND_POPULATION = 0.5
_STORMS, _CONSTITUENTS = 8, 8


def design_sections(database: Database, result: StudyResult) -> Iterator[Section]:
    """The leading variable is treated in full, and the others more briefly."""
    for index, (name, fit) in enumerate(result.design.items()):
        if fit.failure:
            continue
        subject = topic(name).lower() if symbol(name) != name else name
        yield Section(f"Extreme {subject}", list(_design(database, fit, in_full=index == 0)))
        if name == "hs":
            yield Section("Design sea states", list(_seas(result)))


def _design(database: Database, fit: DesignResult, in_full: bool) -> Iterator[Block]:
    tables, charts, words = by_name(design_tables(fit)), by_name(design_charts(fit)), in_words(fit.variable)
    period, mixed = period_name(design_row(fit.return_levels).period), fit.two_populations > _LIKELY_SECOND_POPULATION
    year: list[Block] = [
        Paragraph(" ".join(fit.findings)),
        tabulated(tables["return-levels"], f"Return levels of {words}", _PREDICTIVE * in_full),
        *level_figure(database, fit, f"Return levels of {words}, with the storms that were observed"),
    ]
    if in_full:
        storms = with_columns(tables["storms"], lambda column: mixed or column.name != "second_population")
        year.append(tabulated(replace(storms, rows=storms.rows[:_STORMS]), percent=0))
        year += [figure(charts["populations"])] if mixed and "populations" in charts else []
    yield Section("The whole year", year)
    if table := tables.get("monthly"):
        note = f"A month's {period} level is passed in that month once in that time. {_gaps(table)}"
        yield Section("By month", [tabulated(table, f"Return levels of {words} by month", note, total=True)])
    if table := tables.get("sectors"):
        blocks: list[Block] = [tabulated(table, f"Return levels of {words} by sector", _gaps(table), total=True)]
        blocks.append(Cautions.of([each for each in fit.warnings if each.code == "sector-level-already-exceeded"]))
        if in_full:
            why = (
                f"A structure that is built to each sector's own {period} level meets one of them far more often than "
                "that. The equal-risk levels keep all the sectors together to the return period. So does the level "
                "for all directions, if it is used in every sector."
            )
            equal = tabulated(tables["equal-risk"], f"Equal-risk levels of {words} by sector")
            blocks += [figure(charts["rose"], f"The {period} level of {words} by sector"), Paragraph(why), equal]
        yield Section("By direction", blocks)


def _gaps(table: Table) -> str:
    return _NO_LEVEL * any(cell is None for row in table.rows for cell in row)


def _seas(result: StudyResult) -> Iterator[Block]:
    if result.sea_state:
        yield from _sea_states(result.sea_state, design_period(result.return_periods))
    yield Section("Environmental contours", [block for each in result.contours for block in _contour(each)])


def _sea_states(seas: SeaStateResult, period: float) -> Iterator[Section]:
    tables = by_name(sea_state_tables(seas))

    def among(column: Column, variables: list[str]) -> bool:
        return column.name.rpartition("_")[0] in variables

    others, periods = list(seas.associated_units), [name for name in seas.sea_states[0].periods if name != seas.period]
    water = f"in {seas.depth:g} m of water" if seas.depth else "in deep water"
    meaning = Paragraph(
        f"Each sea state has the design value of Hs, {water}. Low, median and high are the 5%, 50% and 95% points "
        "among storms of that height. The highest wave and the crest are those of the return period over all storms, "
        "and the crest is measured from still water."
    )
    waves = with_columns(tables["sea-states"], lambda column: not among(column, others))
    joint = with_columns(tables["sea-states"], lambda each: each.name in ("return_period", "hs") or among(each, others))
    limits = with_columns(tables["intervals"], lambda column: not column.name.startswith("hs_"))
    blocks: list[Block] = [
        meaning,
        tabulated(waves),
        tabulated(limits, f"{limits.title} of the highest wave and crest"),
    ]
    if others:
        note = "These come with the design waves. They are not those variables' own return levels."
        blocks.append(tabulated(joint, "Values that go with each sea state", note))
    yield Section("The whole year", blocks)
    left_out = [*others, *(periods if seas.period else ())]
    parts = [
        tabulated(
            with_columns(for_period(table, "return_period", period), lambda column: not among(column, left_out)),
            f"The {period_name(period)} sea state by {division}",
        )
        for division in ("month", "sector")
        if (table := tables.get(f"by-{division}"))
    ]
    yield Section("By month and direction" if seas.sectors else "By month", parts)


def _contour(found: ContourResult) -> Iterator[Block]:
    period = design_period([each.period for each in found.contours])
    main, pair = next(each for each in found.contours if each.period == period), map(symbol, found.variables)
    note = (
        f"Storms outside the {period_name(period)} contour in the {span_text(found.years_paired)} of the record: "
        f"{main.storms_outside}. Each stretch of a contour is passed about once in its return period."
    )
    yield figure(contour_chart(found), note=note)
    points = for_period(contour_tables(found)[0], "period", period)
    columns = [
        points.columns[0],
        *(replace(each, title=name) for each, name in zip(points.columns[1:], pair, strict=True)),
    ]
    rows = [[with_symbols(str(label)), *point] for label, *point in points.rows]
    yield tabulated(replace(points, columns=columns, rows=rows), f"Design points on that {period_name(period)} contour")


def sea_level_section(database: Database, result: StudyResult) -> Section:
    if not (fit := result.sea_level) or fit.failure:
        return Section("Sea level", [])
    tables, charts = by_name(sea_level_tables(fit)), by_name(sea_level_charts(fit))
    constituents = replace(tables["constituents"], rows=tables["constituents"].rows[:_CONSTITUENTS])
    tide: list[Block] = [tabulated(tables["tidal-planes"]), Tabulation(constituents)]
    tide += [figure(charts["mean-level"])] if "mean-level" in charts else []
    extremes: list[Block] = [
        tabulated(tables["return-levels"], note=f"Tide and surge together, with no waves. {_PREDICTIVE}"),
        *level_figure(database, fit, "Return levels of still water"),
        tabulated(replace(tables["storms"], rows=tables["storms"].rows[:_STORMS])),
    ]
    findings = Paragraph(" ".join(fit.findings))
    return Section("Sea level", [findings, Section("Tide and mean level", tide), Section("Extreme levels", extremes)])


def risk_section(result: StudyResult) -> Section:
    blocks: list[Block] = []
    for name, risk in result.risk.items():
        encounters, levels = risk_tables(risk)
        if not blocks:  # A return period's chance is the same for every variable.
            note = "The limits and the predictive chance allow for the uncertainty of the model."
            blocks.append(tabulated(encounters, f"{encounters.title}: {in_words(name)}", note))
        blocks.append(
            replace(
                shown := tabulated(levels, f"{levels.title}: {in_words(name)}"),
                decimals={**shown.decimals, "years": 0, "%": 0},
            )
        )
    if result.sea_level and not result.sea_level.failure:
        flooding = by_name(sea_level_tables(result.sea_level))["flooding"]
        blocks.append(tabulated(flooding, f"{flooding.title}: still water"))
    meaning = (
        "A level may well be met in a life that is shorter than its return period. These tables give that chance for "
        f"the design life of {span_text(result.design_life)}."
    )
    return Section("Risk over the design life", [Paragraph(meaning * bool(blocks)), *blocks])


def opinions_section(result: StudyResult) -> Section:
    blocks: list[Block] = [
        tabulated(opinions_table(opinions), f"Return levels of {in_words(name)} by method", spread_of(opinions))
        for name, opinions in result.second_opinions.items()
    ]
    if result.sea_level and not result.sea_level.failure:
        note = "The direct fit is of the peaks of the total level. The classical method has no prior and no seasons."
        table = by_name(sea_level_tables(result.sea_level))["second-opinions"]
        blocks.append(tabulated(table, "Return levels of still water by method", note))
    meaning = (
        "Other common methods were fitted to the same readings, as a check. No value elsewhere in this document comes "
        "from them."
    )
    return Section("Second opinions", [Paragraph(meaning * bool(blocks)), *blocks])
