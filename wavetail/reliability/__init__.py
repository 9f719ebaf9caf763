"""Failure probabilities of limit states."""
