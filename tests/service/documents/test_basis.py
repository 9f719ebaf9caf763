"""The design basis of synthetic records, run as the command line runs it."""

import re
from dataclasses import replace

import numpy as np
import pytest

from analyses.registry import ANALYSES
from catalog.datasets import create_dataset
from schemas.analyses.study import StudyRequest
from service.cli.scratch import scratch
from service.documents.tasks import report
from tests.support.documents import pdf_pages, text_of, word_file, workbook
from wavetail.records.example import example_record

SITE = {"name": "青岛 #quay $1", "project": "=Outer *works*", "latitude": -33.78, "longitude": 351.5, "datum": "CD"}


@pytest.fixture(scope="module")
def jobs():
    with scratch() as found:
        create_dataset(found.database, "Synthetic buoy", example_record(), "buoy")
        yield found


def study(jobs, job, **fields):
    return jobs.finish(ANALYSES["study"], StudyRequest(**{"dataset": "buoy", **fields}), job)


@pytest.fixture(scope="module")
def whole(jobs):
    return study(jobs, "whole", site=SITE, start="2020", variables=["hs"], return_periods=[100, 1, 10])


def test_the_first_page_has_the_title_block_the_results_own_values_and_plain_cautions(jobs, whole):
    first, *others = pdf_pages(report(jobs.database, "jobs", "whole", "pdf"))
    assert all(each in first for each in (SITE["name"], SITE["project"], "33.78° S, 8.5° W", "above CD", "Approved"))
    hs, sea = whole.design["hs"].return_levels[0], whole.sea_state.sea_states[0]
    row = f"100 {hs.level:.2f} {hs.lower:.2f} {hs.upper:.2f} {sea.period.median:.1f} {sea.hmax:.2f} {sea.crest:.2f}"
    assert f"{row} {whole.sea_level.return_levels[0].level:.2f}" in first
    assert f"50 years is {100 * (1 - np.exp(-50 / 100)):.0f}%" in first
    assert "The record is far shorter than the return period." in first
    assert "no current speed" in first
    assert not re.search(r"[a-z]_[a-z]", first)

    text = " ".join(others)
    for series in ("Table", "Figure"):
        numbers = list(dict.fromkeys(map(int, re.findall(rf"{series} (\d+)\.", f"{first} {text}"))))
        assert numbers == list(range(1, len(numbers) + 1))
    assert all(each in text for each in ("Rose of significant wave height", "Tidal planes", "separation = 72h"))
    assert '{"' not in text


def test_months_are_a_matrix_in_word_and_the_workbook_has_every_table(jobs, whole):
    tables = [
        [[c.text for c in row.cells] for row in t.rows]
        for t in word_file(report(jobs.database, "jobs", "whole", "docx")).tables
    ]
    matrix = next(table for table in tables if table[0][:2] == ["Month", "100 years\n(m)"])
    expected = [[f"{row.level:.2f}" for row in month.return_levels] for month in whole.design["hs"].monthly]
    assert [row[1:4] for row in matrix[1:13]] == expected

    book = workbook(report(jobs.database, "jobs", "whole", "xlsx"))
    own = ANALYSES["study"].view.tables(whole)
    assert book.sheetnames[0] == own[0].name
    assert book.sheetnames[len(own) : len(own) + 2] == ["warnings", "about"]
    assert [row[1] for row in book["warnings"].values][1:] == [each.message for each in whole.warnings]


def test_a_part_that_failed_is_named_with_its_reason_and_the_rest_arrives(jobs):
    result = study(jobs, "brief", start="2024-10", variables=["hs"])
    failed = next(part for part in result.parts if part.name == "design" and part.status == "failed")
    first, *others = pdf_pages(report(jobs.database, "jobs", "brief", "pdf"))
    assert failed.reason in first
    assert "Table 1" not in first
    assert "Statistics of significant wave height by month" in " ".join(others)
    assert "Extreme waves" not in " ".join(others)


def test_a_variable_of_the_users_own_is_named_as_it_was_read(jobs):
    name, record = "Load: <b>#1", example_record()
    load = replace(record["wind_speed"], name=name, unit="kN")
    create_dataset(jobs.database, "Loads", replace(record, variables={name: load}), "loads")
    level = study(jobs, "loads", dataset="loads", start="2020").design[name].return_levels[-1].level
    text = text_of(report(jobs.database, "jobs", "loads", "html"), "html")
    assert f"Extreme {name}" in text
    assert f"100-year level of {name} {level:.2f} kN" in text
