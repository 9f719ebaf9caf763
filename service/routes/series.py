from collections.abc import Iterable, Iterator
from typing import Annotated, Literal

import polars as pl
from fastapi import APIRouter, Header, Path, Query
from fastapi.responses import StreamingResponse
from pydantic import Field

from analyses.registry import load_model
from analyses.simulation.run import mixture_of
from schemas.analyses.simulation import SimulationRequest
from schemas.base import ID_PATTERN, Request
from schemas.problems import ConflictError, InvalidError, NotFoundError
from service.http.runtime import Service
from service.reports.parquet import stream_parquet
from store import jobs
from wavetail.arrays import Floats, Times
from wavetail.simulation.series import Simulator

router = APIRouter(prefix="/v1/jobs", tags=["jobs"])

_PARQUET = "application/vnd.apache.parquet"
_FILE_TYPES = {"text/csv": {"schema": {"type": "string"}}, _PARQUET: {"schema": {"type": "string", "format": "binary"}}}


class SimulatedSeriesQuery(Request):
    years: Annotated[str, Field(pattern=r"^[0-9]{1,6}(-[0-9]{1,6})?$", examples=["1-2"])] | None = None
    """One year or a range, counted from 1, with both ends included. By default, all."""
    format: Literal["csv", "parquet"] | None = None
    """By default csv, unless the Accept header asks for Parquet."""


@router.get("/{id}/series", response_class=StreamingResponse, responses={200: {"content": _FILE_TYPES}})
def get_simulated_series(
    id: Annotated[str, Path(pattern=ID_PATTERN, examples=["example-simulation"])],
    service: Service,
    query: Annotated[SimulatedSeriesQuery, Query()],
    accept: Annotated[str, Header(include_in_schema=False)] = "",
) -> StreamingResponse:
    """A simulation's series (time, value), made again from its seed. Simulated year k is dated 2000 + k."""
    with service.database.read() as connection:
        job = jobs.get(connection, id)
    if job.summary.kind != "simulation":
        raise NotFoundError(f"Job '{id}' is a {job.summary.kind}. Only a simulation has a series.")
    if job.summary.status != "successful":
        raise ConflictError(f"The simulation is {job.summary.status}. It has a series once it is successful.")
    request = SimulationRequest.model_validate(job.request)
    first, last = _year_range(query.years, request.years)
    chunks = Simulator(mixture_of(load_model(service.database, request.model)), request.seed).years(first, last)
    format = query.format or ("parquet" if "parquet" in accept else "csv")
    headers = {"Content-Disposition": f'attachment; filename="{id}-years-{first}-{last}.{format}"'}
    if format == "parquet":
        return StreamingResponse(stream_parquet(chunks), headers=headers, media_type=_PARQUET)
    return StreamingResponse(_csv(chunks), headers=headers, media_type="text/csv")


def _year_range(text: str | None, years: int) -> tuple[int, int]:
    ends = [int(each) for each in text.split("-")] if text else [1, years]
    if not 1 <= ends[0] <= ends[-1] <= years:
        raise InvalidError(f"This simulation has years 1 to {years}. Ask for a rising range within them.", "years")
    return ends[0], ends[-1]


def _csv(chunks: Iterable[tuple[Times, Floats]]) -> Iterator[str]:
    yield "time,value\n"
    for time, values in chunks:
        frame = pl.DataFrame({"time": time, "value": values})
        yield frame.write_csv(include_header=False, datetime_format="%Y-%m-%dT%H:%M:%S%.fZ")
