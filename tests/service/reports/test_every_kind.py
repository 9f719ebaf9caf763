"""Each kind's example, through its form, to its page and its report."""

import re

import pytest

from analyses.registry import ANALYSES
from service.choices.options import typed_for
from tests.support.api import WAIT


@pytest.mark.parametrize("kind", ANALYSES)
def test_a_kind_runs_from_its_form_and_has_a_page_and_a_report(embedded_api, kind):
    api, analysis = embedded_api, ANALYSES[kind]
    path = api.post(f"/analyses/{kind}", data=typed_for(analysis.request, analysis.example)).headers["location"]
    job = api.get(f"/v1{path}", headers=WAIT).json()
    assert job["status"] == "successful", job["error"]

    plots = [plot["name"] for plot in api.get(f"/v1{path}/plots").json()["items"]]
    tables = [table["name"] for table in api.get(f"/v1{path}/tables").json()["items"]]
    assert len(set(plots)) == len(plots) > 0
    assert len(set(tables)) == len(tables) > 0
    assert all(re.fullmatch("[a-z0-9-]+", name) for name in plots + tables)
    assert "return-level" in plots or not analysis.model
    on_page, in_report = (api.get(url).text.count('alt="Plot: ') for url in (path, f"/v1{path}/report"))
    if kind == "study":  # Its page adds its first model's return levels, and its document picks its own figures.
        assert on_page == len(plots) + 1
        assert in_report > len(job["result"]["design"])
    else:
        assert on_page == in_report == len(plots)
    assert api.get(f"/v1{path}/report.pdf").content.startswith(b"%PDF")
    assert api.get(f"/analyses/{kind}?from={job['id']}").status_code == 200
