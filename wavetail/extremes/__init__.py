"""Extreme-value models. A positive shape is a heavy tail, as in Coles (2001)."""
