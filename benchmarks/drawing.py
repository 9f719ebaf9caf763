"""How long plots and reports take, and what drawing them does to other requests."""

import tempfile
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import numpy as np

from benchmarks.measure import buoy_files, print_table
from tests.support.api import Api
from tests.support.servers import Deployment

MODELS = 8
FILES = ("plots/return-level.svg", "plots/record.png", "report", "report.pdf", "report.docx", "tables.xlsx")


def milliseconds(api: Api, path: str) -> float:
    start = time.perf_counter()
    api.get(path).raise_for_status()
    return 1000 * (time.perf_counter() - start)


def paced(api: Api, path: str) -> float:
    time.sleep(0.01)
    return milliseconds(api, path)


def measure(service: Deployment) -> None:
    def cpu() -> float:
        return 1000 * sum(sum(each.cpu_times()[:2]) for each in service.processes["api"].family())

    def cost(label: str, path: str) -> tuple[str, int, int]:
        before = cpu()
        taken = milliseconds(api, path)
        return label, round(cpu() - before), round(taken)

    api = Api(service.url)
    dataset = api.upload(*buoy_files(44005))["id"]
    fits = [
        api.analyse("pot", dataset=dataset, variable="hs", threshold=4.5 + index / 20) for index in range(MODELS + 2)
    ]
    first, second, *others = (f"/v1/models/{fit['model']}" for fit in fits)
    rows = [cost("the server's first plot", f"{first}/{FILES[0]}")]
    rows += [cost(name, f"{second}/{name}") for name in FILES]
    rows.append(cost("the same report again", f"{second}/report"))
    print_table(["buoy 44005, POT", "CPU (ms)", "wall clock (ms)"], rows)

    probe = f"{first}/return-levels?period=200"
    idle, busy = [paced(api, probe) for _ in range(300)], []
    with ThreadPoolExecutor(MODELS) as threads:
        reports = [threads.submit(milliseconds, api, f"{model}/report") for model in others]
        while not all(report.done() for report in reports):
            busy.append(paced(api, probe))
    cases = {"idle": idle, f"while {MODELS} reports are drawn": busy}
    rows_by_case = [(case, len(times), *np.quantile(times, [0.5, 0.99]).tolist()) for case, times in cases.items()]
    print_table(["reading a return level", "requests", "median (ms)", "99th percentile (ms)"], rows_by_case)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder, Deployment(Path(folder), workers=1) as service:
        measure(service)
