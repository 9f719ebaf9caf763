"""What NDBC's standard meteorological files leave unsaid: each column's unit and missing code."""

COLUMNS = {
    "WD": ("deg", 999.0),
    "WDIR": ("deg", 999.0),
    "WSPD": ("m/s", 99.0),
    "GST": ("m/s", 99.0),
    "WVHT": ("m", 99.0),
    "DPD": ("s", 99.0),
    "APD": ("s", 99.0),
    "MWD": ("deg", 999.0),
    "BAR": ("hPa", 9999.0),
    "PRES": ("hPa", 9999.0),
    "ATMP": ("degC", 999.0),
    "WTMP": ("degC", 999.0),
    "DEWP": ("degC", 999.0),
    "VIS": ("nmi", 99.0),
    "TIDE": ("ft", 99.0),
}
RENAMED = {"BAR": "PRES"}
# A buoy writes zeros when its wave sensor is down.
ZERO_IS_MISSING = {"WVHT": "wave heights", "DPD": "peak periods", "APD": "mean periods"}


def is_ndbc(headers: list[str]) -> bool:
    upper = [header.upper() for header in headers]
    return upper[0] in ("YY", "YYYY") and any(header in COLUMNS for header in upper)
