"""A whole design fit against pyextremes' Emcee fit, its sampling error, and reads of a stored one. Needs wrk."""

import sys
import tempfile
import warnings
from pathlib import Path

import httpx
import numpy as np
import pandas as pd
from pyextremes import EVA

import wavetail
from benchmarks import load
from benchmarks.design_records import long_series
from benchmarks.measure import buoy, cpu_seconds, print_table
from tests.support.api import Api
from tests.support.servers import ROOT, Deployment, Process, free_port, wait_for
from wavetail.extremes.design.fitting import fit_design

SEEDS = 8


def fitting() -> None:
    record = buoy(44005)
    hs = record["hs"]
    peer = EVA(pd.Series(hs.values, pd.DatetimeIndex(hs.time.astype("datetime64[ns]"))))
    peer.get_extremes("POT", threshold=5, r="72h")
    ours = cpu_seconds(lambda: wavetail.design(record), 3)
    theirs = cpu_seconds(lambda: peer.fit_model("Emcee", "genpareto"), 1)
    print_table(["design, with months and sectors (s)", "Emcee, one GPD (s)", "ratio"], [[ours, theirs, theirs / ours]])


def sampling_error() -> None:
    rows = []
    for name, series in long_series():
        fits = [fit_design(series, seed=seed, parts=False) for seed in range(SEEDS)]
        levels, (row,) = [fit.level(0.01)[0] for fit in fits], fits[0].return_levels(100)
        cells = (row.level, row.lower, row.upper, row.predictive, fits[0].two_populations)
        rows.append([name, *(f"{cell:.2f}" for cell in (*cells, 100 * np.std(levels, ddof=1) / row.level))])
    print_table(["record", "100 years", "lower", "upper", "predictive", "two populations", "sd over seeds (%)"], rows)


def reading() -> None:
    with tempfile.TemporaryDirectory() as name:
        folder, port = Path(name), free_port()
        command = [sys.executable, "-m", "uvicorn", "benchmarks.bare_app:app", "--port", port, "--no-access-log"]
        bare, bare_url = Process(command, folder / "bare.log", cwd=ROOT), f"http://127.0.0.1:{port}"
        try:
            with Deployment(folder, arguments=["--demo"], workers=1, requests_per_minute=10**9) as service:
                service.processes["api"].wait_for_output("Wavetail is at")
                wait_for(lambda: httpx.get(bare_url))
                model = Api(service.url).analyse("design", dataset="example", variable="hs")["model"]
                path = f"/v1/models/{model}/return-levels?period=100"
                unseen = load.script(folder / "unseen.lua", [path], '"." .. math.random(1e9)')
                plain = load.script(folder / "bare.lua", ["/"])
                runs = [(*load.rate(service.url, unseen, ""), load.rate(bare_url, plain, "")[0]) for _ in range(3)]
        finally:
            bare.kill()
    ours, errors, theirs = np.mean(runs, axis=0).tolist()
    print_table(
        ["reads of a new period a second", "bare route", "ratio", "errors"],
        [[round(ours), round(theirs), ours / theirs, errors]],
    )


if __name__ == "__main__":
    warnings.simplefilter("ignore")
    for part in (fitting, sampling_error, reading):
        if part.__name__ in sys.argv or not sys.argv[1:]:
            part()
