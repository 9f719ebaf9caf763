"""From a series to a fitted seasonal model."""

from collections.abc import Callable
from dataclasses import dataclass, replace

from wavetail.errors import InputError, LimitError
from wavetail.extremes.blocks import BlockMaxima
from wavetail.extremes.credibility import within_range
from wavetail.extremes.seasonal.model import SeasonalFit, fit_seasonal
from wavetail.extremes.seasonal.sample import seasonal_maxima, seasonal_sample
from wavetail.extremes.seasonal.search import Models, Selection
from wavetail.methods.seasonal.options import SeasonalGevOptions
from wavetail.records.record import Series

MAX_PROFILE_WORK = 2_000_000


@dataclass(frozen=True, eq=False)
class Fitting:
    series: Series
    covariate: Series | None
    maxima: BlockMaxima
    models: Models
    fit: SeasonalFit
    selection: Selection | None


def fit_maxima(
    series: Series, covariate: Series | None, options: SeasonalGevOptions, tick: Callable[[], object]
) -> Fitting:
    maxima = seasonal_maxima(
        series, options.block, options.year_start_month, options.min_coverage, options.incomplete_blocks, options.tail
    )
    sample = seasonal_sample(maxima, covariate, options.year_start_month)
    if sample.annual:
        _refuse_seasons(options)
    if options.interval in (None, "profile") and options.level_count * sample.values.size > MAX_PROFILE_WORK:
        raise LimitError(
            f"Profile intervals from {sample.values.size} maxima allow {MAX_PROFILE_WORK // sample.values.size} "
            f"levels, and this asks for {options.level_count}. Ask for fewer, or for the interval delta.",
            "return_periods",
        )
    effects = [f"{parameter}-trend" for parameter in options.trend]
    if covariate is not None:
        effects += [f"{parameter}-covariate" for parameter in options.covariate_in]
    models = Models(sample, tick)
    fit, selection = fit_seasonal(models, options.terms, tuple(effects))
    fit = within_range(replace(fit, year=options.year, covariate_value=options.covariate_value), series)
    return Fitting(series, covariate, maxima, models, fit, selection)


def _refuse_seasons(options: SeasonalGevOptions) -> None:
    harmonics = set(options.terms or ()) - {"shape"}
    for field, asked in (("terms", harmonics), ("days", options.days), ("seasons", options.seasons)):
        if asked:
            raise InputError(
                f"Annual maxima say nothing of the seasons. Leave {field} out, or use monthly maxima.", field
            )
