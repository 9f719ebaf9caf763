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
        rows, steps, width = inputs.shape
        history = np.dot(self.gain, inputs.reshape(-1, width).T).reshape(-1, rows, steps)
        _propagate(states, np.ascontiguousarray(self.transition), history)
        return history


@kernel
def _propagate(states: Floats, a: Floats, history: Floats) -> None:
    """`history` comes with what the inputs add at each step, and leaves with the states."""
    size, rows, steps = history.shape
    for row in range(rows):
        if size == 3:  # A load and one oscillator: several times faster with the state in registers.
            x, y, z = states[row, 0], states[row, 1], states[row, 2]
            for step in range(steps):
                x, y, z = (
                    history[0, row, step] + a[0, 0] * x + (a[0, 1] * y + a[0, 2] * z),
                    history[1, row, step] + a[1, 0] * x + (a[1, 1] * y + a[1, 2] * z),
                    history[2, row, step] + a[2, 0] * x + (a[2, 1] * y + a[2, 2] * z),
                )
                history[0, row, step], history[1, row, step], history[2, row, step] = x, y, z
            states[row, 0], states[row, 1], states[row, 2] = x, y, z
            continue
        for step in range(steps):
            for i in range(size):
                for j in range(size):
                    history[i, row, step] += a[i, j] * states[row, j]
            for i in range(size):
                states[row, i] = history[i, row, step]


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
