"""WAVETAIL_BROKER_URL, read once so that the API and the workers connect in the same way."""

import ssl
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any
from urllib.parse import SplitResult, parse_qsl, unquote, urlsplit

_SENTINEL_SCHEMES = ("sentinel", "sentinels", "redis+sentinel", "rediss+sentinel")
_TLS_SCHEMES = ("rediss", "sentinels", "rediss+sentinel")
_TLS_FILES = ("ssl_ca_certs", "ssl_certfile", "ssl_keyfile")
_CHECKS = {"required": ssl.CERT_REQUIRED, "optional": ssl.CERT_OPTIONAL, "none": ssl.CERT_NONE}


@dataclass(frozen=True)
class Broker:
    addresses: list[tuple[str, int]]
    """Of Redis, or of its sentinels if there is a `master`."""
    database: int
    master: str | None
    login: dict[str, str] = field(repr=False)
    sentinel_login: dict[str, str] = field(repr=False)
    tls: dict[str, Any]
    """As redis-py and Celery both name the options. Empty for no TLS."""
    options: dict[str, str]
    """The rest of the query."""


def parse_broker(url: str) -> Broker:
    """Raises ValueError with a message that never repeats the URL, which may hold a password."""
    scheme = url.partition("://")[0]
    if scheme not in ("redis", "rediss", *_SENTINEL_SCHEMES):
        raise ValueError("The URL must start with redis://, rediss://, sentinel:// or sentinels://")
    watched = scheme in _SENTINEL_SCHEMES
    # Celery lists sentinels as whole URLs joined by semicolons, and other clients as hosts joined by commas.
    first, *others = url.split(f";{scheme}://")
    parts = [urlsplit(each) for each in (first, *(f"{scheme}://{other}" for other in others))]
    hosts = [host for part in parts for host in part.netloc.rpartition("@")[2].split(",")]
    if len(hosts) > 1 and not watched:
        raise ValueError("Several hosts need sentinel:// or sentinels://")
    query = {name: value for part in parts for name, value in parse_qsl(part.query)}
    path = [unquote(step) for step in max((part.path for part in parts), key=len).split("/") if step]
    master = query.pop("master_name", None) or (path.pop(0) if watched and path and not path[0].isdecimal() else None)
    if watched != (master is not None):
        raise ValueError("Sentinels, and only they, need the name of their master, as in /0?master_name=mymaster")
    database = query.pop("db", "/".join(path) or "0")
    if not database.isdecimal():
        raise ValueError("The path must be the number of a Redis database, such as /0")
    return Broker(
        addresses=[_address(host, 26379 if watched else 6379) for host in hosts],
        database=int(database),
        master=master,
        login={**_taken(query, ""), **_login(parts[0])},
        sentinel_login=_taken(query, "sentinel_"),
        tls=_tls(query, scheme in _TLS_SCHEMES),
        options=query,
    )


def _address(host: str, default_port: int) -> tuple[str, int]:
    with suppress(ValueError):
        if (split := urlsplit(f"//{host}")).port != 0:
            return split.hostname or "localhost", split.port or default_port
    raise ValueError("The port must be a number from 1 to 65535")


def _login(url: SplitResult) -> dict[str, str]:
    return {name: unquote(value) for name in ("username", "password") if (value := getattr(url, name))}


def _taken(query: dict[str, str], prefix: str) -> dict[str, str]:
    return {name: query.pop(prefix + name) for name in ("username", "password") if prefix + name in query}


def _tls(query: dict[str, str], wanted: bool) -> dict[str, Any]:
    options: dict[str, Any] = {name: query.pop(name) for name in list(query) if name.startswith("ssl_")}
    if not wanted:
        if options:
            raise ValueError("The ssl_ options need rediss:// or sentinels://")
        return {}
    checks = _CHECKS.get(options.get("ssl_cert_reqs", "required").lower().removeprefix("cert_"))
    if checks is None:
        raise ValueError("ssl_cert_reqs must be CERT_REQUIRED, CERT_OPTIONAL or CERT_NONE")
    for name in _TLS_FILES:
        if name in options and not Path(options[name]).is_file():
            raise ValueError(f"{name} names {options[name]}, which is not a file")
    by_name = options.get("ssl_check_hostname", "true").lower() not in ("false", "no", "0")
    return {**options, "ssl_cert_reqs": checks, "ssl_check_hostname": by_name and checks != ssl.CERT_NONE}
