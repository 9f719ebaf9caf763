"""Each method whole: from a record's variables and options to levels, diagnostics and warnings.

A job and a notebook call the same function here, so they give the same answer.
"""
