"""Every kind of job, by name: the analyses, and a feed's run."""

from collections import ChainMap
from collections.abc import Mapping
from typing import Any, cast

from analyses.kind import JobKind
from analyses.registry import ANALYSES
from schemas.feeds import FEED_RUN, FeedRunRequest, FeedRunResult

_FEED_RUN = JobKind(kind=FEED_RUN, package="workers.feeds", request=FeedRunRequest, result=FeedRunResult)
JOB_KINDS: Mapping[str, JobKind[Any, Any]] = ChainMap({FEED_RUN: _FEED_RUN}, cast(Any, ANALYSES))
