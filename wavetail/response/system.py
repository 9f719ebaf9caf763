"""Named components, simulated together a stretch at a time from a stationary start."""

import math
from abc import ABC, abstractmethod
from collections.abc import Callable, Collection, Mapping

import numpy as np

from wavetail.arrays import Floats
from wavetail.errors import InputError
from wavetail.reliability.draws import standard_normal
from wavetail.response.filtering import filtered_noise, spectral_filter
from wavetail.response.linear import Recursion, oscillator_drift, under_ornstein_uhlenbeck, under_sampled_load
from wavetail.response.processes import (
    Autoregressive,
    Gaussian,
    Independent,
    Load,
    OrnsteinUhlenbeck,
    Oscillator,
    Process,
)

Stream = Callable[[int], dict[str, Floats]]
"""Gives each component's next values, as [row, step]."""

MAX_SUBSTEPS = 200
MAX_START_DRAWS = 5_000_000

# Joining a load's values by straight lines loses (radians)^2 / 24 of a resonant response: under 0.2%.
_SUBSTEP_RADIANS = 0.2
_VARIANCE_RESOLVED = 0.995
# A start-up lasts this many time constants, which leaves exp(-12) of the variance missing.
_TIME_CONSTANTS = 6
_STEPS_A_PERIOD = 20
_SETTLING_DRAWS = 200_000


class _Source(ABC):
    """One source of randomness, and the components that follow from it."""

    draws_a_step = 1
    settling_steps = 0
    memory = 0
    """The number of draws that a filter holds."""

    @abstractmethod
    def open(self, rows: int, rng: np.random.Generator) -> Stream: ...

    def start(self, rows: int, rng: np.random.Generator) -> Stream:
        stream, stretch = self.open(rows, rng), max(_SETTLING_DRAWS, self.memory) // self.draws_a_step + 1
        for done in range(0, self.settling_steps, stretch):
            stream(min(stretch, self.settling_steps - done))
        return stream


class _IndependentSource(_Source):
    def __init__(self, name: str, process: Independent) -> None:
        self._name, self._process = name, process

    def open(self, rows: int, rng: np.random.Generator) -> Stream:
        return lambda count: {self._name: self._process.draw((rows, count), rng)}


class _AutoregressiveSource(_Source):
    """A Gaussian start has the right mean and variance. With exponential noise the rest must settle."""

    def __init__(self, name: str, process: Autoregressive) -> None:
        self._name, self._process = name, process
        self._recursion = Recursion(np.array([[process.rho]]), np.array([[math.sqrt(1 - process.rho**2)]]))
        if process.noise == "exponential":
            self.settling_steps = math.ceil(_TIME_CONSTANTS / (1 - abs(process.rho)))

    def open(self, rows: int, rng: np.random.Generator) -> Stream:
        process, states = self._process, standard_normal(rng, (rows, 1))

        def following(count: int) -> dict[str, Floats]:
            size = (rows, count, 1)
            noise = standard_normal(rng, size) if process.noise == "normal" else rng.standard_exponential(size) - 1
            return {self._name: process.mean + process.sd * self._recursion.advance(states, noise)[0]}

        return following


class _LoadSource(_Source):
    """A load and its oscillators. `name` is None for a load that is not itself wanted.

    Oscillators that are linear in an Ornstein-Uhlenbeck load form one exact system with it. The others follow
    the load through substeps.
    """

    def __init__(self, name: str | None, load: Load, oscillators: Mapping[str, Oscillator], step: float) -> None:
        self._name, self._load = name, load
        joint = isinstance(load, OrnsteinUhlenbeck)
        self._exact = {key: each for key, each in oscillators.items() if joint and each.power == 1}
        self._sampled = {key: each for key, each in oscillators.items() if key not in self._exact}
        self._substeps = _substeps(load, self._sampled.values(), step)
        substep = step / self._substeps
        self._followers = [under_sampled_load(_drift(each), substep) for each in self._sampled.values()]
        if isinstance(load, OrnsteinUhlenbeck):
            drifts = [_drift(each) for each in self._exact.values()]
            self._joint, self._spread = under_ornstein_uhlenbeck(load.rate, drifts, substep)
        else:
            self._taps = spectral_filter(load.spectrum, substep)
            self.memory = self._taps.size
        size = 1 + 2 * len(self._exact)
        self.draws_a_step = self._substeps * (size * math.ceil(size / 8) + len(self._sampled))
        slowest = min((each.decay for each in self._sampled.values()), default=math.inf)
        self.settling_steps = math.ceil(_TIME_CONSTANTS / (slowest * step))

    def open(self, rows: int, rng: np.random.Generator) -> Stream:
        standard, mean, sd = self._standard(rows, rng), self._load.mean, self._load.sd
        kept = np.s_[:, self._substeps - 1 :: self._substeps]
        at_rest = [mean if each.power == 1 else mean**2 + sd**2 for each in self._sampled.values()]
        states = [np.tile([force, 0.0, force], (rows, 1)) for force in at_rest]

        def following(count: int) -> dict[str, Floats]:
            entries = standard(count * self._substeps)
            load = mean + sd * entries[0]
            values = {self._name: load[kept]} if self._name else {}
            for entry, (name, each) in zip(entries[1::2], self._exact.items(), strict=True):
                values[name] = (mean + sd * entry[kept]) / each.angular_frequency**2
            for follower, state, (name, each) in zip(self._followers, states, self._sampled.items(), strict=True):
                values[name] = follower.advance(state, load[:, :, None] ** each.power)[0][kept] / each.pace**2
            return values

        return following

    def _standard(self, rows: int, rng: np.random.Generator) -> Callable[[int], Floats]:
        """Gives [entry, row, substep]: the load with mean 0 and variance 1, then the exact oscillators' states."""
        if isinstance(self._load, Gaussian):
            noise = filtered_noise(self._taps, rows, rng)
            return lambda count: noise(count)[None]
        size = len(self._spread)
        states = standard_normal(rng, (rows, size)) @ self._spread
        return lambda count: self._joint.advance(states, standard_normal(rng, (rows, count, size)))


class System:
    """The `wanted` components (all, by default), read every `step` seconds.

    Work is counted in draws: one is about the time taken by one random number and its use.
    """

    def __init__(self, components: Mapping[str, Process], step: float, wanted: Collection[str] | None = None) -> None:
        self.step = step
        self._sources = _sources(components, components.keys() if wanted is None else wanted, step)
        self.draws_a_step = sum(source.draws_a_step for source in self._sources)
        self.draws_to_start = sum(each.settling_steps * each.draws_a_step + each.memory for each in self._sources)
        self.least_stretch = max(source.memory // source.draws_a_step + 1 for source in self._sources)
        """Shorter stretches spend most of their time on a filter's memory."""
        if self.draws_to_start > MAX_START_DRAWS:
            raise InputError(
                f"The components need {self.draws_to_start:.3g} random numbers to become stationary, and the limit "
                f"is {MAX_START_DRAWS:.0e}. Use a longer step or more damping.",
                "step",
            )

    def start(self, rows: int, rng: np.random.Generator) -> Stream:
        """`rows` independent realisations."""
        streams = [source.start(rows, rng) for source in self._sources]
        return lambda count: {name: values for stream in streams for name, values in stream(count).items()}


def natural_step(components: Mapping[str, Process]) -> float:
    """A round step that reads the fastest component 20 times a period; 1 s if all are in discrete time."""
    paces = [each.pace for each in components.values() if isinstance(each, Load | Oscillator)]
    if not paces:
        return 1.0
    longest = max(2 * math.pi / (_STEPS_A_PERIOD * max(paces)) * 1.001, 1e-6)
    decade = 10.0 ** math.floor(math.log10(longest))
    return decade * max((factor for factor in (2, 5) if factor * decade <= longest), default=1)


def _sources(components: Mapping[str, Process], wanted: Collection[str], step: float) -> list[_Source]:
    """In the order of their names, so that the order in which components are written changes nothing."""
    shared: dict[str, dict[str, Oscillator]] = {name: {} for name in components}
    for name, each in sorted(components.items()):
        if isinstance(each, Oscillator) and isinstance(each.load, str):
            _require_load(components, each.load, name)
            if name in wanted:
                shared[each.load][name] = each
    sources: list[_Source] = []
    for name, each in sorted(components.items()):
        if name not in wanted and not shared[name]:
            continue
        if isinstance(each, Independent):
            sources.append(_IndependentSource(name, each))
        elif isinstance(each, Autoregressive):
            sources.append(_AutoregressiveSource(name, each))
        elif not isinstance(each, Oscillator):
            sources.append(_LoadSource(name if name in wanted else None, each, shared[name], step))
        elif not isinstance(each.load, str):
            sources.append(_LoadSource(None, each.load, {name: each}, step))
    return sources


def _require_load(components: Mapping[str, Process], load: str, user: str) -> None:
    loads = [name for name, each in components.items() if isinstance(each, Load)]
    if load not in loads:
        remedy = f"Choose one of: {', '.join(loads)}." if loads else "Add one."
        raise InputError(
            f"A shared load must name an ornstein-uhlenbeck or spectrum component, and '{load}' does not. {remedy}",
            f"components/{user}/load",
        )


def _drift(oscillator: Oscillator) -> Floats:
    return oscillator_drift(oscillator.angular_frequency, oscillator.damping)


def _substeps(load: Load, followers: Collection[Oscillator], step: float) -> int:
    fastest = max((max(each.pace, load.pace * each.power) for each in followers), default=0.0)
    count = max(1, math.ceil(fastest * step / _SUBSTEP_RADIANS))
    if isinstance(load, Gaussian):
        variance = _VARIANCE_RESOLVED * load.sd**2
        while count <= MAX_SUBSTEPS and load.spectrum.moment(0, count / (2 * step)) < variance:
            count += 1 + count // 4
    if count > MAX_SUBSTEPS:
        raise InputError(
            f"A step of {step:g} s is far too long for the components, which would need over {MAX_SUBSTEPS} "
            "substeps in each. Shorten it, or leave it out to have one chosen.",
            "step",
        )
    return count
