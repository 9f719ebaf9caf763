"""Everything that a record allows, from one model of each variable."""

DESIGNED = ("hs", "wind_speed", "current_speed")
"""The variables that get design values, unless others are named."""
