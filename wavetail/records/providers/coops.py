"""NOAA's Center for Operational Oceanographic Products and Services."""

from dataclasses import replace
from typing import Any

from wavetail.records.documents import rows_as_table
from wavetail.records.providers.description import Flag, Provider
from wavetail.records.table import Table

_COOPS_NOTE = "CO-OPS files state no unit, datum or zone: they are those chosen for the download"
# The fields of a product's JSON, under the headers of its CSV.
_LEVEL = {"t": "Date Time", "v": "Water Level", "s": "Sigma"}
_WIND = {"t": "Date Time", "s": "Speed", "d": "Direction", "g": "Gust", "f": "X"}
_CURRENT = {"t": "Date Time", "s": "Speed", "d": "Direction", "b": "Bin"}


def _table(document: dict[str, Any]) -> Table | None:
    rows, place = document.get("data") or document.get("predictions"), document.get("metadata")
    if not (isinstance(rows, list) and all(isinstance(row, dict) and "t" in row for row in rows)):
        return None
    other = {"t": "Date Time", "v": "Prediction" if "predictions" in document else "Value"}
    if not (
        headers := next((each for each in (_LEVEL, _WIND, _CURRENT, other) if each.keys() <= rows[0].keys()), None)
    ):
        return None
    renamed = [{header: row.get(field) for field, header in headers.items()} for row in rows]
    for row, given in zip(renamed, rows, strict=True):
        if headers is _LEVEL and len(flags := str(given.get("f")).split(",")) == 4:
            row["F"] = flags[1]
    facts = [f"{name}: {value}" for name, value in place.items()] if isinstance(place, dict) else []
    return replace(rows_as_table(renamed), preamble=facts)


PROVIDERS = (
    Provider(
        "CO-OPS",
        ("datetime", "waterlevel", "sigma"),
        # The rate and height limits (R, L, T) are passed by real surges too, so only a flat signal counts.
        flags=(Flag("f", ("1",)),),
        ignored="[oirlt]|oori.*|quality",
        zone_note=_COOPS_NOTE,
        document=_table,
    ),
    Provider(
        "CO-OPS",
        ("datetime", "speed", "gust", "x"),
        labels={"speed": "wind_speed", "direction": "wind_direction"},
        ignored="[xr]",
        zone_note=_COOPS_NOTE,
    ),
    Provider(
        "CO-OPS",
        ("datetime", "speed", "direction", "bin"),
        means={"speed": "current_speed", "direction": "current_direction"},
        ignored="bin",
        note="CO-OPS gives currents in cm/s or in knots, as chosen: set units=current_speed:cm/s or kn",
        zone_note=_COOPS_NOTE,
    ),
    Provider(
        "CO-OPS",
        ("date", "predicted", "verified"),
        labels={"verified": "water_level"},
        note="water_level holds the verified readings only. Any later ones are under Preliminary",
    ),
)
