from dataclasses import dataclass
from typing import Any

from analyses.context import Context
from analyses.shared.fits import dataset_variables
from analyses.study.contents import contents_of, with_models
from schemas.analyses.study import Site, StudyContents, StudyRequest, StudyResult
from wavetail.extremes.design import fitting
from wavetail.extremes.design.model import DesignFit
from wavetail.extremes.model import rate_of_period
from wavetail.methods.study.branches import Branch, branches, merged
from wavetail.methods.study.options import StudyOptions
from wavetail.tides.model import SeaLevelFit
from wavetail.wording import by_weight

warm_up = fitting.warm_up


@dataclass(frozen=True)
class BranchOutput:
    """`contents` is JSON. The models are stored by the study itself, once every branch has ended."""

    contents: str
    design: dict[str, DesignFit]
    sea_level: SeaLevelFit | None


def check(request: StudyRequest) -> None:
    rate_of_period(request.return_periods, DesignFit.default_convention)


def run(request: StudyRequest, context: Context) -> StudyResult:
    stored = []
    for output in context.split(len(_branches(request, context)), BranchOutput):
        contents = StudyContents.model_validate_json(output.contents)
        design = {name: context.keep_model("design", fit, contents.design[name]) for name, fit in output.design.items()}
        if output.sea_level and contents.sea_level:
            contents.sea_level = context.keep_model("sea-level", output.sea_level, contents.sea_level)
        stored.append(dict(with_models(contents.model_copy(update={"design": design}))))
    whole = merged(stored)
    return StudyResult(
        **whole | {"warnings": by_weight(whole["warnings"])},
        site=_site(request, context),
        design_life=request.design_life,
        return_periods=request.return_periods,
        provenance=context.provenance(request),
    )


def part(request: StudyRequest, index: int, context: Context) -> BranchOutput:
    share = _branches(request, context)[index](context.progress)
    return BranchOutput(
        contents_of(share, request, context).model_dump_json(),
        {name: fit.model for name, fit in share.get("design", {}).items()},
        share["sea_level"].model if share.get("sea_level") else None,
    )


def _branches(request: StudyRequest, context: Context) -> list[Branch]:
    site = request.site.model_copy(update={"datum": _site(request, context).datum})
    options = StudyOptions.model_validate(request.model_copy(update={"water_level": None, "site": site}))
    gauge = request.water_level and dataset_variables(context, request.water_level, request.water_level_version)
    return branches(dataset_variables(context, request.dataset, request.version), options, gauge or None)


def _site(request: StudyRequest, context: Context) -> Site:
    dataset = context.dataset(request.dataset, request.version)
    gauge = context.dataset(request.water_level, request.water_level_version) if request.water_level else dataset
    stated: dict[str, Any] = {"name": dataset.name}
    if dataset.source and request.site.latitude is None and request.site.longitude is None:
        stated |= {"latitude": dataset.source.latitude, "longitude": dataset.source.longitude}
    if gauge.source and gauge.source.datum:
        stated["datum"] = gauge.source.datum[:40]
    return Site.model_validate(stated | request.site.model_dump(exclude_none=True))
