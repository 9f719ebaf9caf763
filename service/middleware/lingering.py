"""Hearing a request out after it has been refused."""

import asyncio
from contextlib import suppress

from starlette.datastructures import Headers
from starlette.types import ASGIApp, Message, Receive, Scope, Send

_LINGER_SECONDS = 10


class Lingering:
    """Closing on an unread body resets the connection, and a proxy then says 502 in place of the answer.

    So the answer goes out at once, and the rest of the body is thrown away before the connection closes.
    """

    def __init__(self, app: ASGIApp) -> None:
        self._app = app

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope.get("method") not in ("POST", "PUT", "PATCH") or not _closes(scope):
            await self._app(scope, receive, send)
            return
        unread = True

        async def noted() -> Message:
            nonlocal unread
            message = await receive()
            unread = unread and message.get("more_body", False)
            return message

        async def lingering(message: Message) -> None:
            if unread and message["type"] == "http.response.body" and not message.get("more_body"):
                await send({**message, "more_body": True})
                with suppress(TimeoutError):
                    async with asyncio.timeout(_LINGER_SECONDS):
                        while unread:
                            await noted()
                message = {"type": "http.response.body"}
            await send(message)

        await self._app(scope, noted, lingering)


def _closes(scope: Scope) -> bool:
    """On a connection that stays open, the server itself skips what is unread."""
    return scope["http_version"] == "1.0" or "close" in Headers(scope=scope).get("connection", "").lower()
