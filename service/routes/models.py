from typing import Annotated, Literal

from fastapi import APIRouter, Query, Response
from pydantic import Field
from pydantic_core import to_json

from analyses.registry import load_model
from analyses.shared.views import level_table
from catalog import model_queries
from catalog.datasets import variable_names
from schemas.base import Confidence, Id, Name, Page, Request
from schemas.fits import Convention
from schemas.models import Exceedance, ModelSummary, ReturnLevels
from schemas.times import Period
from service.http.job_types import AnyModel
from service.http.parameters import ALSO_CSV, Format, Listing, ModelId, csv_response, json_response, page_response
from service.http.runtime import Service
from service.reports.views import view_of
from store import models
from wavetail.notation import level_unit

router = APIRouter(prefix="/v1/models", tags=["models"])

Month = Annotated[int, Field(ge=1, le=12)]


class ModelListing(Listing):
    dataset: Id | None = None
    feed: Id | None = None
    kind: Id | None = None
    variable: Name | None = None


class LevelQuery(Request):
    period: Annotated[list[Period], Field(max_length=100, examples=[[200, 475]])] = []
    """In years, or a duration; repeat it for several. By default, those of the fit."""
    month: Month | None = None
    """For a seasonal model."""
    convention: Convention | None = None
    interval: Id | None = None
    confidence: Confidence | None = None
    format: Literal["json", "csv"] = "json"


class ExceedanceQuery(Request):
    level: Annotated[float, Field(examples=[10])]
    years: Annotated[Period, Field(examples=[50])] = 1
    """The design life."""
    month: Month | None = None


@router.get("", response_model=Page[ModelSummary], responses=ALSO_CSV)
def list_models(service: Service, query: Annotated[ModelListing, Query()]) -> Response:
    """Newest first."""
    with service.database.read() as connection:
        names = variable_names(connection, query.dataset, query.variable)
        page = models.listing(connection, **query.model_dump(exclude={"format", "variable"}), variables=names)
    return page_response(page, query, ["id", "kind", "created", "job", "dataset", "version", "variable", "feed"])


@router.get("/{id}", response_model=AnyModel, responses=ALSO_CSV)
def get_model(id: ModelId, service: Service, format: Format = "json") -> Response:
    """The model with the whole result of its fit. As CSV, its main table."""
    model = load_model(service.database, id)
    if format == "csv":
        return csv_response(view_of(model.summary.kind).tables(model.result)[0])
    document = {**model.summary.model_dump(mode="json"), **model.row.result}
    return Response(to_json(document, inf_nan_mode="null"), media_type="application/json")


@router.delete("/{id}", status_code=204)
def delete_model(id: ModelId, service: Service) -> None:
    """Refused while a feed relies on the model. The job that fitted it keeps its own copy of the result."""
    with service.database.write() as connection:
        models.delete(connection, id)


@router.get("/{id}/return-levels", response_model=ReturnLevels, responses=ALSO_CSV)
async def get_return_levels(id: ModelId, service: Service, query: Annotated[LevelQuery, Query()]) -> Response:
    """Levels with intervals for any periods, from the stored fit."""
    asked = (query.period, query.month, query.convention, query.interval, query.confidence)
    found = await service.models.ask(
        id, (query.month, query.confidence), lambda model: model_queries.return_levels(model, *asked)
    )
    if query.format == "csv":
        return csv_response(level_table(found.return_levels, level_unit(found.unit, found.datum), found.confidence))
    return json_response(found)


@router.get("/{id}/exceedance")
def get_exceedance(id: ModelId, service: Service, query: Annotated[ExceedanceQuery, Query()]) -> Exceedance:
    """The return period of a level, and the chance of meeting it in a design life."""
    return model_queries.exceedance(load_model(service.database, id), query.level, query.years, query.month)
