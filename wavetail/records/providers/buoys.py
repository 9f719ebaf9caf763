"""Networks of wave buoys."""

from wavetail.records.providers.description import Flag, Provider, each

_MEDS_WAVES = ("vcar", "vtpk", "vwh", "vcmx", "vtp")

PROVIDERS = (
    Provider(
        "MEDS",
        ("stnid", "qflag"),
        timezone="UTC",
        date_order="mdy",
        west_is_positive=True,
        units=each(
            {"m": "vcar vwh vcmx", "s": "vtpk vtp", "deg": "wdir", "m/s": "wspd wss gspd"}
            | {"hPa": "atms", "degC": "dryt sstp"}
        ),
        # Doubtful, erroneous, off position and missing. The code judges the wave spectrum only.
        flags=(Flag("qflag", ("3", "4", "7", "9"), of=_MEDS_WAVES),),
    ),
    Provider("CDIP", ("waveflagprimary",), flags=(Flag("waveflagprimary", ("3", "4", "9")),), ignored=".*flag.*"),
    Provider(
        "Queensland",
        ("datetime", "hs", "hmax", "tz", "tp", "peakdirection dirtptrue"),
        units=each({"m": "hs hmax", "s": "tz tp", "deg": "peakdirection dirtptrue", "degC": "sst"}),
        labels={"dirtptrue": "Peak Direction"},
    ),
)
