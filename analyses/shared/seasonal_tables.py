"""The tables of a seasonal fit."""

import calendar
from collections.abc import Iterable, Iterator

from analyses.shared.views import fit_tables, incomplete_table
from schemas.analyses.seasonal_gev import SeasonalGevResult, WindowLevels
from wavetail.tables import Cell, Column, Table, level_columns

MONTH, NOTE = Column("month", "Month"), Column("reason", "Note")
_PERIOD = Column("period", "Return period", "years")


def seasonal_tables(result: SeasonalGevResult) -> list[Table]:
    whole_year, parameters = fit_tables(result)
    found = [
        Table(whole_year.name, _title("Return levels for the whole year", result), whole_year.columns, whole_year.rows),
        *_window_tables(result),
        parameters,
        _tests(result),
        _recurrence(result),
        _sensitivity(result),
        _selection(result),
        _beside(result),
        incomplete_table(result.diagnostics.incomplete_blocks, result.unit),
    ]
    return [table for table in found if table.rows]


def _title(title: str, result: SeasonalGevResult) -> str:
    return title if result.year is None else f"{title}, in {result.year}"


def _window_tables(result: SeasonalGevResult) -> Iterator[Table]:
    def table(name: str, title: str, key: Column, windows: Iterable[tuple[Cell, WindowLevels]]) -> Table:
        listed = list(windows)
        noted = any(each.reason for _, each in listed)
        rows = [
            (label, row.period, row.level, row.lower, row.upper, *[each.reason] * noted)
            for label, each in listed
            for row in each.return_levels
        ]
        return Table(name, title, [key, *level_columns(result.unit, result.confidence), *[NOTE] * noted], rows)

    months = ((calendar.month_name[each.month], each) for each in result.monthly)
    seasons, days = ((each.name, each) for each in result.seasons), ((each.day, each) for each in result.days)
    yield table("seasons", _title("Levels by season", result), Column("season", "Season"), seasons)
    yield table("days", _title("Levels by day", result), Column("day", "Day"), days)
    yield table("years", "Levels by year", Column("year", "Year"), ((each.year, each) for each in result.years))
    yield table("monthly", _title("Levels by month", result), MONTH, months)


def _tests(result: SeasonalGevResult) -> Table:
    columns = [
        Column("terms", "Terms"),
        Column("statistic", "Deviance"),
        Column("degrees_of_freedom", "Degrees of freedom"),
        Column("p_value", "p"),
    ]
    rows = [
        (", ".join(test.terms), test.statistic, test.degrees_of_freedom, test.p_value)
        for test in result.likelihood_ratio_tests
    ]
    return Table("likelihood-ratio-tests", "Likelihood-ratio tests", columns, rows)


def _recurrence(result: SeasonalGevResult) -> Table:
    rows: list[tuple[Cell, ...]] = []
    for each in result.recurrence:
        rows.append((each.level, "Whole year", each.return_period))
        rows += [(each.level, calendar.month_name[row.month], row.return_period) for row in each.monthly]
    return Table("recurrence", "Recurrence", [Column("level", "Level", result.unit), MONTH, _PERIOD], rows)


def _sensitivity(result: SeasonalGevResult) -> Table:
    columns = [
        Column("case", "Case"),
        Column("size", "Maxima"),
        _PERIOD,
        Column("level", "Level", result.unit),
        Column("change", "Change", result.unit),
        NOTE,
    ]
    rows = [
        (case.label, case.size, row.period, row.level, row.change, case.reason)
        for case in result.sensitivity
        for row in case.return_levels
    ]
    return Table("sensitivity", "Sensitivity of the whole year's levels", columns, rows)


def _selection(result: SeasonalGevResult) -> Table:
    columns = [
        Column("action", "Step"),
        Column("term", "Term"),
        Column("neg_log_likelihood", "Negative log-likelihood"),
        Column("aic", "AIC"),
    ]
    path = result.selection.path if result.selection else []
    return Table(
        "selection",
        "Choice of terms",
        columns,
        [(each.action, each.term, each.neg_log_likelihood, each.aic) for each in path],
    )


def _beside(result: SeasonalGevResult) -> Table:
    columns = [
        MONTH,
        _PERIOD,
        Column("level", "This fit", result.unit),
        Column("constant_level", "Constant GEV of the same maxima", result.unit),
    ]
    pairs = [("Whole year", result.return_levels, result.stationary.return_levels)] + [
        (calendar.month_name[own.month], own.return_levels, plain.return_levels)
        for own, plain in zip(result.monthly, result.month_by_month, strict=True)
    ]
    rows = [
        (label, row.period, row.level, other.level)
        for label, own, plain in pairs
        for row, other in zip(own, plain, strict=True)
    ]
    return Table("comparison", "Beside the stationary and month-by-month fits", columns, rows)
