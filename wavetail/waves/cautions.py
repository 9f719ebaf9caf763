"""When to warn about a design sea state."""

import math
from collections.abc import Callable, Iterator, Sequence

import numpy as np

from wavetail.clock import span_text
from wavetail.errors import Caution
from wavetail.records.record import Series
from wavetail.waves.association import Storms
from wavetail.waves.design_seas import Companions, SeaState
from wavetail.waves.heights import BREAKER_INDEX, MOST_URSELL, Seabed
from wavetail.waves.periods import ASSUMED_STEEPNESS, PeriodRelation
from wavetail.waves.storm_maxima import ASSUMED_HOURS, StormShapes

_SHALLOW = 1 / 3
_HIGHEST_STORMS = 10
# The slopes of Battjes and Groenendijk's flume tests.
_TESTED_SLOPES = (1 / 250, 1 / 20)


def depth_cautions(seas: Sequence[SeaState], seabed: Seabed, periods: PeriodRelation) -> Iterator[Caution]:
    known = sorted((each for each in seas if math.isfinite(each.hs)), key=lambda each: each.hs)
    if seabed.depth is None or not known:
        return
    depth, highest = seabed.depth, known[-1]
    if broken := [each for each in known if periods.metres * each.hs > BREAKER_INDEX * depth]:
        yield Caution(
            "depth-limited",
            f"A depth of {depth:g} m breaks the design sea from a return period of "
            f"{span_text(broken[0].return_period)}: it holds an Hs of about {BREAKER_INDEX * depth:.3g} m, and the "
            f"model gives {periods.metres * broken[0].hs:.3g} m. hs is the record's; unbroken_hs, the highest wave "
            "and the crest are those at this depth. Include tide and surge in the depth, and check with a model of "
            "the surf zone.",
        )
    if seabed.slope is None and periods.metres * highest.hs > _SHALLOW * depth:
        yield Caution(
            "shallow-water",
            "Hs is over a third of the depth, and with no slope the heights follow the offshore distribution up to "
            "the breaking limit. On a foreshore, give its slope.",
        )
    if seabed.slope is not None and not _TESTED_SLOPES[0] <= seabed.slope <= _TESTED_SLOPES[1]:
        yield Caution(
            "untested-slope",
            f"The foreshore distribution was fitted to slopes of 1:250 to 1:20, and this is {seabed.slope:g}. On a "
            "flatter bed it can give waves that are too low: compare the result with no slope.",
        )
    ursell = float(seabed.ursell(periods.metres * highest.unbroken_hs, periods.converted(highest.hs, "tm01")))
    if ursell > MOST_URSELL:
        yield Caution(
            "shallow-crest",
            f"The Ursell number is {ursell:.2g}, and the crest distribution was fitted up to {MOST_URSELL:g}. The "
            "crests are rough: find them from the highest wave with a stream-function theory.",
        )


def record_cautions(
    seas: Sequence[SeaState], companions: Companions, storms: Storms, shapes: StormShapes, load: Callable[[str], Series]
) -> Iterator[Caution]:
    measured = [name for name, each in companions.periods.items() if each.variable]
    if not measured:
        low, median, high = (f"1/{1 / each:.0f}" for each in ASSUMED_STEEPNESS)
        yield Caution(
            "assumed-steepness",
            f"The record has no usable period, so the peak period is that of an assumed steepness of {median}, with "
            f"{low} for the low period and {high} for the high. Swell is longer. If a column holds the period, name "
            "it in period.",
        )
    if shapes.assumed:
        yield Caution(
            "assumed-storm-shape",
            "The readings are too far apart to show how long storms last. For the highest wave and crest, each is "
            f"assumed to stay over 80% of its peak for {ASSUMED_HOURS} hours.",
        )
    missed = [
        name
        for name in (*measured, *companions.associated)
        if np.isnan(storms.values_of(load(name))[:_HIGHEST_STORMS]).mean() > 0.5
    ]
    if missed:
        yield Caution(
            "unmatched-storms",
            f"Most of the {_HIGHEST_STORMS} highest storms have no reading of {' or '.join(missed)}, so those values "
            "rest on lesser storms.",
        )
    if lacking := [span_text(each.return_period) for each in seas if math.isnan(each.hs + each.hmax + each.crest)]:
        yield Caution("outside-model", f"The model does not reach a return period of {', '.join(lacking)}.")
    elif not all(math.isfinite(each.hmax_lower + each.hmax_upper) for each in seas):
        yield Caution("unbounded-interval", "A limit is null where the model's own interval is missing or very wide.")
