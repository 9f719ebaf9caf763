"""Tide gauges: the astronomical tide, the mean level, the surge, and the extremes of their sum."""
