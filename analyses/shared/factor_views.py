"""The table of partial safety factors."""

from collections.abc import Mapping

from schemas.analyses.reliability import PartialFactor
from wavetail.tables import Column, Table

_TITLES = {
    "role": "Acts as",
    "characteristic": "Characteristic value",
    "design_value": "Design value",
    "factor": "Partial factor",
    "alpha": "Alpha",
}


def factor_table(name: str, title: str, factors: Mapping[str, PartialFactor]) -> Table:
    """The variables that matter most come first, and those that do not matter at all are left out."""
    acting = [variable for variable, each in factors.items() if abs(each.alpha or 0) > 1e-6]
    ordered = sorted(acting, key=lambda variable: -abs(factors[variable].alpha or 0))
    rows = [(variable, *(getattr(factors[variable], field) for field in _TITLES)) for variable in ordered]
    return Table(name, title, [Column("variable", "Variable"), *(Column(*each) for each in _TITLES.items())], rows)
