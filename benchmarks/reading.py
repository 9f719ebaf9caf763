"""Reading files: against pandas, as the rows grow tenfold, and how soon an oversized file is refused."""

import gzip
import resource
import tempfile
from collections.abc import Callable
from concurrent.futures import ProcessPoolExecutor
from functools import partial
from multiprocessing import get_context
from pathlib import Path

import numpy as np
import polars as pl
from scipy.signal import lfilter

from benchmarks.measure import buoy_files, cpu_seconds, print_table
from catalog.datasets import first_version
from catalog.uploads import read_upload
from schemas.datasets import UploadOptions
from wavetail.errors import LimitError
from wavetail.records import limits
from wavetail.records.reading import read_files, read_paths

_ROWS_A_YEAR = 52_596
# form: (years of 10-minute rows in the largest file, how it is written)
_FORMS: dict[str, tuple[int, Callable[[pl.DataFrame], str]]] = {
    "CSV, ISO times": (100, lambda rows: rows.write_csv(datetime_format="%Y-%m-%dT%H:%M:%SZ")),
    "CSV, day first, decimal commas": (
        20,
        lambda rows: rows.write_csv(separator=";", datetime_format="%d/%m/%Y %H:%M", decimal_comma=True),
    ),
    "NDBC": (100, lambda rows: _as_ndbc(rows)),
}


def _as_ndbc(rows: pl.DataFrame) -> str:
    values = (pl.col(name).cast(pl.Decimal(5, 2)).cast(pl.String).str.pad_start(6) for name in rows.columns[1:])
    lines = rows.select(pl.concat_str(pl.col("time").dt.to_string("%Y %m %d %H %M"), *values))
    return "#YY  MM DD hh mm  WVHT   DPD  WSPD\n" + lines.write_csv(include_header=False)


def _rows(count: int) -> pl.DataFrame:
    hs = 1.7 * np.exp(0.4 * lfilter([0.07], [1, -0.9975], np.random.default_rng(0).standard_normal(count)))
    time = np.datetime64("1920-01-01", "us") + np.arange(count) * np.timedelta64(10, "m")
    return pl.DataFrame(
        {"time": time, "hs": hs.round(2), "tp": (6 * hs**0.5).round(2), "wind_speed": (4 * hs).round(2)}
    )


def _peak_megabytes() -> float:
    """Linux's count for this program alone. `ru_maxrss` would include the process that started it."""
    status = dict(line.split(":") for line in Path("/proc/self/status").read_text().splitlines())
    return int(status["VmHWM"].split()[0]) / 1000


def _upload_cost(path: Path) -> tuple[float, float, float]:
    """CPU seconds, those of them outside the kernel, and peak megabytes, from a file's bytes to its stored form."""

    def upload(content: bytes) -> None:
        first_version(read_upload([(path.name, content)], UploadOptions())[1])

    with path.open("rb") as file:
        upload(b"".join(file.readlines(100_000)))  # Loads the libraries.
    megabytes, user = _peak_megabytes(), resource.getrusage(resource.RUSAGE_SELF).ru_utime
    # Only once: a second run of a small file would reuse memory that a large one must always get afresh.
    seconds = cpu_seconds(lambda: upload(path.read_bytes()), 1)
    return seconds, resource.getrusage(resource.RUSAGE_SELF).ru_utime - user, _peak_megabytes() - megabytes


def against_pandas() -> None:
    import pandas as pd

    paths = buoy_files(44005)
    actions = (lambda: read_paths(paths), lambda: [pd.read_csv(path, sep=r"\s+", skiprows=[1]) for path in paths])
    ours, theirs = np.min([[cpu_seconds(action, 1) for action in actions] for _ in range(7)], axis=0)
    header = ["files", "Wavetail, with times and checks (s)", "pandas.read_csv (s)", "ratio"]
    print_table(header, [[f"{len(paths)} of NDBC 44005", ours, theirs, ours / theirs]])


def scaling() -> None:
    table = []
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "rows.txt"
        for form, (years, write) in _FORMS.items():
            before = None
            for count in (years * _ROWS_A_YEAR // share for share in (100, 10, 1)):
                path.write_text(write(_rows(count)))
                with ProcessPoolExecutor(1, get_context("spawn")) as pool:
                    cost = np.array(pool.submit(_upload_cost, path).result())
                if before is not None:
                    table.append([form, f"{count:,}", cost[0], round(cost[2]), *(cost / before)])
                before = cost
    print_table(["form", "rows", "CPU (s)", "memory (MB)", "CPU ratio", "user CPU ratio", "memory ratio"], table)


def refusals() -> None:
    def refuse(content: bytes) -> None:
        try:
            read_files([("large", content)])
        except LimitError:
            return
        raise AssertionError("The file was not refused")

    cases = {
        "gzip of 10 GiB": gzip.compress(bytes(1 << 24)) * 640,
        "one row too many": b"hs\n" + b"1.25\n" * (limits.MAX_ROWS + 1),
        "one column too many": (b"1," * limits.MAX_COLUMNS + b"1\n") * 10_000,
    }
    rows = [[case, cpu_seconds(partial(refuse, content), 1)] for case, content in cases.items()]
    print_table(["refused file", "CPU (s)"], rows)


if __name__ == "__main__":
    against_pandas()
    scaling()
    refusals()
