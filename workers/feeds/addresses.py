"""Which URLs a feed may call, and how to show one without its credentials."""

import re
from urllib.parse import unquote

import httpx

from schemas.problems import InvalidError

_DEFAULT_PORTS = {"http": 80, "https": 443}
_SECRET_PARAMETER = re.compile(
    r"((?:^|[&;])[^=&;]*(?:key|token|secret|pass|pw|sig|auth|cred|code)[^=&;]*=)([^&;]+)", re.I
)
_HIDDEN = "***"


def allowed_url(address: str | httpx.URL, hosts: str, field: str) -> httpx.URL:
    """The URL, if it is http(s) on one of `hosts`. An entry with no port allows every port of its host."""
    try:
        url = httpx.URL(address)
        host = url.host
    except (httpx.InvalidURL, ValueError):  # Their messages may quote the URL.
        raise InvalidError("This is not a valid URL. Percent-encode any special characters in it.", field) from None
    if url.scheme not in _DEFAULT_PORTS or not host or not 0 < _port(url) < 2**16:
        raise InvalidError("Give a URL that starts with http:// or https://, then a host and any port.", field)
    entries = {entry.strip().lower() for entry in hosts.split(",")}
    names = {f"[{name}]" if ":" in name else name for name in (host.lower(), url.raw_host.decode().lower())}
    if not any(name in entries or f"{name}:{_port(url)}" in entries for name in names):
        # An unescaped / or # in a password makes the user and password parse as the host and port.
        where = "This host" if b"@" in url.raw_path or "@" in url.fragment else origin(url)
        raise InvalidError(f"{where} is not in WAVETAIL_FEED_HOSTS. Ask the operator to add it there.", field)
    return url


def _port(url: httpx.URL) -> int:
    return _DEFAULT_PORTS[url.scheme] if url.port is None else url.port


def origin(url: httpx.URL) -> str:
    """The host, with its port unless that is the default."""
    return url.netloc.decode()


def file_name(address: str) -> str:
    url = httpx.URL(address)
    return re.sub(r"[\x00-\x1f\x7f]", "", url.path.rpartition("/")[2])[:150] or url.host


def without_credentials(address: str) -> str:
    url = httpx.URL(address)
    path, mark, query = url.raw_path.decode().partition("?")
    user = f"{_HIDDEN}@" if url.userinfo else ""
    hidden_query = _SECRET_PARAMETER.sub(rf"\1{_HIDDEN}", query)
    return f"{url.scheme}://{user}{origin(url)}{path}{mark}{hidden_query}"


def scrub(text: str, address: str) -> str:
    """Text from a provider, less any credentials of the URL that it quotes."""
    url = httpx.URL(address)
    secrets = [
        *url.userinfo.decode().split(":"),
        *(value for _, value in _SECRET_PARAMETER.findall(url.query.decode())),
    ]
    for secret in sorted({form for each in secrets for form in (each, unquote(each)) if form}, key=len, reverse=True):
        text = re.sub(rf"(?<![A-Za-z0-9]){re.escape(secret)}(?![A-Za-z0-9])", _HIDDEN, text)
    return text
