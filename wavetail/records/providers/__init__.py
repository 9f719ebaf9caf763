"""What providers leave unsaid in their files. To support another, declare it in this folder and list it here."""

import re
from collections.abc import Collection

from wavetail.records.layout import Heading
from wavetail.records.providers import buoys, channel_coastal, coops, models, ndbc, services, tide_gauges, weather
from wavetail.records.providers.description import Flag, Provider, said_of

__all__ = ["PROVIDERS", "UNKNOWN", "Flag", "Provider", "find_provider", "heading_of", "said_of"]

PROVIDERS = tuple(
    provider
    for module in (ndbc, buoys, channel_coastal, coops, tide_gauges, weather, models, services)
    for provider in module.PROVIDERS
)
UNKNOWN = Provider(None)
_START = 1 << 13


def find_provider(keys: Collection[str], preamble: str = "") -> Provider:
    return next((each for each in PROVIDERS if each.describes(keys, preamble[:_START])), UNKNOWN)


def heading_of(text: bytes) -> Heading | None:
    """How to name the columns of a text file, if it starts with the mark of a provider that has no row of headers."""
    start = text[:_START].decode(errors="replace")
    return next((each.heading for each in PROVIDERS if each.heading and re.search(each.mark, start)), None)
