"""The design model: a Bayesian model of storm peaks, of one population or two."""
