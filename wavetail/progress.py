"""Telling a caller how far a long computation has come."""

from collections.abc import Callable

Progress = Callable[[float], None]
"""Called with the fraction done. It may raise, which is how a job is cancelled."""


def unwatched(fraction: float) -> None:
    """The progress that nobody follows."""


def stage(progress: Progress, index: int, count: int) -> Progress:
    """Progress from 0 to 1 within stage `index` of `count`."""
    progress(index / count)
    return lambda fraction: progress((index + fraction) / count)
