"""What reading one file gives, before files are joined."""

from dataclasses import dataclass, field

from wavetail.records.notes import Notes
from wavetail.records.readings import Readings


@dataclass(frozen=True)
class Site:
    """What a file states of its place: degrees north and east, and the datum of its levels in its own words."""

    latitude: float | None = None
    longitude: float | None = None
    datum: str | None = None


@dataclass(frozen=True)
class FileFacts:
    """How a file was understood. `header_line` counts from 1."""

    format: str
    rows: int
    time_columns: list[str]
    timezone: str | None
    name: str = ""
    provider: str | None = None
    encoding: str | None = None
    separator: str | None = None
    header_line: int | None = None
    cut_off: bool = False
    site: Site = Site()


@dataclass(frozen=True)
class Source:
    """`variables` are in the file's order of rows, and may be empty. `headers` names every column but the times."""

    facts: FileFacts
    variables: list[Readings]
    headers: list[str]
    notes: Notes = field(default_factory=Notes)
