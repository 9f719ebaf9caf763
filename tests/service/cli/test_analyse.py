import json
import os
import pty
import subprocess
import sys
import threading
from contextlib import suppress

import openpyxl
import pytest

import wavetail
from analyses.registry import ANALYSES
from schemas.problems import InvalidError
from service.cli.arguments import parse
from service.cli.local import run
from tests.support.api import level
from tests.support.provider import Buoy
from tests.support.servers import ROOT

BEAM = {"variables": {"R": {"distribution": "normal", "mean": 5, "sd": 1}}, "limit_state": "R - 2"}


@pytest.fixture(scope="module")
def buoy(tmp_path_factory):
    path = tmp_path_factory.mktemp("analyse") / "buoy.txt"
    path.write_bytes(Buoy(5).file(0, 1800))
    return path


@pytest.fixture
def analyse(capsys, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)

    def command(*words):
        run(parse([str(word) for word in words]))
        printed = capsys.readouterr().out
        return json.loads(printed) if "--json" in words else printed

    return command


def test_it_gives_the_services_numbers(analyse, buoy, embedded_api):
    result = analyse("--threshold=4", buoy, "--return-periods", "10,100", "--separation", "2d", "--json")
    request = {"variable": "hs", "threshold": 4, "return_periods": [10, 100], "separation": "2d"}
    served = embedded_api.analyse("pot", dataset=embedded_api.upload(buoy)["id"], **request)
    assert level(result) == pytest.approx(level(served), rel=1e-9)


def test_it_reads_upload_options_prints_a_table_and_writes_files(analyse, tmp_path):
    (tmp_path / "maxima.csv").write_text(
        "level\n" + "\n".join(f"{3 + (7 * n % 30) ** 1.5 / 90:.3f}" for n in range(30))
    )
    words = ["maxima.csv", "--kind", "gev", "--block", "none", "--step", "1y"]
    printed = analyse(*words, "--report", "out/r.html", "--tables", "t.xlsx")
    design = level(analyse(*words, "--json"))["level"]
    assert f"100-year level of level: {design:.3f}" in printed
    assert f"{design:.3f}" in (tmp_path / "out/r.html").read_text()
    assert openpyxl.load_workbook(tmp_path / "t.xlsx").active["B7"].value == pytest.approx(design)


def test_a_kind_that_needs_no_file_takes_a_request_and_options_over_it(analyse, tmp_path):
    (tmp_path / "beam.json").write_text(json.dumps(BEAM))
    words = ["--kind", "reliability", "--request", "beam.json", "--methods", "form", "--json"]
    assert analyse(*words)["beta"] == pytest.approx(3)
    assert analyse(*words, "--limit-state", "R - max(1, 3)")["beta"] == pytest.approx(2)


def test_a_limit_state_can_use_a_model_fitted_to_the_files(analyse, buoy):
    crest = level(analyse(buoy, "--convention", "annual-probability", "--json"), 10)["level"]
    words = ["--variables", '{"H": {"model": "fit-1"}}', "--limit-state", f"{crest} - H", "--methods", "form"]
    assert analyse(buoy, "--kind", "reliability", "--fit", "pot", *words, "--json")["pf"] == pytest.approx(0.1, 1e-3)


def test_a_simulation_from_files_goes_by_way_of_a_mixture(analyse, buoy):
    words = ["--years", "20", "--limits", "2", "--windows", "24h,48h", "--arma", "1,0", "--json"]
    result = analyse(buoy, "--kind", "simulation", *words)
    assert len(result["annual_maxima"]) == 20
    assert [each["duration"] for each in result["windows"]] == ["24h", "48h"]


@pytest.mark.parametrize("kind", ANALYSES)
def test_help_lists_every_field_of_a_kind(kind, capsys):
    with pytest.raises(SystemExit):
        parse(["--kind", kind, "--help"])
    printed = capsys.readouterr().out
    fields = ANALYSES[kind].request.model_json_schema()["properties"].keys() - {"dataset", "version", "model"}
    assert not [name for name in fields if f"--{name.replace('_', '-')} " not in printed]


@pytest.mark.parametrize(
    ("words", "message"),
    [
        ("", "Name the files"),
        ("FILE --treshold 4", "Did you mean --threshold"),
        ("FILE --kind acre", "Did you mean acer"),
        ("FILE --kind gpd", "choose from"),
        ("FILE --return-periods 10 100", "with commas"),
        ("FILE --threshold high", "threshold: Input should be a valid number"),
        ("FILE --threshold 99", "threshold: "),
        ("FILE --report buoy.txt", "ends in .html"),
        ("FILE --kind reliability", "reads no files"),
        ("FILE --request FILE", "is not JSON"),
    ],
)
def test_careless_commands_are_told_what_to_do(analyse, buoy, words, message):
    with pytest.raises(InvalidError, match=message):
        analyse(*[buoy if word == "FILE" else word for word in words.split()])


def test_a_folder_stands_for_its_files(analyse, buoy):
    assert analyse(buoy.parent, "--json") == analyse(buoy, "--json")


def test_a_run_in_memory_gives_the_result_of_one_on_a_database(analyse, buoy):
    words = [buoy, "--kind", "compare", "--resamples", "50", "--json"]
    assert analyse(*words) == analyse(*words, "--tables", "t.csv")


def test_wide_tables_fit_80_columns_and_break_no_number(analyse, buoy, monkeypatch):
    monkeypatch.setenv("COLUMNS", "80")
    words = [buoy, "--kind", "compare", "--resamples", "50", "--return-periods", ",".join(map(str, range(10, 150, 10)))]
    printed = analyse(*words)
    assert max(map(len, printed.splitlines())) <= 80
    for row in analyse(*words, "--json")["methods"]["pot"]["return_levels"]:
        assert f"{row['level']:.3f}"[:3] in printed


def test_the_version():
    printed = subprocess.check_output([sys.executable, "-m", "service", "--version"], cwd=ROOT, text=True)
    assert printed == f"wavetail {wavetail.__version__}\n"


def test_the_command_shows_a_bar_on_a_terminal_and_keeps_its_json_clean(buoy):
    screen, terminal = pty.openpty()
    command = [sys.executable, "-m", "service", "analyse", buoy, "--json"]
    environment = {**os.environ, "TERM": "xterm"}
    with subprocess.Popen(command, cwd=ROOT, env=environment, stdout=subprocess.PIPE, stderr=terminal) as process:
        os.close(terminal)
        shown = b""
        while b"%" not in shown:
            shown += os.read(screen, 4096)
        threading.Thread(target=drain, args=[screen], daemon=True).start()
        assert level(json.load(process.stdout))["level"] > 0
    assert process.returncode == 0


def drain(screen):
    with suppress(OSError), os.fdopen(screen, "rb") as rest:
        rest.read()
