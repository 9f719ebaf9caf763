"""Which URLs a feed may call."""

import httpx

from schemas.problems import InvalidError
from workers.feeds.placeholders import with_secrets

_DEFAULT_PORTS = {"http": 80, "https": 443}


def allowed_url(address: str | httpx.URL, hosts: str, field: str) -> httpx.URL:
    """The URL, if it is http(s) on one of `hosts`."""
    try:
        url = httpx.URL(with_secrets(address) if isinstance(address, str) else address)
        host = url.host
    except (httpx.InvalidURL, ValueError):  # Their messages may quote the URL.
        raise InvalidError("This is not a valid URL. Percent-encode any special characters in it.", field) from None
    if url.scheme not in _DEFAULT_PORTS or not host or not 0 < _port(url) < 2**16:
        raise InvalidError("Give a URL that starts with http:// or https://, then a host and any port.", field)
    if not is_listed(url, hosts):
        # An unescaped / or # in a password makes the user and password parse as the host and port.
        where = "This host" if b"@" in url.raw_path or "@" in url.fragment else origin(url)
        raise InvalidError(f"{where} is not in WAVETAIL_FEED_HOSTS. Ask the operator to add it there.", field)
    return url


def is_listed(url: httpx.URL, hosts: str) -> bool:
    """An entry with no port stands for every port of its host."""
    entries = {entry.strip().lower() for entry in hosts.split(",")}
    names = {f"[{name}]" if ":" in name else name for name in (url.host.lower(), url.raw_host.decode().lower())}
    return any(name in entries or f"{name}:{_port(url)}" in entries for name in names)


def _port(url: httpx.URL) -> int:
    return _DEFAULT_PORTS[url.scheme] if url.port is None else url.port


def origin(url: httpx.URL) -> str:
    """The host, with its port unless that is the default."""
    return url.netloc.decode()
