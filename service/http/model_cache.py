"""Stored models kept in memory, so that a design model answers a new question without the database."""

import time
from collections import OrderedDict
from collections.abc import Callable, Hashable
from dataclasses import dataclass, field
from typing import TypeVar

from starlette.concurrency import run_in_threadpool

from analyses.registry import load_model
from catalog.models import StoredModel
from store import models, teams
from store.database import Database

_Answer = TypeVar("_Answer")
_MOST_MODELS = 64
# Another API process may have deleted the model.
_RECHECK_SECONDS = 1.0


@dataclass
class _Kept:
    model: StoredModel
    checked: float
    prepared: set[Hashable] = field(default_factory=set)


class ModelCache:
    """It is used from the event loop alone."""

    def __init__(self, database: Database) -> None:
        self._database = database
        self._kept: OrderedDict[tuple[str | None, str], _Kept] = OrderedDict()

    def clear(self) -> None:
        self._kept.clear()

    async def ask(self, model_id: str, curves: Hashable, question: Callable[[StoredModel], _Answer]) -> _Answer:
        """Once a design model has worked out the `curves` that a question needs, it only interpolates on them."""
        key, now = (teams.actor().team, model_id), time.monotonic()
        if (kept := self._kept.get(key)) is None:
            kept = _Kept(await run_in_threadpool(load_model, self._database, model_id), now)
        elif now - kept.checked > _RECHECK_SECONDS:
            await run_in_threadpool(self._require, model_id)
            kept.checked = now
        if kept.model.summary.kind == "design":
            self._kept[key] = kept
            self._kept.move_to_end(key)
            if len(self._kept) > _MOST_MODELS:
                self._kept.popitem(last=False)
        if curves in kept.prepared:
            return question(kept.model)
        answer = await run_in_threadpool(question, kept.model)
        if len(kept.prepared) < 4:
            kept.prepared.add(curves)
        return answer

    def _require(self, model_id: str) -> None:
        with self._database.read() as connection:
            models.summary(connection, model_id)
