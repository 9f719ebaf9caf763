"""Serving behind a proxy that strips a prefix.

Routes and templates write their links from the root, and the prefix is added here, to every `Location` and to every
link of every page. A link inside a JSON answer takes it from `settings.root_path`.
"""

import re

from starlette.datastructures import Headers, MutableHeaders
from starlette.types import ASGIApp, Message, Receive, Scope, Send

# Users' text cannot match, as its quotes are escaped. The second form is how the API reference names its document.
_LINK = re.compile(rb"""(\s(?:href|src|srcset|action|formaction|data-(?:delete|then|url))="|\surl: ')(?=/(?!/))""")


class RootPath:
    def __init__(self, app: ASGIApp, prefix: str) -> None:
        self._app = app
        self._prefix = prefix

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        start: Message = {}
        page = bytearray()

        async def prefixed(message: Message) -> None:
            if message["type"] == "http.response.start":
                headers = MutableHeaders(scope=message)
                if "location" in headers:
                    headers["location"] = self._location(headers["location"], scope)
                if headers.get("content-type", "").startswith("text/html"):
                    start.update(message)
                    return
            elif start:
                page.extend(message.get("body", b""))
                if message.get("more_body"):
                    return
                message = {**message, "body": _LINK.sub(rb"\g<1>" + self._prefix.encode(), page)}
                MutableHeaders(scope=start)["content-length"] = str(len(message["body"]))
                await send(start)
            await send(message)

        await self._app(scope, receive, prefixed)

    def _location(self, target: str, scope: Scope) -> str:
        # The redirect that drops a trailing slash is absolute, and its host may be one that only the proxy knows.
        own = f"{scope['scheme']}://{Headers(scope=scope).get('host')}/"
        if target.startswith(own):
            target = target[len(own) - 1 :]
        return self._prefix + target if target.startswith("/") else target
