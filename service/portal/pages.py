"""What every page of the portal shares: its headers, and its errors as pages."""

from collections.abc import Callable, Coroutine
from typing import Any

from fastapi import APIRouter, Request, Response
from fastapi.exceptions import RequestValidationError
from fastapi.responses import HTMLResponse, RedirectResponse
from fastapi.routing import APIRoute

from schemas.problems import InvalidError, ServiceError
from service.reports.subject import kind_title
from service.reports.templating import templates
from wavetail.errors import InputError
from workers.problems import as_service_error

PAGE_SIZE = 25

_HEADERS = {
    "Content-Security-Policy": (
        "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; "
        "form-action 'self'; base-uri 'none'; frame-ancestors 'none'"
    ),
    "X-Content-Type-Options": "nosniff",
    "Referrer-Policy": "same-origin",
    "Cache-Control": "no-store",
}

templates.filters["kind_title"] = kind_title


def render(request: Request, template: str, status: int = 200, /, **values: Any) -> Response:
    signed_in = getattr(request.state, "caller", None)
    text = templates.get_template(f"portal/{template}.html").render(request=request, signed_in=signed_in, **values)
    return HTMLResponse(text.encode(errors="replace"), status, _HEADERS)


def go_to(url: str) -> Response:
    return RedirectResponse(url, 303)


class _Page(APIRoute):
    def get_route_handler(self) -> Callable[[Request], Coroutine[Any, Any, Response]]:
        handle = super().get_route_handler()

        async def answer(request: Request) -> Response:
            try:
                return await handle(request)
            except RequestValidationError as error:
                failures = [{**each, "loc": each["loc"][1:]} for each in error.errors()]
                problem = InvalidError.from_validation(failures).problem
            except (InputError, ServiceError) as error:
                problem = as_service_error(error).problem
            return render(request, "error", problem.status, problem=problem)

        return answer


def page_router() -> APIRouter:
    return APIRouter(route_class=_Page, include_in_schema=False)
