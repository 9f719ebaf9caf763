"""One folder for each kind of analysis.

`__init__.py` declares the kind as `ANALYSIS`, `run.py` takes its request to its result, and `view.py` shows that.
"""
