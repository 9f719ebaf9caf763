"""Stored results as plots, tables and reports."""
