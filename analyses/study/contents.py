"""A branch of a study as results. Each has the provenance of the request that gives it alone."""

from typing import Any

from analyses.context import Context
from analyses.shared.fits import result_fields
from schemas.analyses.contour import ContourRequest
from schemas.analyses.sea_state import SeaStateRequest
from schemas.analyses.study import StudyContents, StudyRequest
from schemas.base import Request
from wavetail.methods.climate import Climate
from wavetail.methods.derived import Derived
from wavetail.methods.recommendation import Recommendation
from wavetail.methods.study.branches import Share
from wavetail.wording import by_weight


def contents_of(share: Share, request: StudyRequest, context: Context) -> StudyContents:
    source = {name: getattr(request, name) for name in ("dataset", "version", "return_periods")}
    fields, of_gauge = dict(share), any(each.name == "sea-level" for each in share["parts"])

    def completed(found: Derived | Climate, asked: Request, **resolved: Any) -> dict[str, Any]:
        provenance = context.provenance(asked, **resolved)
        return {**vars(found), "warnings": by_weight(found.warnings), "provenance": provenance}

    def derived(found: Derived, asked: Request, *settled: str) -> dict[str, Any]:
        return completed(found, asked, **{name: getattr(found, name) for name in ("variable", "convention", *settled)})

    if everyday := share.get("climate"):
        judged = [each["limits"] for each in everyday.operability]
        fields["climate"] = completed(everyday, request.climate_request(), limits=judged)
    fields["design"] = {
        name: result_fields(fit, request.design_request(name, of_gauge=of_gauge), context)
        for name, fit in share.get("design", {}).items()
    }
    if seas := share.get("sea_state"):
        fields["sea_state"] = derived(seas, SeaStateRequest(**source, depth=request.site.depth), "period")
    fields["contours"] = [derived(each, ContourRequest(**source), "variables") for each in share.get("contours", ())]
    if fit := share.get("sea_level"):
        fields["sea_level"] = result_fields(fit, request.sea_level_request(fit.variable), context)
    fields["second_opinions"] = {name: _opinions(each) for name, each in share.get("second_opinions", {}).items()}
    return StudyContents.model_validate(fields)


def _opinions(found: Recommendation) -> dict[str, Any]:
    methods = {name: {"return_levels": fit.levels, "counted": name in found.voters} for name, fit in found.fits.items()}
    return {**vars(found), "methods": methods}


def with_models(contents: StudyContents) -> StudyContents:
    """A branch has one model at most. Once that is stored, all that rests on it names it."""
    if (fit := next(iter(contents.design.values()), contents.sea_level)) is None:
        return contents
    for each in contents.parts:
        each.model = fit.model if each.status == "done" else None
    for result in filter(None, (contents.sea_state, *contents.contours)):
        result.provenance.request["model"] = fit.model
    return contents
