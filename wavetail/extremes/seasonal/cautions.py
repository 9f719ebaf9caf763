"""Warnings about a seasonal fit."""

import calendar
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

import numpy as np

from wavetail.clock import as_text, span_text
from wavetail.errors import Caution
from wavetail.extremes.blocks import BlockMaxima
from wavetail.extremes.cautions import HEAVY_SHAPE, block_cautions, shape_cautions
from wavetail.extremes.goodness import GoodnessOfFit
from wavetail.extremes.model import sign_of
from wavetail.extremes.seasonal.model import SeasonalFit
from wavetail.extremes.seasonal.sample import MIN_IN_MONTH
from wavetail.extremes.seasonal.search import Failure, LikelihoodRatio, Models, Selection, Solution
from wavetail.extremes.seasonal.terms import EFFECTS, without
from wavetail.extremes.seasonal.windows import month_window
from wavetail.wording import amount

LARGE_CHANGE = 0.2
_YEARS_AHEAD = 0.5


def _month_names(months: Sequence[int]) -> str:
    return ", ".join(calendar.month_name[month] for month in months)


def sample_cautions(maxima: BlockMaxima, fit: SeasonalFit, unit: str | None = None) -> Iterator[Caution]:
    sample, sign = fit.sample, sign_of(fit.tail)
    yield from (each for each in block_cautions(maxima, unit) if each.code != "sub-annual-blocks")
    if maxima.kept:
        kept = sorted(maxima.kept, key=lambda block: -sign * block.value)
        listed = "; ".join(
            f"{amount(each.value, unit)} on {as_text(each.time)} ({each.coverage:.0%} observed)" for each in kept[:3]
        )
        more = f"; and {len(kept) - 3} more" if len(kept) > 3 else ""
        yield Caution(
            "incomplete-blocks-kept",
            f"Kept from incomplete blocks, because storms break instruments: {listed}{more}. Set "
            "incomplete_blocks to drop to leave them out.",
        )
    if lost := maxima.values.size - sample.values.size:
        yield Caution("covariate-missing", f"{lost} maxima have no value of the covariate, and were left out.")
    if not sample.annual and (thin := [m for m, count in sample.month_counts.items() if count < MIN_IN_MONTH]):
        whole_year = (
            "and nor has the whole year"
            if fit.reason
            else "and the whole year's level takes the harmonics on trust there"
        )
        yield Caution(
            "too-few-in-month",
            f"{_month_names(thin)}: fewer than {MIN_IN_MONTH} maxima. Such a month has no levels, {whole_year}. "
            "Fill it from another source, or ask for the observed months under seasons.",
        )


def search_cautions(selection: Selection | None) -> Iterator[Caution]:
    if selection and (failed := [each for each in selection.compared if isinstance(each, Failure)]):
        yield Caution(
            "models-passed-over",
            f"The search passed over {len(failed)} of {len(selection.compared)} models, such as the one with "
            f"{', '.join(failed[-1].terms)}: {failed[-1].reason}. The chosen terms may be too few, and the intervals "
            "too narrow.",
        )


def tail_cautions(fit: SeasonalFit, goodness: GoodnessOfFit, unit: str | None = None) -> Iterator[Caution]:
    """Shapes that are hard to believe, a poor fit, and a maximum that the fit all but rules out."""
    observed = (month for month, count in fit.sample.month_counts.items() if count >= MIN_IN_MONTH)
    shapes = {month: fit.over(month_window(month)).gev[2] for month in observed}
    for extreme, months in (
        (max(max(shapes.values()), 0), [month for month, shape in shapes.items() if shape > HEAVY_SHAPE]),
        (min(min(shapes.values()), 0), [month for month, shape in shapes.items() if shape < -0.5]),
    ):
        where = "" if len(months) == len(shapes) else f"{_month_names(months)}: "
        yield from (Caution(each.code, where + each.message) for each in shape_cautions(extreme))
    if goodness.p_value < 0.05:
        yield Caution(
            "poor-fit",
            f"The Anderson-Darling test rejects this model (p = {goodness.p_value:.3f}). Look at the QQ plot, and "
            "compare with other terms and with a pot analysis.",
        )
    residuals = fit.gumbel_residuals
    worst = np.argmax(residuals)
    if (chance := -np.expm1(-residuals.size * np.exp(-residuals[worst]))) < 0.01:
        yield Caution(
            "outlier",
            f"The fit gives a record this long a chance of {chance:.1g} of holding "
            f"{amount(fit.sample.values[worst], unit)} on {as_text(fit.sample.time[worst])}. Check that reading; if it "
            "is true, the fitted tail is too light.",
        )


def effect_cautions(fit: SeasonalFit, tests: Sequence[LikelihoodRatio], years: Sequence[int]) -> Iterator[Caution]:
    """`years` are those in which a trend is read."""
    if weak := [test for test in tests if len(test.terms) == 1 and test.p_value > 0.05]:
        listed = ", ".join(f"{test.terms[0]} (p = {test.p_value:.2f})" for test in weak)
        yield Caution("effect-not-significant", f"The data do not show {listed}. Compare with a fit without it.")
    first, last = (int(date) for date in fit.sample.dates[[0, -1]])
    if far := [year for year in years if max(first - year, year - last) > _YEARS_AHEAD * (last - first)]:
        yield Caution(
            "trend-extrapolation",
            f"{', '.join(map(str, far))}: far outside the record, {first} to {last}. The intervals take for granted "
            "that the trend stays a straight line.",
        )
    observed, value = fit.sample.covariate, fit.covariate_value
    if observed is not None and value is not None and not observed.min() <= value <= observed.max():
        yield Caution(
            "covariate-extrapolation",
            f"The covariate_value {value:g} is outside the observed {observed.min():.4g} to {observed.max():.4g}.",
        )


def one_storm_cautions(
    fit: SeasonalFit, period: float, level: float, removals: Mapping[str, float], unit: str | None = None
) -> Iterator[Caution]:
    """`removals` gives the level for `period` without each storm, by the label of the case."""
    far = {label: other for label, other in removals.items() if _far_apart(fit, level, other)}
    if moved := [f"{label}, it is {amount(other, unit)}." for label, other in far.items()]:
        yield Caution(
            "one-storm",
            f"One storm drives the answer. The level for {span_text(period)} is {amount(level, unit)}. "
            f"{' '.join(moved)} Check the reading, and keep it if it is true.",
        )


def seasonal_shape_cautions(
    fit: SeasonalFit, models: Models, period: float, rate: float, unit: str | None = None
) -> Iterator[Caution]:
    """A shape that follows the seasons is fixed by a few storms, and can carry the level far from a constant one's."""
    terms = fit.solution.terms
    steady = without(terms, "shape-annual", "shape-semiannual")
    if steady == terms or not isinstance(rival := models.fit([*steady, "shape"]), Solution):
        return
    level, other = fit.level(rate)[0], replace(fit, solution=rival).level(rate)[0]
    if _far_apart(fit, level, other):
        yield Caution(
            "seasonal-shape",
            f"The level for {span_text(period)}, {amount(level, unit)}, rests on a shape that changes with the "
            f"seasons. With a constant shape it is {amount(other, unit)}, at an AIC of {rival.aic:.1f} against "
            f"{fit.solution.aic:.1f}. For that fit, set terms to: {', '.join(without(rival.terms, *EFFECTS))}.",
        )


def _far_apart(fit: SeasonalFit, level: float, other: float) -> bool:
    """Judged against the level's height over the median maximum, so that no datum matters."""
    return bool(abs(other - level) > LARGE_CHANGE * abs(level - np.median(fit.sample.values)))
