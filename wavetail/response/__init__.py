"""Failure probabilities of a response in time: simulate or read it, tally it, and extrapolate its tail."""
