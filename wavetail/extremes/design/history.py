"""Whether a history can be the full list of storms that it claims to be."""

from collections.abc import Iterator

import numpy as np
from scipy.special import bdtrc

from wavetail.arrays import Floats
from wavetail.clock import span_text
from wavetail.errors import Caution, InputError
from wavetail.extremes.design.sample import History
from wavetail.extremes.model import Tail, sign_of

DOUBTFUL, _IMPOSSIBLE = 1e-3, 1e-6


def chance_of_record(history: History, peaks: Floats, years: float, tail: Tail) -> tuple[int, float]:
    """How many of a record's peaks pass `above`, and the chance of so many if the history misses no storm."""
    seen = int(np.count_nonzero(sign_of(tail) * (peaks - history.above) > 0))
    return seen, float(bdtrc(seen - 1, seen + len(history.storms), years / (years + history.years))) if seen else 1.0


def history_cautions(history: History, peaks: Floats, years: float, tail: Tail) -> Iterator[Caution]:
    """A history that misses storms counts as years of calm, and pulls every level down. An evident one is refused."""
    seen, chance = chance_of_record(history, peaks, years, tail)
    conflict = (
        f"The record passes {history.above:g} at least {seen} time{'s' * (seen != 1)} in {span_text(years)}, and the "
        f"history lists {len(history.storms)} in {span_text(history.years)}."
    )
    remedy = "Set above to a level that no storm can have passed unrecorded."
    if chance < _IMPOSSIBLE:
        raise InputError(
            f"{conflict} So it misses storms, and would make the levels too mild. {remedy}", "history/above"
        )
    if chance < DOUBTFUL:
        yield Caution("history-conflict", f"{conflict} If it misses storms, the levels are too mild. {remedy}")
