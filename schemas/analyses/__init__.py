"""The request and the result of each kind of analysis."""
