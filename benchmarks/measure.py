"""Timing, tables and the real records, for every benchmark."""

import sys
import time
from collections.abc import Callable, Iterable, Sequence
from pathlib import Path

from wavetail.records.reading import read_paths
from wavetail.records.record import Record

DATA = Path(__file__).parents[2] / "shared" / "data"


def cpu_seconds(action: Callable[[], object], repeats: int = 5) -> float:
    """The least CPU time of several calls. With more than one, a first call that compiles does not count."""
    times = []
    for _ in range(repeats):
        start = time.process_time()
        action()
        times.append(time.process_time() - start)
    return min(times)


def print_table(header: Sequence[str], rows: Iterable[Sequence[object]]) -> None:
    print(f"| {' | '.join(header)} |\n{'|---' * len(header)}|")
    for row in rows:
        print(f"| {' | '.join(f'{cell:.3g}' if isinstance(cell, float) else str(cell) for cell in row)} |", flush=True)
    print()


def buoy_files(station: int) -> list[Path]:
    folder = DATA / "records" / f"ndbc_{station}"
    if not folder.is_dir():
        sys.exit(f"This benchmark needs NDBC's yearly files for station {station} in {folder}.")
    return sorted(folder.iterdir())


def buoy(station: int) -> Record:
    return read_paths(buoy_files(station))
