"""The module that shows each kind of job."""

from types import ModuleType

from analyses.registry import ANALYSES
from service.reports import feed_run


def view_of(kind: str) -> ModuleType:
    return ANALYSES[kind].view if kind in ANALYSES else feed_run
