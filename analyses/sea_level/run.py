from analyses.context import Context
from analyses.shared.fits import keep_fit, variables_of
from schemas.analyses.sea_level import SeaLevelRequest, SeaLevelResult
from wavetail.extremes.design import fitting
from wavetail.methods.sea_level import SeaLevelOptions, sea_level
from wavetail.records.record import Record
from wavetail.tides.model import SeaLevelFit

MODEL, warm_up = SeaLevelFit, fitting.warm_up


def run(request: SeaLevelRequest, context: Context) -> SeaLevelResult:
    fit = sea_level(variables_of(request, context), SeaLevelOptions.model_validate(request), context.progress)
    result = keep_fit("sea-level", SeaLevelResult, fit, request, context)
    source = context.dataset(request.dataset, request.version).name
    note = f"From {fit.variable} of {source}, by harmonic analysis. The tide includes the mean level, above {fit.datum}"
    kept = context.keep_dataset(
        f"Surge and tide of {source}"[:200], Record({"surge": fit.surge, "tide": fit.tide}, [note])
    )
    return result.model_copy(update={"surge_dataset": kept or None})
