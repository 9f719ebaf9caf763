from collections.abc import Iterator
from typing import Annotated, Literal

import numpy as np
import polars as pl
from fastapi import APIRouter, Query, Request, Response
from fastapi.responses import StreamingResponse
from pydantic import Field
from starlette.concurrency import run_in_threadpool

from schemas import base
from schemas.base import Name, Page, Version
from schemas.datasets import Dataset, SeriesPage, UploadOptions
from schemas.times import EndTime, Time
from service.parameters import ALSO_CSV, Cursor, DatasetId, Listing, json_response, page_response
from service.runtime import Service
from service.uploads import UPLOAD_BODY, uploaded_files
from store import datasets
from wavetail.clock import as_datetime, instant
from wavetail.records.record import Series
from workers.datasets import append, create_dataset, load_series
from workers.uploads import read_upload

router = APIRouter(prefix="/v1/datasets", tags=["datasets"])

Options = Annotated[UploadOptions, Query()]


class SeriesQuery(base.Request):
    variable: Annotated[Name | None, Field(examples=["hs"])] = None
    """By default hs, or else the first."""
    version: Version | None = None
    start: Time | None = None
    end: EndTime | None = None
    limit: Annotated[int, Field(ge=1, le=100_000)] = 10_000
    cursor: Cursor | None = None
    format: Literal["json", "csv"] = "json"
    """CSV (time,value) is not paged."""


@router.post("", status_code=201, openapi_extra=UPLOAD_BODY)
async def upload_dataset(request: Request, response: Response, service: Service, options: Options) -> Dataset:
    """Store a record. Several files are joined in time."""
    name, record = await run_in_threadpool(read_upload, await uploaded_files(request), options)
    dataset = await run_in_threadpool(create_dataset, service.database, name, record)
    response.headers["Location"] = f"/v1/datasets/{dataset.id}"
    return dataset


@router.get("", response_model=Page[Dataset], responses=ALSO_CSV)
def list_datasets(service: Service, query: Annotated[Listing, Query()]) -> Response:
    """Newest first."""
    with service.database.read() as connection:
        page = datasets.listing(connection, query.limit, query.cursor)
    return page_response(page, query, ["id", "name", "version", "created"])


@router.get("/{id}")
def get_dataset(id: DatasetId, service: Service, version: Version | None = None) -> Dataset:
    with service.database.read() as connection:
        return datasets.get(connection, id, version)


@router.delete("/{id}", status_code=204)
def delete_dataset(id: DatasetId, service: Service, force: bool = False) -> None:
    """Refused while models or feeds depend on the dataset, unless `force` deletes them with it."""
    with service.database.write() as connection:
        datasets.delete(connection, id, force)


@router.post("/{id}/observations", openapi_extra=UPLOAD_BODY)
async def append_observations(id: DatasetId, request: Request, service: Service, options: Options) -> Dataset:
    """Add rows as a new version. A reading at a stored time revises it; older versions stay as they were."""
    _, record = await run_in_threadpool(read_upload, await uploaded_files(request), options)
    return await run_in_threadpool(append, service.database, id, record)


@router.get("/{id}/series", response_model=SeriesPage, responses=ALSO_CSV)
def get_series(id: DatasetId, service: Service, query: Annotated[SeriesQuery, Query()]) -> Response:
    """One variable's readings, oldest first."""
    with service.database.read() as connection:
        dataset = datasets.get(connection, id, query.version)
        default = "hs" if "hs" in dataset.variables else next(iter(dataset.variables))
        series = load_series(connection, dataset, query.variable or default)
    first = int(np.searchsorted(series.time, instant(query.start))) if query.start else 0
    end = int(np.searchsorted(series.time, instant(query.end), "right")) if query.end else len(series)
    if query.format == "csv":
        return StreamingResponse(_csv(series, first, end), media_type="text/csv")
    first = max(first, int(query.cursor or 0))
    last = min(end, first + query.limit)
    page = SeriesPage(
        variable=series.name,
        unit=series.unit,
        time=[as_datetime(time) for time in series.time[first:last]],
        values=series.values[first:last].tolist(),
        next=str(last) if last < end else None,
    )
    return json_response(page)


def _csv(series: Series, first: int, end: int) -> Iterator[str]:
    yield "time,value\n"
    frame = pl.DataFrame({"time": series.time[first:end], "value": series.values[first:end]})
    for rows in frame.iter_slices(100_000):
        yield rows.write_csv(include_header=False, datetime_format="%Y-%m-%dT%H:%M:%S%.fZ")
