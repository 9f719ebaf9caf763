"""The name of the datum that a gauge's levels are measured from."""

import re

UNNAMED = "gauge zero"

_NAMED = re.compile(
    r"(?<![A-Za-z])m?(NAP|ODN|ODM|OD|ACD|CD|LAT|MLLW|MLW|MSL|MHHW|AHD|TAW|NHN|PNP|DVR ?90|NN ?2000|RH ?2000|N2000|"
    r"NAVD ?(?:88)?|NGVD ?(?:29)?|IGLD ?(?:85)?|IGN ?69|CGVD ?(?:28|2013)?|(?i:chart datum|ordnance datum))(?![A-Za-z])"
)


def datum_in(header: str) -> str | None:
    """A datum that a column's header names, as in "level (m NAP)"."""
    found = _NAMED.search(header)
    return found[1].strip() if found else None
