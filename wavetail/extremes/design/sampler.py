"""Adaptive importance sampling, which gives a posterior and its evidence from independent draws."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from scipy.special import gammaln, logsumexp

from wavetail.arrays import Floats, Integers

_FREEDOM = 12
_BATCH = 1000
_MOST_ADAPTATIONS, _MOST_BATCHES = 25, 40
_LEARN_FROM = 120


@dataclass(frozen=True, eq=False)
class Weighted:
    points: Floats
    log_weights: Floats

    @property
    def weights(self) -> Floats:
        weights = np.exp(self.log_weights - self.log_weights.max())
        return weights / weights.sum()

    @property
    def effective(self) -> float:
        """The number of equally weighted draws that would be as precise (Kish)."""
        return float(1 / np.sum(self.weights**2))

    @property
    def log_evidence(self) -> float:
        return float(logsumexp(self.log_weights) - np.log(self.log_weights.size))

    def resampled(self, count: int, order: Floats) -> Integers:
        """Evenly along `order`, which adds next to no error to anything that follows that order."""
        ranked = np.argsort(order)
        places = np.searchsorted(np.cumsum(self.weights[ranked]), (np.arange(count) + 0.5) / count)
        return ranked[np.minimum(places, ranked.size - 1)]


@dataclass(frozen=True, eq=False)
class Proposal:
    """A multivariate Student's t, whose heavy tails keep the weights bounded."""

    mean: Floats
    root: Floats

    @classmethod
    def matching(cls, sample: Weighted) -> "Proposal":
        weights = sample.weights
        centred = sample.points - (mean := weights @ sample.points)
        covariance = (centred.T * weights) @ centred
        return cls(mean, np.linalg.cholesky(covariance + np.diag(1e-3 * np.diag(covariance) + 1e-12)))

    def weigh(self, target: Callable[[Floats], Floats], count: int, rng: np.random.Generator) -> Weighted:
        """Draws come in mirrored pairs."""
        size = self.mean.size
        half = rng.standard_normal((count // 2, size)) / np.sqrt(rng.chisquare(_FREEDOM, (count // 2, 1)) / _FREEDOM)
        scores = np.vstack([half, -half])
        constant = gammaln((_FREEDOM + size) / 2) - gammaln(_FREEDOM / 2) - size / 2 * np.log(_FREEDOM * np.pi)
        density = constant - np.log(np.diag(self.root)).sum()
        density -= (_FREEDOM + size) / 2 * np.log1p((scores**2).sum(axis=1) / _FREEDOM)
        points = self.mean + scores @ self.root.T
        return Weighted(points, target(points) - density)


def adapt(target: Callable[[Floats], Floats], proposal: Proposal, rng: np.random.Generator) -> Proposal:
    """Move the proposal to the target. While weights are too uneven to learn from, they are flattened first."""
    for _ in range(_MOST_ADAPTATIONS):
        sample = proposal.weigh(target, _BATCH, rng)
        if np.isfinite(sample.log_weights).sum() < 2 * _LEARN_FROM:
            inside = sample.points[np.isfinite(sample.log_weights)]
            proposal = (
                Proposal(inside.mean(axis=0), proposal.root)
                if len(inside)
                else Proposal(proposal.mean, 1.5 * proposal.root)
            )
            continue
        power = 1.0
        while (flattened := Weighted(sample.points, power * sample.log_weights)).effective < _LEARN_FROM:
            power *= 0.75
        proposal = Proposal.matching(flattened)
        if power == 1:
            break
    return proposal


def draw(
    target: Callable[[Floats], Floats], proposal: Proposal, effective: float, rng: np.random.Generator
) -> Weighted:
    """Batches until they are worth `effective` independent draws, each from a proposal refitted to all so far."""
    sample = proposal.weigh(target, _BATCH, rng)
    for _ in range(_MOST_BATCHES):
        if not np.isfinite(sample.log_weights).any() or sample.effective >= effective:
            break
        if sample.effective > _LEARN_FROM:
            proposal = Proposal.matching(sample)
        more = proposal.weigh(target, _BATCH, rng)
        sample = Weighted(np.vstack([sample.points, more.points]), np.append(sample.log_weights, more.log_weights))
    return sample
