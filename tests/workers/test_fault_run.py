import pytest

from tests.support.fault_run import fault_run
from tests.support.servers import Postgres


def test_every_job_ends_once_and_unchanged_through_kill_9_of_the_embedded_server(tmp_path):
    assert fault_run(tmp_path, None, jobs=8, rounds=1).differences == []


@pytest.mark.usefixtures("postgres")
def test_every_job_ends_once_and_unchanged_through_each_fault_on_celery(tmp_path):
    with Postgres() as own:
        report = fault_run(tmp_path, own, jobs=21, rounds=1)
    assert (report.differences, len(report.faults)) == ([], 7)
