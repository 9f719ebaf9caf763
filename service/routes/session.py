"""Signing in to the portal. The cookie holds the key itself, so revoking the key ends the session."""

import re
from typing import Annotated
from urllib.parse import quote, urlencode

from fastapi import APIRouter, Form, Request, Response
from fastapi.responses import RedirectResponse

from schemas.problems import UnauthorisedError
from service.http.keyring import SESSION_COOKIE
from service.http.runtime import Runtime, Service
from service.http.sign_on import TEAM_COOKIE

router = APIRouter(include_in_schema=False)


@router.post("/sign-in")
async def sign_in(
    request: Request, service: Service, key: Annotated[str, Form()] = "", next: Annotated[str, Form()] = "/"
) -> Response:
    destination = next if re.fullmatch(r"/(?!/)[!-\[\]-~]*", next) else "/"  # A path here, never another site.
    try:
        await service.keyring.caller(key.strip())
    except UnauthorisedError:
        return RedirectResponse(f"/sign-in?{urlencode({'failed': 1, 'next': destination})}", 303)
    return _with_cookie(request, service, destination, SESSION_COOKIE, key.strip())


@router.post("/sign-out")
async def sign_out(service: Service) -> Response:
    response = RedirectResponse("/sign-in", 303)
    response.delete_cookie(SESSION_COOKIE, path=_cookie_path(service))
    return response


@router.post("/team")
async def choose_team(request: Request, service: Service, team: Annotated[str, Form(max_length=64)] = "") -> Response:
    """For a token of several teams. The cookie grants nothing: it only chooses among them."""
    return _with_cookie(request, service, "/", TEAM_COOKIE, quote(team))


def _with_cookie(request: Request, service: Runtime, destination: str, name: str, value: str) -> Response:
    response = RedirectResponse(destination, 303)
    response.set_cookie(name, value, path=_cookie_path(service), httponly=True, secure=request.url.scheme == "https")
    return response


def _cookie_path(service: Runtime) -> str:
    """Behind a prefix, the other applications of the same host are not sent the key."""
    return service.settings.root_path or "/"
