"""An id, a log line and a measurement for every request."""

import logging
import re
import secrets
import time

from starlette.datastructures import Headers
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from service.http.metrics import count_request
from workers.logs import logging_ids

log = logging.getLogger(__name__)

_SAFE_ID = re.compile(r"[A-Za-z0-9._-]{1,64}")


class Observation:
    def __init__(self, app: ASGIApp) -> None:
        self._app = app

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            await self._app(scope, receive, send)
            return
        given = Headers(scope=scope).get("x-request-id", "")
        request_id = given if _SAFE_ID.fullmatch(given) else secrets.token_hex(8)
        began, status = time.perf_counter(), 500

        async def labelled(message: Message) -> None:
            nonlocal status
            if message["type"] == "http.response.start":
                status = message["status"]
                added = [(b"x-request-id", request_id.encode()), (b"x-content-type-options", b"nosniff")]
                message["headers"] = [*message.get("headers", ()), *added]
            await send(message)

        with logging_ids(request_id=request_id):
            try:
                await self._app(scope, receive, labelled)
            finally:
                seconds = time.perf_counter() - began
                count_request(scope["method"], getattr(scope.get("route"), "path", "other"), status, seconds)
                caller = scope.get("state", {}).get("caller")
                # Not the query, which may hold anything.
                fields = {"method": scope["method"], "path": scope["path"], "status": status}
                fields.update(seconds=round(seconds, 4), key=caller and caller.name)
                if caller and caller.team:
                    fields["team"] = caller.team
                log.info("request", extra={"fields": fields})
