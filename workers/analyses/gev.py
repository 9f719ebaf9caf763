from schemas.analyses.gev import GevDiagnostics, GevOptions, GevRequest, GevResult, IncompleteBlocks
from wavetail.clock import as_datetime
from wavetail.extremes.blocks import BlockMaxima, PartialBlock, block_maxima
from wavetail.extremes.cautions import block_cautions, unexplained_extreme
from wavetail.extremes.estimation import warm_up
from wavetail.extremes.gev import GevFit, fit_gev
from wavetail.extremes.model import Tail
from wavetail.records.record import Series
from workers.context import Context
from workers.fitting import check_fit, estimate_fields, fit_fields
from workers.kind import Analysis


def take_maxima(series: Series, options: GevOptions, tail: Tail) -> BlockMaxima:
    return block_maxima(
        series, options.block, options.year_start_month, options.min_coverage, options.incomplete_blocks, tail
    )


def incomplete_blocks(maxima: BlockMaxima) -> IncompleteBlocks:
    def listed(blocks: tuple[PartialBlock, ...]) -> list[dict[str, object]]:
        return [{**vars(each), "start": as_datetime(each.start), "time": as_datetime(each.time)} for each in blocks]

    return IncompleteBlocks(kept=listed(maxima.kept), dropped=listed(maxima.dropped))


def run(request: GevRequest, context: Context) -> GevResult:
    series = context.series(request)
    maxima = take_maxima(series, request, request.tail)
    fit = fit_gev(maxima, request.distribution, request.estimator)
    context.progress(0.3)
    diagnostics, cautions = check_fit(fit, maxima.time, maxima.values, request.estimator, request.seed)
    cautions += [*block_cautions(maxima), *unexplained_extreme(fit, series)]
    context.progress(0.6)
    result = GevResult(
        **fit_fields(fit, series, maxima.values.size, request, context, cautions, estimator=fit.estimate.estimator),
        **estimate_fields(fit),
        distribution=request.distribution,
        diagnostics=GevDiagnostics(
            **diagnostics, blocks_per_year=maxima.blocks_per_year, incomplete_blocks=incomplete_blocks(maxima)
        ),
    )
    return context.keep_model("gev", fit, result)


ANALYSIS = Analysis(
    kind="gev",
    title="Block maxima (GEV)",
    description="Return levels from each year's maximum. Best with 20 years or more.",
    request=GevRequest,
    result=GevResult,
    run=run,
    model=GevFit,
    warm_up=warm_up,
    example={"dataset": "example", "variable": "hs", "return_periods": [10, 50, 100]},
)
