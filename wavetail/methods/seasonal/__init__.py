"""Levels by month, day and season from a seasonal GEV, and the companion values that go with them."""
