"""Grigoriu and Samorodnitsky's oscillator, and its closed forms."""

import numpy as np

from wavetail.response.processes import OrnsteinUhlenbeck, Oscillator
from wavetail.response.simulation import Simulation
from wavetail.response.system import System

SD, SLOPE_SD = 0.19467, 0.53350
OSCILLATOR = Oscillator(np.pi, 0.05, OrnsteinUhlenbeck(1.0))


def gaussian_rate(level):
    return SLOPE_SD / (2 * np.pi * SD) * np.exp(-0.5 * (np.asarray(level) / SD) ** 2)


def resultant_rate(level):
    return np.sqrt(2 * np.pi) * np.asarray(level) / SD * gaussian_rate(level)


def simulation(process, steps, realizations, step=1.0, seed=1):
    return Simulation(System({"X": process}, step), lambda values: values["X"], steps, realizations, seed)
