"""Judging readings as they arrive, against the record that they join."""
