"""What the sections of a design basis share: its decimals, its names for things, and its main figures."""

import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from functools import partial
from typing import Any, Protocol, TypeVar

from analyses.registry import load_model
from analyses.shared.views import design_row
from schemas.analyses.study import SecondOpinions
from schemas.fits import FitResult
from schemas.problems import NotFoundError
from service.documents.description import Figure, Tabulation
from store.database import Database
from wavetail.clock import span_text
from wavetail.plots.chart import Axis, Chart, Panel
from wavetail.plots.style import decimals_for, in_words
from wavetail.tables import Column, Table, display

_DECIMALS = {"m": 2, "m/s": 2, "s": 1, "%": 1, "h": 0}
_SYMBOLS = {"hs": "Hs", "hmax": "Hmax", "tp": "Tp", "tz": "Tz"}
_TOPICS = {"hs": "Waves", "wind_speed": "Wind", "current_speed": "Current"}


class _Named(Protocol):
    @property
    def name(self) -> str: ...


_Item = TypeVar("_Item", bound=_Named)


def by_name(items: Iterable[_Item]) -> dict[str, _Item]:
    return {each.name: each for each in items}


def capital(words: str) -> str:
    return words[:1].upper() + words[1:]


def symbol(variable: str) -> str:
    """For a column or an axis: Hs, or Wind speed. A name that is not recognised stays as it is."""
    return _SYMBOLS.get(variable) or (variable if in_words(variable) == variable else capital(in_words(variable)))


def with_symbols(text: str) -> str:
    """A sentence with the names of variables and fields as a reader would write them."""
    written = {**_SYMBOLS, "unbroken_hs": "Hs at this depth"}
    return re.sub(r"\w+", lambda word: written.get(word[0]) or in_words(word[0]), text)


def topic(variable: str) -> str:
    return _TOPICS.get(variable) or symbol(variable)


def period_name(years: float) -> str:
    """As in "the 100-year level"."""
    number, _, unit = span_text(years).partition(" ")
    return f"{number}-{unit if unit == 's' else unit.removesuffix('s')}"


def _decimals(unit: str | None) -> int | None:
    return _DECIMALS.get((unit or "").partition(" ")[0])  # Also for "m above NAP".


def quantity(value: float | None, unit: str | None, with_unit: bool = True) -> str:
    """With the decimals that the tables have."""
    if value is None:
        return "no limit"
    decimals = _decimals(unit)
    number = display(value, decimals_for(value) if decimals is None else decimals)
    return f"{number} {unit}" if unit and with_unit else number


def tabulated(table: Table, title: str = "", note: str = "", percent: int = 1, **look: Any) -> Tabulation:
    """`percent` is the decimals of percentages."""
    known = {column.unit: _decimals(column.unit) for column in table.columns}
    decimals = {unit: places for unit, places in known.items() if unit and places is not None} | {"%": percent}
    return Tabulation(replace(table, title=title or table.title), note, decimals, **look)


def with_columns(table: Table, wanted: Callable[[Column], bool]) -> Table:
    kept = [at for at, column in enumerate(table.columns) if wanted(column)]
    rows = [[row[at] for at in kept] for row in table.rows]
    return replace(table, columns=[table.columns[at] for at in kept], rows=rows)


def for_period(table: Table, column: str, period: float) -> Table:
    """The rows of one return period, without the column that holds it."""
    at = [each.name for each in table.columns].index(column)
    rows = [row for row in table.rows if row[at] == period]
    return with_columns(replace(table, rows=rows), lambda each: each.name != column)


def figure(chart: Chart, caption: str = "", note: str = "") -> Figure:
    return Figure(caption or chart.title, partial(lettered, chart), note)


def lettered(chart: Chart) -> Chart:
    """With symbols on its axes and in its legend, in place of the variables' names."""

    def named(axis: Axis) -> Axis:
        return replace(axis, label="Direction" if axis.label.endswith("_direction") else symbol(axis.label))

    def relabelled(panel: Panel) -> Panel:
        layers = [replace(each, label=each.label and with_symbols(each.label)) for each in panel.layers]
        return replace(panel, x=named(panel.x), y=named(panel.y), layers=layers)

    return replace(chart, panels=[relabelled(each) for each in chart.panels])


def level_figure(database: Database, fit: FitResult, caption: str) -> Iterator[Figure]:
    """Nothing, if the model has since been deleted."""
    with suppress(NotFoundError):
        model = load_model(database, fit.model)
        yield Figure(caption, lambda: lettered(model.fit.chart()))


def listed(words: Sequence[str]) -> str:
    return " and ".join(filter(None, [", ".join(words[:-1]), words[-1]]))


def spread_of(opinions: SecondOpinions) -> str:
    """The range of the other methods, without any whose level is implausible."""
    own = design_row(opinions.methods["design"].return_levels)
    rows = [
        design_row(each.return_levels) for name, each in opinions.methods.items() if each.counted and name != "design"
    ]
    levels = [row.level for row in rows if row.level is not None]
    if len(levels) < 2 or own.level is None:
        return ""
    spread = f"{quantity(min(levels), opinions.unit, with_unit=False)} to {quantity(max(levels), opinions.unit)}"
    adopted = quantity(own.level, opinions.unit)
    return f"For {span_text(own.period)} the other methods give {spread}, beside the adopted {adopted}."
