from analyses.shared.views import Headline
from schemas.analyses.contour import ContourResult
from wavetail.clock import span_text
from wavetail.methods.contour_views import contour_chart, contour_tables
from wavetail.plots.chart import Chart
from wavetail.plots.levels import design_period
from wavetail.tables import display

tables = contour_tables


def charts(result: ContourResult) -> list[Chart]:
    return [contour_chart(result)]


def headline(result: ContourResult) -> Headline:
    period = design_period([each.period for each in result.contours])
    contour = next(each for each in result.contours if each.period == period)
    shown = contour.worst or contour.design_points[0]
    values = zip(result.variables, shown.point, result.units, strict=True)
    place = ", ".join(f"{name} {display(value)} {unit or ''}".strip() for name, value, unit in values)
    label = f"{shown.label} on the contour for {span_text(period)}"
    if result.failure:
        return Headline(label, "The fit failed", result.failure, failed=True)
    return Headline(label, display(shown.response), f"at {place}") if contour.worst else Headline(label, place)
