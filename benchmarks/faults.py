"""The full fault run, in both modes. It starts its own PostgreSQL and Redis, and exits 1 on any difference."""

import sys
import tempfile

from benchmarks.measure import print_table
from tests.support.fault_run import fault_run
from tests.support.servers import Postgres

JOBS = 1000


def main() -> None:
    with tempfile.TemporaryDirectory() as folder, Postgres() as postgres:
        reports = {
            "Celery": fault_run(f"{folder}/celery", postgres, JOBS, rounds=8),
            "embedded": fault_run(f"{folder}/embedded", None, JOBS, rounds=12),
        }
    print_table(
        ["mode", "jobs", "faults", "unsplit jobs run again", "results that differ"],
        (
            [
                mode,
                each.jobs,
                ", ".join(f"{name} x{n}" for name, n in each.faults.items()),
                each.recovered,
                len(each.differences),
            ]
            for mode, each in reports.items()
        ),
    )
    if differences := [pair for report in reports.values() for pair in report.differences]:
        sys.exit("\n".join(map(str, differences)))


if __name__ == "__main__":
    main()
