"""Environmental contours of two variables."""
