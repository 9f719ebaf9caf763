"""The tables that sum up a study. They take the science's form of it or a job's result."""

from typing import Any

from wavetail.clock import span_text
from wavetail.methods.study.parts import capitalised
from wavetail.plots.levels import design_period
from wavetail.tables import Cell, Column, Table, known


def _levels(fit: Any) -> list[Any]:
    return fit.return_levels if isinstance(fit.return_levels, list) else fit.levels


def design_values_table(study: Any) -> Table:
    """A row for each quantity and a column for each period. A fit that has failed has no row."""
    periods = study.return_periods
    at = periods.index(design_period(periods))
    rows: list[list[Cell]] = []

    def add(label: str, unit: str | None, values: list[Any], limits: tuple[Any, Any] = (None, None)) -> None:
        rows.append([label, unit or "", *map(known, (*values, *limits))])

    for fit in (*study.design.values(), study.sea_level):
        if fit is None or fit.failure:
            continue
        levels, label = _levels(fit), capitalised(fit.variable)
        if fit is study.sea_level:
            label = f"Still water level in {fit.year}" if fit.year else "Still water level after the rise"
        add(label, fit.level_unit, [row.level for row in levels], (levels[at].lower, levels[at].upper))
        if fit.variable == "hs" and (state := study.sea_state):
            seas, chosen = state.sea_states, state.sea_states[at]
            if any((known(sea.unbroken_hs) or 0) < (known(sea.hs) or 0) - 0.005 for sea in seas):
                add("Hs that the depth allows", state.unit, [sea.unbroken_hs for sea in seas])
            period = capitalised(state.period) if state.period else "Assumed peak period"
            add(f"{period} with that Hs", "s", [sea.period.median for sea in seas])
            add("Highest wave", state.unit, [sea.hmax for sea in seas], (chosen.hmax_lower, chosen.hmax_upper))
            add("Highest crest", state.unit, [sea.crest for sea in seas], (chosen.crest_lower, chosen.crest_upper))
    columns = [
        Column("quantity", "Quantity"),
        Column("unit", "Unit"),
        *(Column(f"level_{period:g}", span_text(period)) for period in periods),
        *(Column(side, f"{span_text(periods[at])}, {side} 95%") for side in ("lower", "upper")),
    ]
    return Table("design-values", "Design values", columns, rows)


def parts_table(study: Any) -> Table:
    columns = [Column("part", "Part"), Column("status", "Status"), Column("reason", "Reason")]
    rows = [(each.title, each.status.replace("-", " "), each.reason or "") for each in study.parts]
    return Table("parts", "The parts of the study", columns, rows)


def undone_table(study: Any) -> Table:
    rows = [(each.title, each.reason) for each in study.parts if each.status != "done"]
    return Table("not-done", "Not in this study", [Column("part", "Part"), Column("reason", "Reason")], rows)
