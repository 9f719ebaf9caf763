"""Time zones: reading their names, and turning wall-clock times into UTC."""

import re
from collections.abc import Iterable, Mapping
from datetime import timedelta
from functools import cache
from zoneinfo import available_timezones

import numpy as np
import polars as pl

from wavetail.arrays import Floats, Times
from wavetail.clock import TIME_TYPE, as_text
from wavetail.errors import InputError
from wavetail.records.notes import Notes, shown

Zone = timedelta | str
"""A fixed offset from UTC, or the IANA name of a zone that may keep daylight saving."""

# Abbreviations with several meanings, such as CST and IST, are left out on purpose.
_HOURS = {
    **dict.fromkeys(("utc", "gmt", "z", "ut", "tu", "wet"), 0),
    **dict.fromkeys(("cet", "met", "mez", "bst", "west"), 1),
    **dict.fromkeys(("cest", "mesz", "eet", "sast"), 2),
    **{"eest": 3, "awst": 8, "hkt": 8, "sgt": 8, "jst": 9, "kst": 9, "acst": 9.5, "aest": 10, "acdt": 10.5, "aedt": 11},
    **{"nzst": 12, "nzdt": 13, "brt": -3, "edt": -4, "est": -5, "cdt": -5, "mdt": -6, "mst": -7, "pdt": -7, "pst": -8},
    **{"akdt": -8, "akst": -9, "hst": -10},
}
_PAIRS = {
    "cet/cest": "Europe/Brussels",
    "gmt/bst": "Europe/London",
    "aest/aedt": "Australia/Sydney",
    "est/edt": "America/New_York",
    "pst/pdt": "America/Los_Angeles",
}
_UNCLEAR = {"local", "lokal", "lokale", "locale", "lt", "lst", "ldt", "cst", "ist", "ast"}
_PLAIN_WORDS = re.compile(r"\b(Met|West|Wet)\b|(?i:\b(met|west|wet) (?=[a-z]))")
_OFFSET = re.compile(r"(?:utc|gmt)? ?([-+ ]?)(\d\d?)(?::?([0-5]\d)|[.,](0|5|75))?h?")


@cache
def _named_zones() -> dict[str, str]:
    return {name.casefold(): name for name in available_timezones()} | _PAIRS


def parse_zone(text: str) -> Zone | None:
    name = text.strip().casefold()
    if name in _HOURS:
        return timedelta(hours=_HOURS[name])
    # A plus sign in a URL's query arrives as a space.
    if (match := _OFFSET.fullmatch(name)) and int(match[2]) <= 14:
        hours = float(f"{match[2]}.{match[4] or 0}")
        return timedelta(hours=hours, minutes=int(match[3] or 0)) * (-1 if match[1] == "-" else 1)
    return _named_zones().get(name)


def fixed_offsets(names: Iterable[str]) -> dict[str, float]:
    """Seconds from UTC, for the names that mean a fixed offset."""
    return {name: zone.total_seconds() for name in names if isinstance(zone := parse_zone(name), timedelta)}


def row_offsets(cells: pl.Series, offsets: Mapping[str, float]) -> Floats:
    """NaN where a cell names none of them."""
    return cells.replace_strict(offsets, default=np.nan, return_dtype=pl.Float64).fill_null(np.nan).to_numpy()


def zone_in(text: str) -> str | None:
    """The words of a header that speak of a zone, whether or not they settle it."""
    names = re.findall(r"[^\W\d_]+(?:/[^\W\d]+)+(?:[-+]\d\d?)?", text)
    if named := next((name for name in names if name.casefold() in _named_zones()), None):
        return named
    if match := re.search(r"(?:utc|gmt) ?[-+] ?\d\d?(?::?\d\d|\.\d+)?|(?<=\()[-+]\d\d:?\d\d", text, re.IGNORECASE):
        return match[0].replace(" ", "")
    words = re.findall(r"[^\W\d_]{2,}", _PLAIN_WORDS.sub("", text))
    clear = [word for word in words if word.casefold() in _HOURS]
    unclear = next((word for word in words if word.casefold() in _UNCLEAR), None)
    # Beside "local", UTC is named only to say how the times differ from it.
    if unclear and not (len(clear) == 1 and _HOURS[clear[0].casefold()]):
        return unclear
    return next(iter(clear), None)


def settle_zone(stated: str | None, option: str | None, usual: str | None, notes: Notes) -> tuple[Zone, str]:
    """The zone to read times in, and its name. The option gives way only to UTC or an offset in the file.

    `usual` is the zone of the dataset that the file is added to.
    """
    chosen = parse_zone(option) if option else None
    if option and chosen is None:
        raise InputError(f"'{option}' is no known time zone. Write it as Europe/Madrid, UTC or UTC+10.", "timezone")
    zone = parse_zone(stated) if stated else None
    definite = stated is not None and re.fullmatch(r"(?i)(utc|gmt)?([-+].*)?", stated)
    if option and chosen is not None and not (definite and zone is not None):
        return chosen, option
    if stated is None and usual and (inherited := parse_zone(usual)):
        notes.add("No time zone is stated, so times were taken in the dataset's, {names}. If not, set timezone", usual)
        return inherited, usual
    if stated is None:
        notes.add("No time zone is stated, so times were taken as UTC. If they are local, set timezone")
        return timedelta(), "UTC"
    if zone is None:
        raise InputError(
            f"The times are in '{shown(stated)}', which does not settle their zone. "
            "Set timezone, as in Europe/Madrid or UTC-6.",
            "timezone",
        )
    if option and chosen != zone:
        notes.add("The file's times are in {names}, so timezone was not used", stated)
    elif zone:
        offset = f" (UTC{zone / timedelta(hours=1):+g})" if isinstance(zone, timedelta) and not definite else ""
        notes.add("Times were converted to UTC from {names}", stated + offset)
    return zone, stated


def to_utc(wall: Times, zone: Zone, notes: Notes) -> Times:
    if isinstance(zone, timedelta):
        return wall - np.timedelta64(zone) if zone else wall
    try:
        early, late = (
            pl.Series(wall)
            .dt.replace_time_zone(zone, ambiguous=which, non_existent="null")
            .to_numpy()
            .astype(TIME_TYPE)
            for which in ("earliest", "latest")
        )
    except pl.exceptions.PolarsError as error:
        raise InputError(f"The zone {zone} cannot be used. Give its offset, as in UTC+1.", "timezone") from error
    if (skipped := np.isnat(early) & ~np.isnat(wall)).any():
        raise InputError(
            f"{as_text(wall[skipped][0])} does not exist in {zone}: the clocks went forward for daylight saving. "
            "If the logger kept standard time all year, set timezone to a fixed offset such as UTC+1.",
            "timezone",
        )
    twice = np.flatnonzero(late > early)
    known = wall[~np.isnat(wall)]
    if twice.size and known[0] > known[-1]:
        twice = twice[::-1]
    # When the clocks go back, the second pass through the hour begins where the times stop rising.
    nights = wall[twice].astype("datetime64[D]")
    for rows in np.split(twice, np.flatnonzero(nights[1:] != nights[:-1]) + 1):
        again = rows[1:][wall[rows[1:]] <= np.maximum.accumulate(wall[rows])[:-1]]
        early[again] = late[again]
        if not again.size:
            notes.add(
                "{count} times in the hour that daylight saving repeats were taken as the earlier", count=rows.size
            )
    return early
