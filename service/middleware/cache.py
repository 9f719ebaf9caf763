"""A cache of what stored models answer. A model never changes, so only its deletion outdates an answer."""

import re
import time
from collections import OrderedDict
from dataclasses import dataclass

from starlette.concurrency import run_in_threadpool
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from store import models, teams
from store.database import Database

_QUESTIONS = re.compile(r"/v1/models/([^/]+)/(?:return-levels|exceedance)")
_MOST_ANSWERS = 4096
# Another API process may have deleted the model.
_RECHECK_SECONDS = 1.0

_Key = tuple[str | None, str, bytes]
"""The team, the path and the query."""


@dataclass
class _Answer:
    headers: tuple[tuple[bytes, bytes], ...]
    body: bytes
    route: object
    checked: float


class AnswerCache:
    def __init__(self, app: ASGIApp) -> None:
        self._app = app
        self._answers: OrderedDict[_Key, _Answer] = OrderedDict()

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        question = _QUESTIONS.fullmatch(scope["path"]) if scope.get("method") == "GET" else None
        if question is None:
            await self._app(scope, receive, send)
            if scope.get("method") == "DELETE":
                self._answers.clear()
                scope["app"].state.runtime.models.clear()
        elif answer := self._answers.get(key := (teams.actor().team, scope["path"], scope["query_string"])):
            self._answers.move_to_end(key)
            if (now := time.monotonic()) - answer.checked > _RECHECK_SECONDS:
                await run_in_threadpool(_require_model, scope["app"].state.runtime.database, question[1])
                answer.checked = now
            scope["route"] = answer.route
            await send({"type": "http.response.start", "status": 200, "headers": list(answer.headers)})
            await send({"type": "http.response.body", "body": answer.body})
        else:
            await self._app(scope, receive, self._keeping(key, scope, send))

    def _keeping(self, key: _Key, scope: Scope, send: Send) -> Send:
        start: Message = {}

        async def keep(message: Message) -> None:
            if message["type"] == "http.response.start":
                start.update(status=message["status"], headers=tuple(message["headers"]))
            elif start["status"] == 200:
                self._answers[key] = _Answer(start["headers"], message["body"], scope["route"], time.monotonic())
                if len(self._answers) > _MOST_ANSWERS:
                    self._answers.popitem(last=False)
            await send(message)

        return keep


def _require_model(database: Database, model_id: str) -> None:
    with database.read() as connection:
        models.summary(connection, model_id)
