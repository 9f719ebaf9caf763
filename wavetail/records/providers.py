"""What providers leave unsaid in their tables. To support another, add a description to PROVIDERS.

Headers are written here as `variables.key` gives them: lower case, without spaces or punctuation.
"""

from collections.abc import Collection, Mapping
from dataclasses import dataclass, field

from wavetail.records.options import DateOrder


@dataclass(frozen=True)
class Flag:
    """The `codes` of a flag column that set readings aside: in the columns `of`, or else in all."""

    column: str
    codes: Collection[str]
    of: Collection[str] = ()

    def covers(self, column: str) -> bool:
        return not self.of or column in self.of


@dataclass(frozen=True)
class Provider:
    """A table is this provider's if it has one header from each of the groups in `signature`."""

    name: str | None
    signature: tuple[str, ...] = ()
    timezone: str | None = None
    date_order: DateOrder | None = None
    units: Mapping[str, str] = field(default_factory=dict)
    missing: Mapping[str, tuple[float, ...]] = field(default_factory=dict)
    zero_is_missing: Mapping[str, str] = field(default_factory=dict)
    labels: Mapping[str, str] = field(default_factory=dict)
    flags: tuple[Flag, ...] = ()
    ignored: str = "(?!)"
    """A pattern for the headers of columns that are no readings."""
    short_rows: bool = False
    """Whether rows set with spaces only ever lack their last cells."""
    note: str | None = None
    zone_note: str | None = None
    """A note for uploads that set no timezone."""


def _each(groups: Mapping[str, str]) -> dict[str, str]:
    return {header: value for value, headers in groups.items() for header in headers.split()}


# A buoy writes zeros when its wave sensor is down.
_NDBC_ZEROS = {"wvht": "wave heights", "dpd": "wave periods", "apd": "wave periods"}
_NDBC_CODES = {
    "99": "wspd gst wvht dpd apd vis tide ptdy swh swp wwh wwp",
    "999": "wd wdir mwd gdr atmp wtmp dewp",
    "9999": "bar pres gtime",
}
_NDBC_UNITS = {"deg": "wd wdir mwd", "m/s": "wspd gst", "m": "wvht", "s": "dpd apd", "hPa": "bar pres"}
_COOPS_NOTE = "CO-OPS files state no unit, datum or zone: they are those chosen for the download"
_MEDS_WAVES = ("vcar", "vtpk", "vwh", "vcmx", "vtp")

PROVIDERS = (
    Provider(
        "NDBC",
        ("yy yyyy", "mm", "dd", "hh", "wvht wspd"),
        timezone="UTC",
        units=_each(_NDBC_UNITS | {"degC": "atmp wtmp dewp", "nmi": "vis", "ft": "tide"}),
        missing={header: (float(code),) for header, code in _each(_NDBC_CODES).items()} | {"mwd": (999, -99)},
        zero_is_missing=_NDBC_ZEROS,
        labels={"bar": "PRES"},
        short_rows=True,
    ),
    Provider("NDBC through ERDDAP", ("station", "time", "wvht"), zero_is_missing=_NDBC_ZEROS),
    Provider(
        "MEDS",
        ("stnid", "qflag"),
        timezone="UTC",
        date_order="mdy",
        units=_each(
            {"m": "vcar vwh vcmx", "s": "vtpk vtp", "deg": "wdir", "m/s": "wspd wss gspd"}
            | {"hPa": "atms", "degC": "dryt sstp"}
        ),
        # Doubtful, erroneous, off position and missing. The code judges the wave spectrum only.
        flags=(Flag("qflag", ("3", "4", "7", "9"), of=_MEDS_WAVES),),
    ),
    Provider(
        "Channel Coastal Observatory",
        ("flag", "hshm0", "dirp tztm"),
        date_order="dmy",
        # The files do not say what their flags mean, and only 0 is known to be good.
        flags=(Flag("flag", tuple("123456789")),),
        note="Only rows with Flag 0 were used. Flags 2 to 6 and 8 appear not to concern the wave height, and 6 is "
        "common in storms, so design values may be low: confirm with the provider, and keep them with bad_flags=1,7,9",
    ),
    Provider(
        "Channel Coastal Observatory",
        ("flag", "wind", "winddir", "baro"),
        date_order="dmy",
        flags=tuple(
            Flag("flag", (str(code), "9"), of=(column,))
            for code, column in enumerate(("wind", "winddir", "baro", "tair", "gust"), 1)
        ),
        note="Flags 1 to 5 were taken to spoil the wind, its direction, the pressure, the temperature and the gust in "
        "turn, and 9 all. The files do not say so: confirm with the provider",
    ),
    Provider("CDIP", ("waveflagprimary",), flags=(Flag("waveflagprimary", ("3", "4", "9")),), ignored=".*flag.*"),
    Provider(
        "Queensland",
        ("datetime", "hs", "hmax", "tz", "tp", "peakdirection dirtptrue"),
        units=_each({"m": "hs hmax", "s": "tz tp", "deg": "peakdirection dirtptrue", "degC": "sst"}),
        labels={"dirtptrue": "Peak Direction"},
    ),
    Provider(
        "CO-OPS",
        ("datetime", "waterlevel", "sigma"),
        # The rate and height limits (R, L, T) are passed by real surges too, so only a flat signal counts.
        flags=(Flag("f", ("1",)),),
        ignored="[oirlt]|oori.*|quality",
        zone_note=_COOPS_NOTE,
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
        ("date", "predicted", "verified"),
        labels={"verified": "water_level"},
        note="water_level holds the verified readings only. Any later ones are under Preliminary",
    ),
    Provider(
        "Rijkswaterstaat",
        ("waarnemingdatum datum", "numeriekewaarde meting"),
        date_order="dmy",
        flags=(Flag("kwaliteitsoordeelcode", ("99", "hiaat waarde")),),
        ignored=".*(code|omschrijving|identificatie|name|symbool)|x|y|epsg|(alfa|bemonster).*",
        zone_note="Rijkswaterstaat usually writes Dutch time: timezone=UTC+1 for exports, Europe/Amsterdam for charts",
    ),
    Provider(
        "NORA10",
        ("year", "w10", "d10", "hs", "dirp"),
        timezone="UTC",
        units=_each(
            {"m": "hs", "s": "tp tm", "deg": "dirp dirm d10 d100 d150", "m/s": "w10 w50 w80 w100 w150"}
            | {"hPa": "mslp", "degC": "t2m"}
        ),
    ),
)
UNKNOWN = Provider(None)


def find_provider(keys: Collection[str]) -> Provider:
    matching = (each for each in PROVIDERS if all(set(group.split()) & set(keys) for group in each.signature))
    return next(matching, UNKNOWN)
