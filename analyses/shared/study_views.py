"""The tables and charts of what only a study holds."""

from schemas.analyses.study import LifeRisk, SecondOpinions, StudyResult
from wavetail.clock import span_text
from wavetail.methods.study.parts import capitalised
from wavetail.plots.chart import Axis, Bars, Chart, Line, Panel, Points
from wavetail.plots.levels import design_period
from wavetail.plots.style import in_words
from wavetail.tables import Cell, Column, Table

_METHODS = {
    "design": "Design model (adopted)",
    "pot": "Storm peaks, generalised Pareto",
    "pot-exponential": "Storm peaks, exponential",
    "pot-weibull": "Storm peaks, Weibull",
    "gev": "Annual maxima, GEV",
    "gumbel": "Annual maxima, Gumbel",
    "acer": "ACER",
    "acer-corrected": "ACER, corrected tail",
}
_FOUND = {
    "step-change": "a step",
    "trend": "a trend",
    "bounded-record": "a cap",
    "rounded-values": "coarse rounding",
    "seasonal-imbalance": "one season only",
    "storms-only": "storms only",
}


def quality_table(result: StudyResult) -> Table:
    columns = [
        Column("variable", "Variable"),
        Column("first", "From"),
        Column("last", "To"),
        Column("years_observed", "Observed", "years"),
        Column("count", "Readings"),
        Column("set_aside", "Set aside"),
        Column("findings", "Checks found"),
    ]
    rows: list[list[Cell]] = []
    for name, each in result.quality.items():
        found = ", ".join(dict.fromkeys(_FOUND.get(finding.code, finding.code) for finding in each.findings or ()))
        dates = [time and f"{time:%Y-%m-%d}" for time in (each.first, each.last)]
        checks = "not examined" if each.findings is None else found or "nothing"
        rows.append([capitalised(name), *dates, round(each.years_observed, 2), each.count, each.set_aside, checks])
    return Table("quality", "Quality and homogeneity", columns, rows)


def quality_chart(result: StudyResult) -> Chart | None:
    """Each examined variable year by year, beside its coverage. None for a record with no calendar."""
    panels = []
    for name, each in result.quality.items():
        if each.findings is None or not each.years:
            continue
        years, spacing = [row.year for row in each.years], len(each.years) // 6 + 1
        axis = Axis("Year", limits=(years[0] - 1, years[-1] + 1), ticks={year: str(year) for year in years[::spacing]})
        highest, means = [row.max for row in each.years], [row.mean for row in each.years]
        observed = Bars(years, [100 * row.coverage for row in each.years])
        panels += [
            Panel(axis, Axis(name, each.unit), [Points(years, highest, "Highest"), Line(years, means, "Mean")]),
            Panel(axis, Axis(f"Coverage of {in_words(name)}", "%", limits=(0, 100)), [observed]),
        ]
    return Chart("years", "The record, year by year", panels, columns=2) if panels else None


def _percent(chance: float | None) -> float | None:
    return None if chance is None else round(100 * chance, 1)


def risk_tables(risk: LifeRisk) -> list[Table]:
    """The chance of each return level in the life, then the level for each accepted chance."""
    period, level = Column("period", "Return period", "years"), Column("level", "Level", risk.unit)
    chance, life = Column("probability", "Chance", "%"), span_text(risk.years)
    spread = {"lower": "Lower 95%", "upper": "Upper 95%", "predictive": "Predictive"}
    encounters = Table(
        "risk",
        f"The chance of meeting each level in {life}",
        [period, level, chance, *(Column(name, title, "%") for name, title in spread.items())],
        [
            (row.period, row.level, *map(_percent, (row.probability, row.lower, row.upper, row.predictive)))
            for row in risk.encounters
        ],
    )
    levels = Table(
        "risk-levels",
        f"The level for an accepted chance in {life}",
        [chance, period, level, *(Column(name, title, risk.unit) for name, title in spread.items())],
        [
            (_percent(row.probability), round(row.period, 1), row.level, row.lower, row.upper, row.predictive)
            for row in risk.levels
        ],
    )
    return [encounters, levels]


def opinions_table(opinions: SecondOpinions) -> Table:
    """A method whose level is physically implausible is named, without its numbers."""
    periods = [row.period for row in opinions.methods["design"].return_levels]
    at, unit = periods.index(design_period(periods)), opinions.unit
    levels = [Column(f"level_{period:g}", span_text(period), unit) for period in periods]
    limits = [Column(side, f"{levels[at].title}, {side} 95%", unit) for side in ("lower", "upper")]
    rows: list[list[Cell]] = []
    for name, title in _METHODS.items():
        if (method := opinions.methods.get(name)) and method.counted:
            own = method.return_levels
            rows.append([title, *(row.level for row in own), own[at].lower, own[at].upper])
        else:
            rows.append([f"{title} ({'implausible' if method else 'not fitted'})", *[None] * (len(periods) + 2)])
    return Table("second-opinions", "Second opinions", [Column("method", "Method"), *levels, *limits], rows)
