"""ACER is shown as enhanced Monte Carlo is, with a curve for each k."""

from service.views.emc import charts, tables

__all__ = ["charts", "tables"]
