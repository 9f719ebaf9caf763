from concurrent.futures import ThreadPoolExecutor

import pytest
import sqlalchemy as sa

from schemas.problems import ServiceError
from store import jobs, lifecycle
from store.retention import purge_jobs
from store.tables import jobs as job_table

LAPSED = -1


@pytest.fixture
def do(database):
    def in_transaction(action, *arguments):
        with database.write() as connection:
            return action(connection, *arguments)

    in_transaction(lifecycle.submit, "job", "pot", {"asked": 1})
    return in_transaction


def test_racing_workers_claim_each_job_once(do):
    for number in range(39):
        do(lifecycle.submit, f"job{number}", "pot", {})

    def work(name):
        return [claim.id for claim in iter(lambda: do(lifecycle.claim, str(name), 30), None)]

    with ThreadPoolExecutor(6) as pool:
        claimed = [job for batch in pool.map(work, range(6)) for job in batch]
    assert len(claimed) == len(set(claimed)) == 40


def test_only_the_current_attempt_may_write(do):
    stale = do(lifecycle.claim, "frozen", LAPSED)
    assert do(lifecycle.recover_one)
    current = do(lifecycle.claim, "healthy", 30)
    assert not do(lifecycle.recover_one)
    assert not do(lifecycle.renew, stale, 30, 50)
    assert not do(lifecycle.succeed, stale, {"by": "frozen"})
    assert do(lifecycle.succeed, current, {"by": "healthy"})
    assert do(jobs.get, "job").result == {"by": "healthy"}


def test_three_lost_attempts_fail_a_job_but_handing_back_is_free(do):
    for _ in range(5):
        do(lifecycle.claim, "pool:1:", 30)
        do(lifecycle.hand_back, "pool")
    for _ in range(3):
        assert do(lifecycle.claim, "crashing", LAPSED)
        do(lifecycle.recover_one)
    job = do(jobs.summary, "job")
    assert job.status == "failed"
    assert "3 attempts" in job.error.detail


def test_parts_give_way_to_whole_jobs_and_the_last_one_wakes_its_parent(do):
    do(lifecycle.split, do(lifecycle.claim, "w", 30), 6)
    do(lifecycle.submit, "quick", "gev", {})
    assert do(lifecycle.claim, "w", 30).id == "quick"
    parts = [do(lifecycle.claim, "w", 30) for _ in range(6)]
    assert [(part.part, part.request) for part in parts] == [(index, {"asked": 1}) for index in range(6)]
    assert [job.id for job in do(jobs.listing, 10, None).items] == ["quick", "job"]
    with ThreadPoolExecutor(6) as pool:
        list(pool.map(lambda part: do(lifecycle.finish_part, part, bytes([part.part])), parts))
    merge = do(lifecycle.claim, "w", 30)
    assert (merge.id, merge.parts, do(jobs.part_output, "job", 4)) == ("job", 6, b"\x04")
    do(lifecycle.succeed, merge, {})
    assert do(jobs.part_output, "job", 4) is None


@pytest.mark.parametrize("ending", ["failed", "dismissed"])
def test_a_failed_part_or_a_cancellation_ends_all_parts(do, ending):
    do(lifecycle.split, do(lifecycle.claim, "w", 30), 3)
    first, second = do(lifecycle.claim, "w", 30), do(lifecycle.claim, "w", 30)
    if ending == "failed":
        do(lifecycle.fail, first, ServiceError("broken").problem)
    else:
        do(lifecycle.cancel, "job")
    assert not do(lifecycle.renew, second, 30, 0)
    do(lifecycle.finish_part, second, b"")
    assert (do(jobs.summary, "job").status, do(lifecycle.claim, "w", 30)) == (ending, None)


def test_retention_removes_only_jobs_that_ended_long_ago(do, database):
    for name in ("old", "recent"):
        do(lifecycle.submit, name, "pot", {})
        do(lifecycle.cancel, name)
    do(lambda connection: connection.execute(sa.update(job_table).filter_by(id="old").values(finished=0)))
    purge_jobs(database, 0)
    assert len(do(jobs.listing, 10, None).items) == 3
    purge_jobs(database, 30)
    assert [job.id for job in do(jobs.listing, 10, None).items] == ["recent", "job"]
