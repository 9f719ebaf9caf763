from analyses.shared.rate_views import charts, tables

__all__ = ["charts", "tables"]
