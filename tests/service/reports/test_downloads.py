import base64
import csv
import html
import io
import re
from xml.etree import ElementTree

import numpy as np
import openpyxl
import pytest

from schemas.analyses.pot import PotRequest
from service.choices.options import build
from tests.support.api import created, level

AWKWARD = '=$x^{$ <script>"&'


def svg_texts(content):
    return [node.text for node in ElementTree.fromstring(content).iterfind(".//{*}text")]


def test_a_model_has_plots_in_both_formats(api):
    plots = api.get("/v1/models/example-1/plots").json()["items"]
    assert [plot["name"] for plot in plots] == ["return-level", "qq", "threshold-stability", "record"]
    svg, png = api.get(plots[0]["svg"]), api.get(plots[0]["png"])
    assert (svg.headers["content-type"], png.headers["content-type"]) == ("image/svg+xml", "image/png")
    design = level(api.get("/v1/models/example-1").json())["level"]
    assert {"hs (m)", "95% interval", "Observed", f"100 years: {design:#.4g} m"} <= set(svg_texts(svg.content))
    assert png.content.startswith(b"\x89PNG")


@pytest.mark.parametrize("owner", ["models/example-1", "jobs/example"])
def test_tables_hold_the_results_numbers_unrounded(embedded_api, owner):
    api = embedded_api
    expected = [list(row.values()) for row in api.get("/v1/models/example-1").json()["return_levels"]]
    main = api.get(f"/v1/{owner}/tables").json()["items"][0]
    answer = api.get(main["csv"])
    assert answer.headers["content-disposition"].startswith('attachment; filename="return-levels-example')
    assert [list(map(float, row)) for row in list(csv.reader(io.StringIO(answer.text)))[1:]] == expected
    sheet = openpyxl.load_workbook(io.BytesIO(api.get(main["xlsx"]).content)).active
    np.testing.assert_allclose(list(sheet.iter_rows(min_row=2, values_only=True)), expected, rtol=1e-15)
    book = openpyxl.load_workbook(io.BytesIO(api.get(f"/v1/{owner}/tables.xlsx").content))
    assert book.sheetnames[:2] == ["return-levels", "parameters"]


def test_the_report_stands_alone_and_its_settings_reproduce_the_result(embedded_api):
    api = embedded_api
    page, model = api.get("/v1/models/example-1/report").text, api.get("/v1/models/example-1").json()
    links = re.findall(r'(?:src|srcset|href)="([^"#][^"]*)"', page)
    assert len(links) == 9  # Four plots, each for paper and for a phone, and the empty icon.
    assert all(link.startswith("data:") for link in links)
    assert "<script" not in page
    text = html.unescape(page)
    for expected in ["Synthetic example buoy", "quality control", "separation", model["warnings"][0]["message"]]:
        assert expected in text
    assert '{"' not in text
    book = openpyxl.load_workbook(io.BytesIO(api.get("/v1/models/example-1/tables.xlsx").content))
    settings = dict(book["settings"].iter_rows(min_row=2, values_only=True))
    unset = settings.pop("Not set").split(", ")
    assert {*settings, *unset} == model["provenance"]["request"].keys()
    typed = {name: [value] for name, value in settings.items()}
    request = build(PotRequest, typed).model_dump(mode="json")
    assert api.analyse("pot", **request)["return_levels"] == model["return_levels"]


@pytest.mark.parametrize(
    ("suffix", "start", "disposition"), [("pdf", b"%PDF", "inline"), ("docx", b"PK", "attachment")]
)
def test_a_report_comes_as_pdf_and_word(embedded_api, suffix, start, disposition):
    answer = embedded_api.get(f"/v1/jobs/example/report.{suffix}")
    assert answer.content.startswith(start)
    assert answer.headers["content-disposition"] == f'{disposition}; filename="report-example.{suffix}"'
    assert f'href="/v1/jobs/example/report.{suffix}"' in embedded_api.get("/jobs/example").text


def test_names_stay_text_and_nothing_outlives_its_dataset(embedded_api):
    api = embedded_api
    values = np.random.default_rng(0).gumbel(size=40).tolist()
    document = {"name": AWKWARD, "columns": {AWKWARD: values}, "step": "1y", "start": "1950-01-01"}
    dataset = created(api.post("/v1/datasets", json=document))["id"]
    job = api.job("gev", dataset=dataset, variable=AWKWARD, block="none")
    model = job["result"]["model"]
    report = api.get(f"/v1/models/{model}/report")
    assert AWKWARD in svg_texts(base64.b64decode(re.search(r'base64,([^"]*)', report.text)[1]))
    assert report.headers["content-disposition"] == f'inline; filename="report-{model}.html"'
    pages = ["/", "/datasets", f"/datasets/{dataset}", f"/models/{model}", "/models", "/jobs", "/analyses/gev"]
    for page in [report, *map(api.get, pages)]:
        assert AWKWARD in html.unescape(page.text), page.url
        assert "<script>" not in page.text, page.url

    assert api.delete(f"/v1/datasets/{dataset}?force=true").status_code == 204
    assert api.get(f"/v1/models/{model}/report").status_code == 404
    assert api.get(f"/v1/jobs/{job['id']}/report").status_code == 404


def test_refusals_say_what_there_is(embedded_api):
    api = embedded_api
    missing = api.get("/v1/models/example-1/plots/rose.svg")
    assert missing.status_code == 404
    assert "return-level, qq" in missing.json()["detail"]
    assert api.get("/v1/models/example-1/plots/qq.gif").status_code == 422
    assert api.get("/v1/models/example-1/tables/rose.csv").status_code == 404
    assert api.get("/v1/models/none/report").status_code == 404
    assert api.get("/v1/datasets/example/plots/record.svg?variable=none").status_code == 422
    failed = api.job("pot", dataset="example", variable="hs", threshold=99)
    refusal = api.get(f"/v1/jobs/{failed['id']}/report")
    assert refusal.status_code == 409
    assert failed["error"]["detail"] in refusal.json()["detail"]
