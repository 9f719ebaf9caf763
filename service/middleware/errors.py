"""Every error leaves as application/problem+json."""

import errno
import logging
from http import HTTPStatus

from fastapi import FastAPI, Request, Response
from fastapi.exceptions import RequestValidationError
from starlette.exceptions import HTTPException
from starlette.requests import ClientDisconnect
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from schemas.problems import InvalidError, Problem, ServiceError, UnavailableError, problem_type
from service.portal.pages import render
from wavetail.errors import InputError
from workers.problems import as_service_error

log = logging.getLogger(__name__)

PROBLEM_TYPE = "application/problem+json"


def problem_response(problem: Problem, headers: dict[str, str] | None = None) -> Response:
    return Response(problem.model_dump_json(), problem.status, headers, PROBLEM_TYPE)


def as_problem(error: Exception) -> tuple[Problem, dict[str, str]]:
    """What the caller is told of an exception, and the headers to send with it."""
    if isinstance(error, HTTPException):
        title = HTTPStatus(error.status_code).phrase
        detail = error.detail if error.detail != title else f"{title}: see /docs for the routes and their methods."
        status = error.status_code
        return Problem(type=problem_type(status), title=title, status=status, detail=detail), dict(error.headers or {})
    if isinstance(error, ClientDisconnect):
        return as_problem(HTTPException(400, "The connection closed before the body ended."))
    known: ServiceError
    if isinstance(error, RequestValidationError):
        failures = [{**failure, "loc": failure["loc"][1:]} for failure in error.errors()]
        in_body = all(failure["loc"][0] == "body" for failure in error.errors())
        known = InvalidError.from_validation(failures, error.body if in_body else None)
    elif isinstance(error, InputError | ServiceError):
        known = as_service_error(error)
    elif isinstance(error, OSError) and error.errno in (errno.ENOSPC, errno.EDQUOT, errno.EFBIG):
        known = UnavailableError("The server's disk is full. Stored data is unharmed.", headers={"Retry-After": "60"})
    else:
        log.error("request failed unexpectedly", exc_info=error)
        known = ServiceError("A fault in Wavetail stopped this request. See its log under the X-Request-Id.")
    return known.problem, known.headers


async def _answer(_: Request, error: Exception) -> Response:
    return problem_response(*as_problem(error))


def handle_errors(app: FastAPI) -> None:
    """Replace FastAPI's own answers. Every other exception reaches `AnswerErrors`."""
    for kind in (HTTPException, RequestValidationError):
        app.add_exception_handler(kind, _answer)


def _for_the_caller(request: Request, problem: Problem, headers: dict[str, str]) -> Response:
    """A page for someone using the portal, and a problem for everyone else."""
    if request.scope["path"].startswith("/v1/") or "text/html" not in request.headers.get("accept", ""):
        return problem_response(problem, headers)
    page = render(request, "error", problem.status, problem=problem)
    page.headers.update(headers)
    return page


class AnswerErrors:
    """Middleware, so that what other middleware raises is answered too, and with CORS headers."""

    def __init__(self, app: ASGIApp) -> None:
        self._app = app

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        started = False

        async def watched(message: Message) -> None:
            nonlocal started
            started = True
            await send(message)

        try:
            await self._app(scope, receive, watched)
        except Exception as error:
            if started or scope["type"] != "http":
                raise
            await _for_the_caller(Request(scope), *as_problem(error))(scope, receive, send)
