"""Every kind of job, by name."""

import pkgutil
from importlib import import_module
from typing import Any

from workers import analyses
from workers.feeds.run import FEED_RUN_KIND
from workers.kind import Analysis, JobKind


def _discover() -> dict[str, Analysis[Any, Any]]:
    modules = [import_module(f"{analyses.__name__}.{each.name}") for each in pkgutil.iter_modules(analyses.__path__)]
    return {module.ANALYSIS.kind: module.ANALYSIS for module in modules}


ANALYSES = _discover()
JOB_KINDS: dict[str, JobKind[Any, Any]] = {**ANALYSES, FEED_RUN_KIND.kind: FEED_RUN_KIND}
