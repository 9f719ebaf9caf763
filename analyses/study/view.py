from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import TypeVar

from analyses.shared.design_views import design_charts, design_tables
from analyses.shared.sea_level_views import sea_level_charts, sea_level_headline, sea_level_tables
from analyses.shared.study_views import opinions_table, quality_chart, quality_table, risk_tables
from analyses.shared.views import Headline, level_headline
from schemas.analyses.study import StudyResult
from wavetail.methods.climate_views import climate_charts, climate_tables
from wavetail.methods.contour_views import contour_chart, contour_tables
from wavetail.methods.sea_state_views import sea_state_charts, sea_state_tables
from wavetail.methods.study import DESIGNED
from wavetail.methods.study.parts import capitalised
from wavetail.methods.study.views import design_values_table, parts_table
from wavetail.plots.chart import Chart
from wavetail.plots.style import in_words
from wavetail.tables import Table

_Shown = TypeVar("_Shown", Table, Chart)


@dataclass(frozen=True)
class _Topic:
    """`prefix` starts the names of its tables and charts. Titles that would be ambiguous get its `subject`."""

    prefix: str
    title: str
    tables: list[Table]
    charts: list[Chart]
    subject: str | None = None

    def named(self, shown: _Shown) -> _Shown:
        title = f"{shown.title}: {self.subject}" if self.subject else shown.title
        return replace(shown, name=f"{self.prefix}-{shown.name}", title=title)


def headline(result: StudyResult) -> Headline:
    if fit := next(iter(result.design.values()), None):
        return level_headline(fit)
    if result.sea_level:
        return sea_level_headline(result.sea_level)
    reason = next((each.reason for each in result.parts if each.status == "failed"), "")
    return Headline("Design values", "None could be worked out", reason or "", failed=True)


def tables(result: StudyResult) -> list[Table]:
    own = [topic.named(each) for topic in _topics(result) for each in topic.tables]
    return [design_values_table(result), parts_table(result), *own]


def charts(result: StudyResult) -> list[Chart]:
    return [topic.named(each) for topic in _topics(result) for each in topic.charts]


def topics(result: StudyResult) -> dict[str, str]:
    """The title that goes with each prefix of the tables' and charts' names."""
    return {topic.prefix: topic.title for topic in _topics(result)}


def _topics(result: StudyResult) -> Iterator[_Topic]:
    """A fit that has failed shows no numbers."""
    for at, (name, fit) in enumerate(result.design.items(), 1):
        if fit.failure:
            continue
        own = design_tables(fit)
        own += risk_tables(result.risk[name]) if name in result.risk else []
        own += [opinions_table(result.second_opinions[name])] if name in result.second_opinions else []
        # A column's own header may hold anything, and cannot go into a URL.
        prefix = name.replace("_", "-") if name in DESIGNED else f"variable-{at}"
        yield _Topic(prefix, capitalised(name), own, design_charts(fit), in_words(name))
    if seas := result.sea_state:
        yield _Topic("sea-state", "Sea states", sea_state_tables(seas), sea_state_charts(seas))
    for each in result.contours:
        prefix, pair = f"contour-{each.variables[1].replace('_', '-')}", f"Hs and {in_words(each.variables[1])}"
        yield _Topic(prefix, f"Contours of {pair}", contour_tables(each), [contour_chart(each)], pair)
    if (level := result.sea_level) and not level.failure:
        yield _Topic("sea-level", "Sea level", sea_level_tables(level), sea_level_charts(level), "sea level")
    if result.climate:
        fields = result.climate.model_dump(by_alias=False)
        yield _Topic("climate", "Climate and operability", climate_tables(fields), climate_charts(fields))
    yield _Topic("record", "The record", [quality_table(result)], list(filter(None, [quality_chart(result)])))
