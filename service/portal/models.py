"""Browsing stored models."""

from fastapi import Request, Response

from analyses.registry import ANALYSES
from catalog.datasets import variable_names
from schemas import base
from schemas.base import Id, Name
from service.choices.options import build
from service.http.parameters import Cursor, ModelId
from service.http.runtime import Service
from service.portal.forms import form_for, typed_in
from service.portal.listing import dataset_menu, listed_models
from service.portal.pages import PAGE_SIZE, page_router, render
from service.portal.results import result_page
from service.reports.subject import Subject
from store import models

router = page_router()


class ModelFilter(base.Request):
    dataset: Id | None = None
    kind: Id | None = None
    variable: Name | None = None


@router.get("/models")
def model_list(request: Request, service: Service, cursor: Cursor | None = None) -> Response:
    typed = typed_in(request.query_params)
    with service.database.read() as connection:
        wanted = build(ModelFilter, typed)
        variables = variable_names(connection, wanted.dataset, wanted.variable)
        page = models.listing(connection, PAGE_SIZE, cursor, wanted.dataset, kind=wanted.kind, variables=variables)
        listed = listed_models(connection, [each.id for each in page.items])
        names = dataset_menu(connection)
    kinds = [(kind, each.title) for kind, each in ANALYSES.items() if each.model]
    filters = form_for(ModelFilter, typed, menus={"dataset": [("", "Any"), *names], "kind": [("", "Any"), *kinds]})
    return render(request, "models", page=page, models=listed, filters=filters.fields)


@router.get("/models/{id}")
def model_page(id: ModelId, request: Request, service: Service) -> Response:
    return result_page(request, Subject.load(service.database, "models", id))
