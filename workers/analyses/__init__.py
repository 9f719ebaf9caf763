"""One module for each kind of analysis. The registry finds its `ANALYSIS`."""
