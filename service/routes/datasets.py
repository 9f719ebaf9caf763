from collections.abc import Iterator
from typing import Annotated, Any, Literal

import numpy as np
import polars as pl
from fastapi import APIRouter, Body, Query, Request, Response
from fastapi.responses import StreamingResponse
from pydantic import BeforeValidator, Field
from starlette.concurrency import run_in_threadpool

from catalog import quality
from catalog.datasets import append, load_readings, next_version, preview
from catalog.first_uploads import store_upload
from catalog.uploads import read_upload
from schemas import base
from schemas.base import Name, Page, Version
from schemas.datasets import Dataset, DatasetChanges, DatasetPreview, SeriesPage, UploadOptions
from schemas.quality import DatasetCoverage, Overruling, QualityPage, Reason
from schemas.times import EndTime, Time
from service.http.parameters import ALSO_CSV, Cursor, DatasetId, Listing, json_response, page_response
from service.http.runtime import Service
from service.http.uploads import UPLOAD_BODY, upload_options, uploaded_files
from service.http.waiting import IdempotencyKey
from service.reports.spreadsheets import as_csv
from store import datasets
from wavetail.clock import as_datetime, instant
from wavetail.records.readings import Readings

router = APIRouter(prefix="/v1/datasets", tags=["datasets"])

_DRY_RUN: dict[int | str, dict[str, Any]] = {200: {"model": DatasetPreview, "description": "A dry run's findings"}}


class UploadQuery(UploadOptions):
    dry_run: bool = False
    """Show what would be read, and store nothing."""


class DatasetListing(Listing):
    search: Annotated[Name | None, BeforeValidator(lambda words: words or None)] = None
    """Words that must all occur in the name, in any case."""


class VariableQuery(base.Request):
    variable: Annotated[Name | None, Field(examples=["hs"])] = None
    """By default hs, or else the first."""
    version: Version | None = None
    format: Literal["json", "csv"] = "json"


class QualityQuery(VariableQuery):
    reason: Reason | None = None
    limit: Annotated[int, Field(ge=1, le=100_000)] = 1000
    cursor: Cursor | None = None


class SeriesQuery(VariableQuery):
    start: Time | None = None
    end: EndTime | None = None
    raw: bool = False
    """Include the readings that quality control set aside."""
    limit: Annotated[int, Field(ge=1, le=100_000)] = 10_000
    """CSV (time,value) is not paged."""
    cursor: Cursor | None = None


@router.post("", status_code=201, response_model=Dataset, responses=_DRY_RUN, openapi_extra=UPLOAD_BODY)
async def upload_dataset(
    request: Request, service: Service, query: Annotated[UploadQuery, Query()], key: IdempotencyKey = None
) -> Response:
    """Store a record. Several files are joined in time."""
    files, options = await uploaded_files(request), upload_options(request, query)
    if query.dry_run:
        return json_response(await run_in_threadpool(lambda: preview(*read_upload(files, options))))
    dataset = await run_in_threadpool(store_upload, service.database, files, options, request.state.caller.id, key)
    return json_response(dataset, 201, {"Location": f"/v1/datasets/{dataset.id}"})


@router.get("", response_model=Page[Dataset], responses=ALSO_CSV)
def list_datasets(service: Service, query: Annotated[DatasetListing, Query()]) -> Response:
    """Newest first."""
    with service.database.read() as connection:
        page = datasets.listing(connection, query.limit, query.cursor, query.search)
    return page_response(page, query, ["id", "name", "version", "created"])


@router.get("/{id}")
def get_dataset(id: DatasetId, service: Service, version: Version | None = None) -> Dataset:
    with service.database.read() as connection:
        return datasets.get(connection, id, version)


@router.patch("/{id}")
def rename_dataset(
    id: DatasetId,
    changes: Annotated[
        DatasetChanges,
        Body(openapi_examples={"example": {"value": {"name": "Synthetic example buoy (not real data)"}}}),
    ],
    service: Service,
) -> Dataset:
    """The new name applies to every version."""
    with service.database.write() as connection:
        return datasets.rename(connection, id, changes.name)


@router.delete("/{id}", status_code=204)
def delete_dataset(id: DatasetId, service: Service, force: bool = False) -> None:
    """Refused while models or feeds depend on the dataset, unless `force` deletes them and its jobs with it."""
    with service.database.write() as connection:
        datasets.delete(connection, id, force)


@router.post("/{id}/observations", openapi_extra=UPLOAD_BODY)
async def append_observations(
    id: DatasetId, request: Request, service: Service, query: Annotated[UploadQuery, Query()]
) -> Dataset | DatasetPreview:
    """Add rows as a new version. A reading at a stored time revises it; older versions stay as they were."""
    dataset = await run_in_threadpool(get_dataset, id, service)
    _, record = await run_in_threadpool(
        read_upload, await uploaded_files(request), upload_options(request, query), dataset
    )
    if query.dry_run:
        return preview(dataset.name, record, await run_in_threadpool(next_version, service.database, dataset, record))
    return await run_in_threadpool(append, service.database, id, record)


@router.get("/{id}/coverage", response_model=DatasetCoverage, responses=ALSO_CSV)
def get_coverage(id: DatasetId, service: Service, query: Annotated[VariableQuery, Query()]) -> Response:
    """The share of each year and month that one variable covers."""
    with service.database.read() as connection:
        found = quality.coverage(connection, datasets.get(connection, id, query.version), query.variable)
    if query.format == "json":
        return json_response(found)
    header = ["year", "count", "coverage", "max", *(f"month_{month}" for month in range(1, 13))]
    rows = [[year.year, year.count, year.coverage, year.max, *year.months] for year in found.years]
    return Response(as_csv([header, *rows]), media_type="text/csv")


@router.get("/{id}/quality", response_model=QualityPage, responses=ALSO_CSV)
def get_quality(id: DatasetId, service: Service, query: Annotated[QualityQuery, Query()]) -> Response:
    """The readings of one variable that were set aside or are suspect, and why."""
    with service.database.read() as connection:
        dataset = datasets.get(connection, id, query.version)
        page = quality.flagged(connection, dataset, query.variable, query.reason, query.limit, query.cursor)
    if query.format == "json":
        return json_response(page)
    rows = [(item.time, item.value, item.reason, str(item.used).lower()) for item in page.items]
    table = as_csv([("time", "value", "reason", "used"), *rows])
    return Response(table, headers={"Next-Cursor": page.next or ""}, media_type="text/csv")


@router.post("/{id}/quality")
def overrule_quality(id: DatasetId, service: Service, ruling: Overruling) -> Dataset:
    """Keep readings that were set aside, or set others aside. This makes a new version."""
    return quality.overrule(service.database, id, ruling)


@router.get("/{id}/series", response_model=SeriesPage, responses=ALSO_CSV)
def get_series(id: DatasetId, service: Service, query: Annotated[SeriesQuery, Query()]) -> Response:
    """One variable's readings, oldest first."""
    with service.database.read() as connection:
        dataset = datasets.get(connection, id, query.version)
        stored = load_readings(connection, dataset, query.variable)
    series = stored if query.raw else stored.used()
    first = int(np.searchsorted(series.time, instant(query.start))) if query.start else 0
    end = int(np.searchsorted(series.time, instant(query.end), "right")) if query.end else len(series)
    if query.format == "csv":
        return StreamingResponse(_csv(series, first, end), media_type="text/csv")
    first = max(first, int(query.cursor or 0))
    last = min(end, first + query.limit)
    page = SeriesPage(
        variable=series.name,
        unit=dataset.variables[series.name].unit,
        time=[as_datetime(time) for time in series.time[first:last]],
        values=series.values[first:last].tolist(),
        next=str(last) if last < end else None,
    )
    return json_response(page)


def _csv(series: Readings, first: int, end: int) -> Iterator[str]:
    yield "time,value\n"
    frame = pl.DataFrame({"time": series.time[first:end], "value": series.values[first:end]})
    for rows in frame.iter_slices(100_000):
        yield rows.write_csv(include_header=False, datetime_format="%Y-%m-%dT%H:%M:%S%.fZ")
