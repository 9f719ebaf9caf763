"""Warnings about a response's histories, its fits and its answers."""

import math
from collections.abc import Iterator, Sequence

import numpy as np

from wavetail.clock import YEAR, span_text
from wavetail.errors import Caution
from wavetail.response.clusters import ClusterGpd
from wavetail.response.failure import FailureModel, FailureProbability, TargetLevel
from wavetail.response.maxima import BlockGev
from wavetail.response.study import Condition, Method
from wavetail.response.tally import Histories
from wavetail.response.upcrossing import MAX_MISFIT, UpcrossingTail

_FEW_CYCLES, _CYCLES_A_BLOCK, _STEPS_A_CYCLE = 500, 10, 10
_CLUSTERED, _MOST_UNSEEN = 2.0, 12
_FARTHEST = 1e4
_LARGEST_DISAGREEMENT = 0.15


def seconds_text(seconds: float) -> str:
    return span_text(seconds / YEAR.total_seconds())


def sample_cautions(histories: Histories, condition: Condition, exposure: float, smooth: bool) -> Iterator[Caution]:
    """`smooth` is whether the response moves on between steps, so that a long step would miss its peaks."""
    cycles = condition.counted.cycles
    if cycles < _FEW_CYCLES:
        yield Caution(
            "short-record",
            f"The histories hold only {cycles:.0f} cycles, so their tail says little about rare levels, and the "
            "intervals are rough. Use longer histories or more of them.",
        )
    if smooth and histories.steps < _STEPS_A_CYCLE * cycles:
        yield Caution(
            "coarse-step",
            f"A cycle has only {histories.steps / cycles:.1f} steps. If the response moves between them, its peaks "
            "are missed and the probabilities are too low. Use at least 20 steps a cycle.",
        )
    if cycles * exposure < _CYCLES_A_BLOCK * histories.seconds:
        yield Caution(
            "short-exposure",
            f"The exposure holds fewer than {_CYCLES_A_BLOCK} cycles. Rates leave out the chance of starting above "
            "a level, so the probabilities are too low. Use a longer exposure.",
        )
    if histories.coverage < 0.99:
        yield Caution(
            "gaps",
            f"Only {histories.coverage:.0%} of the time has readings. Rates divide by the time observed, and a "
            "realisation under 90% complete gives no maximum.",
        )
    if histories.maxima.size and histories.highest > histories.maxima.max():
        yield Caution(
            "highest-value-unused",
            f"The highest value, {histories.highest:.4g}, is in an incomplete realisation, which gev and monte-carlo "
            "may leave out. Choose a duration that divides the histories, or rely on upcrossing and gpd.",
        )
    yield from _fit_cautions(histories, condition)


def _fit_cautions(histories: Histories, condition: Condition) -> Iterator[Caution]:
    gev, gpd, tail = (condition.models.get(method) for method in ("gev", "gpd", "upcrossing"))
    if isinstance(gev, BlockGev) and condition.counted.cycles * gev.block < _CYCLES_A_BLOCK * histories.seconds:
        yield Caution(
            "short-blocks",
            f"A block of {seconds_text(gev.block)} holds fewer than {_CYCLES_A_BLOCK} cycles, which is too few for "
            "its maximum to follow a GEV. Use longer realisations, or another method.",
        )
    if isinstance(gpd, ClusterGpd) and tail and gpd.clusters.upcrossings > _CLUSTERED * gpd.clusters.peaks.size:
        yield Caution(
            "clustered-upcrossings",
            f"Upcrossings of {gpd.clusters.threshold:.4g} come "
            f"{gpd.clusters.upcrossings / gpd.clusters.peaks.size:.1f} at a time. The upcrossing method takes them "
            "to be independent, so its probabilities there are too high by about that factor.",
        )
    for method, model in condition.models.items():
        if (expected := model.rates(np.array([histories.highest]))[0, 0] * histories.seconds) > _MOST_UNSEEN:
            yield Caution(
                "tail-too-heavy",
                f"The {method} fit expects {expected:.3g} events above {histories.highest:.4g}, and the histories hold "
                "none. Its probabilities are too high: the response may have a limit, or the sensor may saturate.",
            )
    if isinstance(tail, UpcrossingTail) and tail.misfit > MAX_MISFIT:
        yield Caution(
            "poor-fit",
            f"From {tail.marker:.4g} up, the upcrossing curve misses the counted rates by more than chance explains. "
            "Look at the chart of upcrossing rates, and set tail_marker above any bend.",
        )
    if isinstance(tail, UpcrossingTail) and "c" in tail.curve.on_bounds:
        yield Caution(
            "parameter-on-bound",
            f"The upcrossing curve's exponent ended on its bound, {tail.curve.c:.3g}: the tail is bounded or heavier "
            "than the curve can follow. Compare with gev and gpd, or move tail_marker.",
        )
    if isinstance(tail, UpcrossingTail) and tail.curve.c < 0.5:
        yield Caution(
            "heavy-tail",
            f"The upcrossing curve's exponent is {tail.curve.c:.2g}, which suggests a power-law tail. The curve then "
            "gives levels that are too low. Prefer gev or gpd.",
        )


def answer_cautions(
    method: Method, model: FailureModel, rows: Sequence[FailureProbability], targets: Sequence[TargetLevel]
) -> Iterator[Caution]:
    if zeros := [row.level for row in rows if row.pf == 0]:
        yield _zero_caution(method, model, min(zeros))
    if unknown := [row.level for row in rows if math.isnan(row.pf)]:
        yield Caution(
            "outside-model",
            f"Every realisation exceeds {max(unknown):g}, so {method} has no probability for it in an exposure "
            "shorter than a realisation. Use a shorter duration.",
        )
    if unreached := [row.probability for row in targets if math.isnan(row.level)]:
        listed = ", ".join(f"{probability:g}" for probability in unreached)
        remedy = "Change the exposure." if model.extrapolates else "Counting cannot go beyond the realisations."
        yield Caution("outside-model", f"{method} reaches no level for a probability of {listed}. {remedy}")
    if open_ended := [row.probability for row in targets if math.isinf(row.upper) or math.isinf(row.lower)]:
        yield Caution(
            "unbounded-interval",
            f"The data do not bound the {method} level for a probability of {open_ended[0]:g}, so a limit is null. "
            "Use more realisations.",
        )


def _zero_caution(method: Method, model: FailureModel, level: float) -> Caution:
    if not model.extrapolates:
        return Caution("no-failures", f"No realisation exceeds {level:g}. Read the upper limit of {method}, not its 0.")
    if level >= model.bound:
        return Caution(
            "beyond-bound",
            f"The {method} fit is bounded at {model.bound:.4g}, so it gives {level:g} a probability of zero. A "
            "fitted bound is uncertain, and unbounded responses often get one: do not read this as a guarantee. Use "
            "the upper limit, or the upcrossing method.",
        )
    return Caution("underflow", f"The {method} probability of {level:g} is under 1e-300, and is given as 0.")


def study_cautions(
    conditions: Sequence[Condition], exposure: float, targets: dict[Method, list[TargetLevel]], centre: float
) -> Iterator[Caution]:
    """`centre` is the mean response, from which levels are compared."""
    if (total := sum(each.weight for each in conditions)) < 0.999:
        yield Caution(
            "partial-weights",
            f"The weights add up to {total:.4g}, and the rest of the time is taken to bring no failure. Add the "
            "missing sea states if they matter.",
        )
    if len(conditions) > 2 and (shaped := [method for method in ("gev", "gpd") if method in targets]):
        yield Caution(
            "many-fitted-shapes",
            f"With {' and '.join(shaped)}, each sea state has its own fitted shape, and whichever is heaviest by "
            "chance dominates the sum. Rare levels can be many times too high. Prefer the upcrossing method.",
        )
    fitted = {method: rows for method, rows in targets.items() if method != "monte-carlo" and rows}
    if not fitted:
        return
    rarest = {method: min(rows, key=lambda row: row.probability) for method, rows in fitted.items()}
    probability = next(iter(rarest.values())).probability
    reach = max(each.weight * exposure / each.counted.seconds for each in conditions) / probability
    if reach > _FARTHEST:
        yield Caution(
            "extrapolation",
            f"A probability of {probability:g} is {reach:.0e} times rarer than anything the histories can show. The "
            "intervals hold sampling error only, and not the error of the tail's assumed form.",
        )
    levels = {method: row.level for method, row in rarest.items() if math.isfinite(row.level)}
    if levels and min(levels.values()) - centre < (1 - _LARGEST_DISAGREEMENT) * (max(levels.values()) - centre):
        listed = ", ".join(f"{method} {level:.4g}" for method, level in levels.items())
        yield Caution(
            "methods-disagree",
            f"The levels for a probability of {probability:g} differ widely: {listed}. Compare their intervals, and "
            "use more realisations.",
        )


def first_of_each(cautions: Sequence[Caution]) -> Iterator[Caution]:
    """Many sea states give the same warning."""
    for code in dict.fromkeys(each.code for each in cautions):
        first, *others = (each for each in cautions if each.code == code)
        yield Caution(code, f"{first.message} The like holds for {len(others)} more.") if others else first


def refusal_cautions(condition: Condition) -> Iterator[Caution]:
    for method, error in condition.refusals.items():
        yield Caution(f"no-{method}-fit", f"{method} has no answer. {error}")
