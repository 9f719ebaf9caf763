"""`wavetail study` of buoy 44005 with its PDF, against one GEV interval of pyextremes."""

import os
import subprocess
import sys
import tempfile
import warnings
from pathlib import Path

import pandas as pd
from pyextremes import EVA

from benchmarks.fits import RESAMPLES, peer_bootstrap
from benchmarks.measure import buoy, buoy_files, print_table
from wavetail.extremes.blocks import block_maxima


def command(*words: str | Path) -> tuple[float, float]:
    """CPU seconds and peak megabytes of a fresh process, from its imports to its last byte."""
    line = [sys.executable, "-m", "service", "study", *buoy_files(44005), *words]
    with subprocess.Popen(line, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL) as process:
        _, status, usage = os.wait4(process.pid, 0)
    if status:
        sys.exit("wavetail study failed.")
    return usage.ru_utime + usage.ru_stime, usage.ru_maxrss / 1024


def main() -> None:
    warnings.simplefilter("ignore")
    command()  # It compiles any kernel that is not cached yet.
    with tempfile.TemporaryDirectory() as folder:
        runs = {"`wavetail study`, with its PDF": command("--out", Path(folder, "basis.pdf"))}
    runs["`wavetail study`, with no document"] = command()
    maxima = block_maxima(buoy(44005)["hs"])
    annual = EVA.from_extremes(pd.Series(maxima.values, pd.DatetimeIndex(maxima.time)), block_size="365.2425D")
    peer, _ = peer_bootstrap(annual, "genextreme")
    rows = [[name, seconds, seconds / peer, round(memory)] for name, (seconds, memory) in runs.items()]
    header = ["task", "CPU (s)", "share of pyextremes' CPU", "peak memory (MB)"]
    print_table(header, [*rows, [f"pyextremes, one GEV interval of {RESAMPLES:,} resamples", peer, 1, "-"]])


if __name__ == "__main__":
    main()
