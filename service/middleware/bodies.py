"""Ceilings on request bodies, applied before anything parses them."""

import re

import numpy as np
from starlette.datastructures import Headers, MutableHeaders
from starlette.requests import Request
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from schemas.problems import InvalidError, TooLargeError
from wavetail.records.limits import MAX_UPLOAD_BYTES

MAX_REQUEST_BYTES = 4 << 20
MAX_JSON_DEPTH = 32

_UPLOADS = re.compile(r"(/v1)?/datasets(/[^/]+/observations|/preview)?/?")


class BodyLimits:
    def __init__(self, app: ASGIApp) -> None:
        self._app = app

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] == "http" and scope["method"] in ("POST", "PUT", "PATCH"):
            upload = _UPLOADS.fullmatch(scope["path"])
            receive = _capped(scope, receive, MAX_UPLOAD_BYTES if upload else MAX_REQUEST_BYTES)
            if not upload and scope["path"].startswith("/v1/"):
                receive = await _checked_json(scope, receive)
        await self._app(scope, receive, send)


def _capped(scope: Scope, receive: Receive, limit: int) -> Receive:
    refusal = TooLargeError(f"The body is over this route's limit of {limit >> 20:,} MiB. Compress or split it.")
    declared = Headers(scope=scope).get("content-length", "")
    if declared.isdecimal() and int(declared) > limit:
        raise refusal
    received = 0

    async def counting() -> Message:
        nonlocal received
        message = await receive()
        received += len(message.get("body", b""))
        if received > limit:
            raise refusal
        return message

    return counting


async def _checked_json(scope: Scope, receive: Receive) -> Receive:
    body = await Request(scope, receive).body()
    if _depth(body) > MAX_JSON_DEPTH:
        raise InvalidError(f"The body is nested more than {MAX_JSON_DEPTH} deep, which no request needs.")
    # These routes take only JSON, so a plain `curl -d` need not say so.
    MutableHeaders(scope=scope)["content-type"] = "application/json"
    unread: list[Message] = [{"type": "http.request", "body": body}]

    async def replay() -> Message:
        return unread.pop() if unread else await receive()

    return replay


def _depth(document: bytes) -> int:
    outside_strings = b"".join(document.replace(b"\\\\", b"").replace(b'\\"', b"").split(b'"')[::2])
    codes = np.frombuffer(outside_strings, np.uint8)
    steps = np.isin(codes, list(b"[{")).astype(np.int8) - np.isin(codes, list(b"]}"))
    return int(np.cumsum(steps).max(initial=0))
