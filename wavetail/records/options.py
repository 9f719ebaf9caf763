"""What a caller can say about a file that the file does not say itself."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, fields
from datetime import timedelta
from typing import Literal

DateOrder = Literal["dmy", "mdy", "ymd", "mixed"]


@dataclass(frozen=True)
class ReadOptions:
    """`units` maps a variable or a header to its unit, and `select` a column or a dimension to the value wanted."""

    timezone: str | None = None
    date_order: DateOrder | None = None
    time_column: str | None = None
    step: timedelta | None = None
    units: Mapping[str, str] = field(default_factory=dict)
    missing: Sequence[float] = ()
    decimal: Literal["point", "comma"] | None = None
    encoding: str | None = None
    sheet: str | None = None
    select: Mapping[str, str] = field(default_factory=dict)
    latitude: float | None = None
    longitude: float | None = None
    bad_flags: Sequence[str] | None = None
    qc: Literal["on", "off"] = "on"
    usual_timezone: str | None = None
    """For times that neither the file nor `timezone` places."""
    columns: Mapping[str, str] = field(default_factory=dict)
    """The variable that each of these headers is."""
    usual_columns: Mapping[str, str] = field(default_factory=dict)
    """The header of each variable in the dataset that the rows will join. Those columns keep their names."""

    def stated(self) -> dict[str, str]:
        """The options that the caller set, as they are written in a URL."""
        unset, stated = ReadOptions(), {}
        for name in (each.name for each in fields(self) if not each.name.startswith("usual_")):
            if (value := getattr(self, name)) not in (getattr(unset, name), []):
                stated[name] = _as_text(value)
        return stated


def _as_text(value: object) -> str:
    if isinstance(value, Mapping):
        return ",".join(f"{name}:{each}" for name, each in value.items())
    if isinstance(value, list | tuple):
        return ",".join(map(_as_text, value))
    if isinstance(value, timedelta):
        return f"{value.total_seconds():.12g}s"
    return f"{value:.12g}" if isinstance(value, float) else str(value)
