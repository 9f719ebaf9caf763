"""Adaptive importance sampling, which gives a posterior and its evidence from independent draws."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
from scipy.special import gammaln, logsumexp

from wavetail.arrays import Floats, Integers

_FREEDOM = 12
_BATCH, _APPROACH_BATCH = 800, 400
_MOST_APPROACHES, _MOST_BATCHES = 30, 40
_LEARN_FROM = 70


@dataclass(frozen=True, eq=False)
class Weighted:
    points: Floats
    log_weights: Floats

    @cached_property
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
        root: Any = np.linalg.cholesky(covariance + np.diag(1e-3 * np.diag(covariance) + 1e-12))
        return cls(mean, root)

    def draw(self, count: int, rng: np.random.Generator) -> Floats:
        """A batch, in mirrored pairs."""
        half = rng.standard_normal((count // 2, self.mean.size))
        half /= np.sqrt(rng.chisquare(_FREEDOM, (count // 2, 1)) / _FREEDOM)
        return self.mean + np.vstack([half, -half]) @ self.root.T

    def log_density(self, points: Floats) -> Floats:
        size, scores = self.mean.size, (points - self.mean) @ np.linalg.inv(self.root).T
        constant = gammaln((_FREEDOM + size) / 2) - gammaln(_FREEDOM / 2) - size / 2 * np.log(_FREEDOM * np.pi)
        spread = np.einsum("ij,ij->i", scores, scores) / _FREEDOM
        return constant - np.log(np.diag(self.root)).sum() - (_FREEDOM + size) / 2 * np.log1p(spread)


class Sampler:
    """Each point is weighed against the mixture of all the proposals so far (Cornuet and others, 2012).

    So a region that one proposal reaches too seldom, such as a second mode, is made good by a later one.
    """

    def __init__(self, target: Callable[[Floats], Floats], start: Proposal, rng: np.random.Generator) -> None:
        self._target, self._rng = target, rng
        self._proposals: list[Proposal] = []
        self._points, self._log_target, self._log_mixture = np.empty((0, start.mean.size)), np.empty(0), np.empty(0)
        self._add(self._approach(start))

    @property
    def sample(self) -> Weighted:
        return Weighted(self._points, self._log_target - self._log_mixture + np.log(len(self._proposals)))

    @property
    def is_possible(self) -> bool:
        return bool(np.isfinite(self._log_target).sum() > self._points.shape[1])

    def refine(self, effective: float) -> None:
        """Add batches until they are worth this many independent draws."""
        while (
            self.is_possible and len(self._proposals) < _MOST_BATCHES and (sample := self.sample).effective < effective
        ):
            proposal = Proposal.matching(_flattened(sample)[0])
            if len(self._proposals) % 2:  # Every other batch goes where the weights are heaviest.
                proposal = Proposal(
                    Weighted(sample.points, 3 * sample.log_weights).weights @ sample.points, proposal.root
                )
            self._add(proposal)

    def _approach(self, proposal: Proposal) -> Proposal:
        """Move to the target, with batches that are not kept."""
        for _ in range(_MOST_APPROACHES):
            points = proposal.draw(_APPROACH_BATCH, self._rng)
            sample = Weighted(points, self._target(points) - proposal.log_density(points))
            inside = points[np.isfinite(sample.log_weights)]
            if len(inside) < 2 * _LEARN_FROM:
                mean = inside.mean(axis=0) if len(inside) else proposal.mean
                proposal = Proposal(mean, proposal.root * (1 if len(inside) else 1.5))
                continue
            flattened, power = _flattened(sample)
            proposal = Proposal.matching(flattened)
            if power > 0.7:
                break
        return proposal

    def _add(self, proposal: Proposal) -> None:
        points = proposal.draw(_BATCH, self._rng)
        self._proposals.append(proposal)
        earlier = np.logaddexp(self._log_mixture, proposal.log_density(self._points))
        own = np.array([each.log_density(points) for each in self._proposals])
        self._log_mixture = np.append(earlier, np.log(np.exp(own - own[-1]).sum(axis=0)) + own[-1])
        self._points, self._log_target = (
            np.vstack([self._points, points]),
            np.append(self._log_target, self._target(points)),
        )


def _flattened(sample: Weighted) -> tuple[Weighted, float]:
    """The weights raised to a power that leaves them even enough to learn from, and that power."""
    power = 1.0
    while (flattened := Weighted(sample.points, power * sample.log_weights)).effective < _LEARN_FROM and power > 1e-6:
        power *= 0.75
    return flattened, power
