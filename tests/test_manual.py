"""The commands in the README and the tutorial, run as they are written."""

import json
import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
from pytest import approx

from tests.conftest import require
from tests.support.provider import Buoy
from tests.support.servers import ROOT, Process, free_port

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]


@pytest.fixture(scope="module")
def served(tmp_path_factory):
    """`make run` on the environment that runs the tests, less its installation step."""
    require(all(map(shutil.which, ("make", "curl", "jq"))), "make, curl or jq is not installed")
    folder, port = tmp_path_factory.mktemp("manual"), free_port()
    environment = {name: value for name, value in os.environ.items() if not name.startswith(("WAVETAIL_", "MAKE"))}
    command = ["make", "run", "--old-file=install", f"VENV={sys.prefix}", f"PORT={port}"]
    server = Process(command, folder / "log", cwd=ROOT, env={**environment, "WAVETAIL_DATA_DIR": str(folder)})
    try:
        server.wait_for_output("Wavetail is at")
        yield f"127.0.0.1:{port}", server.log.read_text()
    finally:
        server.kill()


def run_page(page, address, folder):
    """What each of the page's bash blocks prints."""
    blocks = re.findall(r"```bash\n(.*?)```", (ROOT / page).read_text(), re.DOTALL)
    script = "printf '\\0'\n".join(blocks).replace("127.0.0.1:8000", address).replace(".venv", sys.prefix)
    return subprocess.check_output(["bash", "-eo", "pipefail", "-c", script], cwd=folder, text=True).split("\0")


def test_the_readme(served, tmp_path):
    address, printed = served
    assert "synthetic" in printed
    assert '{"time"' not in printed
    assert f"http://{address}" in printed
    (tmp_path / "buoy.csv").write_bytes(Buoy(5).file(0, 1800))
    study, example, own = run_page("README.md", address, tmp_path)
    (row,) = json.loads(example)["return_levels"]
    assert f"100-year level of significant wave height: {row['level']:.4g} m" in printed
    assert json.JSONDecoder().raw_decode(own)[0]["variables"]["hs"]["years_observed"] > 4
    assert "100-year level of significant wave height" in study
    assert (tmp_path / "basis.pdf").read_bytes().startswith(b"%PDF")


def test_the_tutorial(served, buoy_files, tmp_path):
    for file in buoy_files(44005):
        (tmp_path / file.name).symlink_to(file)
    command, upload, study, design, stored = run_page("docs/tutorial.md", served[0], tmp_path)
    hs, row = json.loads(upload)["hs"], json.loads(study)["level"]
    assert (hs["max"], hs["years_observed"]) == approx((11.57, 30.6), abs=0.05)
    assert row["level"] == approx(11.4, abs=0.05)
    assert json.loads(design)["level"] == row
    assert f"100-year level of significant wave height: {row['level']:.2f} m" in command
    assert "\n475" in stored
    assert 0 < json.loads(stored[stored.index("{") :])["probability"] < 0.39
    assert [(tmp_path / name).read_bytes()[:2] for name in ("basis.pdf", "basis.docx")] == [b"%P", b"PK"]


def test_every_link_in_the_manual_leads_somewhere():
    def anchors(page):
        headings = re.findall(r"^#+ (.+)", page.read_text(), re.MULTILINE)
        return {re.sub(r"[^\w\- ]", "", heading.lower()).replace(" ", "-") for heading in headings}

    for page in PAGES:
        for file, anchor in re.findall(r"\]\((?!http)([^)#\s]*)#?([^)\s]*)\)", page.read_text()):
            target = page.parent / file if file else page
            assert target.exists(), (page, file)
            assert not anchor or anchor in anchors(target), (page, file, anchor)


def test_every_benchmark_is_listed():
    runnable = {file.stem for file in Path(ROOT, "benchmarks").glob("*.py") if "__main__" in file.read_text()}
    assert set(re.findall(r"^\| `(\w+)`", (ROOT / "docs/validation.md").read_text(), re.MULTILINE)) == runnable


def test_the_notebook_page(buoy_files, tmp_path, monkeypatch):
    (tmp_path / "44005").symlink_to(buoy_files(44005)[0].parent)
    monkeypatch.chdir(tmp_path)
    names = {}
    for block in re.findall(r"```python\n(.*?)```", (ROOT / "docs/notebook.md").read_text(), re.DOTALL):
        exec(block, names)
    assert names["storms"].return_levels(100)[0].level == approx(11.03, abs=0.01)
    assert names["from_pandas"].levels == names["storms"].levels
