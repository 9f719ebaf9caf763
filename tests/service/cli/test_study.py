import json

import openpyxl
import pytest

from schemas.problems import InvalidError
from service.cli.study import run
from tests.support.provider import Buoy
from wavetail.records.example import example_record


@pytest.fixture
def files(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "buoy.txt").write_bytes(Buoy(3).file(0, 1000))
    level = example_record(2)["water_level"]
    rows = [f"{time},{100 * value:.0f}" for time, value in zip(level.time, level.values, strict=True)]
    (tmp_path / "gauge.csv").write_text("\n".join(["time,water_level", *rows]))
    return tmp_path


def test_the_flags_reach_the_study_and_each_suffix_picks_its_format(files, capsys):
    site = ["--site", "Muelle #1", "--client", "Port & Co", "--depth", "20", "--datum", "CD", "--latitude", "43"]
    gauge = ["--water-level", "gauge.csv", "--water-level-units", "water_level:cm"]
    run(["buoy.txt", *site, *gauge, "--cyclones", "false", "--json", "--out", "basis.pdf", "--out", "new/basis.xlsx"])

    result = json.loads(capsys.readouterr().out)
    assert (result["site"]["name"], result["sea_state"]["depth"]) == ("Muelle #1", 20)
    assert result["design"]["hs"]["provenance"]["request"]["cyclones"] is False
    assert (result["sea_level"]["unit"], round(result["sea_level"]["tidal_planes"]["MSL"], -1)) == ("cm", 220)
    assert (files / "basis.pdf").read_bytes().startswith(b"%PDF")
    book = openpyxl.load_workbook(files / "new/basis.xlsx")
    assert "Port & Co" in {cell for sheet in book for row in sheet.values for cell in row}


@pytest.mark.parametrize(
    ("words", "cause"),
    [
        (["buoy.txt", "--out", "buoy.txt"], "ends in .pdf"),
        (["record.xlsx", "--out", "record.xlsx"], "would write over"),
        (["buoy.txt", "--depth", "-3"], "site/depth"),
        (["buoy.txt", "--cyclone"], "Did you mean --cyclones"),
        (["buoy.txt", "--water-level", "absent.csv"], "no file 'absent.csv'"),
    ],
)
def test_a_mistake_is_refused_before_any_work(files, capsys, words, cause):
    (files / "record.xlsx").touch()
    with pytest.raises(InvalidError, match=cause):
        run(words)
    assert "Reading" not in capsys.readouterr().err
