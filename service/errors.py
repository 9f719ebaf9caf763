"""Every error leaves as application/problem+json."""

import logging
from http import HTTPStatus

from fastapi import FastAPI, Request, Response
from fastapi.exceptions import RequestValidationError
from starlette.exceptions import HTTPException

from schemas.problems import InvalidError, Problem, ServiceError
from wavetail.errors import InputError
from workers.problems import as_service_error

log = logging.getLogger(__name__)

PROBLEM_TYPE = "application/problem+json"


def problem_response(problem: Problem, headers: dict[str, str] | None = None) -> Response:
    return Response(problem.model_dump_json(), problem.status, headers, PROBLEM_TYPE)


def _invalid(error: RequestValidationError) -> InvalidError:
    failures = [{**failure, "loc": failure["loc"][1:]} for failure in error.errors()]
    in_body = all(failure["loc"][0] == "body" for failure in error.errors())
    if in_body and isinstance(error.body, bytes):
        return InvalidError("Send the body as JSON, with the header Content-Type: application/json.")
    return InvalidError.from_validation(failures, error.body if in_body else None)


async def _answer(request: Request, error: Exception) -> Response:
    if isinstance(error, HTTPException):
        title = HTTPStatus(error.status_code).phrase
        detail = error.detail if error.detail != title else f"{title}: see /docs for the routes and their methods."
        return problem_response(
            Problem(title=title, status=error.status_code, detail=detail), dict(error.headers or {})
        )
    if isinstance(error, RequestValidationError):
        known: ServiceError = _invalid(error)
    elif isinstance(error, InputError | ServiceError):
        known = as_service_error(error)
    else:
        known = ServiceError("A fault in Wavetail stopped this request. Its log has the details.")
    return problem_response(known.problem, known.headers)


def handle_errors(app: FastAPI) -> None:
    for kind in (HTTPException, RequestValidationError, InputError, ServiceError, Exception):
        app.add_exception_handler(kind, _answer)
