"""Running one claimed job to its end. Both modes and the command line go through here."""

import logging
import time
from collections.abc import Callable
from functools import partial

import sqlalchemy as sa

from catalog import state_format
from schemas.problems import ConflictError, ServiceError, UnavailableError
from schemas.settings import Settings
from store import lifecycle, teams
from store.database import Database
from store.lifecycle import Claim
from wavetail.errors import InputError
from wavetail.wording import by_weight
from workers.context import Abandoned, JobContext, Outdated, Split
from workers.problems import as_service_error
from workers.registry import JOB_KINDS

log = logging.getLogger(__name__)

_OUTAGE_SECONDS = 120

_Ending = Callable[[sa.Connection], object]


def run_job(database: Database, settings: Settings, claim: Claim, report: Callable[[float], None]) -> None:
    """Run the job as whoever sent it, and write how it ended."""
    with teams.acting(teams.Actor(claim.team, claim.created_by)):
        _run_to_its_end(database, settings, claim, report)


def _run_to_its_end(database: Database, settings: Settings, claim: Claim, report: Callable[[float], None]) -> None:
    """A database outage is waited out; after a long one the lease lapses."""
    deadline = None
    ending: _Ending | None = None
    while True:
        try:
            ending = ending or _outcome(JobContext(database, settings, claim, report))
            with database.write() as connection:
                ending(connection)
            return
        except Abandoned:
            return
        except UnavailableError:
            deadline = deadline or time.monotonic() + _OUTAGE_SECONDS
            if time.monotonic() > deadline:
                raise
            time.sleep(0.5)
        except sa.exc.IntegrityError:
            ending = _failure(claim, ConflictError("The job's dataset was deleted while it ran."))
        except Outdated:
            ending = None  # The transaction was rolled back. Run again on what is stored now.
        except ServiceError as error:
            ending = _failure(claim, error)


def _failure(claim: Claim, error: ServiceError) -> _Ending:
    return partial(lifecycle.fail, held=claim, problem=error.problem)


def _outcome(context: JobContext) -> _Ending:
    claim = context.claim
    try:
        kind = JOB_KINDS[claim.kind]
        request = kind.request.model_validate(claim.request)
        if claim.part is not None and kind.part is not None:
            return partial(
                lifecycle.finish_part, held=claim, output=state_format.dump(kind.part(request, claim.part, context))
            )
        result = kind.run(request, context)
        document = result.model_copy(update={"warnings": by_weight(result.warnings)}).model_dump(mode="json")
    except Split as split:
        return partial(lifecycle.split, held=claim, parts=split.parts)
    except UnavailableError:
        raise
    except (InputError, ServiceError) as error:
        return _failure(claim, as_service_error(error))
    except Exception as error:
        log.exception("job failed unexpectedly")
        reason = f"A fault in Wavetail stopped the job ({type(error).__name__}). See its log under the job's id."
        return _failure(claim, ServiceError(reason))

    def succeed(connection: sa.Connection) -> None:
        if lifecycle.succeed(connection, claim, document):
            for write in context.writes:
                write(connection)

    return succeed
