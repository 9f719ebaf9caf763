"""A result in a few words: its headline figure, and the facts and settings behind it."""

from collections.abc import Iterator
from dataclasses import dataclass

from pydantic import BaseModel

from schemas.fits import FitResult, Result
from service.options import options_of, typed_for
from service.tables import Column, Table, display
from service.views import Headline, view_of
from wavetail.clock import span_text
from wavetail.plots.levels import design_period
from wavetail.plots.style import decimals_for, in_words
from workers.registry import JOB_KINDS

_CONVENTIONS = {
    "annual-probability": "Annual probability: the T-year level is passed in 1 year of T",
    "recurrence": "Recurrence: the T-year level is passed 1/T times a year on average",
}
_SHOWN_ELSEWHERE = {"model", "variable", "unit", "convention", "interval", "confidence"}


@dataclass(frozen=True)
class Fact:
    label: str
    value: str


def headline(kind: str, result: Result) -> Headline | None:
    if own := getattr(view_of(kind), "headline", None):
        return own(result)
    if not isinstance(result, FitResult) or not result.return_levels:
        return None
    period = design_period([row.period for row in result.return_levels])
    row = next(row for row in result.return_levels if row.period == period)
    decimals, unit = decimals_for(row.level or 1), result.unit or ""
    lower, upper = ("no limit" if end is None else display(end, decimals) for end in (row.lower, row.upper))
    limits = f"{100 * result.confidence:g}% interval: {lower} to {upper} {unit if row.upper is not None else ''}"
    return Headline(
        f"{span_text(period).removesuffix('s').replace(' ', '-')} {'low' if result.tail == 'lower' else 'level'} "
        f"of {in_words(result.variable)}",
        "No value" if row.level is None else f"{display(row.level, decimals)} {unit}".strip(),
        "" if row.lower is None and row.upper is None else limits.strip(),
    )


def facts(result: Result) -> Iterator[Fact]:
    """The result's single values, which no table holds."""
    if isinstance(result, FitResult):
        if result.sample.size:
            observed = span_text(result.sample.years_observed)
            yield Fact("Sample", f"{result.sample.size:,} values from {observed} observed")
        yield Fact("Return periods", _CONVENTIONS[result.convention])
        yield Fact("Intervals", f"{100 * result.confidence:g}%, {result.interval}")
    yield from _single_values(result)
    if isinstance(diagnostics := getattr(result, "diagnostics", None), BaseModel):
        yield from _single_values(diagnostics)
        if (test := getattr(diagnostics, "goodness_of_fit", None)) and test.p_value is not None:
            yield Fact("Goodness of fit", f"{test.test.title()} {test.statistic:.3g}, p = {test.p_value:.2g}")


def settings_table(kind: str, result: Result) -> Table:
    """The request as it was run, with what each field means."""
    request = JOB_KINDS[kind].request
    options, typed = options_of(request), typed_for(request, result.provenance.request)
    rows = [(name, ", ".join(text), options[name].description) for name, text in typed.items()]
    columns = [Column("name", "Setting"), Column("value", "Value"), Column("meaning", "Meaning")]
    return Table("settings", "Settings", columns, rows)


def _single_values(part: BaseModel) -> Iterator[Fact]:
    for name, value in part:
        if isinstance(value, str | int | float) and value != "" and name not in _SHOWN_ELSEWHERE:
            text = ("yes" if value else "no") if isinstance(value, bool) else display(value)
            yield Fact(name.replace("neg_log_", "negative log-").replace("_", " ").capitalize(), text)
