"""Services that answer in JSON, or in a long table of one reading a row."""

from dataclasses import replace
from typing import Any

from wavetail.records.documents import as_table, rows_as_table
from wavetail.records.limits import check_size
from wavetail.records.providers.description import Provider, each
from wavetail.records.table import Table


def _erddap(document: dict[str, Any]) -> Table | None:
    table = document.get("table")
    if not (isinstance(table, dict) and all(isinstance(table.get(each), list) for each in ("columnNames", "rows"))):
        return None
    names, rows, units = list(map(str, table["columnNames"])), table["rows"], table.get("columnUnits")
    check_size(len(rows), len(names))
    if not all(isinstance(row, list) and len(row) == len(names) for row in rows):
        return None
    stated = zip(names, units if isinstance(units, list) else (), strict=False)
    columns = {name: [row[index] for row in rows] for index, name in enumerate(names)}
    return as_table(columns, {name: str(unit) for name, unit in stated if unit})


def _spotter(document: dict[str, Any]) -> Table | None:
    """The waves and the wind come as two lists."""
    data = document.get("data")
    if not (isinstance(data, dict) and "spotterId" in data):
        return None
    renamed = {"waves": {}, "wind": {"speed": "windSpeed", "direction": "windDirection"}}
    rows = [
        {names.get(field, field): value for field, value in row.items()}
        for part, names in renamed.items()
        if isinstance(data.get(part), list)
        for row in data[part]
        if isinstance(row, dict)
    ]
    return replace(rows_as_table(rows), preamble=["spotterId"])


PROVIDERS = (
    Provider("ERDDAP", document=_erddap),
    Provider(
        "Spotter",
        mark=r"\AspotterId",
        document=_spotter,
        units={".*height": "m", ".*period": "s", ".*direction|.*spread": "deg", "windspeed": "m/s"},
        means={"meandirection": "wave_direction"},
        ignored="seasurfaceid",
    ),
    Provider(
        "Copernicus Marine",
        ("variable", "platformid", "value", "valueqc"),
        timezone="UTC",
        units=each(
            {"m": "vhm0 vavh vghs vzmx vcmx vemh slev", "s": "vtpk vtza vtm02 vtm10 vavt vtzm", "degC": "temp dryt"}
            | {"deg": "vmdr vped wdir hcdt", "m/s": "wspd gspd hcsp ewct nsct"}
        ),
        means={"vghs": "hs", "vemh": "hmax"},
        bad_codes=("3", "4", "9"),
        ignored="depth|pressure|isdepthfromproducer",
    ),
)
