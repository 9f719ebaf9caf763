"""From a request to a fitted seasonal model."""

from collections.abc import Callable
from dataclasses import dataclass, replace

from schemas.analyses.seasonal_gev import SeasonalGevRequest
from schemas.problems import InvalidError, NotFoundError
from wavetail.errors import InputError, LimitError
from wavetail.extremes.blocks import BlockMaxima
from wavetail.extremes.seasonal.model import SeasonalFit, fit_seasonal
from wavetail.extremes.seasonal.sample import seasonal_maxima, seasonal_sample
from wavetail.extremes.seasonal.search import Models, Selection
from wavetail.records.record import Series, find_variable
from workers.context import Context

MAX_PROFILE_WORK = 2_000_000


@dataclass(frozen=True, eq=False)
class Study:
    series: Series
    covariate: Series | None
    maxima: BlockMaxima
    models: Models
    fit: SeasonalFit
    selection: Selection | None


def load_covariate(request: SeasonalGevRequest, context: Context) -> tuple[Series | None, int | None]:
    """The covariate, and the version of its dataset if that is another."""
    if request.covariate is None:
        return None, None
    if request.covariate_dataset is None:
        return context.whole_series(request.dataset, request.version, request.covariate), None
    try:
        dataset = context.dataset(request.covariate_dataset, request.covariate_version)
    except NotFoundError as error:
        raise InvalidError(str(error), "covariate_dataset") from error
    columns = {name: each.column for name, each in dataset.variables.items()}
    name = find_variable(request.covariate, columns, "covariate")
    return context.whole_series(dataset.id, dataset.version, name), dataset.version


def study(series: Series, covariate: Series | None, request: SeasonalGevRequest, tick: Callable[[], object]) -> Study:
    maxima = seasonal_maxima(
        series, request.block, request.year_start_month, request.min_coverage, request.incomplete_blocks, request.tail
    )
    sample = seasonal_sample(maxima, covariate, request.year_start_month)
    if sample.annual:
        _refuse_seasons(request)
    if request.interval in (None, "profile") and request.level_count * sample.values.size > MAX_PROFILE_WORK:
        raise LimitError(
            f"Profile intervals from {sample.values.size} maxima allow {MAX_PROFILE_WORK // sample.values.size} "
            f"levels, and this asks for {request.level_count}. Ask for fewer, or for the interval delta.",
            "return_periods",
        )
    effects = [f"{parameter}-trend" for parameter in request.trend]
    if covariate is not None:
        effects += [f"{parameter}-covariate" for parameter in request.covariate_in]
    models = Models(sample, tick)
    fit, selection = fit_seasonal(models, request.terms, tuple(effects))
    fit = replace(fit, year=request.year, covariate_value=request.covariate_value)
    return Study(series, covariate, maxima, models, fit, selection)


def _refuse_seasons(request: SeasonalGevRequest) -> None:
    harmonics = set(request.terms or ()) - {"shape"}
    for field, asked in (("terms", harmonics), ("days", request.days), ("seasons", request.seasons)):
        if asked:
            raise InputError(
                f"Annual maxima say nothing of the seasons. Leave {field} out, or use monthly maxima.", field
            )
