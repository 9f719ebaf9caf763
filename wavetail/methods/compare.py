"""Several methods side by side, and the level that they recommend."""

from dataclasses import dataclass
from typing import Annotated, Any, Literal, get_args

import numpy as np
from pydantic import Field

from wavetail.clock import span_text
from wavetail.errors import Caution, InputError
from wavetail.examination import examine
from wavetail.extremes.blocks import listed_maxima
from wavetail.extremes.consensus import consensus
from wavetail.extremes.model import FittedModel, ReturnLevel, rate_of_period
from wavetail.extremes.pot import PotDistribution
from wavetail.extremes.storms import DEFAULT_SEPARATION
from wavetail.methods.acer import AcerOptions, acer
from wavetail.methods.design import design
from wavetail.methods.design_options import DesignOptions, StormBeliefs
from wavetail.methods.exposure import YearsObserved
from wavetail.methods.fit import Fit, levels_of
from wavetail.methods.gev import GevOptions, gev
from wavetail.methods.options import FitOptions, Listed
from wavetail.methods.pot import PotOptions, pot
from wavetail.methods.recommendation import Recommendation, capped, recommend, unfitted
from wavetail.methods.variables import Variables
from wavetail.notation import Duration, Step
from wavetail.plots.levels import design_period
from wavetail.progress import Progress, stage, unwatched
from wavetail.tables import Column, Table

Method = Literal["design", "pot", "acer", "acer-corrected", "gev", "gumbel", "pot-exponential", "pot-weibull"]

_POT: dict[str, PotDistribution] = {"pot": "gpd", "pot-exponential": "exponential", "pot-weibull": "weibull"}


class CompareOptions(StormBeliefs, FitOptions):
    variables: list[str] = []
    methods: Annotated[list[Method], Field(min_length=1), Listed] = list(get_args(Method))
    interval: Literal["bootstrap"] | None = None
    block: Literal["year", "month"] | Step = "year"
    threshold: float | None = None
    separation: Duration = DEFAULT_SEPARATION
    years_observed: YearsObserved | None = None
    k: Annotated[int, Field(ge=1, le=10_000)] | None = None
    tail_marker: float | None = None
    tail_index: Literal["hill", "zipf", "extrapolated", "auto"] = "hill"


@dataclass(frozen=True, eq=False, kw_only=True, repr=False)
class Comparison(Fit):
    """The recommended method's fit, whose limits, unless it is design, allow for the choice of method.

    `variables` has a recommendation for each variable, and `first` is the one that the other fields describe.
    """

    first: Recommendation
    variables: list[Recommendation]

    def tables(self) -> list[Table]:
        periods = [Column(f"level_{row.period:g}", span_text(row.period), self.unit) for row in self.levels]
        rows: list[list[Any]] = [[name, *(row.level for row in fit.levels)] for name, fit in self.first.fits.items()]
        return [*super().tables(), Table("methods", "Levels by method", [Column("method", "Method"), *periods], rows)]

    def _levels(self, model: FittedModel, options: FitOptions) -> list[ReturnLevel]:
        assert self.series
        if self.first.recommended == "design":
            return levels_of(model, options)
        periods = [*options.return_periods, design_period(self.options.return_periods)]
        voters = {name: self.first.fits[name] for name in self.first.voters}
        rows = {
            name: levels_of(fit.model, options.but(return_periods=periods, interval=fit.options.interval))
            for name, fit in voters.items()
        }
        found = consensus(rows, len(periods) - 1, float(np.median(self.series.values)), options.tail).levels[:-1]
        cap = examine(self.series, options.tail).cap
        return found if cap is None else [capped(row, cap, options.tail) for row in found]


def compare(variables: Variables, options: CompareOptions, progress: Progress = unwatched) -> Comparison:
    """The design value, with GEV, POT and ACER beside it as second opinions."""
    options = options.but(convention=options.convention or "recurrence")
    rate_of_period(options.return_periods, options.convention or "recurrence")
    wanted = options.variables if options.variable in options.variables else [options.variable, *options.variables]
    names = list(dict.fromkeys(map(variables.name, wanted)))
    found = [
        _compare(variables, options.but(variable=name), stage(progress, index, len(names)))
        for index, name in enumerate(names)
    ]
    first = next((each for each in found if each.recommended), found[0])
    if first.recommended is None:
        raise InputError(first.reason, first.blamed if first.blamed in CompareOptions.model_fields else "variable")
    chosen = first.fits[first.recommended]
    warnings = [
        Caution(caution.code, f"{each.variable}: {caution.message}") if len(names) > 1 else caution
        for each in found
        for caution in each.cautions
    ]
    details = {
        **{
            name: chosen.details[name]
            for name in ("parameters", "standard_errors", "neg_log_likelihood", "direction")
            if name in chosen.details
        },
        **{"recommended": first.recommended, "reason": first.reason, "methods": first.fits, "failures": first.failures},
    }
    own: dict[str, Any] = {
        "levels": first.return_levels,
        "warnings": warnings,
        "settled": {"convention": options.convention},
    }
    return Comparison(**{**vars(chosen), **own, "details": details}, first=first, variables=found)


def second_opinions(variables: Variables, options: CompareOptions, fit: Fit, progress: Progress) -> Recommendation:
    """The other methods beside a design model that has already been fitted."""
    return _compare(variables, options.but(convention=fit.options.convention), progress, fit)


def _compare(
    variables: Variables, options: CompareOptions, progress: Progress, designed: Fit | None = None
) -> Recommendation:
    try:
        series = variables.selected(options)
    except InputError as error:
        return unfitted(options.variable, None, dict.fromkeys(options.methods, error))
    fits: dict[str, Fit] = {"design": designed} if designed else {}
    methods = [method for method in get_args(Method) if method in options.methods and method not in fits]
    errors: dict[str, InputError] = {}
    annual = listed_maxima(series) is not None
    for index, method in enumerate(methods):
        try:
            fits[method] = _fit(method, variables, options, annual, stage(progress, index, len(methods)))
        except InputError as error:
            errors[method] = error
    return recommend(series, options, fits, errors)


def _fit(method: Method, variables: Variables, options: CompareOptions, annual: bool, progress: Progress) -> Fit:
    if method == "design":
        return design(variables, DesignOptions.model_validate(options.but(threshold=None, interval=None)), progress)
    if options.years_observed and method not in _POT:
        raise InputError("This method needs a whole record, and cannot use years_observed.", "methods")
    if method in ("gev", "gumbel"):
        return gev(variables, GevOptions.model_validate(options).but(distribution=method), progress)
    if annual:
        raise InputError("The values are annual maxima, and this method needs every storm.", "methods")
    if method in _POT:
        return pot(variables, PotOptions.model_validate(options).but(distribution=_POT[method]), progress)
    index = options.tail_index if method == "acer-corrected" else "none"
    return acer(variables, AcerOptions.model_validate(options).but(tail_index=index), progress)
