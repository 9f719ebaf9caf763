"""The one way in which Wavetail calls out: to allowed hosts, within a deadline, through no proxy."""

import asyncio
import ssl
from collections.abc import AsyncIterator
from contextlib import aclosing, asynccontextmanager
from functools import cache
from http.client import responses

import httpx

import wavetail
from schemas.problems import InvalidError, ServiceError
from schemas.settings import Settings
from workers.feeds.addresses import allowed_url, origin

_MOST_REDIRECTS = 5


class RemoteError(ServiceError):
    """The other server failed, or sent something that cannot be used."""

    status = 424

    def __init__(self, detail: str, retry_after: float | None = None) -> None:
        super().__init__(detail)
        self.retry_after = retry_after


@cache
def _tls() -> ssl.SSLContext:
    return httpx.create_ssl_context()


@asynccontextmanager
async def call(
    settings: Settings, method: str, address: str, headers: dict[str, str], body: bytes | None = None
) -> AsyncIterator[httpx.Response]:
    """The answer at the end of any redirects, its body unread. The deadline covers reading it too."""
    url = _allowed(address, settings, "The URL is no longer allowed")
    host, seconds = origin(url), settings.feed_timeout_seconds
    headers = {"User-Agent": f"wavetail/{wavetail.__version__}", **headers}
    try:
        async with asyncio.timeout(seconds), httpx.AsyncClient(verify=_tls(), trust_env=False, timeout=None) as client:
            request = client.build_request(method, url, headers=headers, content=body)
            for _ in range(_MOST_REDIRECTS + 1):
                async with aclosing(await client.send(request, stream=True)) as response:
                    # httpx's next request drops credentials when it leaves the origin. Most redirects would also
                    # turn a POST into a GET, which delivers nothing.
                    if response.next_request is None or response.next_request.method != method:
                        yield response
                        return
                request = response.next_request
                _allowed(request.url, settings, f"{host} redirects to a URL that is not allowed")
                host = origin(request.url)
    except TimeoutError:
        raise RemoteError(f"{host} timed out after {seconds:g} s (WAVETAIL_FEED_TIMEOUT_SECONDS).") from None
    except httpx.ConnectError as error:
        raise RemoteError(f"{host} cannot be reached ({error}). Check the URL, or try again later.") from None
    except (httpx.HTTPError, httpx.InvalidURL, UnicodeError):
        raise RemoteError(f"The answer from {host} was cut off, or is not valid HTTP. Try again later.") from None
    raise RemoteError(f"{host} redirects more than {_MOST_REDIRECTS} times. Give the final URL.")


def _allowed(address: str | httpx.URL, settings: Settings, lead: str) -> httpx.URL:
    try:
        return allowed_url(address, settings.feed_hosts, "url")
    except InvalidError as error:
        raise RemoteError(f"{lead}. {error}") from None


def status_text(response: httpx.Response) -> str:
    """Who answered what, in our words and not the server's."""
    return f"{origin(response.url)} answered {response.status_code} {responses.get(response.status_code, '')}".strip()
