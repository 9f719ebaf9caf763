"""A feed's return levels, as tables and over time."""

from collections import defaultdict
from collections.abc import Sequence

from schemas.feeds import PastRefit, Refit
from schemas.fits import ReturnLevel
from wavetail.clock import span_text
from wavetail.notation import level_unit
from wavetail.plots.chart import Axis, Band, Chart, Layer, Line, Panel, Points
from wavetail.tables import Column, Table

_MOST_PANELS = 8
_MOST_MARKED = 40


def refit_table(refits: Sequence[Refit], leading: Sequence[Column] = ()) -> Table:
    """One row for each period of each model. `leading` names further fields of the refits."""
    of_model = [*leading, *(Column(name, name.title()) for name in ("model", "kind", "variable", "version", "unit"))]
    of_level = [
        Column("period", "Return period", "years"),
        Column("level", "Level"),
        Column("lower", "Lower limit"),
        Column("upper", "Upper limit"),
    ]
    rows = []
    for refit in refits:
        shared, codes = [getattr(refit, each.name) for each in of_model], " ".join(each.code for each in refit.warnings)
        rows += [
            [*shared, row.period, row.level, row.lower, row.upper, codes, refit.failure] for row in refit.return_levels
        ]
    cautions = [Column("warnings", "Warnings"), Column("failure", "Why the fit failed")]
    return Table("return-levels", "Return levels", [*of_model, *of_level, *cautions], rows)


def history_table(history: Sequence[PastRefit]) -> Table:
    return refit_table(history, [Column("created", "Fitted"), Column("analysis", "Analysis")])


def history_chart(history: Sequence[PastRefit]) -> Chart:
    """A panel for each analysis. `history` is newest first, as it is listed, and not empty."""
    groups = defaultdict(list)
    for refit in history:
        groups[refit.analysis].append(refit)
    colours: dict[float, int] = {}  # Panels share a legend, so a period keeps its colour.
    panels = [_panel(refits[::-1], colours) for _, refits in sorted(list(groups.items())[:_MOST_PANELS])]
    return Chart("history", "Return levels over time", panels)


def _panel(refits: list[PastRefit], colours: dict[float, int]) -> Panel:
    """The longest period with its interval, a middling one and the shortest."""
    newest, times = refits[-1], [refit.created for refit in refits]
    periods = sorted(row.period for row in newest.return_levels)
    layers: list[Layer] = []
    for period in dict.fromkeys([periods[-1], periods[(len(periods) - 1) // 2], periods[0]]):
        colour, label = colours.setdefault(period, len(colours)), span_text(period)
        rows = [next(row for row in refit.return_levels if row.period == period) for refit in refits]
        levels, lower, upper = ([getattr(row, name) for row in rows] for name in ("level", "lower", "upper"))
        if period == periods[-1] and len(rows) > 1:
            layers.append(Band(times, lower, upper, f"{100 * newest.confidence:g}% interval, {label}", colour))
        layers.append(Line(times, levels, label, colour))
        if len(rows) <= _MOST_MARKED:
            limits = (lower, upper) if len(rows) == 1 and period == periods[-1] else (None, None)
            layers.append(Points(times, levels, None, colour, *limits))
    y = Axis(
        newest.variable,
        level_unit(newest.unit, newest.datum),
        limits=_limits([row for refit in refits for row in refit.return_levels]),
    )
    return Panel(Axis("Time of refit", "UTC"), y, layers, f"{newest.kind}: {newest.variable}")


def _limits(rows: list[ReturnLevel]) -> tuple[float | None, float | None]:
    """Cut off an interval so wide that it would flatten the levels."""
    levels = [row.level for row in rows if row.level is not None]
    if not any(levels):
        return None, None
    low, high = min(levels), max(levels)
    room = max(abs(low), abs(high)) / 2
    bounds = [*levels, *(bound for row in rows for bound in (row.lower, row.upper) if bound is not None)]
    if low - room <= min(bounds) and max(bounds) <= high + room:
        return None, None
    return max(min(bounds), low - room) - room / 10, min(max(bounds), high + room) + room / 10
