"""Stored things as the rows of a list or a menu."""

from collections.abc import Iterable
from dataclasses import dataclass

import sqlalchemy as sa

from analyses.registry import read_model
from analyses.shared.views import Headline
from schemas.models import ModelSummary
from service.reports.summary import headline
from store import datasets

RECENT = 5
MENU_LENGTH = 100


@dataclass(frozen=True)
class ListedModel:
    summary: ModelSummary
    distribution: str | None
    dataset: str | None
    """Its name."""
    headline: Headline | None
    warnings: int


def listed_models(connection: sa.Connection, ids: Iterable[str]) -> list[ListedModel]:
    stored = [read_model(connection, id) for id in ids]
    sources = {each.summary.dataset for each in stored if each.summary.dataset}
    names: dict[str | None, str] = {id: datasets.get(connection, id).name for id in sources}
    return [
        ListedModel(
            each.summary,
            getattr(each.result, "distribution", None),
            names.get(each.summary.dataset),
            headline(each.summary.kind, each.result),
            len(each.result.warnings),
        )
        for each in stored
    ]


def dataset_menu(connection: sa.Connection) -> list[tuple[str, str]]:
    """The ids and names of the newest datasets."""
    return [(each.id, each.name) for each in datasets.listing(connection, MENU_LENGTH, None).items]
