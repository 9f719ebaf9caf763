from functools import partial

from analyses.context import Context
from analyses.shared.derived import stored_fit
from analyses.shared.fits import dataset_variables
from schemas.analyses.reliability import FailureEstimate, SweepPoint
from schemas.analyses.structure import StructureRequest, StructureResult
from wavetail.errors import InputError
from wavetail.methods.design_readings import readings_of
from wavetail.methods.fit import Fit
from wavetail.methods.structure import SAMPLES, periods_for, size_structure
from wavetail.methods.structure_limit_state import formula_of
from wavetail.methods.structure_options import StructureOptions
from wavetail.waves.periods import PeriodRelation


def check(request: StructureRequest) -> None:
    formula_of(StructureOptions.model_validate(request), request.water_level_model is not None)


def run(request: StructureRequest, context: Context) -> StructureResult:
    options, waves = StructureOptions.model_validate(request), stored_fit(request.model, context)
    water = context.model(request.water_level_model).fit if request.water_level_model else None
    found = size_structure(waves, water, partial(_periods, request, waves, context), options, context.progress)
    expansion, ids = found.expansion, {"Hs": request.model, "water": request.water_level_model or ""}
    sweep = {"constant": expansion.formula.size, "values": list(found.curve), "target_pf": request.target_pf}
    return StructureResult(
        **{
            name: getattr(found, name)
            for name in ("value", "lower", "upper", "mass", "design_storm", "partial_factors")
        },
        **request.model_dump(include={"structure", "design_life", "target_pf", "confidence"}),
        source=expansion.formula.source,
        size=expansion.formula.size,
        datum=water.model.datum if water and "water" in expansion.fits else None,
        curve=[
            SweepPoint(value=size, **dict(FailureEstimate.model_validate(each))) for size, each in found.curve.items()
        ],
        limit_state={
            **expansion.as_request(ids),
            "methods": ["importance-sampling"],
            "samples": SAMPLES,
            "sweep": sweep,
        },
        warnings=found.warnings,
        provenance=context.provenance(request),
    )


def _periods(request: StructureRequest, waves: Fit, context: Context, kind: str) -> PeriodRelation:
    origin = context.model(request.model).result.provenance
    if origin.dataset is None:
        raise InputError("This model has no record in which to find the wave period. Fit one to a record.", "model")
    variables = dataset_variables(context, origin.dataset, origin.version)
    return periods_for(readings_of(waves, variables), variables, kind, request.period)
