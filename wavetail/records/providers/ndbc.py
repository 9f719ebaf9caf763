"""NOAA's National Data Buoy Center."""

from wavetail.records.providers.description import Provider, each

# A buoy writes zeros when its wave sensor is down.
_NDBC_ZEROS = {"wvht": "wave heights", "dpd": "wave periods", "apd": "wave periods"}
_NDBC_CODES = {
    "99": "wspd gst wvht dpd apd vis tide ptdy swh swp wwh wwp",
    "999": "wd wdir mwd gdr atmp wtmp dewp",
    "9999": "bar pres gtime",
}
_NDBC_UNITS = {"deg": "wd wdir mwd", "m/s": "wspd gst", "m": "wvht", "s": "dpd apd", "hPa": "bar pres"}
# The realtime files print a wave observation at its own time and again ten minutes later, with its peak period.
_WAVES = ("wvht", "dpd", "apd", "mwd")

PROVIDERS = (
    Provider(
        "NDBC",
        ("yy yyyy", "mm", "dd", "hh", "wvht wspd"),
        timezone="UTC",
        units=each(_NDBC_UNITS | {"degC": "atmp wtmp dewp", "nmi": "vis", "ft": "tide"}),
        missing={header: (float(code),) for header, code in each(_NDBC_CODES).items()} | {"mwd": (999, -99)},
        zero_is_missing=_NDBC_ZEROS,
        labels={"bar": "PRES"},
        short_rows=True,
        repeated=_WAVES,
    ),
    Provider("NDBC through ERDDAP", ("station", "time", "wvht"), zero_is_missing=_NDBC_ZEROS, repeated=_WAVES),
    Provider(
        "NDBC",
        ("yy yyyy", "mm", "dd", "hh", "dep01", "spd01"),
        timezone="UTC",
        units={r"dep\d+": "m", r"dir\d+": "deg", r"spd\d+": "cm/s"},
        means={"spd01": "current_speed", "dir01": "current_direction"},
        short_rows=True,
        note="The current is that of the first bin, whose depth is DEP01. For another, set columns=SPD02:current_speed",
    ),
)
