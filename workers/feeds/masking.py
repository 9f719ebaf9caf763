"""Showing a feed's addresses, and what its provider says, without their secrets."""

import re
from base64 import b64encode
from urllib.parse import unquote

import httpx

from schemas.feeds import FeedRequest
from workers.feeds.addresses import origin
from workers.feeds.placeholders import PLACEHOLDER, marked_secrets, with_secrets

HIDDEN = "***"
_SECRET_PARAMETER = re.compile(
    r"((?:^|[&;])[^=&;]*(?:key|token|secret|pass|pw|sig|auth|cred|code)[^=&;]*=)([^&;]+)", re.I
)
_LABEL = re.compile(r"(?i)(api|access|auth)?[-_]?(keys?|tokens?|secrets?|password|auth|sig)")
_TOKEN = re.compile(
    r"(?i:secret|token|apikey|passw)"
    r"|[0-9a-fA-F]{8}(-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}"
    r"|(?=[0-9]*[A-Za-z])(?=[A-Za-z]*[0-9])[A-Za-z0-9]{16}"
    r"|[A-Za-z0-9]{24}"
    r"|^(?=.*[a-z])(?=.*[A-Z])(?=.*[0-9])[\w=-]{20,}$"
    r"|^(?=(.*?[A-Za-z][0-9]){3})[A-Za-z0-9]{8,}$"
)
_STAND_IN = "~{}~"
_FEWEST_HIDDEN = 3


def without_credentials(address: str, webhook: bool = False) -> str:
    """A webhook's path is commonly its only credential, so of that just the first part is shown."""
    dates = [found[0] for found in PLACEHOLDER.finditer(address)]
    plain = PLACEHOLDER.sub(lambda found: _STAND_IN.format(dates.index(found[0])), with_secrets(address, HIDDEN))
    url = httpx.URL(plain)
    path, mark, query = url.raw_path.decode().partition("?")
    secret = _secret_parts(parts := path.split("/"), webhook)
    path = "/".join(HIDDEN if index in secret else part for index, part in enumerate(parts))
    user = f"{HIDDEN}@" if url.userinfo else ""
    shown = f"{url.scheme}://{user}{origin(url)}{path}{mark}" + _SECRET_PARAMETER.sub(rf"\1{HIDDEN}", query)
    for index, date in enumerate(dates):
        shown = shown.replace(_STAND_IN.format(index), date)
    return shown


def _secret_parts(parts: list[str], webhook: bool = False) -> set[int]:
    """Those that look like a key, or follow a word such as `token`. The first part, before the slash, is empty."""
    return {
        index
        for index, part in enumerate(parts)
        if part
        and not _LABEL.fullmatch(part)
        and ((webhook and index > 1) or _LABEL.fullmatch(parts[index - 1]) or _TOKEN.search(part))
    }


def file_name(address: str) -> str:
    url = httpx.URL(without_credentials(PLACEHOLDER.sub(r"\1", address)))
    name = re.sub(r"[\x00-\x1f\x7f]", "", url.path.rpartition("/")[2])[:150]
    return name if name and HIDDEN not in name else url.host


def scrub(text: str, feed: FeedRequest) -> str:
    """Text from a provider, less any of the feed's secrets that it quotes."""
    url = httpx.URL(with_secrets(feed.url))
    parts = url.raw_path.decode().partition("?")[0].split("/")
    secrets = [
        *url.userinfo.decode().split(":"),
        *(value for _, value in _SECRET_PARAMETER.findall(url.query.decode())),
        *(parts[index] for index in _secret_parts(parts)),
        *marked_secrets(feed.url),
        *(piece for value in feed.headers.values() for piece in _pieces(value)),
        b64encode(f"{url.username}:{url.password}".encode()).decode() if url.userinfo else "",
    ]
    for secret in sorted({form for each in secrets for form in (each, unquote(each)) if form}, key=len, reverse=True):
        text = re.sub(rf"(?<![A-Za-z0-9]){re.escape(secret)}(?![A-Za-z0-9])", HIDDEN, text)
        # A long quotation is cut short, perhaps within a secret.
        for length in range(min(len(secret), len(text)), _FEWEST_HIDDEN - 1, -1):
            text = text.replace(f"{secret[:length]}...", f"{HIDDEN}...")
    return text


def _pieces(header: str) -> list[str]:
    """A value may be quoted whole, or only its token, or one of its cookies or parameters."""
    words = re.split(r"""[\s;,="']+""", header)
    return [header, header.rpartition(" ")[2], *(word for word in words if len(word) >= _FEWEST_HIDDEN)]
