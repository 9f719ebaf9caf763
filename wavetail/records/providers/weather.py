"""Weather services, for their winds."""

from dataclasses import replace

import polars as pl

from wavetail.records.providers.description import Provider, each
from wavetail.records.table import Table

# The groups of an ISD row that are read, by the parts between their commas. The others are left out.
_ISD_GROUPS = {
    "WND": ("WND direction", "WND direction flag", None, "WND speed", "WND speed flag"),
    **{name: (name, f"{name} flag") for name in ("TMP", "DEW", "SLP")},
}


def _isd_groups_apart(table: Table) -> Table:
    columns = {}
    for header, cells in zip(table.headers, table.cells, strict=True):
        if header.upper() in ("STATION", "DATE", "LATITUDE", "LONGITUDE"):
            columns[header] = cells
        parts = cells.cast(pl.String).str.split(",") if header.upper() in _ISD_GROUPS else None
        for index, name in enumerate(_ISD_GROUPS.get(header.upper(), ())):
            if name and parts is not None:
                columns[name] = parts.list.get(index, null_on_oob=True)
    return replace(table, headers=list(columns), units=[None] * len(columns), cells=list(columns.values()))


PROVIDERS = (
    Provider(
        "KNMI",
        ("stn", "yyyymmdd"),
        timezone="UTC",
        means=each({"wind_speed": "fh ff fhx", "wind_direction": "dd ddvec"}),
        units=each({"0.1 m/s": "fh ff fx fg fhx fhn fxx fhvec", "deg": "dd ddvec", "0.1 degC": "t td", "0.1 hPa": "p"}),
        missing={"dd|ddvec": (0, 990)},  # Calm, and variable.
    ),
    Provider(
        "DWD",
        ("stationsid", "messdatum"),
        timezone="UTC",
        means=each({"wind_speed": "f ff ff10", "wind_direction": "d dd dd10"}),
        units=each({"m/s": "f ff ff10 fm fx fx10 fx911 fmx10 fnx10", "deg": "d dd dd10 dx10"}),
        missing={"d|dd|dd10": (-999, 990), ".*": (-999,)},
        ignored=r"qn\w*|eor",
        note="DWD's times were taken as UTC. Its older rows may be in MEZ, an hour ahead: see the station's metadata",
    ),
    Provider(
        "Environment Canada",
        ("climateid", "windspd winddir"),
        missing={"winddir": (0, 99)},  # Calm, and variable.
        bad_codes=("M",),
    ),
    Provider(
        "Environment Canada",
        ("climateidentifier", "windspeed winddirection"),
        units={"windspeed": "km/h", "winddirection": "10 deg"},
        missing={"winddirection": (0, 99)},
        bad_codes=("M",),
        ignored=r"[xy]|climateidentifier|(local|utc)(year|month|day|hour)",
    ),
    Provider(
        "NOAA ISD",
        ("date", "wnd", "reporttype tmp slp qualitycontrol callsign source"),
        tidy=_isd_groups_apart,
        timezone="UTC",
        means={"wndspeed": "wind_speed", "wnddirection": "wind_direction"},
        units={"wndspeed": "0.1 m/s", "wnddirection": "deg", "tmp|dew": "0.1 degC", "slp": "0.1 hPa"},
        missing={"wndspeed|tmp|dew": (9999,), "wnddirection": (999,), "slp": (99999,)},
        bad_codes=("2", "3", "6", "7"),  # Suspect and erroneous.
    ),
)
