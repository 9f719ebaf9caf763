"""The tables and charts of a climate. They take its fields as plain data, from a job or a notebook."""

import calendar
import math
from collections.abc import Iterator, Mapping, Sequence
from itertools import pairwise
from typing import Any

import numpy as np

from wavetail.notation import duration_text
from wavetail.plots.chart import Axis, Band, Bars, Chart, Layer, Line, Panel
from wavetail.plots.style import in_words
from wavetail.tables import Cell, Column, Table
from wavetail.wording import amount

Fields = Mapping[str, Any]
_FIGURES = {
    "mean": "Mean",
    "sd": "SD",
    "min": "Least",
    "median": "Median",
    "p90": "90%",
    "p99": "99%",
    "max": "Highest",
}
_MONTHS = Axis("Month", limits=(0.5, 12.5), ticks={float(at): calendar.month_abbr[at] for at in range(1, 13)})


def _number(value: float | None, scale: float = 1, decimals: int = 2) -> float | None:
    return round(scale * value, decimals) if value is not None and math.isfinite(value) else None


def _name(kind: str, index: int, *variables: str) -> str:
    """A variable's own name may hold anything, so only a plain one goes into a URL."""
    plain = all(each.replace("_", "").isalnum() and each.isascii() for each in variables)
    return "-".join([kind, *variables] if plain else [kind, str(index + 1)]).replace("_", "-").lower()


def _month(row: Fields) -> str:
    return calendar.month_name[row["month"]] if row.get("month") else "All year"


def _limits(found: Fields) -> str:
    return " and ".join(
        f"{name} up to {amount(limit, found['units'][name])}" for name, limit in found["limits"].items()
    )


def climate_tables(climate: Fields) -> list[Table]:
    return [
        *(table for at, each in enumerate(climate["statistics"]) for table in _statistics(at, each)),
        *(_exceedance(at, each) for at, each in enumerate(climate["exceedance"])),
        *(_scatter(at, each) for at, each in enumerate(climate["scatter"])),
        *(_operability(at, each) for at, each in enumerate(climate["operability"])),
    ]


def _statistics(index: int, found: Fields) -> Iterator[Table]:
    columns = [Column(name, title, found["unit"]) for name, title in _FIGURES.items()]
    size = max(abs(found["annual"][end] or 0) for end in ("min", "max"))
    decimals, words = max(2, 2 - math.floor(math.log10(size or 1))), in_words(found["variable"])

    def figures(row: Fields) -> list[Cell]:
        return [_number(row[name], 1, decimals) for name in _FIGURES]

    rows = [[_month(row), *figures(row)] for row in (*found["monthly"], found["annual"])]
    yield Table(
        _name("monthly", index, found["variable"]),
        f"Statistics of {words} by month",
        [Column("month", "Month"), *columns],
        rows,
    )
    if found["sectors"]:
        rows = [
            [f"{row['start']:g} to {row['end']:g}", _number(row["share"], 100), *figures(row)]
            for row in found["sectors"]
        ]
        leading = [Column("sector", "Direction", "deg"), Column("share", "Time", "%")]
        yield Table(
            _name("sectors", index, found["variable"]),
            f"Statistics of {words} by direction",
            [*leading, *columns],
            rows,
        )


def _exceedance(index: int, found: Fields) -> Table:
    months = [Column(name.lower(), name) for name in calendar.month_abbr[1:] if found["levels"][0]["monthly"]]
    rows = [
        [f"{row['level']:g}", *(_number(share, 100) for share in (*row["monthly"], row["share"]))]
        for row in found["levels"]
    ]
    title = f"Percentage of the time that {in_words(found['variable'])} is above a level"
    return Table(
        _name("exceedance", index, found["variable"]),
        title,
        [Column("level", "Level", found["unit"]), *months, Column("year", "Year")],
        rows,
    )


def _ranges(edges: Sequence[float]) -> list[str]:
    return [f"{low:g} to {high:g}" if low < 0 else f"{low:g}-{high:g}" for low, high in pairwise(edges)]


def _scatter(index: int, found: Fields) -> Table:
    shares = np.array(found["shares"])
    shares = np.column_stack([shares, shares.sum(axis=1)])
    shares = np.vstack([shares, shares.sum(axis=0)])
    labels = [*_ranges(found["edges"]), "All"]
    rows = [
        [label, *(_number(share, 100) if share else None for share in row)]
        for label, row in zip(labels, shares.tolist(), strict=True)
    ]
    columns = [
        Column("class", found["variable"], found["unit"]),
        *(Column(each, each) for each in (*_ranges(found["by_edges"]), "All")),
    ]
    unit = f" ({found['by_unit']})" if found["by_unit"] else ""
    title = (
        f"Percentage of the time by {in_words(found['variable'])} and {in_words(found['by']).replace('_', ' ')}{unit}"
    )
    return Table(_name("scatter", index, found["variable"], found["by"]), title, columns, rows)


def _operability(index: int, found: Fields) -> Table:
    def parts(each: Fields) -> list[Fields]:
        return [*each["monthly"], each["annual"]]

    columns = [Column("month", "Month"), Column("downtime", "Downtime", "%")]
    rows: list[list[Cell]] = [[_month(row), _number(row["share"], 100, 1)] for row in parts(found["downtime"])]
    for windows in found["windows"]:
        length = duration_text(windows["duration"])
        columns += [
            Column(f"chance_{length}", f"Chance of {length}", "%"),
            Column(f"wait_{length}", f"Wait for {length}", "h"),
        ]
        for cells, row in zip(rows, parts(windows), strict=True):
            cells += [_number(row["probability"], 100, 1), _number(row["waiting_hours"], 1, 1)]
    return Table(
        f"operability-{index + 1}", f"Downtime and weather windows, working in {_limits(found)}", columns, rows
    )


def climate_charts(climate: Fields) -> list[Chart]:
    downtime = [each for each in climate["operability"] if each["downtime"]["monthly"]]
    return [
        *(_rose(at, each) for at, each in enumerate(climate["roses"])),
        *(_seasons(at, each) for at, each in enumerate(climate["statistics"]) if each["monthly"]),
        *([_downtime(downtime)] if downtime else []),
        _exceedances(climate["exceedance"]),
    ]


def _rose(index: int, found: Fields) -> Chart:
    count, classes, unit = len(found["sectors"]), found["classes"], found["unit"] or ""
    labels = [f"{label} {unit}".strip() for label in (*_ranges(classes), f"{classes[-1]:g}")]
    labels[-1] += " and over"
    tops = 100 * np.cumsum([each["shares"] for each in found["sectors"]], axis=1).T
    centres = np.arange(count) * 360 / count
    bases, shades = np.vstack([np.zeros(count), tops[:-1]]), np.linspace(0, 1, len(labels))
    layers: list[Layer] = [
        Bars(centres, top, label, width=0.9 * 360 / count, base=base, shade=shade)
        for label, base, top, shade in zip(labels, bases, tops, shades, strict=True)
    ]
    way = "towards" if found["variable"] == "current_speed" else "from"
    panel = Panel(Axis(f"Direction, {way}", "deg"), Axis("Share of the time", "%"), layers, compass=True)
    return Chart(_name("rose", index, found["variable"]), f"Rose of {in_words(found['variable'])}", [panel])


def _seasons(index: int, found: Fields) -> Chart:
    months = [float(row["month"]) for row in found["monthly"]]
    curves = {name: [row[name] for row in found["monthly"]] for name in _FIGURES}
    layers: list[Layer] = [
        Band(months, curves["median"], curves["p90"], "Median to 90%"),
        *(
            Line(months, curves[name], _FIGURES[name], colour, dashed=colour > 0)
            for colour, name in enumerate(("mean", "p99", "max"))
        ),
    ]
    title = f"{in_words(found['variable'])} through the year"
    return Chart(
        _name("monthly", index, found["variable"]),
        title[0].upper() + title[1:],
        [Panel(_MONTHS, Axis(found["variable"], found["unit"]), layers)],
    )


def _downtime(found: Sequence[Fields]) -> Chart:
    months = [float(month) for month in range(1, 13)]
    layers: list[Layer] = [
        Line(months, [_number(row["share"], 100) for row in each["downtime"]["monthly"]], _limits(each), colour)
        for colour, each in enumerate(found)
    ]
    return Chart("downtime", "Downtime by month", [Panel(_MONTHS, Axis("Downtime", "%", limits=(0, 100)), layers)])


def _exceedances(found: Sequence[Fields]) -> Chart:
    panels = [
        Panel(
            Axis(each["variable"], each["unit"]),
            Axis("Time above", "%", log=True),
            [Line([row["level"] for row in each["levels"]], [100 * row["share"] or None for row in each["levels"]])],
        )
        for each in found
    ]
    return Chart("exceedance", "How often each level is passed", panels, columns=2)
