"""Datasets and stored models: loading, saving, versions and storage formats."""
