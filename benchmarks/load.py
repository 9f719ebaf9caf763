"""Reads of stored return levels against a bare FastAPI route, idle and with every worker busy. Needs wrk.

Then the cost of teams, which `--teams` measures alone.
"""

import re
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

import httpx

from benchmarks import team_cost
from benchmarks.measure import print_table
from tests.support.api import Api
from tests.support.servers import ROOT, Deployment, Process, free_port, wait_for

SECONDS, ROUNDS, MODELS = 3, 3, 50
SLOW = {"threshold": 3, "separation": "0h", "interval": "bootstrap", "resamples": 100_000}


def wrk(url: str, script: Path, key: str, seconds: int) -> tuple[int, float, int]:
    """Requests over 32 connections: how many, how many a second, and how many failed."""
    command = ["wrk", "-t1", "-c32", f"-d{seconds}s", "--timeout", "10s", "-H", f"Authorization: Bearer {key}"]
    output = subprocess.run([*command, "-s", script, url], capture_output=True, text=True, check=True).stdout
    errors = re.findall(r"(?:connect|read|write|timeout|responses:) (\d+)", output)
    count, speed = re.findall(r"(\d+) requests in.*Requests/sec:\s*(\S+)", output, re.DOTALL)[0]
    return int(count), float(speed), sum(map(int, errors))


def rate(url: str, script: Path, key: str) -> tuple[float, int]:
    return wrk(url, script, key, SECONDS)[1:]


def script(file: Path, paths: list[str], suffix: str = '""') -> Path:
    """A wrk script that asks for the paths in turn."""
    listed = ", ".join(f'"{path}"' for path in paths)
    file.write_text(
        f"paths = {{{listed}}}; n = 0; math.randomseed(os.time())\n"
        f'function request() n = n + 1; return wrk.format("GET", paths[n % #paths + 1] .. {suffix}) end'
    )
    return file


def measure(folder: Path, service: Deployment, bare_url: str) -> None:
    example = httpx.get(f"{service.url}/v1/datasets/example/series?format=csv").text.replace("value", "hs", 1)
    key = service.command("keys", "create", "benchmark", "--team", "ports").stdout.strip()
    api = Api(service.url, headers={"Authorization": f"Bearer {key}"})
    record = {"dataset": api.post("/v1/datasets", content=example).raise_for_status().json()["id"], "variable": "hs"}
    models = [api.analyse("pot", **record, threshold=4 + index / 50)["model"] for index in range(MODELS)]
    paths = [f"/v1/models/{model}/return-levels?period=100" for model in models]
    for path in paths:
        api.get(path).raise_for_status()
    bare, stored = script(folder / "bare.lua", ["/"]), script(folder / "stored.lua", paths)
    unseen = script(folder / "unseen.lua", paths, '"." .. math.random(1e9)')

    def compare(case: str, ours: Path) -> list[object]:
        rounds = [(rate(bare_url, bare, key)[0], *rate(service.url, ours, key)) for _ in range(ROUNDS)]
        theirs, own, errors = (sum(column) for column in zip(*rounds, strict=True))
        return [case, f"{own / ROUNDS:,.0f}", f"{theirs / ROUNDS:,.0f}", own / theirs, errors]

    rows = [compare("workers idle", stored)]
    busy = [api.post("/v1/analyses/pot", json={**record, **SLOW}).json()["id"] for _ in range(20)]
    rows.append(compare("workers busy", stored))
    assert api.get(f"/v1/jobs/{busy[-1]}").json()["status"] == "accepted"
    for job in busy:
        api.post(f"/v1/jobs/{job}/cancel")
    rows.append(compare("a new period each time, so a new profile interval", unseen))
    print_table(["case", "reads a second", "bare route", "ratio", "errors"], rows)


def against_a_bare_route() -> None:
    with tempfile.TemporaryDirectory() as name:
        folder, port = Path(name), free_port()
        command = [sys.executable, "-m", "uvicorn", "benchmarks.bare_app:app", "--port", port, "--no-access-log"]
        bare = Process(command, folder / "bare.log", cwd=ROOT)
        try:
            with Deployment(folder, arguments=["--demo"], requests_per_minute=10**9) as service:
                service.processes["api"].wait_for_output("Wavetail is at")
                wait_for(lambda: httpx.get(f"http://127.0.0.1:{port}/"))
                measure(folder, service, f"http://127.0.0.1:{port}")
        finally:
            bare.kill()


def main() -> None:
    if not shutil.which("wrk"):
        sys.exit("This benchmark needs wrk, which is not on PATH. On Debian: apt-get install wrk")
    if "--teams" not in sys.argv:
        against_a_bare_route()
    with tempfile.TemporaryDirectory() as name:

        def load(url: str, paths: list[str], key: str) -> int:
            count, _, errors = wrk(url, script(Path(name, f"{httpx.URL(url).port}.lua"), paths), key, 1)
            assert not errors
            return count

        team_cost.measure(Path(name), load)


if __name__ == "__main__":
    main()
