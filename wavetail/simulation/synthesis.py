"""A series with a given distribution and a given spectrum (Yu, Wu and Naess, Section 4.2)."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from datetime import timedelta

import numpy as np
from scipy.fft import irfft, rfft, rfftfreq

from wavetail.arrays import Floats
from wavetail.errors import Caution, InputError
from wavetail.reliability.distributions import Marginal
from wavetail.simulation.spectra import Spectrum

MAX_ITERATIONS = 100
# The iteration ends when a round cuts the misfit of the amplitudes by less than this share.
_SETTLED = 0.01
_BANDS = 60


@dataclass(frozen=True, eq=False)
class Synthesis:
    """`values` are draws from the distribution, reordered. So the spectrum sets their rhythm but not their variance.

    `target` and `achieved` are densities averaged over bands centred on `frequencies`, and the target is scaled to
    the variance of the values. `misfit` is the share of that variance which lies in the wrong band.
    """

    values: Floats
    iterations: int
    frequencies: Floats
    target: Floats
    achieved: Floats
    misfit: float


def resolved_variances(spectrum: Spectrum, count: int, step: timedelta) -> Floats:
    """The variance at each Fourier frequency of the series. That at 0 is left out: it would be the mean."""
    variances = spectrum.line_variances(count, step.total_seconds())
    variances[0] = 0
    if not variances.sum() > 1e-6 * spectrum.moment():
        raise InputError(
            f"The spectrum has next to no variance between {1 / (count * step.total_seconds()):.3g} and "
            f"{0.5 / step.total_seconds():.3g} Hz, the frequencies that this series can hold. Use a shorter step or "
            "a longer duration.",
            "step",
        )
    return variances


def synthesise(
    distribution: Marginal,
    spectrum: Spectrum,
    count: int,
    step: timedelta,
    seed: int = 0,
    progress: Callable[[float], object] = lambda _: None,
) -> Synthesis:
    """Alternate between giving the series the spectrum's amplitudes and giving it the drawn values, rank for rank."""
    rng = np.random.default_rng(seed)
    drawn = np.sort(distribution.value(rng.standard_normal(count)))
    with np.errstate(all="ignore"):
        mean, sd = drawn.mean(), drawn.std()
    if not 0 < sd < np.inf:
        raise InputError("The draws from this distribution overflow or do not vary. Use other units.", "distribution")
    shares = resolved_variances(spectrum, count, step)
    shares /= shares.sum()
    sides = np.where(2 * np.arange(shares.size) == count, 1, 2)
    amplitudes = count * np.sqrt(shares / sides)
    phases, values = np.exp(2j * np.pi * rng.random(shares.size)), np.empty(count)
    errors: list[float] = []
    while len(errors) < MAX_ITERATIONS and (len(errors) < 2 or errors[-1] < (1 - _SETTLED) * errors[-2]):
        progress(len(errors) / MAX_ITERATIONS)
        values[np.argsort(irfft(amplitudes * phases, count))] = drawn
        transform = rfft((values - mean) / sd)
        sizes = np.abs(transform)
        phases = transform / np.maximum(sizes, 1e-300)
        errors.append(float(np.linalg.norm(sizes - amplitudes)))

    starts = np.unique(np.geomspace(1, shares.size, _BANDS + 1).astype(np.int64))[:-1]
    lines = np.diff(starts, append=shares.size)
    frequencies = np.add.reduceat(rfftfreq(count, step.total_seconds()), starts) / lines
    target, achieved = (np.add.reduceat(each, starts) for each in (shares, sides * (sizes / count) ** 2))
    density = sd**2 * count * step.total_seconds() / lines
    misfit = float(np.abs(target - achieved).sum() / 2)
    return Synthesis(values, len(errors), frequencies, target * density, achieved * density, misfit)


def synthesis_cautions(made: Synthesis, spectrum: Spectrum, step: timedelta, sd: float) -> Iterator[Caution]:
    """`sd` is that of the distribution."""
    variance = spectrum.moment()
    if not np.isfinite(sd):
        yield Caution(
            "infinite-moment", "The distribution has no sd, so that is null and the spectrum is only a guide."
        )
    elif abs(sd / variance**0.5 - 1) > 0.05:
        yield Caution(
            "variance-mismatch",
            f"The distribution's sd is {sd:.4g} and the spectrum's is {variance**0.5:.4g}. The series has the "
            "distribution's, and only the shape of the spectrum. Give just a mean to take the spectrum's sd.",
        )
    if (held := resolved_variances(spectrum, made.values.size, step).sum() / variance) < 0.9:
        yield Caution(
            "spectrum-truncated",
            f"{1 - held:.0%} of the spectrum's variance is at frequencies that this step and duration cannot hold, "
            "and was spread over the rest. Use a shorter step or a longer duration.",
        )
    if made.misfit > 0.05:
        yield Caution(
            "spectrum-not-matched",
            f"{made.misfit:.0%} of the variance lies at the wrong frequencies: no order of these values has this "
            "spectrum. Use a less skewed distribution, a wider spectrum or a longer duration.",
        )
