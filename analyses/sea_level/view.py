from analyses.shared.sea_level_views import sea_level_charts as charts
from analyses.shared.sea_level_views import sea_level_headline as headline
from analyses.shared.sea_level_views import sea_level_tables as tables

__all__ = ["charts", "headline", "tables"]
