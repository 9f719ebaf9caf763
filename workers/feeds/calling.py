"""The one way in which Wavetail calls out: to allowed hosts, within a deadline, through only its own proxy."""

import asyncio
import ssl
from collections.abc import AsyncIterator, Mapping
from contextlib import aclosing, asynccontextmanager
from functools import cache
from http.client import responses

import httpx

import wavetail
from schemas.problems import InvalidError, ServiceError
from schemas.settings import Settings
from workers.feeds.addresses import allowed_url, is_listed, origin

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


def _proxy(settings: Settings, url: httpx.URL) -> httpx.Proxy | None:
    if not settings.feed_proxy or is_listed(url, settings.feed_no_proxy):
        return None
    return httpx.Proxy(settings.feed_proxy, ssl_context=_tls() if settings.feed_proxy.startswith("https") else None)


@asynccontextmanager
async def call(
    settings: Settings,
    method: str,
    address: str,
    headers: dict[str, str],
    body: bytes | None = None,
    secret_headers: Mapping[str, str] | None = None,
) -> AsyncIterator[httpx.Response]:
    """The answer at the end of any redirects, its body unread. The deadline covers reading it too.

    `secret_headers` go only to the address' own origin.
    """
    url = _allowed(address, settings, "The URL is no longer allowed")
    host, seconds = origin(url), settings.feed_timeout_seconds
    sent = httpx.Headers({"User-Agent": f"wavetail/{wavetail.__version__}", **headers})
    sent.update(secret_headers)
    request = httpx.Request(method, url, headers=sent, content=body)
    request.headers.setdefault("Accept", "*/*")
    cookies = httpx.Cookies().jar
    try:
        async with asyncio.timeout(seconds):
            for _ in range(_MOST_REDIRECTS + 1):
                proxy = _proxy(settings, request.url)
                client = httpx.AsyncClient(verify=_tls(), trust_env=False, timeout=None, proxy=proxy, cookies=cookies)
                async with client, aclosing(await client.send(request, stream=True)) as response:
                    # httpx's next request drops credentials when it leaves the origin. Most redirects would also
                    # turn a POST into a GET, which delivers nothing.
                    if response.next_request is None or response.next_request.method != method:
                        yield response
                        return
                request = response.next_request
                _allowed(request.url, settings, f"{host} redirects to a URL that is not allowed")
                host = origin(request.url)
                if (request.url.scheme, host) != (url.scheme, origin(url)):
                    for name in secret_headers or ():
                        request.headers.pop(name, None)
    except TimeoutError:
        raise RemoteError(f"{host} timed out after {seconds:g} s (WAVETAIL_FEED_TIMEOUT_SECONDS).") from None
    except httpx.ProxyError as error:
        raise RemoteError(f"The proxy refused to call {host} ({error}). Check WAVETAIL_FEED_PROXY.") from None
    except httpx.ConnectError as error:
        way = " through WAVETAIL_FEED_PROXY" if _proxy(settings, request.url) else ""
        raise RemoteError(f"{host} cannot be reached{way} ({error}). Check the URL, or try again later.") from None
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
