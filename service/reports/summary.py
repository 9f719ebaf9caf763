"""A result in a few words: its headline figure, and the facts and settings behind it."""

from collections.abc import Iterator
from dataclasses import dataclass

from pydantic import BaseModel

from analyses.shared.views import Headline, headline_of
from schemas.analyses.simulation import SimulationResult
from schemas.fits import FitResult, Result
from service.choices.options import as_label, options_of, typed_for
from service.reports.views import view_of
from wavetail.clock import span_text
from wavetail.tables import Column, Table, display
from workers.registry import JOB_KINDS

_CONVENTIONS = {
    "annual-probability": "Annual probability: the T-year level is passed in 1 year of T",
    "recurrence": "Recurrence: the T-year level is passed 1/T times a year on average",
}
_LABELS = {
    "neg_log_likelihood": "Negative log-likelihood",
    "x_lim": "x_lim",
    "pf": "Failure probability",
    "exposure": "Exposure (s)",
}
_SHOWN_ELSEWHERE = {"model", "variable", "unit", "convention", "interval", "confidence"}


@dataclass(frozen=True)
class Fact:
    label: str
    value: str


def headline(kind: str, result: Result) -> Headline | None:
    return headline_of(view_of(kind), result)


def facts(result: Result) -> Iterator[Fact]:
    """The result's single values, which no table holds."""
    if isinstance(result, FitResult) and result.sample.size:
        yield Fact("Sample", f"{result.sample.size:,} values from {span_text(result.sample.years_observed)} observed")
    if isinstance(result, FitResult | SimulationResult):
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
            yield Fact(_LABELS.get(name, as_label(name)), text)
