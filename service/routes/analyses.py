from typing import Annotated, Any

from fastapi import APIRouter, Body, Request, Response

from analyses.kind import Analysis
from analyses.registry import ANALYSES
from service.http.job_types import JOB_TYPES
from service.http.runtime import Service
from service.http.submitting import start_job
from service.http.waiting import IdempotencyKey, Prefer, job_response

router = APIRouter(prefix="/v1/analyses", tags=["analyses"])


def _add_route(analysis: Analysis[Any, Any]) -> None:
    async def start(
        request: Any, http: Request, service: Service, prefer: Prefer = None, key: IdempotencyKey = None
    ) -> Response:
        job_id = await start_job(http, analysis.kind, request, key)
        return await job_response(service, job_id, prefer, 201)

    example = Body(openapi_examples={"example": {"value": analysis.example}})
    start.__annotations__["request"] = Annotated[analysis.request, example]
    router.add_api_route(
        f"/{analysis.kind}",
        start,
        methods=["POST"],
        name=f"analyse_{analysis.kind.replace('-', '_')}",
        summary=analysis.title,
        description=analysis.description,
        status_code=201,
        response_model=JOB_TYPES[analysis.kind],
    )


for _analysis in ANALYSES.values():
    _add_route(_analysis)
