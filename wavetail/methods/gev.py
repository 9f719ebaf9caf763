"""Return levels from block maxima."""

from typing import Annotated, Any, Literal

from pydantic import Field

from wavetail.clock import as_datetime
from wavetail.extremes.blocks import BlockMaxima, IncompleteBlocks, PartialBlock, block_maxima
from wavetail.extremes.cautions import block_cautions, unexplained_extreme
from wavetail.extremes.estimation import Estimator
from wavetail.extremes.gev import GevDistribution, fit_gev
from wavetail.extremes.model import Tail
from wavetail.methods.diagnostics import check_fit, estimate_fields
from wavetail.methods.fit import Fit, conclude
from wavetail.methods.options import FitOptions, Options
from wavetail.methods.variables import Variables
from wavetail.notation import Step
from wavetail.progress import Progress, unwatched
from wavetail.records.record import Series

FixedShape = Annotated[float, Field(ge=-0.9, le=0.9)]


class CoverageRule(Options):
    year_start_month: Annotated[int, Field(ge=1, le=12)] = 1
    min_coverage: Annotated[float, Field(ge=0, le=1)] = 0.6
    incomplete_blocks: IncompleteBlocks = "keep-high"


class MaximaOptions(CoverageRule):
    block: Literal["year", "month", "none"] | Step = "year"
    distribution: GevDistribution = "gev"
    estimator: Estimator | None = None

    def maxima(self, series: Series, tail: Tail) -> BlockMaxima:
        return block_maxima(series, self.block, self.year_start_month, self.min_coverage, self.incomplete_blocks, tail)


class GevOptions(MaximaOptions, FitOptions):
    shape: FixedShape | None = None


def gev(variables: Variables, options: GevOptions, progress: Progress = unwatched) -> Fit:
    """Return levels from each year's maximum. Best with 20 years or more."""
    series = variables.selected(options)
    maxima = options.maxima(series, options.tail)
    model = fit_gev(maxima, options.distribution, options.estimator, options.shape)
    progress(0.3)
    diagnostics, cautions = check_fit(model, maxima.time, maxima.values, options.estimator, options.seed, series.unit)
    diagnostics |= {"blocks_per_year": maxima.blocks_per_year, "incomplete_blocks": incomplete_blocks(maxima)}
    cautions += [*block_cautions(maxima, series.unit), *unexplained_extreme(model, series)]
    progress(0.6)
    fit = conclude(model, series, maxima.values.size, options, cautions, estimator=model.estimate.estimator)
    return fit.adding(**estimate_fields(model), distribution=options.distribution, diagnostics=diagnostics)


def incomplete_blocks(maxima: BlockMaxima) -> dict[str, Any]:
    def listed(blocks: tuple[PartialBlock, ...]) -> list[dict[str, object]]:
        return [{**vars(each), "start": as_datetime(each.start), "time": as_datetime(each.time)} for each in blocks]

    return {"kept": listed(maxima.kept), "dropped": listed(maxima.dropped)}
