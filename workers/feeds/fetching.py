"""Fetching a feed's file, unless it has not changed."""

import asyncio
import gzip
import io
import re
import time
import zlib
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass, field
from email.utils import parsedate_to_datetime

import httpx

from schemas.settings import Settings
from workers.feeds.calling import RemoteError, call, status_text

_LONGEST_PAUSE_SECONDS = 86400
# What ERDDAP says under 404, and CO-OPS under 200 or 400, when a sound request matches no rows.
_NO_ROWS = re.compile(rb"Your query produced no matching results|No data was found")
_LONGEST_REPLY = 4096


class MissingError(RemoteError):
    """The server has no such file."""


@dataclass(frozen=True)
class Download:
    """`conditions` are the headers that ask for the file only if it differs from this one."""

    content: bytes = field(repr=False)
    conditions: dict[str, str]
    no_rows: bool = False


def fetch(
    settings: Settings, url: str, conditions: dict[str, str], headers: Mapping[str, str] | None = None
) -> Download | None:
    """None if the server says that the file has not changed."""
    return asyncio.run(_download(settings, url, conditions, headers))


async def _download(
    settings: Settings, url: str, conditions: dict[str, str], headers: Mapping[str, str] | None
) -> Download | None:
    async with call(settings, "GET", url, {"Accept-Encoding": "gzip", **conditions}, None, headers) as response:
        if response.status_code == httpx.codes.NOT_MODIFIED and conditions:
            return None
        status, content = response.status_code, b""
        if status == httpx.codes.OK:
            content = await _body(response, settings.feed_max_bytes)
        elif status in (httpx.codes.BAD_REQUEST, httpx.codes.NOT_FOUND):
            with suppress(RemoteError, httpx.HTTPError):
                content = await _body(response, _LONGEST_REPLY)
        if len(content) <= _LONGEST_REPLY and _NO_ROWS.search(content):
            return Download(b"", {}, no_rows=True)
        if status != httpx.codes.OK:
            reason = f"{status_text(response)} in place of the file. Check the URL, or try again later."
            failure = MissingError if status == httpx.codes.NOT_FOUND else RemoteError
            raise failure(reason, _retry_after(response.headers))
        return Download(content, _conditions(response.headers))


async def _body(response: httpx.Response, most_bytes: int) -> bytes:
    def check(size: int) -> None:
        if size > most_bytes:
            raise RemoteError(
                f"The file is larger than the size limit of {most_bytes:,} bytes. "
                "Fetch a shorter period, or raise WAVETAIL_FEED_MAX_BYTES."
            )

    check(int(length) if (length := response.headers.get("Content-Length", "")).isdecimal() else 0)
    body = bytearray()
    async for chunk in response.aiter_raw():
        body += chunk
        check(len(body))
    if "gzip" not in response.headers.get("Content-Encoding", "").lower():
        return bytes(body)
    # httpx would unpack without a limit, and would not notice a missing end.
    with suppress(OSError, EOFError, zlib.error), gzip.GzipFile(fileobj=io.BytesIO(body)) as packed:
        content = packed.read(most_bytes + 1)
        check(len(content))
        return content
    raise RemoteError("The compressed answer is damaged or cut off. Try again later.")


def _conditions(headers: httpx.Headers) -> dict[str, str]:
    conditions = {"If-None-Match": headers.get("ETag", ""), "If-Modified-Since": headers.get("Last-Modified", "")}
    # A file that changed in the second it was sent may change again within that second.
    if headers.get("Last-Modified") == headers.get("Date"):
        del conditions["If-Modified-Since"]
    return {name: value for name, value in conditions.items() if value and value.isascii() and value.isprintable()}


def _retry_after(headers: httpx.Headers) -> float | None:
    text = headers.get("Retry-After", "")
    with suppress(ValueError, OverflowError):
        seconds = int(text) if text.isdecimal() else parsedate_to_datetime(text).timestamp() - time.time()
        return min(seconds, _LONGEST_PAUSE_SECONDS)
    return None
