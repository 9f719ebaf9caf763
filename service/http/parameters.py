"""Parameters that several routes take, and the answers that they choose."""

from collections.abc import Sequence
from typing import Annotated, Any, Literal

from fastapi import Path, Query, Response
from pydantic import BaseModel, Field

from schemas import base
from schemas.base import ID_PATTERN, Page
from service.reports.spreadsheets import as_csv, table_csv
from wavetail.tables import Table

DatasetId = Annotated[str, Path(pattern=ID_PATTERN, examples=["example"])]
JobId = Annotated[str, Path(pattern=ID_PATTERN, examples=["example"])]
ModelId = Annotated[str, Path(pattern=ID_PATTERN, examples=["example-1"])]
Cursor = Annotated[str, Field(pattern=r"^[0-9]{1,18}$")]
Format = Annotated[Literal["json", "csv"], Query()]

ALSO_CSV: dict[int | str, dict[str, Any]] = {200: {"content": {"text/csv": {"schema": {"type": "string"}}}}}


class Listing(base.Request):
    limit: Annotated[int, Field(ge=1, le=1000)] = 50
    cursor: Cursor | None = None
    """The `next` of the page before."""
    format: Literal["json", "csv"] = "json"


def json_response(answer: BaseModel, status: int = 200, headers: dict[str, str] | None = None) -> Response:
    return Response(answer.model_dump_json(), status, headers, "application/json")


def csv_response(table: Table) -> Response:
    return Response(table_csv(table), media_type="text/csv")


def page_response(page: Page[Any], listing: Listing, columns: Sequence[str]) -> Response:
    """As CSV a page has only these columns, and its `next` is the header Next-Cursor."""
    if listing.format == "json":
        return json_response(page)
    rows = [[getattr(item, column) for column in columns] for item in page.items]
    return Response(as_csv([columns, *rows]), headers={"Next-Cursor": page.next or ""}, media_type="text/csv")
