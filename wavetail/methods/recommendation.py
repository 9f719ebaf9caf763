"""From several methods' results for one variable to a recommendation, its reason and its warnings."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace

import numpy as np

from wavetail.clock import span_text
from wavetail.errors import Caution, InputError
from wavetail.examination import examine
from wavetail.extremes.consensus import Consensus, consensus
from wavetail.extremes.model import ReturnLevel, Tail, sign_of
from wavetail.methods.fit import Fit
from wavetail.methods.options import FitOptions
from wavetail.plots.levels import design_period
from wavetail.records.record import Series
from wavetail.wording import amount

# What one method finds here is true of the record, whichever method is recommended.
_OF_THE_RECORD = {"pot": "heavy-tail", "gev": "extreme-dropped"}


@dataclass(frozen=True)
class Recommendation:
    """For one variable. With no method `recommended`, `blamed` is the option to change."""

    variable: str
    unit: str | None
    reason: str
    failures: dict[str, str]
    cautions: list[Caution]
    recommended: str | None = None
    consensus: float = math.nan
    return_levels: list[ReturnLevel] = field(default_factory=list)
    fits: Mapping[str, Fit] = field(default_factory=dict)
    voters: tuple[str, ...] = ()
    blamed: str | None = None

    def fits_to_keep(self) -> dict[str, Fit]:
        """The recommended fit stands for the comparison wherever it is used, so it takes the comparison's warnings."""
        fits = dict(self.fits)
        if self.recommended:
            fit = fits[self.recommended]
            # The others are about the comparison's own table and limits.
            unsaid = {each.code for each in fit.warnings} | {"method-failed", "unbounded-interval"}
            fits[self.recommended] = fit.adding(each for each in self.cautions if each.code not in unsaid)
        return fits


def recommend(
    series: Series, options: FitOptions, results: Mapping[str, Fit], errors: Mapping[str, InputError]
) -> Recommendation:
    """A method has a say if it gives a level for the deciding period that physics allows."""
    if not results:
        return unfitted(series.name, series.unit, errors)
    period = design_period(options.return_periods)
    at = options.return_periods.index(period)
    levels = {name: result.levels for name, result in results.items()}
    answering = {name: rows for name, rows in levels.items() if math.isfinite(rows[at].level)}
    if not answering:
        short = InputError(
            f"No fitted tail reaches down to {span_text(period)}. Ask for a longer period.", "return_periods"
        )
        return unfitted(series.name, series.unit, {**dict.fromkeys(results, short), **errors})
    credible = {name: rows for name, rows in answering.items() if not results[name].failure}
    others = {name: rows for name, rows in credible.items() if name != "design"}
    found = consensus(others or credible or answering, at, float(np.median(series.values)), options.tail)
    if "design" in credible:
        series = results["design"].series or series  # With any step taken out, as in its levels.
        found = replace(found, recommended="design", levels=levels["design"], voters=tuple(credible))
    elif (cap := examine(series, options.tail).cap) is not None:
        found = replace(found, levels=[capped(row, cap, options.tail) for row in found.levels])
    at_period = {name: rows[at].level for name, rows in answering.items()}
    cautions = [
        *_disagreement(found, at_period, period, series.unit),
        *_inherited(found, results),
        *_under_the_record(series, options, found.levels[at]),
        *(Caution("method-failed", f"{name} could not be fitted. {error}") for name, error in errors.items()),
    ]
    return Recommendation(
        series.name,
        series.unit,
        _reason(found, at_period, period, bool(credible), series.unit),
        {name: str(error) for name, error in errors.items()},
        cautions,
        found.recommended,
        found.level,
        found.levels,
        results,
        found.voters,
    )


def capped(row: ReturnLevel, cap: float, tail: Tail) -> ReturnLevel:
    within = np.minimum if tail == "upper" else np.maximum
    return ReturnLevel(row.period, *within([row.level, row.lower, row.upper], cap).tolist())


def unfitted(variable: str, unit: str | None, errors: Mapping[str, InputError]) -> Recommendation:
    name, error = next(iter(errors.items()))
    reason, failures = (
        f"No method gives a level. For {name}: {error}",
        {name: str(each) for name, each in errors.items()},
    )
    return Recommendation(variable, unit, reason, failures, [Caution("variable-failed", reason)], blamed=error.field)


def _reason(found: Consensus, levels: Mapping[str, float], period: float, credible: bool, unit: str | None) -> str:
    chosen = f"{found.recommended} gives {amount(levels[found.recommended], unit)} for {span_text(period)}"
    if len(found.voters) == 1:
        reason = f"{chosen}, and no other method gives a usable level."
    elif found.recommended == "design":
        reason = (
            f"{chosen}. It is recommended because it knows what tails are usual, and allows for a second kind of "
            f"storm. The other methods are second opinions, and their robust mean is {amount(found.level, unit)}."
        )
    else:
        reason = (
            f"{chosen}, the nearest to {amount(found.level, unit)}, the robust mean of {len(found.voters)} methods. "
            "Each method errs on some kind of tail, and the one in the middle is seldom far out."
        )
    if not credible:
        return f"{reason} But every level is physically implausible: do not design on any."
    if excluded := [f"{name} ({level:.4g})" for name, level in levels.items() if name not in found.voters]:
        return f"{reason} Left out as physically implausible: {', '.join(excluded)}."
    return reason


def _disagreement(found: Consensus, levels: Mapping[str, float], period: float, unit: str | None) -> Iterator[Caution]:
    if found.disagree or len(found.voters) < len(levels):
        ranked = sorted(levels, key=lambda name: levels[name])
        low, high = (f"{amount(levels[name], unit)} ({name})" for name in (ranked[0], ranked[-1]))
        remedy = "Design on the interval, inspect the largest events, and check against a longer record or a hindcast."
        if found.recommended == "design":
            remedy = "The second opinions fit one free tail to all storms: design to the recommended level."
        yield Caution(
            "methods-disagree",
            f"The levels for {span_text(period)} run from {low} to {high}, so the record does not settle the tail. "
            f"{remedy}",
        )


def _inherited(found: Consensus, results: Mapping[str, Fit]) -> Iterator[Caution]:
    own = {each.code: each for each in results[found.recommended].warnings}
    own.pop("narrow-interval", None)  # The comparison has widened it.
    allowed = " The design model allows for this." if found.recommended == "design" else ""
    for name, code in _OF_THE_RECORD.items():
        for each in results[name].warnings if name in results else ():
            if each.code == code:
                own.setdefault(code, Caution(code, f"From {name}: {each.message}{allowed}"))
    if any(math.isfinite(row.level) and math.isinf(row.upper - row.lower) for row in found.levels):
        message = "Half of the methods or more do not bound the level, so a limit is null. Use more data."
        own.setdefault("unbounded-interval", Caution("unbounded-interval", message))
    yield from own.values()


def _under_the_record(series: Series, options: FitOptions, row: ReturnLevel) -> Iterator[Caution]:
    sign = sign_of(options.tail)
    record = sign * float(np.max(sign * series.values))
    if row.period > 2 * series.years_observed and sign * (record - row.level) > 0:
        yield Caution(
            "level-already-exceeded",
            f"The recommended level for {span_text(row.period)}, {amount(row.level, series.unit)}, was passed in "
            f"only {span_text(series.years_observed)}, by {amount(record, series.unit)}. That can happen by chance, "
            "but check that event before designing for less.",
        )
