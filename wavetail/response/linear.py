"""Linear systems in discrete time, and their exact forms for loads and oscillators."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from scipy.linalg import block_diag, expm, solve_continuous_lyapunov

from wavetail.arrays import Floats, kernel


@dataclass(frozen=True, eq=False)
class Recursion:
    """state' = transition @ state + gain @ input, at every step."""

    transition: Floats
    gain: Floats

    def advance(self, states: Floats, inputs: Floats) -> Floats:
        """Step `states` [row, entry] in place through `inputs` [row, step, input]. Returns [entry, row, step]."""
        arrays = (np.require(each, np.float64, ["C", "W"]) for each in (self.transition, self.gain, inputs))
        return _advance(states, *arrays)


@kernel
def _advance(states: Floats, transition: Floats, gain: Floats, inputs: Floats) -> Floats:
    rows, steps, width = inputs.shape
    size = states.shape[1]
    history = np.empty((size, rows, steps))
    for row in range(rows):
        for step in range(steps):
            for i in range(size):
                total = 0.0
                for j in range(width):
                    total += gain[i, j] * inputs[row, step, j]
                for j in range(size):
                    total += transition[i, j] * states[row, j]
                history[i, row, step] = total
            for i in range(size):
                states[row, i] = history[i, row, step]
    return history


def oscillator_drift(angular_frequency: float, damping: float) -> Floats:
    """Of x'' + 2 damping w x' + w^2 x = load, in the state (w^2 x, w x'), which has the load's own size."""
    return angular_frequency * np.array([[0.0, 1.0], [-1.0, -2 * damping]])


def under_ornstein_uhlenbeck(rate: float, drifts: Sequence[Floats], step: float) -> tuple[Recursion, Floats]:
    """A unit Ornstein-Uhlenbeck load (entry 0) and the oscillators that it drives, exact at any step.

    The inputs are standard normal. Also returns the root of the stationary covariance, to start from.
    """
    drift = block_diag([[-rate]], *drifts)
    drift[2::2, 0] = [each[0, 1] for each in drifts]
    diffusion = np.zeros_like(drift)
    diffusion[0, 0] = 2 * rate
    stationary = solve_continuous_lyapunov(drift, -diffusion)
    transition = expm(drift * step)
    return Recursion(transition, _root(stationary - transition @ stationary @ transition.T)), _root(stationary)


def under_sampled_load(drift: Floats, step: float) -> Recursion:
    """An oscillator whose input is the next value of its load; entry 2 holds the last one.

    It is exact for a load that runs straight from one value to the next.
    """
    augmented = np.zeros((4, 4))
    augmented[:2, :2], augmented[1, 2], augmented[2, 3] = drift * step, drift[0, 1] * step, 1.0
    flow = expm(augmented)
    transition, gain = flow[:3, :3].copy(), flow[:3, 3:]
    transition[:, 2] -= gain[:, 0]
    return Recursion(transition, gain)


def _root(covariance: Floats) -> Floats:
    """The symmetric square root: unlike Cholesky's it exists for twin oscillators and for tiny steps."""
    values, vectors = np.linalg.eigh((covariance + covariance.T) / 2)
    return vectors * np.sqrt(np.maximum(values, 0)) @ vectors.T
