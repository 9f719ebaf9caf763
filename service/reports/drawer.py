"""One drawing process. It answers each task with its bytes, or with the ServiceError that stopped it."""

import itertools
import logging
import os
import pickle
import queue
import sys
import threading
from typing import Any

from schemas.problems import ServiceError
from schemas.settings import Settings
from store import teams
from store.database import Database
from wavetail.errors import InputError
from workers.logs import configure_logging
from workers.problems import as_service_error

log = logging.getLogger(__name__)

_NICENESS = 5  # Requests and jobs go first.


def _listen(tasks: "queue.SimpleQueue[Any]") -> None:
    """In its own thread, so that the end of the server is noticed in the middle of a drawing too."""
    try:
        while True:
            tasks.put(pickle.load(sys.stdin.buffer))
    except EOFError:
        pass
    except Exception:
        log.exception("a drawing task could not be read")
    os._exit(0)


def _answer(database: Database, task: Any, arguments: tuple[Any, ...], actor: teams.Actor) -> bytes | ServiceError:
    try:
        with teams.acting(actor):
            return task(database, *arguments)
    except (InputError, ServiceError) as error:
        return as_service_error(error)
    except Exception:
        log.exception("drawing failed unexpectedly")
        return ServiceError("A fault in Wavetail stopped this drawing. Its log has the details.")


def _serve() -> None:
    answers = os.fdopen(os.dup(1), "wb")
    os.dup2(2, 1)  # Whatever a library prints must not reach the pipe.
    settings = Settings()
    configure_logging(settings)
    logging.getLogger("matplotlib").setLevel(logging.WARNING)
    tasks: queue.SimpleQueue[Any] = queue.SimpleQueue()
    threading.Thread(target=_listen, args=[tasks], daemon=True).start()
    database = Database(settings.database)
    for done in itertools.count():
        pickle.dump(_answer(database, *tasks.get()), answers)
        answers.flush()
        if done == 0 and hasattr(os, "nice"):  # Not before, as a drawing may be waiting for the imports.
            os.nice(_NICENESS)


if __name__ == "__main__":
    _serve()
