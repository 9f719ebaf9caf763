"""Requests, results and settings, as Pydantic models."""
