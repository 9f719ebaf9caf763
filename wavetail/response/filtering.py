"""A Gaussian process with a given spectrum, as filtered white noise: it streams, and never repeats."""

from collections.abc import Callable

import numpy as np
from scipy import fft

from wavetail.arrays import Floats
from wavetail.errors import InputError
from wavetail.reliability.draws import standard_normal
from wavetail.simulation.spectra import Spectrum

MAX_TAPS = 2**18
# The share of a filter's energy that may lie in its outer half: as wanted, and at the most.
_SPILL, _MOST_SPILL = 1e-4, 1e-2


def spectral_filter(spectrum: Spectrum, step: float) -> Floats:
    """The shortest taps that turn unit white noise into a process of unit variance with the spectrum's shape."""
    count = 64
    while True:
        variances = spectrum.line_variances(count, step)
        variances[1:-1] /= 2
        taps = np.roll(fft.irfft(np.sqrt(variances), count), count // 2)
        taps /= np.linalg.norm(taps)
        spill = 1 - np.sum(taps[count // 4 : -count // 4] ** 2)
        if spill < (_SPILL if count < MAX_TAPS else _MOST_SPILL):
            return taps
        if count == MAX_TAPS:
            raise InputError(
                f"The spectrum has features too narrow to simulate at steps of {step:.3g} s. Use a longer step or a "
                "smoother spectrum.",
                "step",
            )
        count *= 2


def filtered_noise(taps: Floats, rows: int, rng: np.random.Generator) -> Callable[[int], Floats]:
    """A function that gives the next values [row, step], by overlap and save."""
    memory = standard_normal(rng, (rows, taps.size - 1))

    def following(count: int) -> Floats:
        nonlocal memory
        noise = np.hstack([memory, standard_normal(rng, (rows, count))])
        memory = noise[:, count:]
        size = fft.next_fast_len(noise.shape[1], real=True)
        return fft.irfft(fft.rfft(noise, size) * fft.rfft(taps, size), size)[:, taps.size - 1 : noise.shape[1]]

    return following
