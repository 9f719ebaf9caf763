"""Feeds: files that are fetched on a schedule, merged into a dataset, and refitted."""
