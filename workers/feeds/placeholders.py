"""Dates in a feed's URL, and the requests that cover a span of time. All dates are UTC."""

import re
from collections.abc import Iterator
from datetime import datetime, timedelta
from urllib.parse import quote

from schemas.problems import InvalidError

PLACEHOLDER = re.compile(r"\{(start|end|date)(?::([^{}]*))?\}")
_SECRET = re.compile(r"\{secret:([^{}]*)\}")
_FORMAT = re.compile(r"(?:%[YymdjHMSs]|[^%])+")
_ISO_TIME, _ISO_DATE = "%Y-%m-%dT%H:%M:%SZ", "%Y-%m-%d"


def dates_in(address: str) -> set[str]:
    return {found[1] for found in PLACEHOLDER.finditer(address)}


def marked_secrets(address: str) -> list[str]:
    return _SECRET.findall(address)


def with_secrets(address: str, shown_as: str = r"\1") -> str:
    """The address with each `{secret:...}` replaced, by default with what it holds."""
    return _SECRET.sub(shown_as, address)


def check_placeholders(address: str) -> None:
    if any("#" in secret for secret in marked_secrets(address)):
        raise InvalidError("A # would end the URL there. In a secret, write it as %23, and & as %26.", "url")
    if any(found[2] is not None and not _FORMAT.fullmatch(found[2]) for found in PLACEHOLDER.finditer(address)):
        raise InvalidError("A date's format may use %Y %y %m %d %j %H %M %S and %s, as in {start:%Y%m%d}.", "url")
    if re.search(r"\{\w+(:%[^{}]*)?\}", PLACEHOLDER.sub("", with_secrets(address, ""))):
        raise InvalidError("The placeholders are {start}, {end}, {date} and {secret:VALUE}.", "url")
    if "date" in (names := dates_in(address)) and len(names) > 1:
        raise InvalidError("Use either {date}, for one file a period, or {start} and {end}, for a range.", "url")


def requests_for(address: str, start: datetime, end: datetime, window: timedelta) -> Iterator[tuple[str, datetime]]:
    """The URLs that cover `start` to `end`, oldest first, each with the time up to which it does."""
    names = dates_in(address)
    if "date" in names:
        yield from _files(address, start, end)
        return
    while start < end:
        stop = start + window if "end" in names and end - start > window else end
        yield _filled(address, start=start, end=stop), stop
        start = stop


def _files(address: str, start: datetime, end: datetime) -> Iterator[tuple[str, datetime]]:
    formats = "".join(found[2] or _ISO_DATE for found in PLACEHOLDER.finditer(address))
    hourly, moment = "%H" in formats, start.replace(minute=0, second=0, microsecond=0)
    step, moment = (timedelta(hours=1), moment) if hourly else (timedelta(days=1), moment.replace(hour=0))
    while moment <= end:
        url, moment = _filled(address, date=moment), moment + step
        if moment > end or _filled(address, date=moment) != url:
            yield url, min(moment, end)


def _filled(address: str, **times: datetime) -> str:
    def text(found: re.Match[str]) -> str:
        time, form = times[found[1]], found[2] or (_ISO_DATE if found[1] == "date" else _ISO_TIME)
        # strftime's own %s would use the machine's zone.
        return quote(time.strftime(form.replace("%s", str(int(time.timestamp())))), safe="/:")

    return PLACEHOLDER.sub(text, address)
