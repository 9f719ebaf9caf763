"""The one look of every chart, and how its numbers and names are written."""

import math
import re
import textwrap
from typing import Any

# Okabe and Ito's colours, which stay apart under every common colour blindness. Grey takes yellow's place.
PALETTE = ("#0072B2", "#D55E00", "#009E73", "#CC79A7", "#E69F00", "#56B4E9", "#222222", "#8C8C8C")
GREY = 7
# Shapes tell points apart in a monochrome print. The default colour of points, 1, has the circle.
MARKERS = ("s", "o", "^", "D", "v", "P", "X", "o")
INK, MUTED, GRID = "#1B2733", "#55636F", "#E3E8EC"

SETTINGS: dict[Any, Any] = {
    "font.family": "sans-serif",
    "font.sans-serif": ["DejaVu Sans", "Verdana", "Noto Sans", "Arial"],
    "font.size": 9.5,
    "text.color": INK,
    "text.parse_math": False,  # A $ in a column's name is not mathematics.
    "svg.fonttype": "none",  # Text stays searchable text.
    "svg.hashsalt": "wavetail",  # The same chart gives the same bytes.
    "figure.constrained_layout.w_pad": 0.1,
    "figure.constrained_layout.h_pad": 0.07,
    "axes.edgecolor": MUTED,
    "axes.labelcolor": INK,
    "axes.linewidth": 0.7,
    "axes.spines.top": False,
    "axes.spines.right": False,
    "axes.grid": True,
    "axes.axisbelow": True,
    "axes.titlesize": 10,
    "axes.titlelocation": "left",
    "axes.formatter.useoffset": False,
    "axes.formatter.limits": (-4, 7),
    "axes.xmargin": 0.02,
    "grid.color": GRID,
    "grid.linewidth": 0.7,
    "xtick.color": MUTED,
    "ytick.color": MUTED,
    "legend.frameon": False,
    "legend.fontsize": 9,
    "lines.linewidth": 1.7,
    "date.converter": "concise",
    "agg.path.chunksize": 10_000,
}

_WORDS = {
    "hs": "significant wave height",
    "hmax": "maximum wave height",
    "tp": "peak period",
    "tz": "mean period",
    **{name: name.replace("_", " ") for name in ("wind_speed", "current_speed", "water_level")},
}
_SUPERSCRIPTS = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")
_NOT_IN_XML = re.compile("[\x00-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")


def colour(number: int) -> str:
    return PALETTE[number % len(PALETTE)]


def in_words(variable: str) -> str:
    """A recognised variable's name as a title spells it."""
    return _WORDS.get(variable, variable)


def xml_safe(text: str) -> str:
    """With a space for each character that XML cannot hold, and for each line break."""
    return _NOT_IN_XML.sub(" ", text)


def plain(text: str, width: int) -> str:
    """Text that any SVG can hold, on at most three lines of `width` characters."""
    lines = [part for line in text.split("\n") for part in textwrap.wrap(xml_safe(line), width)]
    return "\n".join(lines[:3]) + " …" * (len(lines) > 3)


def decimals_for(value: float) -> int:
    """The decimals that give it four significant figures."""
    return max(0, 3 - math.floor(math.log10(abs(value)))) if value else 0


def log_label(value: float, powers: bool) -> str:
    """A tick on a logarithmic axis: 0.05 or 1,000, or with `powers` 10⁻⁶."""
    if not powers:
        return f"{value:,.10g}"
    exponent = math.floor(math.log10(value) + 1e-9)
    factor = f"{value / 10.0**exponent:.3g}"
    power = f"10{str(exponent).translate(_SUPERSCRIPTS)}"
    return power if factor == "1" else f"{factor}\N{MULTIPLICATION SIGN}{power}"
