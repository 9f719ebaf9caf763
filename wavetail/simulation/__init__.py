"""Random series with given statistics."""
