from analyses.shared.factor_views import factor_table
from analyses.shared.views import Headline
from schemas.analyses.structure import StructureResult
from wavetail.clock import span_text
from wavetail.plots.chart import Axis, Chart, Layer, Line, Panel, Rule
from wavetail.tables import Cell, Column, Table

_SIZES = {"crest": "Crest level", "Dn50": "Stone size Dn50"}


def headline(result: StructureResult) -> Headline:
    label = f"{_SIZES[result.size]} for a {100 * result.target_pf:g}% chance of failure in {_life(result)}"
    if result.value is None:
        return Headline(label, "No value")
    mass = f"median stone {result.mass:.3g} t; " if result.mass else ""
    return Headline(
        label,
        f"{result.value:.2f} {_unit(result)}",
        f"{mass}by {result.source}, with the waves taken as those at the toe",
    )


def tables(result: StructureResult) -> list[Table]:
    size = Column("value", _SIZES[result.size], _unit(result))
    curve = [(point.value, point.pf, point.beta) for point in result.curve]
    found = [
        _design(result),
        Table(
            "sizes", "Other sizes", [size, Column("pf", f"Chance in {_life(result)}"), Column("beta", "Beta")], curve
        ),
        factor_table("partial-factors", "Partial safety factors", result.partial_factors),
        _limit_state(result),
    ]
    return [table for table in found if table.rows]


def charts(result: StructureResult) -> list[Chart]:
    known = [(point.value, 100 * point.pf) for point in result.curve if point.pf]
    if not known:
        return []
    layers: list[Layer] = [
        Line([size for size, _ in known], [chance for _, chance in known]),
        Rule("y", 100 * result.target_pf, f"Target {100 * result.target_pf:g}%"),
    ]
    if result.value is not None:
        layers.append(Rule("x", result.value, f"{result.value:.2f} m"))
    panel = Panel(
        Axis(_SIZES[result.size], _unit(result)), Axis(f"Chance of failure in {_life(result)}", "%", log=True), layers
    )
    return [Chart("sizes", "Chance of failure against size", [panel])]


def _unit(result: StructureResult) -> str:
    return f"m above {result.datum}" if result.datum else "m"


def _life(result: StructureResult) -> str:
    return span_text(result.design_life)


def _design(result: StructureResult) -> Table:
    storm = result.design_storm
    rows: list[tuple[Cell, ...]] = [
        (_SIZES[result.size], result.value, _unit(result)),
        ("Median stone mass", result.mass, "t"),
        ("Hs at the toe", storm.hs, "m"),
        ("Period Tm-1,0" if result.structure == "slope" else "Mean period", storm.period, "s"),
        ("Still water level", storm.water_level, _unit(result)),
    ]
    columns = [Column("quantity", "Quantity"), Column("value", "Value"), Column("unit", "Unit")]
    return Table("design", "The size and its design storm", columns, [row for row in rows if row[1] is not None])


def _limit_state(result: StructureResult) -> Table:
    def described(given: dict[str, str | float]) -> str:
        return ", ".join(
            f"{key} {value:.4g}" if isinstance(value, float) else f"{key} {value}" for key, value in given.items()
        )

    request = result.limit_state
    formulas = request["limit_state"]
    if isinstance(formulas, str):
        formulas = {"g": formulas}
    rows = [
        *((name, "margin", text) for name, text in formulas.items()),
        *((name, "variable", described(given)) for name, given in request["variables"].items()),
        *((name, "constant", f"{value:.5g}") for name, value in request["constants"].items()),
    ]
    columns = [Column("name", "Name"), Column("part", "Part"), Column("definition", "Definition")]
    return Table("limit-state", "The limit state: it fails when every margin is at or below 0", columns, rows)
