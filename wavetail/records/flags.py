"""Providers' quality flags in tables."""

import re

import polars as pl

from wavetail.arrays import Mask
from wavetail.records.notes import Notes
from wavetail.records.options import ReadOptions
from wavetail.records.providers import Flag, Provider
from wavetail.records.table import Table
from wavetail.records.variables import key

# QARTOD, OceanSITES and IGOSS differ on 0 and 2, but agree that 3 is suspect, 4 bad and 9 missing.
BAD_CODES = ("3", "4", "9")
BAD_WORDS = ("bad", "fail", "failed", "suspect", "questionable", "doubtful", "erroneous", "invalid", "missing")
_WORDS = r"(?:qualitycontrol|qualityflag|qualitycode|qcflag|qcagg|qflag|quality|flag|qc)s?"
_FLAG_HEADER = re.compile(rf"(.*?){_WORDS}|{_WORDS}(.*)")
_WAVES = re.compile(r"hs|hm|t[pzm]|w[phsm]|sswmd|dmd|wave|dir")


def find_flags(table: Table, labels: list[str], provider: Provider, options: ReadOptions, notes: Notes) -> list[Flag]:
    """The provider's flags, or else the columns named like `flag`, `Hs_qc` or `QC_Hs`. `labels` are keys."""
    flags = [flag for flag in provider.flags if flag.column in labels]
    for index, label in enumerate(() if provider.flags else labels):
        if match := _FLAG_HEADER.fullmatch(label):
            subject = match[1] or match[2] or ""
            of = [each for each in labels if each == subject or (subject == "wave" and _WAVES.match(each))]
            if subject and not of and options.bad_flags is None:
                notes.add(
                    "{names} may hold flags, but was not applied. To apply it, set bad_flags", table.headers[index]
                )
                continue
            flags.append(Flag(label, provider.bad_codes or (*BAD_CODES, *BAD_WORDS), of=of))
            codes = _codes(table.cells[index]).drop_nulls().unique()
            if options.bad_flags is None and len(codes) > 1 and not provider.bad_codes:
                notes.add(
                    "In {names}, flags 3, 4 and 9 and words such as 'bad' were taken as bad, and all others as good. "
                    "If not, set bad_flags",
                    table.headers[index],
                )
    if options.bad_flags is None:
        return flags
    if not flags:
        notes.add("No column of flags was found, so bad_flags was not used")
    columns = {flag.column: () if provider.flags else flag.of for flag in flags}
    return [Flag(column, options.bad_flags, of) for column, of in columns.items()]


def flagged_rows(table: Table, labels: list[str], flag: Flag) -> Mask:
    codes = _codes(table.cells[labels.index(flag.column)])
    return codes.is_in([key(code) for code in flag.codes]).fill_null(False).to_numpy()


def _codes(cells: pl.Series) -> pl.Series:
    return cells.cast(pl.String).str.to_lowercase().str.replace(r"[.,]0+\s*$", "").str.replace_all(r"[\W_]", "")
