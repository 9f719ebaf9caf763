from dataclasses import replace

from analyses.shared.views import Headline, with_interval
from schemas.analyses.sea_state import SeaStateResult
from wavetail.clock import span_text
from wavetail.methods.sea_state_views import sea_state_charts, sea_state_tables
from wavetail.plots.levels import design_period

tables, charts = sea_state_tables, sea_state_charts


def headline(result: SeaStateResult) -> Headline:
    period = design_period([each.return_period for each in result.sea_states])
    sea = next(each for each in result.sea_states if each.return_period == period)
    label, estimate = f"Highest wave in {span_text(period)}", (sea.hmax, sea.hmax_lower, sea.hmax_upper)
    if result.failure:
        return Headline(label, "The fit failed", result.failure, failed=True)
    figure, unit = with_interval(label, estimate, result.unit, result.confidence), result.unit or "m"
    if None in (sea.hs, sea.unbroken_hs, sea.crest, sea.period.median):
        return figure
    broken = f" ({sea.unbroken_hs:.2f} {unit} at this depth)" * (f"{sea.unbroken_hs:.2f}" != f"{sea.hs:.2f}")
    state = f"Hs {sea.hs:.2f} {unit}{broken}, {result.period or 'assumed tp'} {sea.period.median:.1f} s"
    return replace(figure, detail=f"{figure.detail}; {state}, crest {sea.crest:.2f} {unit}".removeprefix("; "))
