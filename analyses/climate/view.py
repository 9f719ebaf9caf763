from schemas.analyses.climate import ClimateResult
from wavetail.methods.climate_views import climate_charts, climate_tables
from wavetail.plots.chart import Chart
from wavetail.tables import Table


def tables(result: ClimateResult) -> list[Table]:
    return climate_tables(result.model_dump(by_alias=False))


def charts(result: ClimateResult) -> list[Chart]:
    return climate_charts(result.model_dump(by_alias=False))
