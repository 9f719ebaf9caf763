"""The numbers of a NetCDF variable, and what its attributes and flags say against them."""

import re
from typing import Any

import numpy as np
import polars as pl

from wavetail.arrays import Floats, Mask
from wavetail.records.codes import missing_codes
from wavetail.records.flags import BAD_CODES, BAD_WORDS
from wavetail.records.notes import Notes
from wavetail.records.numbers import as_floats
from wavetail.records.options import ReadOptions

_FLAG_NAME = re.compile(r"(?i)(^|_)qc(_\w+)?$|quality_control|flag|_dm$")
_FAULTS = {*BAD_WORDS, "failure", "fault", "faulty", "error", "malfunction", "spike", "wrong", "unreliable"}
_WIDEST_RANGE, _FEW = 360, 0.01


def said(variable: Any, attribute: str) -> str:
    return str(getattr(variable, attribute, ""))


def is_flag(variable: Any) -> bool:
    return hasattr(variable, "flag_meanings") or bool(_FLAG_NAME.search(variable.name))


def is_numeric(variable: Any) -> bool:
    return isinstance(variable.dtype, np.dtype) and variable.dtype.kind in "iuf"


def attribute_numbers(variable: Any, attribute: str) -> Floats:
    """By way of text, so that a single-precision 0.1 is 0.1."""
    texts = pl.Series([str(each) for each in np.ravel(getattr(variable, attribute, []))], dtype=pl.String)
    return texts.cast(pl.Float64, strict=False).drop_nulls().to_numpy()


def _packing(variable: Any) -> tuple[float, float]:
    return next(iter(attribute_numbers(variable, "scale_factor")), 1.0), next(
        iter(attribute_numbers(variable, "add_offset")), 0.0
    )


def unpacked(variable: Any, index: tuple[Any, ...]) -> Floats:
    """NaN where a fill value stands. The library would also hide what lies outside the valid range, without a word."""
    from netCDF4 import default_fillvals

    variable.set_auto_maskandscale(False)
    stored = np.atleast_1d(variable[index])
    variable.set_auto_maskandscale(True)
    fills = [*attribute_numbers(variable, "_FillValue"), *attribute_numbers(variable, "missing_value")]
    if not hasattr(variable, "_FillValue") and stored.itemsize > 1:
        fills.append(default_fillvals[stored.dtype.str[1:]])
    missing = np.isin(stored, np.array(fills, stored.dtype if stored.dtype.kind == "f" else np.float64))
    if said(variable, "_Unsigned").casefold() == "true" and stored.dtype.kind == "i":
        stored = stored.astype(f"u{stored.itemsize}")
    is_single = stored.dtype.kind == "f" and stored.itemsize == 4
    values = as_floats(pl.Series(stored.astype(np.float32))) if is_single else stored.astype(np.float64)
    return np.where(missing, np.nan, _scaled(values, *_packing(variable)))


def _scaled(values: Floats, scale: float, offset: float) -> Floats:
    if (scale, offset) == (1, 0) or not scale:
        return values
    # Unpacking leaves binary noise far below the packing's own step.
    return np.round(values * scale + offset, int(np.clip(2 - np.floor(np.log10(abs(scale))), 0, 30)) + 4 * (scale == 1))


def outside_valid_range(variable: Any, values: Floats, notes: Notes) -> Mask:
    """CF gives the range in packed numbers, but many files give it in the variable's unit."""
    limits = attribute_numbers(variable, "valid_range")
    if limits.size != 2:
        ends = (("valid_min", -np.inf), ("valid_max", np.inf))
        limits = np.array([next(iter(attribute_numbers(variable, name)), unbounded) for name, unbounded in ends])
    as_written = (values < limits[0]) | (values > limits[1])
    low, high = np.sort(_scaled(limits, *_packing(variable)))
    outside = (values < low) | (values > high)
    if _packing(variable) != (1, 0) and np.count_nonzero(as_written) < np.count_nonzero(outside):
        given = (getattr(variable, name, 0) for name in ("valid_range", "valid_min", "valid_max"))
        in_decimals = variable.dtype.kind != "f" and any(np.asarray(each).dtype.kind == "f" for each in given)
        if in_decimals or (limits[1] <= _WIDEST_RANGE and outside.mean() > _FEW):
            notes.add("The valid range was taken to be in the variable's unit, not packed, for {names}", variable.name)
            outside = as_written
    notes.add(
        "Values outside the file's own valid_range were flagged: {counts}. If they are readings, keep them",
        variable.name,
        np.count_nonzero(outside & ~missing_codes(values, None, None)) if outside.any() else 0,
    )
    return outside


def flags_of(dataset: Any, variable: Any) -> list[Any]:
    endings = ("_qc", "_quality_control", "_qc_agg", "_flag", "_quality_flag")
    names = {
        *said(variable, "ancillary_variables").casefold().split(),
        *(variable.name.casefold() + e for e in endings),
    }
    found = (each for name, each in dataset.variables.items() if name.casefold() in names)
    # Secondary flags and single tests give the reasons for a primary flag, and no verdict of their own.
    return [
        each
        for each in found
        if is_flag(each) and is_numeric(each) and not re.search(r"(?i)secondary|_tests$", each.name)
    ]


def flagged_bad(flag: Any, values: Floats, options: ReadOptions, notes: Notes) -> Mask:
    """By `flag_values`, by the bits of `flag_masks`, or by both, as in section 3.5 of the CF conventions."""
    meanings = said(flag, "flag_meanings").casefold().split()
    codes, masks = (
        [int(each) for each in re.findall(r"-?\d+", " ".join(map(str, np.ravel(listing))).replace(".0", ""))]
        for listing in (getattr(flag, "flag_values", []), getattr(flag, "flag_masks", []))
    )
    chosen = None if options.bad_flags is None else [int(code) for code in options.bad_flags if code.isdecimal()]
    if not masks:
        if chosen is None and meanings and len(meanings) == len(codes):
            chosen = [code for code, meaning in zip(codes, meanings, strict=True) if _is_fault(meaning)]
        return np.isin(values, list(map(int, BAD_CODES)) if chosen is None else chosen)
    bits, bad = np.nan_to_num(values).astype(np.int64), np.zeros(values.shape, bool)
    for index, mask in enumerate(masks):
        meaning = meanings[index] if len(meanings) == len(masks) else "no meaning"
        code = codes[index] if len(codes) == len(masks) else None
        raised = bits & mask > 0 if code is None else bits & mask == code
        if _is_fault(meaning) if chosen is None else (mask if code is None else code) in chosen:
            bad |= raised
        elif chosen is None and code != 0 and "good" not in meaning:
            notes.add(
                "Readings with these flags were kept: {names}. To set them aside, give their numbers in bad_flags",
                f"{meaning} ({code or mask}) in {flag.name}",
                np.count_nonzero(raised),
            )
    return bad


def _is_fault(meaning: str) -> bool:
    words = meaning.split("_")
    return (not _FAULTS.isdisjoint(words) and words[0] not in ("no", "not")) or "out_of_range" in meaning
