"""The record itself, described with no model. Every reading counts for the time that it stands for."""
