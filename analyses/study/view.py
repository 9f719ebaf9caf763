from collections.abc import Iterable, Iterator
from dataclasses import replace
from typing import TypeVar

from analyses.shared.design_views import design_charts, design_tables
from analyses.shared.sea_level_views import sea_level_charts, sea_level_headline, sea_level_tables
from analyses.shared.study_views import opinions_table, quality_chart, quality_table, risk_tables
from analyses.shared.views import Headline, level_headline
from schemas.analyses.study import StudyResult
from wavetail.methods.climate_views import climate_charts, climate_tables
from wavetail.methods.contour_views import contour_chart, contour_tables
from wavetail.methods.sea_state_views import sea_state_charts, sea_state_tables
from wavetail.methods.study.views import design_values_table, parts_table
from wavetail.plots.chart import Chart
from wavetail.plots.style import in_words
from wavetail.tables import Table

_Shown = TypeVar("_Shown", Table, Chart)


def headline(result: StudyResult) -> Headline:
    if fit := next(iter(result.design.values()), None):
        return level_headline(fit)
    if result.sea_level:
        return sea_level_headline(result.sea_level)
    reason = next((each.reason for each in result.parts if each.status == "failed"), "")
    return Headline("Design values", "None could be worked out", reason or "", failed=True)


def tables(result: StudyResult) -> list[Table]:
    found = [design_values_table(result), parts_table(result), quality_table(result)]
    for name, fit in result.design.items():
        own = design_tables(fit)
        own += risk_tables(result.risk[name]) if name in result.risk else []
        own += [opinions_table(result.second_opinions[name])] if name in result.second_opinions else []
        found += _of(_prefix(result, name), in_words(name), own)
    if result.sea_state:
        found += _of("sea-state", None, sea_state_tables(result.sea_state))
    for each in result.contours:
        found += _of(*_contour_names(each.variables[1]), contour_tables(each))
    if result.sea_level:
        found += _of("sea-level", "sea level", sea_level_tables(result.sea_level))
    if result.climate:
        found += _of("climate", None, climate_tables(result.climate.model_dump(by_alias=False)))
    return found


def charts(result: StudyResult) -> list[Chart]:
    found: list[Chart] = []
    for name, fit in result.design.items():
        found += _of(_prefix(result, name), in_words(name), design_charts(fit))
    if result.sea_state:
        found += _of("sea-state", None, sea_state_charts(result.sea_state))
    for each in result.contours:
        found += _of(*_contour_names(each.variables[1]), [contour_chart(each)])
    if result.sea_level:
        found += _of("sea-level", "sea level", sea_level_charts(result.sea_level))
    if result.climate:
        found += _of("climate", None, climate_charts(result.climate.model_dump(by_alias=False)))
    return [*found, *filter(None, [quality_chart(result)])]


def _prefix(result: StudyResult, variable: str) -> str:
    """A column's own header may hold anything, and cannot go into a URL."""
    is_usual = variable in ("hs", "wind_speed", "current_speed")
    return variable.replace("_", "-") if is_usual else f"variable-{list(result.design).index(variable) + 1}"


def _contour_names(other: str) -> tuple[str, str]:
    return f"contour-{other.replace('_', '-')}", f"Hs and {in_words(other)}"


def _of(prefix: str, subject: str | None, shown: Iterable[_Shown]) -> Iterator[_Shown]:
    for each in shown:
        yield replace(each, name=f"{prefix}-{each.name}", title=f"{each.title}: {subject}" if subject else each.title)
