"""The Channel Coastal Observatory, of England's regional coastal monitoring programmes.

Its files do not say what their flags mean. The tables here are those of its quality control as copied into
CoastalSEA's CoastalTools and L. Jenkins's NNRCMP readers. Wave flag 6 marks a record that was processed again because
of breaking waves, so it is commonest at the height of a storm.
"""

from wavetail.records.providers.description import Flag, Provider

_NAME = "Channel Coastal Observatory"

PROVIDERS = (
    Provider(
        _NAME,
        ("flag", "hs(hm0)?", "dirp tztm"),
        date_order="dmy",
        flags=(
            Flag("flag", ("7", "9")),  # Off position, and missing.
            Flag("flag", ("1",), of=("hshm0", "hs", "hmax", "tztm", "tz", "te", "power")),
            Flag("flag", ("1", "2", "5"), of=("tp",)),
            Flag("flag", ("1", "2", "3"), of=("dirp",)),
            Flag("flag", ("1", "2", "3", "4"), of=("spread",)),
            Flag("flag", ("8",), of=("sst",)),
        ),
        mark=r"(?i)hm0|\(gmt\)",
        note="Wave heights with Flag 1 (failed), 7 (off position) or 9 (missing) are set aside. Flag 6, for breaking "
        "waves, is kept, and the other flags spoil only the period, direction, spread or temperature",
    ),
    Provider(
        _NAME,
        ("date(time)?", "flag", "residual surge"),
        mark=r"[a-z_ (]OD.*[a-z_ (]CD|[a-z_ (]CD.*[a-z_ (]OD",
        date_order="dmy",
        means={"(tide|elevation|wl|level).*": "water_level"},
        # Doubtful, spike, constant, out of range and missing. 2 is interpolated, and 5 correct but extreme.
        flags=(Flag("flag", ("3", "4", "7", "8", "9")),),
        note="Levels with Flag 3, 4, 7, 8 or 9 are set aside. Flag 5 (extreme) and 6 (change of reference) are kept",
    ),
    Provider(
        _NAME,
        ("flag", "wind", "winddir", "baro"),
        date_order="dmy",
        flags=tuple(
            Flag("flag", (str(code), "9"), of=(column,))
            for code, column in enumerate(("wind", "winddir", "baro", "tair", "gust"), 1)
        ),
        note="Flags 1 to 5 were taken to spoil the wind, its direction, the pressure, the temperature and the gust in "
        "turn, and 9 all. The files do not say so: confirm with the provider",
    ),
)
